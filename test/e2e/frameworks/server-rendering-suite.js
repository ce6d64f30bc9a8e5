/* global nextFrame, paintings, probe, shown */
import assert from 'node:assert/strict';
import { after, afterEach, before, describe, it, mock } from 'node:test';
import { openApps } from './app-site.js';
import { serverRenderer } from './bundle.js';
import { until } from '../../support/site.js';
import { watchPainting } from '../../support/watch-painting.js';

/** Runs in the page. Notes which destinations show, in every frame. */
function watchScreens() {
  globalThis.shown = new Set();
  globalThis.serverButton = document.querySelector('#home button');
  (function look() {
    const ids = [...document.querySelectorAll('nav-destination')]
      .filter((tag) => [tag, ...tag.children].some((box) => box.getClientRects().length))
      .map(({ id }) => id);
    shown.add(ids.join(' '));
    requestAnimationFrame(look);
  })();
}

const AT_STORY = { opensAtStory: true };

/** Tests the server rendering and hydration of test apps. `project` is as in bundle.js. */
export function describeServerRendering(names, project) {
  describe('markup from a server', () => {
    let app, page, logs;
    const html = {};

    before(async () => {
      logs = ['warn', 'error'].map((level) => mock.method(console, level));
      for (const name of names) {
        const toHtml = await serverRenderer(name, project);
        html[name] = await toHtml();
        html[`${name}-story`] = await toHtml(AT_STORY);
      }
      logs = logs.flatMap((spy) => spy.mock.calls.map((call) => call.arguments.join(' ')));
      mock.restoreAll();
      ({ page } = app = await openApps({ names, project, markup: html }));
    });
    after(() => app?.close());

    it('is rendered quietly, with plain children and fallbacks in it', () => {
      assert.deepEqual(logs, []);
      for (const markup of Object.values(html)) {
        assert.match(markup, /Home.*About.*route="\/places\/:id".*Waiting/s);
        assert.doesNotMatch(markup, /\[object|=>/);
      }
    });

    for (const name of names) {
      for (const order of ['before', 'after']) {
        describe(`in ${name}, with the tags defined ${order} hydration`, () => {
          async function load(hash) {
            await app.open(name, hash);
            await page.evaluate(watchScreens);
            const steps = [app.defineTags, () => app.start(name, 'hydrate')];
            for (const step of order === 'before' ? steps : steps.reverse()) {
              await step();
              await page.evaluate(() => nextFrame().then(nextFrame).then(nextFrame));
            }
            await until(page, () => !!probe.pageNav.current);
            await app.settled();
          }
          afterEach(() => app.assertQuiet());

          it('shows only the start screen, and keeps its elements', async () => {
            await load();
            await app.click('.count');
            await app.sees('.count', '1');
            assert.deepEqual(await page.evaluate(() => [...shown]), ['home']);
            assert.ok(await page.evaluate(() => globalThis.serverButton.isConnected));
            await app.command('navigate', '/places/7');
            await app.sees('.data', 'dawn 7');
            assert.ok(await page.evaluate(() => probe.events.includes('naventer /places/7')));
          });

          it('gives a deep link its typed arguments and its data', async () => {
            await load('#/places/7');
            await app.sees('.args', '{"id":7}');
            await app.sees('.data', 'dawn 7');
            assert.deepEqual(
              await page.evaluate(() => [...shown].filter((ids) => / /.test(ids))),
              [],
            );
          });

          it('keeps an initial fallback up until the content is there, with no blank frame', async () => {
            const passFrames = () =>
              page.evaluate(() => nextFrame().then(nextFrame).then(nextFrame));
            assert.match(html[`${name}-story`], /<nav-destination[^>]* app-bar="large"/);
            await app.open(`${name}-story`, '#/story');
            await page.evaluate(watchPainting, 'p, button');
            const steps = [app.defineTags, () => app.start(name, 'hydrate', AT_STORY)];
            if (order === 'after') steps.reverse();
            steps.push(
              () => until(page, () => !!probe.pageNav.current),
              () => page.evaluate(() => probe.sendStory()),
              () => until(page, () => probe.isWaiting),
              () => page.evaluate(() => probe.release()),
            );
            for (const step of steps) await passFrames().then(step);
            await until(page, () => paintings.includes('Slow content'));
            assert.deepEqual(await page.evaluate(() => paintings), ['Once', 'Slow content']);
            assert.equal(await page.evaluate(() => document.querySelector('.story')), null);
          });

          it('puts a deep link through its guard', async () => {
            await load('#/places/13');
            assert.equal(await page.evaluate(() => probe.pageNav.current.url), '/about');
          });
        });
      }
    }
  });
}
