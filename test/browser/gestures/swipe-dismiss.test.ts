// What is drawn, in every engine. Real touches are in `test/e2e/touch/swipe-dismiss.test.js`.
import { expect } from '@open-wc/testing';
import 'segue-elements/container-transform.js';
import 'segue-elements/nav-app-bar.js';
import { drag } from '../../support/drag.js';
import { centreOf, isShown, mountMarkup } from '../../support/host.js';
import { imitateTouch } from '../../support/imitate-touch.js';
import { box, expectBox, expectColor, opacity, pixels } from '../../support/motion.js';

const SQUARE = `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><path d='M0 0h9v9H0z' fill='red'/></svg>`;
const photo = (id, size) =>
  `<img id="${id}" data-shared="photo" src="${SQUARE}" style="display: block; width: ${size}px; height: ${size}px">`;
const card = (id, route) => `<container-transform route="${route}" style="width: 120px">
  <div id="${id}" style="height: 50px; background: red"></div></container-transform>`;
const LAYOUTS = { 'a host with a height': 'height: 400px', 'a page that scrolls': '' };

describe('swipe-dismiss', () => {
  let app;
  async function mount(hostStyle = 'height: 400px') {
    app = await mountMarkup(`
      <div style="position: absolute; inset: 0 auto auto 0; width: 400px; --md-sys-motion-duration-medium2: 40ms">
        <nav-app-bar></nav-app-bar>
        <nav-host history="memory" style="${hostStyle}">
          <nav-destination route="/" label="Home" style="background: white">
            ${photo('thumb', 40)} ${card('card', '/page')} <p data-shared="other">Other</p>
            <p data-shared="third">Third</p><div style="height: 900px"></div>
          </nav-destination>
          <nav-destination route="/page" label="Page" swipe-dismiss style="background: blue">
            <p id="text" style="height: 900px; margin: 0">Text</p>
          </nav-destination>
          <nav-destination route="/hero" swipe-dismiss>${photo('hero', 200)}</nav-destination>
          <nav-destination route="/viewer" presentation="fullscreen" swipe-dismiss
            style="--segue-screen-background: black">
            <div>${photo('photo', 200)}<button id="close">Close</button></div>
          </nav-destination>
          <nav-destination route="/player" presentation="fullscreen" swipe-dismiss
            style="--segue-screen-background: blue"><p id="song">Song</p></nav-destination>
          <nav-destination route="/dialog" presentation="dialog" swipe-dismiss>
            <p id="question" style="height: 100px">Sure?</p>
          </nav-destination>
          <nav-destination route="/gallery" presentation="fullscreen" swipe-dismiss>
            <div id="strip" style="display: flex; width: 333.3px; overflow: auto">
              <div data-shared="other" style="flex: 0 0 100%"></div>
              <div id="slide" data-shared="photo" style="flex: 0 0 100%; height: 200px"></div>
              <div data-shared="third" style="flex: 0 0 100%"></div>
            </div>
          </nav-destination>
          <nav-destination route="/ask" presentation="dialog">Discard?</nav-destination>
        </nav-host>
        ${card('mini', '/player')}
      </div>`);
    await app.$('#thumb').decode();
  }
  afterEach(() => scrollTo(0, 0));

  /** Opens a URL, or presses an element, and skips the transition. */
  async function open(target) {
    const entered = next('naventer');
    if (target.startsWith('#')) app.$(target).click();
    else app.nav.navigate(target);
    await entered;
    app.host.run.finish();
    await app.host.settled;
  }
  const next = (type) =>
    new Promise((resolve) => app.host.addEventListener(type, resolve, { once: true }));
  const partOf = (route, name) => app.destination(route).shadowRoot.querySelector(`[part=${name}]`);
  const flying = (layer) => box(layer.querySelector('[inert] [inert]'));

  /** Drags an element down and to the right, by a point near its top. Lifting it is then a flick. */
  function pickUp(selector, by = [40, 150]) {
    const element = app.$(selector);
    const { left, top } = box(element);
    const finger = imitateTouch(element, [left + 20, top + 10]);
    finger.move(by);
    return { ...finger, cancel: () => element.dispatchEvent(new Event('touchcancel')) };
  }

  /** Lets go, and pauses the landing. The function that it gives seeks within the landing. */
  async function land(finger) {
    const { run } = app.host;
    const released = run.progress;
    const resumed = new Promise((resolve) => run.addEventListener('resume', resolve));
    finger.up();
    await resumed;
    run.pause();
    expect(app.host.run).to.equal(run);
    expect(run.progress).to.be.closeTo(released, 0.001);
    return (share) => run.seek(released + (1 - released) * share);
  }

  async function expectRest(...urls) {
    app.host.run?.finish();
    await app.host.settled;
    await app.$('nav-app-bar').updateComplete;
    expect([app.urls(), app.errors]).to.eql([urls, []]);
    expect(app.host.getAnimations({ subtree: true })).to.eql([]);
    expect(app.nav.current.element.inert).to.be.false;
  }

  it('picks up only the photo of a viewer, whose backdrop thins and whose controls fade', async () => {
    await mount();
    await open('/viewer');
    const finger = pickUp('#photo');
    const { left, top, width } = box(app.$('#photo'));
    expect(width).to.be.within(140, 180);
    expectBox({ left, top }, { left: 60 - width / 10, top: 160 - width / 20 });
    expect(opacity(partOf('/viewer', 'scrim'))).to.be.within(0.2, 0.6);
    expect([opacity(app.$('#close')), opacity(app.$('#thumb'))]).to.eql([0, 0]);
    expect(app.urls()).to.eql(['/', '/viewer']);

    finger.cancel();
    await app.host.settled;
    await expectRest('/', '/viewer');
    expectBox(app.$('#photo'), { left: 0, top: 0, width: 200 });
    expect(partOf('/viewer', 'surface').parentNode.matches(':modal')).to.be.true;
  });

  it('lands a photo in its thumbnail, from where it was and the way that it was going', async () => {
    await mount();
    await open('/viewer');
    const finger = pickUp('#photo');
    const [held, shade] = [box(app.$('#photo')), opacity(partOf('/viewer', 'scrim'))];
    const seek = await land(finger);
    const layer = partOf('/viewer', 'layer');
    expectBox(flying(layer), held);
    expect(opacity(partOf('/viewer', 'scrim'))).to.be.closeTo(shade, 0.01);
    seek(0.03);
    expect(flying(layer).top).to.be.above(held.top + 10);
    seek(1);
    expectBox(flying(layer), box(app.$('#thumb')));
    await expectRest('/');
  });

  for (const [layout, style] of Object.entries(LAYOUTS)) {
    it(`lands a page in its card, in ${layout}`, async () => {
      await mount(style);
      const cardBox = box(app.$('#card'));
      await open('#card');
      // A scroll bar may take some of the page's width.
      const width = (cardBox.width * box(app.$('#text')).width) / 400;
      const finger = pickUp('#text');
      const held = box(app.$('#text'));
      const colorAt = await pixels();
      expectColor(colorAt(held.left + 100, held.top + 60), [0, 0, 255], 'the page');
      expectColor(colorAt(held.left + 2, held.top + 2), [205, 205, 205], 'past its corner', 20);

      const seek = await land(finger);
      expectBox(app.$('#text'), held);
      seek(1);
      expectBox(app.$('#text'), { left: cardBox.left, top: cardBox.top, width });
      await expectRest('/');
    });

    it(`lands a page's shared element, in ${layout}`, async () => {
      await mount(style);
      await open('/hero');
      const finger = pickUp('#hero');
      const held = box(app.$('#hero'));
      const seek = await land(finger);
      const layer = app.host.shadowRoot.querySelector('.layer');
      expectBox(flying(layer), held);
      seek(1);
      expectBox(flying(layer), box(app.$('#thumb')));
      expectBox(app.$('#hero'), box(app.$('#thumb')));
      await expectRest('/');
    });
  }

  it('lands only the photo that a gallery is showing, and none of its neighbours', async () => {
    await mount();
    await open('/gallery');
    app.$('#strip').scrollLeft = 333;
    await land(pickUp('#slide'));
    expect(partOf('/gallery', 'layer').childElementCount).to.equal(1);
  });

  it('keeps the overlay that a page was opened from out of sight until the page lands', async () => {
    await mount();
    await open('/dialog');
    const entered = next('naventer');
    app.nav.navigateForResult('/page', { transition: 'none' });
    await entered;
    await app.host.settled;
    const finger = pickUp('#text');
    const dialog = partOf('/dialog', 'surface');
    expect(opacity(dialog)).to.equal(0);
    (await land(finger))(1);
    expect(opacity(dialog)).to.equal(1);
    await expectRest('/', '/dialog');
    expect(dialog.parentNode.matches(':modal')).to.be.true;
  });

  it('goes back without following the finger, where two entries share their children', async () => {
    await mount();
    await app.nav.setStack(['/', '/page', '/page?again']);
    await expectRest('/', '/page', '/page?again');
    const finger = pickUp('#text');
    expect(app.host.run).to.be.null;
    finger.up();
    await expectRest('/', '/page');
  });

  it('carries a player as a card of its backdrop, into the mini-player', async () => {
    await mount();
    await open('#mini');
    const finger = pickUp('#song');
    const surface = partOf('/player', 'surface');
    const held = box(surface);
    const colorAt = await pixels();
    expectColor(colorAt(held.left + 200, held.top + 100), [0, 0, 255], 'the player');
    expectColor(colorAt(600, 20), [205, 205, 205], 'the page above it', 20);

    const seek = await land(finger);
    expectBox(surface, held);
    seek(1);
    expectBox(surface, { top: box(app.$('#mini')).top });
    await expectRest('/');
  });

  it('slides a dialog out of the window, since it came from nothing', async () => {
    await mount();
    await open('/dialog');
    const seek = await land(pickUp('#question'));
    seek(1);
    expect(box(partOf('/dialog', 'surface')).top).to.be.closeTo(innerHeight, 1);
    await expectRest('/');
  });

  it('removes the entry with its steps, as Up does', async () => {
    await mount();
    await open('/viewer');
    await app.nav.current.step({ state: { showsInfo: true } });
    await app.host.settled;
    await land(pickUp('#photo'));
    await expectRest('/');
  });

  it('stays under the finger in a scaled host', async () => {
    await mount('height: 400px; scale: 0.5; transform-origin: 0 0');
    await open('/hero');
    const start = box(app.$('#hero'));
    const finger = pickUp('#hero');
    const held = box(app.$('#hero'));
    const scale = held.width / start.width;
    expectBox(held, { left: start.left + 60 - 20 * scale, top: start.top + 160 - 10 * scale });
    await land(finger);
    expectBox(app.$('#hero'), held);
  });

  it('fades the app bar with the finger, and carries that on through the landing', async () => {
    await mount();
    await open('/page');
    const bar = app.$('nav-app-bar');
    const opacityOf = (text) =>
      opacity(
        [...bar.shadowRoot.querySelectorAll('.title')].find(
          (one) => one.textContent.trim() === text,
        ),
      );
    const finger = pickUp('#text', [0, 50]);
    await bar.updateComplete;
    await new Promise(requestAnimationFrame);
    expect(opacityOf('Page')).to.be.within(0.2, 0.8);

    finger.move([0, 150]);
    const held = opacityOf('Home');
    expect(held).to.be.within(0.01, 0.9);
    const seek = await land(finger);
    expect(opacityOf('Home')).to.be.closeTo(held, 0.01);
    seek(0.9);
    expect(opacityOf('Home')).to.equal(1);
  });

  for (const [route, selector] of [
    ['/viewer', '#photo'],
    ['/page', '#text'],
  ]) {
    it(`returns ${route} from where it is, behind the dialog of a guard that asks`, async () => {
      await mount();
      await open(route);
      const resting = box(app.$(selector));
      app.nav.current.beforeLeave(() => {
        app.nav.navigate('/ask');
        return false;
      });
      const finger = pickUp(selector);
      const held = box(app.$(selector));
      const asked = next('naventer');
      finger.up();
      const run = await app.pause(asked);
      expectBox(app.$(selector), held);
      run.seek(1);
      expectBox(app.$(selector), resting);
      expect(opacity(app.$('#close'))).to.equal(1);
      await expectRest('/', route, '/ask');
      expect(isShown(app.$(selector))).to.be.true;
    });
  }

  it('flies back out of a landing when the photo is opened again', async () => {
    await mount();
    await open('/viewer');
    (await land(pickUp('#photo')))(0.2);
    const layer = partOf('/viewer', 'layer');
    const midAir = flying(layer);
    const run = await app.pause(app.nav.navigate('/viewer'));
    expectBox(flying(layer), midAir);
    run.seek(1);
    expectBox(flying(layer), { left: 0, top: 0, width: 200 });
    expect(opacity(app.$('#close'))).to.equal(1);
    await expectRest('/', '/viewer');
  });

  it('follows the finger under reduced motion, and then only fades', async () => {
    await mount();
    await open('/viewer');
    const { matchMedia } = window;
    window.matchMedia = (query) => matchMedia(/reduced-motion/.test(query) ? 'all' : query);
    try {
      const finger = pickUp('#photo');
      const held = box(app.$('#photo'));
      expect(held.top).to.be.above(100);
      (await land(finger))(0.5);
      expectBox(app.$('#photo'), held);
      expect(opacity(partOf('/viewer', 'surface'))).to.be.closeTo(0.5, 0.02);
    } finally {
      window.matchMedia = matchMedia;
    }
  });

  it('follows its attribute, and does nothing beside a list', async () => {
    await mount();
    await open('/page');
    const destination = app.destination('/page');
    const isPickedUp = async () => {
      await app.host.settled;
      const finger = pickUp('#text');
      const hasRun = !!app.host.run;
      finger.cancel();
      return hasRun;
    };
    destination.setAttribute('swipe-dismiss', ' False ');
    expect(await isPickedUp()).to.be.false;
    destination.swipeDismiss = true;
    destination.presentation = 'detail';
    expect(await isPickedUp()).to.be.true;

    await app.host.settled;
    app.host.style.width = '900px';
    while (app.nav.visible.length < 2) await new Promise(requestAnimationFrame);
    expect(await isPickedUp()).to.be.false;
  });

  it('lets a mouse take a picture, and leaves it the text to select', async () => {
    await mount();
    await open('/viewer');
    const releaseText = await drag(centreOf(app.$('#close')), [0, 150]);
    expect(app.host.run).to.be.null;
    await releaseText();
    const release = await drag(centreOf(app.$('#photo')), [0, 150]);
    await release();
    await expectRest('/');
  });
});
