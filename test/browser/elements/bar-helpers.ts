import { expect, fixture, nextFrame } from '@open-wc/testing';
import { executeServerCommand, resetMouse, sendMouse } from '@web/test-runner-commands';
import '../../../src/elements/nav-app-bar/define.js';
import '../../../src/elements/nav-bar/define.js';
import '../../../src/elements/nav-host/define.js';
import { deepActiveElement } from '../../../src/support/composed-tree.js';

/** A layout in which the host has a height of its own, and each screen scrolls inside it. */
export const COLUMN = 'display:flex; flex-direction:column; width:400px; height:500px';
/** A layout in which the host grows with its screen, and the document scrolls. */
export const FLOWING = 'width:400px';
/** Content that is long enough to scroll, and is easy to find in a screenshot. */
export const LONG = '<div style="height:3000px; background:red"></div>';

export const TABS = `
  <nav-graph tab route="/places" label="Places" icon="photo">
    <nav-destination route="/places" label="Places">${LONG}</nav-destination>
    <nav-destination route="/places/:id" label="Place [[id]]">${LONG}</nav-destination>
  </nav-graph>
  <nav-graph tab route="/search" label="Search" icon="search">
    <nav-destination route="/search" label="Search">${LONG}</nav-destination>
  </nav-graph>
  <nav-graph tab route="/me" label="Me" icon="person">
    <nav-destination route="/me" label="Me">${LONG}</nav-destination>
  </nav-graph>`;

/**
 * Mounts both bars around a host, in the top left corner of the page. `host` is further attributes
 * for the host, and `shared` is the children of the app bar.
 */
export async function shell(destinations, { layout = COLUMN, host = '', shared = '' } = {}) {
  const frame = await fixture(`
    <div style="position:absolute; top:0; left:0; ${layout}">
      <nav-app-bar>${shared}</nav-app-bar>
      <nav-host history="memory" ${host} style="flex:1">${destinations}</nav-host>
      <nav-bar></nav-bar>
    </div>`);
  const [appBar, navHost, bar] = frame.children;
  const settled = async () => {
    await navHost.settled;
    await frames();
    finishMotion(appBar, bar);
  };
  const go = async (url) => {
    await navHost.nav.navigate(url);
    await settled();
  };
  await settled();
  return { frame, appBar, bar, host: navHost, nav: navHost.nav, settled, go };
}

/** Waits long enough for a resize to be observed, and then acted on. */
export async function frames() {
  for (let count = 0; count < 3; count++) await nextFrame();
}

export function finishMotion(...tags) {
  for (const tag of tags)
    for (const motion of tag.shadowRoot.getAnimations()) {
      // Those that follow the scroll have another timeline, or are paused.
      if (motion.timeline === document.timeline && motion.playState === 'running') motion.finish();
    }
}

/** Navigates, and returns the run, paused before it can end however slow the machine is. */
export async function pausedRun(host, navigate) {
  const entered = new Promise((resolve) => host.addEventListener('naventer', resolve));
  navigate();
  await entered;
  while (!host.run) await Promise.resolve();
  const { run } = host;
  await run.ready;
  run.pause();
  return run;
}

/** A tag's parts, without the pictures of them that the app bar fades out. */
export const parts = (tag, name) => [
  ...tag.shadowRoot.querySelectorAll(`[part~=${name}]:not(.row[inert] *)`),
];
export const part = (tag, name) => parts(tag, name)[0];
export const nameOf = (control) => control.ariaLabel ?? control.textContent.trim();
export const names = (tag, name) => parts(tag, name).map(nameOf);
export const focused = () => nameOf(deepActiveElement());
export const urls = (nav) => nav.stack.map(({ url }) => url);

/** An element's `[x, y, width, height]` in whole pixels. */
export function boxOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  // Adding zero turns -0 into 0, which Chai's deep equality would tell apart.
  return [x, y, width, height].map((value) => Math.round(value) + 0);
}

export async function press(element) {
  const [x, y, width, height] = boxOf(element);
  const position = [x + width / 2, y + height / 2].map(Math.round);
  await sendMouse({ type: 'click', position });
}

/** Clicks a link with Control held, and returns whether the page prevented the default action. */
export function isTakenWithControl(link) {
  let isTaken;
  const handleClick = (event) => {
    isTaken = event.defaultPrevented;
    // The test must not really open a new tab.
    event.preventDefault();
  };
  addEventListener('click', handleClick, { once: true });
  const options = { ctrlKey: true, bubbles: true, composed: true, cancelable: true };
  link.dispatchEvent(new MouseEvent('click', options));
  return isTaken;
}

/** Takes a screenshot, and returns a reader of the colour at a point of the viewport. */
export async function screenshot() {
  const image = new Image();
  image.src = `data:image/png;base64,${await executeServerCommand('screenshot')}`;
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return (x, y) => [...context.getImageData(x * devicePixelRatio, y * devicePixelRatio, 1, 1).data];
}

/** Collects logged errors in the returned list. A test fails unless it removes all that it logged. */
export function quietConsole() {
  const { error } = console;
  const errors = [];
  beforeEach(() => {
    console.error = (logged) => errors.push(logged);
  });
  afterEach(async () => {
    console.error = error;
    scrollTo(0, 0);
    await resetMouse();
    expect(errors.splice(0).join('\n')).to.equal('');
  });
  return errors;
}
