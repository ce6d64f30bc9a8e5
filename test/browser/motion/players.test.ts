import { expect } from '@open-wc/testing';
import { changeBounds, slide, transition } from '../../../src/motion/index.js';
import { COLORS, screens } from '../../support/motion-screens.js';
import {
  $,
  at,
  expectColor,
  frame,
  mount,
  pixels,
  screenshotsShowViewTransitions,
  tidy,
} from '../../support/motion.js';

const WHITE = [255, 255, 255];
const YELLOW = [255, 255, 0];
const mix = (from, to, share) => from.map((value, index) => value + (to[index] - value) * share);
const square = (style, attributes = 'data-shared="sun"') =>
  `<div ${attributes} style="position: absolute; background: yellow; ${style}"></div>`;
const SMALL = square('left: 20px; top: 20px; width: 40px; height: 40px');
const LARGE = square('left: 180px; top: 260px; width: 100px; height: 100px');

/** Takes a method away from a prototype for the length of a suite. */
function without(prototype, name) {
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
  before(() => delete prototype[name]);
  after(() => descriptor && Object.defineProperty(prototype, name, descriptor));
}

const hasApi = 'startViewTransition' in document;
const itLooks = hasApi && (await screenshotsShowViewTransitions()) ? it : it.skip;

const setups = {
  'the live player': { player: 'live', plays: 'live', missing: [] },
  'the view-transition player': {
    player: 'view-transition',
    plays: 'view-transition',
    missing: [],
  },
  'a View Transition of the whole document': {
    player: 'view-transition',
    plays: 'view-transition',
    missing: [Element],
  },
  'a browser with no View Transitions': {
    player: 'view-transition',
    plays: 'live',
    missing: [Element, Document],
  },
};

for (const [name, { player, plays, missing }] of Object.entries(setups)) {
  if (plays === 'view-transition' && !hasApi) continue;
  // Where elements have no View Transitions of their own, the second setup is the third.
  if (missing.length === 1 && !('startViewTransition' in Element.prototype)) continue;

  describe(`a screen change on ${name}`, () => {
    for (const { prototype } of missing) without(prototype, 'startViewTransition');
    const itDraws = plays === 'live' ? it : itLooks;
    let runs = [];
    afterEach(async () => {
      for (const run of runs.splice(0)) run.cancel();
      await frame();
      tidy();
    });

    function host(content) {
      const { root, go } = screens(content, { defaults: { player, linear: true } });
      return {
        root,
        async go(...args) {
          const run = at(go(...args), 0);
          runs = [...runs, run];
          await run.ready;
          return run;
        },
      };
    }

    itDraws('slides one screen over the other, inside its root', async () => {
      const run = await host().go('b', 'slide');
      expect(run.player).to.equal(plays);
      expectColor((await pixels())(290, 200), COLORS.a, 'the first frame');
      at(run, 0.5);
      const color = await pixels();
      expectColor(color(140, 200), mix(COLORS.a, [0, 0, 0], 0.1), 'the old screen');
      expectColor(color(160, 200), COLORS.b, 'the new screen');
      expectColor(color(320, 200), WHITE, 'beside the root');
    });

    it('moves both screens, and ends by itself', async () => {
      const run = at(await host().go('b', 'slide'), 0.5);
      const shifts = document
        .getAnimations()
        .map(({ effect }) => getComputedStyle(effect.target, effect.pseudoElement).translate);
      expect(shifts).to.include.members(['150px', '-45px']);
      expect(run.player).to.equal(plays);
      at(run, 0.9).play();
      expect(await run.finished).to.equal('finished');
      await frame();
      expect(document.getAnimations()).to.be.empty;
    });

    itDraws('keeps the leaving screen on top on a return', async () => {
      at(await host().go('b', 'slide-bottom', 'backward'), 0.5);
      const color = await pixels();
      expectColor(color(150, 190), COLORS.b, 'the uncovered screen');
      expectColor(color(150, 210), COLORS.a, 'the leaving screen');
    });

    itDraws(
      'fades through to the background, and plays to its end leaving nothing behind',
      async () => {
        const { root, go } = host();
        const run = at(await go('b', 'fade-through'), 0.35);
        expectColor((await pixels())(150, 200), WHITE, 'the middle');
        at(run, 0.9).play();
        expect(await run.finished).to.equal('finished');
        expectColor((await pixels())(150, 200), COLORS.b, 'the end');
        expect(document.getAnimations()).to.be.empty;
        expect(root.outerHTML + document.documentElement.cloneNode().outerHTML).not.to.match(
          /view-transition|style=""/,
        );
        expect(document.body.lastElementChild).to.equal(root.parentNode);
      },
    );

    itDraws('flies a shared element, and shows neither original meanwhile', async () => {
      const run = await host({ a: SMALL, b: LARGE }).go('b', 'fade');
      expectColor((await pixels())(40, 40), YELLOW, 'the first frame');
      at(run, 0.5);
      const color = await pixels();
      const between = mix(COLORS.a, COLORS.b, 0.5);
      for (const [x, y] of [
        [103, 143],
        [167, 207],
      ])
        expectColor(color(x, y), YELLOW, 'the proxy');
      for (const [x, y] of [
        [97, 143],
        [173, 207],
        [40, 40],
        [230, 310],
      ])
        expectColor(color(x, y), between, `${x}, ${y}`);
      expect(run.player).to.equal(plays);
    });

    itDraws('grows a card into its screen', async () => {
      const { go } = host({
        a: square('left: 100px; top: 200px; width: 100px; height: 100px', 'id="card"'),
      });
      const run = await go('b', 'container-transform', 'forward', { trigger: $('card') });
      expectColor((await pixels())(150, 250), YELLOW, 'the first frame');
      at(run, 0.5);
      const color = await pixels();
      for (const [x, y] of [
        [55, 105],
        [245, 300],
      ])
        expectColor(color(x, y), COLORS.b, 'the container');
      expectColor(color(45, 200), mix(COLORS.a, [0, 0, 0], 41 / 255), 'the scrim');
      expect(run.player).to.equal(plays);
    });

    it('is reversed with no jump', async () => {
      const { go } = host();
      const first = at(await go('b', 'slide'), 0.5);
      await go('a', 'slide', 'backward', { linear: false });
      const color = await pixels();
      expectColor(color(140, 200), mix(COLORS.a, [0, 0, 0], 0.1), 'the old screen');
      expectColor(color(160, 200), COLORS.b, 'the new screen');
      expect(await first.finished).to.equal('cancelled');
    });

    itDraws('keeps a sticky bar above the screens', async () => {
      const { root, go } = host();
      root.insertAdjacentHTML(
        'beforebegin',
        '<div style="position: fixed; z-index: 9; top: 0; width: 300px; height: 30px; background: yellow"></div>',
      );
      at(await go('b', 'slide'), 0.5);
      const color = await pixels();
      for (const x of [50, 250]) expectColor(color(x, 15), YELLOW, 'the bar');
    });

    it('applies each update once, in order, when runs are superseded or cancelled at once', async () => {
      const { go } = screens({}, { defaults: { player } });
      const log = [];
      const change = (id) => go(id, 'fade', 'forward', { update: () => log.push(id) });
      const all = [change('b'), change('c')];
      all[1].cancel();
      expect(await Promise.all(all.map((run) => run.finished))).to.eql(['cancelled', 'cancelled']);
      await frame();
      expect(log).to.eql(['b', 'c']);
    });

    it('plays live what moves in parts', async () => {
      const run = at(
        await host({ a: square('inset: 0 0 300px', 'data-exit="slide-top"') }).go('b', 'fade'),
        0,
      );
      expect(run.player).to.equal('live');
      expectColor((await pixels())(150, 50), YELLOW, 'the first frame');
    });
  });
}

describe('a View Transition inside a host with a shadow root', () => {
  afterEach(tidy);

  itLooks(
    'shows the proxies although the overlay is in that shadow root, also once it is turned round',
    async () => {
      const { root, go } = screens({ a: SMALL, b: LARGE });
      const overlay = $('overlay');
      root.attachShadow({ mode: 'open' }).append(document.createElement('slot'), overlay);
      const run = at(
        go('b', 'fade', 'forward', { player: 'view-transition', linear: true, overlay }),
        0.5,
      );
      await run.ready;
      const color = await pixels();
      const back = at(go('a', 'fade', 'backward', { overlay }), 0);
      const turned = await pixels();
      back.cancel();
      expect([run.player, root.children.length]).to.eql(['view-transition', 3]);
      for (const shown of [color, turned]) expectColor(shown(135, 175), YELLOW, 'the proxy');
    },
  );
});

describe('a screen that gets new content in place', () => {
  afterEach(tidy);
  const overwrite = () => {
    $('a').style.background = 'blue';
    $('a').innerHTML = LARGE;
  };

  itLooks('keeps its old picture in a View Transition, and flies its shared elements', async () => {
    const { go } = screens({ a: SMALL });
    const run = at(go('a', 'slide', 'forward', { update: overwrite, linear: true }), 0.5);
    await run.ready;
    const color = await pixels();
    run.cancel();
    expect(run.player).to.equal('view-transition');
    expectColor(color(140, 300), mix(COLORS.a, [0, 0, 0], 0.1), 'the old picture');
    expectColor(color(5, 40), mix(COLORS.a, [0, 0, 0], 0.1), 'where the shared element was');
    expectColor(color(160, 300), COLORS.b, 'the new content');
    expectColor(color(135, 175), YELLOW, 'the proxy');
  });

  it('plays its entrance alone on the live player', async () => {
    const { go } = screens({ a: SMALL });
    at(go('a', 'slide', 'forward', { update: overwrite, linear: true, player: 'live' }), 0.5);
    const color = await pixels();
    expectColor(color(160, 300), COLORS.b, 'the new content');
    expectColor(color(135, 175), YELLOW, 'the proxy');
  });

  it('finishes when another View Transition ends this one', async function () {
    if (!hasApi) this.skip();
    const run = at(screens().go('a', 'slide', 'forward', { update: overwrite }), 0.5);
    await run.ready;
    const scope = 'startViewTransition' in Element.prototype ? $('root') : document;
    const other = scope.startViewTransition();
    expect(await run.finished).to.equal('finished');
    other.ready.catch(() => {});
    other.skipTransition();
  });
});

describe('transition() of a root that is overwritten in place', () => {
  const steady = { duration: 1000, easing: 'linear' };
  const asked = { player: 'view-transition' };
  const red = () => mount('<div style="height: 100px; background: red"></div>');
  const paint = (root) => () => (root.style.background = 'blue');
  afterEach(tidy);

  itLooks('cross-fades the whole page when no effect is given', async () => {
    const root = red();
    document.documentElement.style.setProperty('--md-sys-motion-easing-standard', 'linear');
    const run = at(transition(document.documentElement, paint(root)), 0.5);
    await run.ready;
    const color = await pixels();
    run.finish();
    document.documentElement.removeAttribute('style');
    expectColor(color(50, 50), [128, 0, 128]);
  });

  itLooks("plays an effect on an element's two pictures when asked to", async () => {
    const root = red();
    const run = at(transition(root, paint(root), slide({ ...steady, edge: 'right' }), asked), 0.5);
    await run.ready;
    const color = await pixels();
    run.finish();
    expectColor(color(190, 50), COLORS.a);
    expectColor(color(210, 50), COLORS.b);
    expectColor(color(420, 50), WHITE);
  });

  it('plays live an effect that needs the elements themselves', async () => {
    const root = red();
    const run = transition(root, paint(root), changeBounds(), asked);
    expect([await run.finished, run.player, root.style.background]).to.eql([
      'finished',
      'live',
      'blue',
    ]);
  });

  it('applies the update once when it is cancelled, and reports one that fails', async () => {
    const root = red();
    let calls = 0;
    transition(root, () => calls++, undefined, asked).cancel();
    const failing = transition(root, () => JSON.parse('{'), undefined, asked);
    expect(await failing.finished.catch(({ code }) => code)).to.equal('update-failed');
    expect([calls, root.style.viewTransitionName]).to.eql([1, '']);
  });
});
