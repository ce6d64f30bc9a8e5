// The test runner loads all lazy code into its own page. An iframe has its own copy of every
// module, so each test here starts in one, with nothing loaded.
import { expect } from '@open-wc/testing';
import { mount, tidy } from '../../support/motion.js';

const FEATURES = {
  shared: ['shared-elements', 'screenSharedElements'],
  container: ['container-transform', 'containerTransformCode'],
  viewTransition: ['players', 'viewTransitionPlayer'],
};
/** How long a change waits for code. */
const LOAD_TIMEOUT_MS = 250;
const SHARED = '<p data-shared="title">Title</p>';
const hasViewTransitions = typeof document.startViewTransition === 'function';

/** Takes over a window's timers and idle callbacks, and returns a function that runs those due. */
function holdTimers(view) {
  const timers = new Set();
  view.setTimeout = (callback, delay = 0) => {
    const timer = { callback, delay };
    timers.add(timer);
    return timer;
  };
  view.clearTimeout = (timer) => timers.delete(timer);
  view.requestIdleCallback = (callback) => view.setTimeout(callback);
  return (elapsed) => {
    let count = 0;
    for (const timer of timers) {
      if (timer.delay > elapsed) continue;
      timers.delete(timer);
      timer.callback();
      count++;
    }
    return count;
  };
}

/** Frames `a`, `b` and `c` in a page with no lazy code. The module at `missing` gives a 404. */
async function coldPage({ content = '', missing = '' } = {}) {
  // WebKit resolves no relative import in a `srcdoc` frame, so each URL is written out whole.
  const { origin } = location;
  const imports = missing ? { [origin + missing]: `${origin}/no-such-chunk.js` } : {};
  const frame = (id) =>
    `<div id="${id}" ${id === 'a' ? '' : 'hidden'} style="position: absolute; inset: 0">${content}</div>`;
  const iframe = document.createElement('iframe');
  iframe.srcdoc = `<script type="importmap">${JSON.stringify({ imports })}</script>
    <script>window.load = (path) => import('${origin}' + path)</script>
    <div id="root" style="position: relative; height: 100px">
      ${['a', 'b', 'c'].map(frame).join('')}<div id="overlay" style="position: absolute; inset: 0"></div>
    </div>`;
  await new Promise((resolve) => {
    iframe.onload = resolve;
    mount('<div></div>').append(iframe);
  });
  const view = iframe.contentWindow;
  const $ = (id) => view.document.getElementById(id);
  const motion = await view.load('/src/motion/screen-change/engine.ts');

  const features = {};
  const requested = new Set();
  for (const [name, [folder, exported]] of Object.entries(FEATURES)) {
    const feature = (await view.load(`/src/motion/${folder}/lazy.ts`))[exported];
    features[name] = feature;
    for (const method of ['loadInTime', 'prefetch']) {
      const original = feature[method];
      feature[method] = () => {
        requested.add(name);
        return original();
      };
    }
  }
  const errors = [];
  view.console.error = (error) => errors.push(error.code);
  const updates = [];
  const events = [];

  function go(id, transition, options = {}) {
    const run = motion.transitionScreens($('root'), {
      leaving: ['a', 'b', 'c'].map($).filter(({ hidden }) => !hidden),
      entering: [$(id)],
      lasting: [$(id)],
      scrims: [],
      overlay: $('overlay'),
      direction: 'forward',
      transition,
      update() {
        updates.push(id);
        $(id).hidden = false;
      },
      onError: view.console.error,
      ...options,
    });
    for (const type of ['start', 'pause', 'end', 'cancel']) {
      run.addEventListener(type, () => events.push(type));
    }
    return run;
  }
  const advance = holdTimers(view);
  return { view, $, motion, features, requested, errors, updates, events, go, advance };
}

describe('a screen change whose code has not loaded', () => {
  afterEach(tidy);

  it('waits for it, and then plays from where it was paused and sought', async () => {
    const { $, go, updates, requested } = await coldPage({ content: SHARED });
    const run = go('b', 'fade', { linear: true });
    run.pause();
    run.seek(0.5);
    expect(updates).to.eql([]);
    await run.ready;
    expect(updates).to.eql(['b']);
    expect(Number(getComputedStyle($('b')).opacity)).to.be.closeTo(0.5, 0.01);
    expect([...requested]).to.eql(['shared']);
  });

  it('requests all that it needs at once, and waits for it only once', async () => {
    const { go, requested, advance, updates } = await coldPage({ content: SHARED });
    const run = go('b', 'container-transform', { player: 'view-transition' });
    const player = hasViewTransitions ? ['viewTransition'] : [];
    expect([...requested]).to.have.members(['shared', 'container', ...player]);
    advance(LOAD_TIMEOUT_MS);
    await run.ready;
    expect(run.player).to.equal('live');
    expect(updates).to.eql(['b']);
  });

  it("stops waiting at its caller's deadline", async () => {
    const { $, go, features, updates } = await coldPage({ content: SHARED });
    features.shared.loadInTime = () => new Promise(() => {});
    await go('b', 'slide', { deadline: Promise.resolve() }).ready;
    expect(updates).to.eql(['b']);
    expect($('b').getAnimations()).not.to.be.empty;
  });

  it('still moves the screens when only the container transform is missing', async () => {
    const page = await coldPage({ missing: '/src/motion/container-transform/index.ts' });
    await page.go('b', 'container-transform').ready;
    expect(page.$('b').getAnimations()).not.to.be.empty;
    expect(page.errors).to.eql(['load-failed']);
  });

  for (const [command, outcome] of [
    ['finish', 'finished'],
    ['cancel', 'cancelled'],
  ]) {
    it(`updates at once on ${command}(), and plays nothing when the code arrives`, async () => {
      const { $, go, features, updates } = await coldPage({ content: SHARED });
      const run = go('b', 'slide');
      run[command]();
      expect(updates).to.eql(['b']);
      expect(await run.finished).to.equal(outcome);
      await features.shared.load();
      await new Promise((resolve) => setTimeout(resolve));
      expect(updates).to.eql(['b']);
      expect($('b').getAnimations()).to.be.empty;
    });
  }

  it('is cancelled by a later change, which plays in its place', async () => {
    const { $, go, updates } = await coldPage({ content: SHARED });
    const first = go('b', 'slide');
    const second = go('c', 'slide');
    expect(updates).to.eql(['b']);
    expect(await first.finished).to.equal('cancelled');
    await second.ready;
    expect(updates).to.eql(['b', 'c']);
    expect($('c').getAnimations()).not.to.be.empty;
  });

  it('requests nothing for none, or in a hidden page', async () => {
    const { view, go, requested, updates } = await coldPage({ content: SHARED });
    const runs = [go('b', 'none')];
    Object.defineProperty(view.document, 'hidden', { value: true });
    runs.push(go('c', 'slide'));
    expect(updates).to.eql(['b', 'c']);
    expect(runs.map(({ progress }) => progress)).to.eql([1, 1]);
    expect([...requested]).to.eql([]);
  });

  it('plays the effect that the app has given to none', async () => {
    const { view, $, go } = await coldPage();
    const { registerTransition } = await view.load('/src/motion/effects/register-transition.ts');
    const { fade } = await view.load('/src/motion/effects/visibility/fade.ts');
    registerTransition('none', fade());
    await go('b', 'none').ready;
    expect($('b').getAnimations()).not.to.be.empty;
  });

  it('refuses an unknown name at once', async () => {
    const { go, requested } = await coldPage();
    expect(() => go('b', 'wobble')).to.throw('There is no transition named "wobble"');
    expect([...requested]).to.eql([]);
  });
});

describe('prefetching screen changes', () => {
  afterEach(tidy);

  it('picks the code that the markup will need', async () => {
    const { $, motion, requested, features } = await coldPage();
    // Only the choice is under test, and code that has loaded would not be chosen again.
    for (const [name, feature] of Object.entries(features)) {
      feature.prefetch = () => requested.add(name);
    }
    const player = hasViewTransitions ? ['viewTransition'] : [];
    for (const [markup, expected] of [
      ['<p data-shared="false"></p><nav-destination route="/about"></nav-destination>', []],
      ['<template><template><p data-shared="x"></p></template></template>', ['shared']],
      ['<a data-route-transition=" Container-Transform"></a>', ['container']],
      ['<nav-destination route="/" transition="container-transform">', ['container']],
      ['<template><fab-morph route="/new"></fab-morph></template>', ['container']],
      ['<nav-host player="view-transition"></nav-host>', player],
      ['<nav-destination route="/places/:id"></nav-destination>', player],
      ['<nav-destination route="/places/:id"><template></template></nav-destination>', []],
    ]) {
      requested.clear();
      $('a').innerHTML = markup;
      motion.prefetchForMarkup($('root'));
      expect([...requested], markup).to.have.members(expected);
    }
  });
});
