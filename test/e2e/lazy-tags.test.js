// The tags whose code is partly loaded late, on a network that stalls or refuses those requests.
import assert from 'node:assert/strict';
import { after, afterEach, before, describe, it } from 'node:test';
import { driveApp } from '../support/app-driver.js';
import { collectErrors } from '../support/collect-errors.js';
import { loadFeatures } from '../support/lazy-features.js';
import { openSite, until } from '../support/site.js';

const MENU = '/src/elements/nav-app-bar/menu/action-menu.';
const HEADLINE = '/src/elements/nav-app-bar/scrolling/index.';
const ICON_MORPH = '/src/icons/morph/create-morph.';
const CONTAINER_TAG = '/src/elements/container-transform/motion/index.';
const CONTAINER_EFFECT = '/src/motion/container-transform/index.';

const head = (...tags) => `<!doctype html><title>App</title><link rel="icon" href="data:," />
  <script type="module">
    ${tags.map((tag) => `import 'segue-elements/${tag}.js';`).join('\n')}
    window.$ = (selector) => document.querySelector(selector);
    window.part = (tag, name) => $(tag).shadowRoot.querySelector('[part~=' + name + ']');
    window.clicks = [];
    addEventListener('click', ({ target }) => target.label && clicks.push(target.label));
  </script>`;

const pages = {
  '/bars': `${head('nav-host', 'nav-app-bar')}
    <nav-app-bar></nav-app-bar>
    <nav-host transition="none">
      <nav-destination route="/" label="Home">
        <nav-action label="Copy" show="never"></nav-action>
        <nav-action label="Cut" show="never" disabled></nav-action>
        <nav-action label="Help" show="never" route="/help"></nav-action>
      </nav-destination>
      <nav-destination route="/help" label="Help">Help</nav-destination>
    </nav-host>`,
  '/headline': `${head('nav-host', 'nav-app-bar')}
    <body style="margin: 0"><nav-app-bar></nav-app-bar>
    <nav-host>
      <nav-destination route="/" label="Home" app-bar="large" hide-on-scroll="app-bar" style="padding: 10px">
        <div id="content">Text</div>
      </nav-destination>
    </nav-host>`,
  '/containers': `${head('nav-host', 'container-transform')}
    <nav-host>
      <nav-destination route="/">
        <container-transform id="card" route="/place" fade-mode="cross">Lisbon</container-transform>
        <container-transform id="slow" route="/place" duration="900">Porto</container-transform>
        <container-transform id="share">
          Share <div slot="open"><input aria-label="With" /></div>
        </container-transform>
      </nav-destination>
      <nav-destination route="/place">Place</nav-destination>
    </nav-host>`,
  '/fab': `${head('nav-host', 'fab-morph')}
    <nav-host>
      <nav-destination route="/">
        <fab-morph from="play" to="pause" label="Play"></fab-morph>
      </nav-destination>
    </nav-host>`,
};

/** The requests that fail in the current test, and how. */
let fault = { kind: 'none', paths: [] };
const stalledRequests = [];

async function faultyNetwork(context, next) {
  const isAffected = fault.paths.some((path) => context.path.startsWith(path));
  if (isAffected && fault.kind === 'refused') {
    context.status = 503;
    return;
  }
  if (isAffected) await new Promise((resolve) => stalledRequests.push(resolve));
  await next();
  // A cached module would hide the fault of a later test.
  const canFail = [MENU, HEADLINE, ICON_MORPH, CONTAINER_TAG, CONTAINER_EFFECT].some((path) =>
    context.path.startsWith(path),
  );
  if (canFail) context.set('Cache-Control', 'no-store');
}

function repairNetwork() {
  fault = { kind: 'none', paths: [] };
  for (const release of stalledRequests.splice(0)) release();
}

let site, app;
before(async () => {
  site = await openSite({
    pages,
    middleware: [faultyNetwork, collectErrors],
    waitsForLoad: false,
    joined: false,
  });
  app = driveApp(site.page, { waitsForLoad: false });
});
afterEach(repairNetwork);
after(() => site.close());

const evaluate = (...args) => site.page.evaluate(...args);
const pressKey = (key) => site.page.keyboard.press(key);

function open(path, kind = 'none', paths = []) {
  fault = { kind, paths };
  return app.open(`${site.origin}${path}#/`);
}

/** Waits until the lazy feature that `file` declares has loaded, without asking for it. */
const untilLoaded = (file) =>
  until(site.page, async (url) => Object.values(await import(url)).every((f) => f.loaded), file);

const isMenuOpen = () =>
  evaluate(() => window.part('nav-app-bar', 'menu').matches(':popover-open'));

const focusedInBar = () =>
  evaluate(() => {
    const control = window.$('nav-app-bar').shadowRoot.activeElement;
    return control?.ariaLabel ?? control?.textContent.trim();
  });

/** Asserts that the page has logged the failed load, and nothing else. */
async function assertOnlyLoadErrors() {
  await until(site.page, () => window.errors.length > 0);
  for (const error of await evaluate(() => window.errors)) assert.match(error, /did not load/);
}

for (const kind of ['stalled', 'refused']) {
  describe(`with its lazy code ${kind}`, () => {
    it('the overflow menu offers every action to the mouse', async () => {
      await open('/bars', kind, [MENU]);
      await app.press('nav-app-bar >>> [part=more]');
      await app.press('nav-app-bar >>> [part=menu-item][aria-disabled]');
      assert.equal(await isMenuOpen(), true);
      await app.press('nav-app-bar >>> [part=menu-item]');
      assert.equal(await isMenuOpen(), false);
      assert.deepEqual(await evaluate(() => window.clicks), ['Copy']);

      await app.press('nav-app-bar >>> [part=more]');
      const { urls } = await app.click('nav-app-bar >>> [part=menu-item][href]');
      assert.deepEqual(urls, ['/', '/help']);
      await assertOnlyLoadErrors();
    });

    it('the overflow menu offers every action to the keyboard', async () => {
      await open('/bars', kind, [MENU]);
      await evaluate(() => window.$('nav-action').focus());
      const steps = [
        ['Enter', 'More options', true],
        ['Tab', 'Copy', true],
        ['Tab', 'Cut', true],
        ['Escape', 'More options', false],
        ['Enter', 'More options', true],
        ['Tab', 'Copy', true],
        ['Enter', 'More options', false],
      ];
      for (const [key, ...expected] of steps) {
        await pressKey(key);
        assert.deepEqual([await focusedInBar(), await isMenuOpen()], expected, key);
      }
      assert.deepEqual(await evaluate(() => window.clicks), ['Copy']);
    });

    it('<container-transform> opens and closes its panel, with events and focus', async () => {
      await open('/containers', kind, [CONTAINER_TAG, CONTAINER_EFFECT]);
      const seen = await evaluate(async () => {
        const tag = window.$('#share');
        const seen = [];
        for (const type of ['beforetoggle', 'toggle']) {
          tag.addEventListener(type, ({ newState }) => seen.push(`${type} ${newState}`));
        }
        for (const open of [true, false]) {
          const settled = tag.toggle(open);
          seen.push(`open: ${tag.open}, run: ${!!tag.run}`);
          await settled;
          const isShown = window.$('input').checkVisibility();
          seen.push(`shown: ${isShown}, run: ${!!tag.run}, ${document.activeElement.localName}`);
        }
        return seen;
      });
      assert.deepEqual(seen, [
        'beforetoggle open',
        'open: true, run: true',
        'toggle open',
        'shown: true, run: false, input',
        'beforetoggle closed',
        'open: false, run: true',
        'toggle closed',
        'shown: false, run: false, container-transform',
      ]);
      await assertOnlyLoadErrors();
    });

    it('<container-transform> follows its route, and Back returns', async () => {
      await open('/containers', kind, [CONTAINER_TAG, CONTAINER_EFFECT]);
      // It is this code that asks for the container's, and so notices the fault.
      await untilLoaded('/src/screens/animation/lazy.ts');
      assert.deepEqual((await app.click('#card')).urls, ['/', '/place']);
      assert.deepEqual((await app.go(-1)).urls, ['/']);
      await assertOnlyLoadErrors();
    });

    it('<fab-morph> keeps its size, and changes its icon', async () => {
      await open('/fab', kind, [ICON_MORPH]);
      await app.press('fab-morph');
      const state = await until(site.page, () => {
        const fab = window.$('fab-morph');
        const icons = [...window.part('fab-morph', 'icon').children];
        const opacities = icons.map((icon) => getComputedStyle(icon).opacity);
        const isFading = icons.some((icon) => icon.getAnimations().length > 0);
        return !isFading && opacities[1] === '1' && [fab.active, fab.offsetWidth, ...opacities];
      });
      assert.deepEqual(state, [true, 56, '0', '1']);
      await assertOnlyLoadErrors();
    });
  });
}

describe('lazy code that arrives late', () => {
  it('leaves an open plain list alone, and makes the next one a menu', async () => {
    await open('/bars', 'stalled', [MENU]);
    await app.press('nav-app-bar >>> [part=more]');
    repairNetwork();
    await untilLoaded('/src/elements/nav-app-bar/menu/lazy.ts');
    await evaluate(() => {
      window.$('nav-action').label = 'Duplicate';
    });
    assert.equal(await isMenuOpen(), true);

    await app.press('nav-app-bar >>> [part=more]');
    assert.equal(await isMenuOpen(), false);
    await pressKey('ArrowDown');
    assert.deepEqual([await focusedInBar(), await isMenuOpen()], ['Duplicate', true]);
  });

  it("plays the way back with the tag's options, though the way there had to do without", async () => {
    await open('/containers', 'stalled', [CONTAINER_TAG, CONTAINER_EFFECT]);
    assert.deepEqual((await app.click('#slow')).urls, ['/', '/place']);
    repairNetwork();
    await loadFeatures(site.page);
    const longest = await evaluate(async () => {
      const host = window.$('nav-host');
      await host.nav.back();
      host.run.pause();
      await host.run.ready;
      const durations = document
        .getAnimations()
        .map(({ effect }) => effect.getComputedTiming().duration);
      host.run.finish();
      return Math.max(...durations);
    });
    assert.equal(longest, 900);
  });

  it('is used for the next motion of a <container-transform>', async () => {
    await open('/containers', 'stalled', [CONTAINER_TAG]);
    await evaluate(() => window.$('#share').show());
    repairNetwork();
    await untilLoaded('/src/elements/container-transform/motion/lazy.ts');
    const isAnimated = await evaluate(() => {
      const tag = window.$('#share');
      void tag.hide();
      return tag.getAnimations({ subtree: true }).length > 0;
    });
    assert.equal(isAnimated, true);
  });
});

describe('a large app bar whose code is late', () => {
  it('shows the small title, and keeps the room of the headline so that nothing shifts', async () => {
    const look = () => [
      window.$('#content').getBoundingClientRect().top,
      getComputedStyle(window.part('nav-app-bar', 'title').parentElement).opacity,
    ];
    await open('/headline', 'stalled', [HEADLINE]);
    assert.deepEqual(await evaluate(look), [130, '1']);
    repairNetwork();
    await until(site.page, () => !!window.part('nav-app-bar', 'headline'));
    assert.deepEqual(await evaluate(look), [130, '0']);
  });
});

describe('on a good network', () => {
  const prefetched = {
    '/bars': ['elements/nav-app-bar/menu', 'elements/nav-app-bar/motion', 'elements/touch-ripple'],
    '/containers': ['elements/container-transform/motion', 'motion/container-transform'],
    '/fab': ['icons/morph'],
  };
  for (const [path, folders] of Object.entries(prefetched)) {
    it(`${path} fetches its lazy code before any press`, async () => {
      await open(path);
      for (const folder of folders) await untilLoaded(`/src/${folder}/lazy.ts`);
      assert.deepEqual(await evaluate(() => window.errors), []);
      const requested = await evaluate(() => performance.getEntries().map(({ name }) => name));
      assert.ok(
        !requested.some((url) => url.includes(HEADLINE)),
        'It fetched what it does not use.',
      );
    });
  }
});
