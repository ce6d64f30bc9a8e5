import { aTimeout, expect } from '@open-wc/testing';
import '../../../src/elements/motion-scene/define.js';
import { changeBounds, fade, together, transition } from '../../../src/motion/index.js';
import {
  $,
  at,
  box,
  expectBox,
  expectColor,
  frame,
  mount,
  pixels,
  tidy,
} from '../../support/motion.js';

const YELLOW = [255, 255, 0];
const RED = [255, 0, 0];
const steady = together({ duration: 100_000, easing: 'linear' }, changeBounds(), fade());
const square = (top, size, attributes, color = 'yellow') =>
  `<div ${attributes} style="position: absolute; left: 20px; top: ${top}px; width: ${size}px; height: ${size}px; background: ${color}"></div>`;
const page = (height, content) =>
  `<section style="position: relative; height: ${height}px">${content}</section>`;
const LIST = page(
  3000,
  square(1200, 40, 'data-shared="sun"') + square(1300, 40, 'id="row"', 'red'),
);
const detail = (height) =>
  page(height, square(0, 100, 'data-shared="sun"') + square(300, 40, 'id="text"', 'red'));

async function painted() {
  await frame();
  await frame();
}

async function mountScene(content) {
  const scene = mount(`<motion-scene id="root" content-key="0">${content}</motion-scene>`);
  scene.effect = steady;
  await scene.updateComplete;
  return scene;
}

/** The moments at which a router may set the scroll position, from when it renders. */
const SCHEDULES = {
  'in the same task': (scroll) => scroll(),
  'in a microtask': (scroll) => queueMicrotask(scroll),
  'in the next frame': (scroll) => requestAnimationFrame(scroll),
};

/** Renders as a router does, and gives the run, paused at its start. */
async function route(scene, content, top, schedule = SCHEDULES['in the same task']) {
  scene.contentKey++;
  scene.innerHTML = content;
  schedule(() => scrollTo(0, top));
  await Promise.resolve();
  return at(scene.run, 0);
}

/** The vertical centre of what is flying. */
function flyingTop(scene) {
  const [copy] = [...scene.querySelectorAll('[inert] [inert]')];
  const { top, height } = box(copy);
  return top + height / 2;
}

describe('<motion-scene> around a router that sets the scroll position', () => {
  afterEach(tidy);

  for (const [when, schedule] of Object.entries(SCHEDULES)) {
    it(`fades the old content where it is and flies, there and back, if it scrolls ${when}`, async () => {
      const scene = await mountScene(LIST);
      scrollTo(0, 1000);
      await painted();
      const row = $('row');
      const run = await route(scene, detail(2000), 0, schedule);
      const events = [];
      for (const type of ['start', 'cancel']) run.addEventListener(type, () => events.push(type));
      await painted();
      expect([scene.run === run, run.progress, scrollY]).to.eql([true, 0, 0]);
      expectBox(row, { top: 300 });
      expect(flyingTop(scene)).to.be.closeTo(220, 1);
      at(run, 1);
      expect(flyingTop(scene)).to.be.closeTo(50, 1);
      expect(events).to.eql([]);
      run.finish();
      await painted();

      const text = $('text');
      const back = await route(scene, LIST, 1000, schedule);
      await painted();
      expectBox(text, { top: 300 });
      expect(flyingTop(scene)).to.be.closeTo(50, 1);
      at(back, 1);
      expect(flyingTop(scene)).to.be.closeTo(220, 1);
      back.finish();
      expect(scrollY).to.equal(1000);
    });
  }

  it('corrects itself before the frame in which the router scrolls is painted', async () => {
    const scene = await mountScene(LIST);
    scrollTo(0, 1000);
    await painted();
    const row = $('row');
    await route(scene, detail(2000), 0, SCHEDULES['in the next frame']);
    await frame();
    // Resize observers are called in the order of their creation, as the last thing before a paint.
    const top = await new Promise((resolve) => {
      const observer = new ResizeObserver(() => {
        observer.disconnect();
        resolve(box(row).top);
      });
      observer.observe(document.documentElement);
    });
    expect(top).to.be.closeTo(300, 1);
  });

  it('fades content that is overwritten in place, by a router that scrolls first', async () => {
    const scene = await mountScene(`<div style="height: 900px"></div>${LIST}`);
    scrollTo(0, 1900);
    await painted();
    scrollTo(0, 0);
    scene.contentKey = 1;
    scene.lastChild.replaceChildren();
    await Promise.resolve();
    at(scene.run, 0);
    expectColor((await pixels())(40, 320), RED, 'the row');
  });

  it('flies back from mid-air, when the router returns at once', async () => {
    const scene = await mountScene(LIST);
    scrollTo(0, 1000);
    await painted();
    at(await route(scene, detail(2000), 0), 0.1);
    await painted();
    const top = flyingTop(scene);
    await route(scene, LIST, 1000);
    expect(flyingTop(scene)).to.be.closeTo(top, 1);
  });

  it('starts from the picture on screen when a change makes the page too short', async () => {
    const scene = await mountScene(
      '<p style="height: 2000px; margin: 0"></p><p id="last" style="margin: 0">Last</p>',
    );
    scrollTo(0, 2000);
    await painted();
    const before = box($('last'));
    scene.firstChild.remove();
    await Promise.resolve();
    at(scene.run, 0);
    expectBox($('last'), before);
  });

  it('fades a child that is a scroller as far down as it was scrolled', async () => {
    const scene = await mountScene(`<div style="height: 400px; overflow: auto">${LIST}</div>`);
    await painted();
    scene.firstChild.scrollTop = 1000;
    await painted();
    await aTimeout(150);
    await route(scene, detail(400), 0);
    const color = await pixels();
    expectColor(color(40, 320), RED, 'the row');
    expectColor(color(40, 220), YELLOW, 'the shared element');
  });
});

describe('transition() with an update that scrolls', () => {
  afterEach(tidy);

  for (const kind of ['plain', 'async']) {
    it(`fades the old content where it is and flies, if the update is ${kind}`, async () => {
      const root = mount(`<div id="root">${LIST}</div>`);
      scrollTo(0, 1000);
      await painted();
      const row = $('row');
      const update = () => {
        root.innerHTML = detail(2000);
        scrollTo(0, 0);
      };
      const run = at(transition(root, kind === 'plain' ? update : async () => update(), steady), 0);
      await run.ready;
      await painted();
      expectBox(row, { top: 300 });
      expect(flyingTop(root)).to.be.closeTo(220, 1);
      at(run, 1);
      expect(flyingTop(root)).to.be.closeTo(50, 1);
    });
  }
});
