// A page's own rules beat `:host` and `::slotted()`, however unspecific they are.
import { expect, fixture, fixtureCleanup } from '@open-wc/testing';
import { transition } from '../../../src/index.js';
import { finishMotion, frames, part, quietConsole, shell, TABS } from './bar-helpers.js';

const read = async (path) => (await fetch(`/node_modules/${path}`)).text();
const RESETS = {
  // Tailwind puts its preflight in this layer.
  'Tailwind’s preflight': `@layer base { ${await read('tailwindcss/preflight.css')} }`,
  'Bootstrap’s reboot': await read('bootstrap/dist/css/bootstrap-reboot.css'),
};

const IMAGE = '/test/support/images/flag.svg';
const BUTTON =
  '<button style="display:block; width:80px; height:40px; padding:0; border:0; border-radius:0; background:red; color:red"></button>';
const PANEL = 'style="width:200px; height:120px; background:blue"';
const ACTIONS = `<nav-action icon="share" label="Share"></nav-action><nav-action label="Save"></nav-action>
  <nav-action label="Help" show="never"></nav-action><nav-action label="Gone" hidden></nav-action>`;

const PROPERTIES = [
  'display',
  'position',
  'visibility',
  'opacity',
  'backgroundColor',
  'borderRadius',
  'boxShadow',
  'clipPath',
];

/** The box and the paint of an element and of everything in it, shadow roots included. */
function looksOf(element) {
  const style = getComputedStyle(element);
  if (style.display === 'none') return [];
  const { x, y, width, height } = element.getBoundingClientRect();
  const box = [x, y, width, height].map(Math.round);
  const children = [...(element.shadowRoot?.children ?? []), ...element.children];
  return [
    `${element.localName} ${box} ${PROPERTIES.map((name) => style[name])}`,
    ...children.flatMap(looksOf),
  ];
}

const mount = (markup) =>
  fixture(
    `<div style="position:absolute; inset:0 auto auto 0; display:flex; align-items:start; gap:8px; color:black">${markup}</div>`,
  );

/** Holds every animation in `root` at the same time, and gives `root`. */
function pauseIn(root) {
  const roots = [document, ...[...root.children].flatMap((tag) => tag.shadowRoot ?? [])];
  for (const animation of roots.flatMap((one) => one.getAnimations())) {
    animation.pause();
    animation.currentTime = 60;
  }
  return root;
}

/** Each of these mounts some tags, and gives the elements to compare. */
const SCENES = {
  async 'both bars, with the menu open'() {
    const { appBar, bar, host, go } = await shell(TABS, { shared: ACTIONS });
    host.querySelector('nav-graph').badge = '12';
    await go('/places/7');
    part(appBar, 'more').click();
    finishMotion(appBar);
    return [appBar, bar];
  },
  async 'a rail'() {
    const { appBar, bar } = await shell(TABS, {
      layout: 'display:grid; width:700px; height:300px',
    });
    return [appBar, bar];
  },
  async 'a rail at the top of a shadow root'() {
    const { appBar, bar, host, settled } = await shell(TABS);
    const app = await fixture(
      '<div style="position:absolute; inset:0 auto auto 0; width:700px; height:300px"></div>',
    );
    app.attachShadow({ mode: 'open' }).append(appBar, host, bar);
    host.style.height = '200px';
    await settled();
    return [appBar, bar];
  },
  async 'FABs, an icon, a ripple, a scope and a scene'() {
    const root = await mount(`
      <fab-morph label="Add"></fab-morph>
      <fab-morph size="small" label="Add"></fab-morph>
      <fab-morph extended label="Add"></fab-morph>
      <fab-morph hidden label="Add"></fab-morph>
      <tinted-icon src="${IMAGE}"></tinted-icon>
      <div style="position:relative">${BUTTON}<touch-ripple></touch-ripple></div>
      <palette-scope>${BUTTON}</palette-scope>
      <motion-scene>${BUTTON}</motion-scene>`);
    await root.querySelector('tinted-icon').shadowRoot.querySelector('img').decode();
    await frames();
    return [root];
  },
  async 'a scene in which a photo flies and a button leaves'() {
    const photo = (size) =>
      `<img data-shared="photo" src="${IMAGE}" alt="" style="display:block; width:${size}px; height:${size}px; object-fit:cover">`;
    const root = await mount(
      `<motion-scene style="width:300px">${photo(40)}${BUTTON}</motion-scene>`,
    );
    const scene = root.firstChild;
    await scene.firstChild.decode();
    await transition(scene, () => (scene.innerHTML = photo(200))).ready;
    expect(document.getAnimations()).to.not.be.empty;
    return [pauseIn(root)];
  },
  async 'a FAB that is shrinking away'() {
    const root = await mount('<fab-morph label="Add"></fab-morph>');
    await root.firstChild.updateComplete;
    root.firstChild.hidden = true;
    return [pauseIn(root)];
  },
};

const TOGGLES = {
  'a card of a photo': `<container-transform style="border-radius:8px"><img src="${IMAGE}" alt="" style="width:80px; height:40px"><div slot="open" ${PANEL}></div></container-transform>`,
  'a button that opens': `<container-transform>${BUTTON}<div slot="open" ${PANEL}></div></container-transform>`,
  'a button under a fixed panel': `<container-transform>${BUTTON}<div slot="open" style="position:fixed; inset:100px; background:blue"></div></container-transform>`,
  'a card of two buttons': `<container-transform>${BUTTON}${BUTTON}<div slot="open" ${PANEL}></div></container-transform>`,
  'a panel': `<reveal-panel ${PANEL}>${BUTTON}</reveal-panel>`,
};

for (const [name, markup] of Object.entries(TOGGLES)) {
  SCENES[`${name}, half open`] = async () => {
    const root = await mount(markup);
    await frames();
    void root.firstChild.show();
    await root.firstChild.updateComplete;
    return [pauseIn(root)];
  };
}

describe('under a CSS reset', () => {
  quietConsole();
  afterEach(() => {
    document.querySelector('#reset')?.remove();
  });

  async function looksIn(scene) {
    const looks = (await scene()).flatMap(looksOf);
    fixtureCleanup();
    return looks;
  }

  for (const [name, scene] of Object.entries(SCENES)) {
    it(`${name}: the same as on a clean page`, async () => {
      const clean = await looksIn(scene);
      const style = Object.assign(document.createElement('style'), { id: 'reset' });
      document.head.append(style);
      for (const [reset, text] of Object.entries(RESETS)) {
        style.textContent = text;
        expect(getComputedStyle(document.body).boxSizing).to.equal('border-box');
        expect(await looksIn(scene), reset).to.eql(clean);
      }
    });
  }
});
