import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { engine } from '../../support/browsers/engines.js';
import { loadFeatures } from '../../support/lazy-features.js';
import { openSite, until } from '../../support/site.js';
import { app, isReady, openPaused } from '../../support/motion-site.js';

const pages = {
  '/live': app(),
  '/view-transition': app('player="view-transition"'),
  '/contained': app('player="view-transition" style="height: 400px"'),
};

describe('motion in a <nav-host>', () => {
  let site;
  before(async () => (site = await openSite({ whole: true, pages })));
  after(() => site.close());

  async function open(path) {
    const { page, origin } = site;
    await page.goto(origin + path);
    await until(page, isReady);
    await loadFeatures(page);
    await page.evaluate(() => document.querySelector('#thumb').scrollIntoView({ block: 'center' }));
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    return page;
  }

  const boxes = (page, ...ids) =>
    page.evaluate(
      (ids) =>
        ids
          .map((id) => document.getElementById(id).getBoundingClientRect())
          .map(({ x, y }) => [Math.round(x), Math.round(y)]),
      ids,
    );

  it('keeps sticky and fixed elements in place while a scrolled screen leaves', async () => {
    const page = await open('/live');
    const before = await boxes(page, 'tabs', 'dock', 'thumb');
    await page.evaluate(openPaused, 'shared-axis-x');
    assert.deepEqual(await boxes(page, 'tabs', 'dock', 'thumb'), before);
    await page.evaluate(() => document.querySelector('nav-host').run.seek(1));
    assert.deepEqual(
      await boxes(page, 'tabs', 'dock', 'thumb'),
      before.map(([x, y]) => [x - 30, y]),
    );
  });

  it('flies a shared element back to where the restored scroll puts it', async () => {
    const page = await open('/live');
    const [before] = await boxes(page, 'thumb');
    await page.evaluate(openPaused, 'fade');
    const landing = await page.evaluate(async () => {
      const host = document.querySelector('nav-host');
      host.run.finish();
      await host.settled;
      host.nav.back();
      while (!host.run) await new Promise((resolve) => setTimeout(resolve));
      host.run.pause();
      host.run.seek(1);
      const { x, y, width, height } = window.flyingImages().at(-1).getBoundingClientRect();
      return [Math.round(x + width / 2 - 48), Math.round(y + height / 2 - 48)];
    });
    assert.deepEqual(landing, before);
  });

  for (const path of ['/view-transition', '/contained']) {
    it(`plays on a View Transition if there are any, and settles clean: ${path}`, async () => {
      const page = await open(path);
      const hasApi = await page.evaluate(() => 'startViewTransition' in document);
      assert.equal(await page.evaluate(openPaused, 'slide'), hasApi ? 'view-transition' : 'live');
      const left = await page.evaluate(async () => {
        const host = document.querySelector('nav-host');
        host.run.seek(0.9);
        host.run.play();
        await host.settled;
        await new Promise(requestAnimationFrame);
        const names = document.querySelectorAll('[style*="view-transition"]').length;
        return [
          host.nav.current.url,
          names,
          document.getAnimations().length,
          document.body.children.length,
        ];
      });
      assert.deepEqual(left, ['/photo', 0, 0, 2]);
    });
  }

  /** Why Chromium kept animations on the main thread, leaving out those that change nothing. */
  async function refusals(page, act, ...args) {
    const CHANGES_NOTHING = 1 << 17;
    await page.tracing.start({ categories: ['blink.animations', 'devtools.timeline'] });
    await page.evaluate(act, ...args);
    const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()).toString());
    return traceEvents
      .map(({ name, args }) => name === 'Animation' && args.data)
      .filter((data) => data?.compositeFailed && !(data.compositeFailed & CHANGES_NOTHING));
  }

  it(
    'plays every named transition, and a shared element, off the main thread',
    { skip: engine !== 'chromium' },
    async () => {
      const page = await open('/live');
      const slow = () =>
        document
          .querySelector('header')
          .animate({ width: ['0', '9px'] }, 200)
          .finished.then(() => {});
      assert.notDeepEqual(
        await refusals(page, slow),
        [],
        'the trace shows a main-thread animation',
      );

      const names =
        'fade fade-through slide slide-bottom scale explode shared-axis-x shared-axis-z reveal';
      async function playAll(names) {
        const host = document.querySelector('nav-host');
        for (const transition of names) {
          host.nav.navigate('/photo', { transition });
          while (!host.run) await new Promise((resolve) => setTimeout(resolve));
          await host.run.ready;
          if (!window.flyingImages().length) throw new Error(`Nothing flew in ${transition}.`);
          await host.settled;
          await host.nav.back({ transition: 'none' });
          await host.settled;
        }
      }
      assert.deepEqual(await refusals(page, playAll, names.split(' ')), []);
    },
  );
});
