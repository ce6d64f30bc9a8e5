// A virtual list measures its rows and listens to its scroller, so it notices whatever a host does
// to a screen that it covers.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, afterEach, before, describe, it } from 'node:test';
import { useBrowserButtons } from '../../support/browser-buttons.js';
import { collectErrors } from '../../support/collect-errors.js';
import { openSite, until } from '../../support/site.js';
import { tailwindFor } from '../../support/tailwind.js';
import { NEEDS_TOUCH, usePhone } from '../../support/touch.js';
import { browserScript } from '../frameworks/bundle.js';

const APP = 'test/e2e/libraries/feed.jsx';
const HAS_TOUCH = !NEEDS_TOUCH.skip;
const SCROLLERS = { screen: 'its screen', page: 'the page', own: 'its own data-scroller' };

/** Runs in the page before the app. */
function addProbes() {
  const host = () => document.querySelector('nav-host');
  const feed = () => host().nav.stack[0];
  const rounded = (numbers) => numbers.map((number) => Math.round(number * 10) / 10);
  const boxOf = (element) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return rounded([left, top, width, height]);
  };
  const frame = () => new Promise(requestAnimationFrame);

  /** Where the feed is scrolled to, and the index and box of each row that it has rendered. */
  const readFeed = () => ({
    scrollTop: feed().scroller.scrollTop,
    rows: [...feed().element.querySelectorAll('li')].map((row) => [
      row.dataset.index,
      ...boxOf(row),
    ]),
  });

  globalThis.probe = {
    host,
    readFeed,
    /** Waits until nothing has moved for some frames, since the list measures as it goes. */
    async rest() {
      await host().settled;
      for (let last, stillFrames = 0; stillFrames < 12; await frame()) {
        const now = JSON.stringify([readFeed(), host().nav.current.scroller.scrollTop]);
        stillFrames = now === last ? stillFrames + 1 : 0;
        last = now;
      }
    },
    middleCard() {
      const cards = [...feed().element.querySelectorAll('container-transform')];
      const card = cards.find((each) => each.getBoundingClientRect().top > 200);
      return { route: card.route, box: boxOf(card) };
    },
    /** Keeps the next run from ending before it has been measured. */
    holdNextRun() {
      globalThis.probe.held = new Promise((resolve) => {
        async function hold() {
          await undefined;
          const { run } = host();
          await run.ready;
          run.pause();
          resolve(run);
        }
        addEventListener('naventer', hold, { once: true });
      });
    },
    /** The part of the post's screen that the container shows when the run is at `progress`. */
    containerAt(run, progress) {
      run.seek(progress);
      const post = document.querySelector('article').closest('[data-screen]');
      const { clipPath } = getComputedStyle(post);
      if (!clipPath.startsWith('inset(')) return `no container, but clip-path: ${clipPath}`;
      const box = post.getBoundingClientRect();
      const [top, right = top, bottom = top, left = right] = clipPath
        .slice('inset('.length)
        .split(' round ')[0]
        .split(' ')
        .map((length) => (parseFloat(length) * box.width) / post.offsetWidth);
      return [box.left + left, box.top + top, box.width - left - right, box.height - top - bottom];
    },
  };
}

function assertSameBox(actual, expected) {
  const isSame = expected.every((length, at) => Math.abs(actual[at] - length) < 1);
  assert.ok(isSame, `${actual} is not ${expected}`);
}

describe('a virtual feed in React, styled with Tailwind', () => {
  let site, page, touch, buttons;
  let loads = 0;

  before(async () => {
    const html = `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width">
      <title>Feed</title><link rel="icon" href="data:,">
      <link rel="stylesheet" href="/themes/base.css">
      <style>${await tailwindFor(readFileSync(APP, 'utf8'))}</style>
      <script>(${addProbes})()</script>
      <div id="app"></div><script type="module" src="/feed.js"></script>`;
    const script = await browserScript(APP);
    const serveScript = (context, next) =>
      context.path === '/feed.js' ? Object.assign(context, { type: 'js', body: script }) : next();
    site = await openSite({ pages: { '/feed': html }, middleware: [collectErrors, serveScript] });
    page = site.page;
    if (!HAS_TOUCH) return;
    touch = await usePhone(page, { width: 393, height: 851 });
    buttons = await useBrowserButtons(page);
  });
  after(() => site.close());
  afterEach(async () => assert.deepEqual(await page.evaluate(() => globalThis.errors), []));

  const rest = () => page.evaluate(() => globalThis.probe.rest());
  const readFeed = () => page.evaluate(() => globalThis.probe.readFeed());
  const press = ([x, y]) =>
    HAS_TOUCH ? touch.tap([x, y], { slip: [2, 5] }) : page.mouse.click(x, y);
  const centreOf = ([left, top, width, height]) =>
    [left + width / 2, top + height / 2].map(Math.round);

  /** Scrolls the top screen far down, and then some more as a person would. */
  async function scrollTo(top) {
    await page.evaluate((to) => {
      globalThis.probe.host().nav.current.scroller.scrollTop = to;
    }, top);
    await rest();
    if (!HAS_TOUCH) return;
    await touch.drag([200, 600], [0, -137]);
    await rest();
  }

  /** Does something that navigates, and gives the container's box at one end of its run. */
  async function containerOf(act, progress) {
    await page.evaluate(() => globalThis.probe.holdNextRun());
    await act();
    const box = await page.evaluate(async (at) => {
      const run = await globalThis.probe.held;
      const measured = globalThis.probe.containerAt(run, at);
      run.seek(0.5);
      run.play();
      return measured;
    }, progress);
    await rest();
    return box;
  }

  async function openFeed(scroller) {
    await page.goto(`${site.origin}/feed?scroller=${scroller}&load=${loads++}`);
    await until(page, () => !!document.querySelector('li'));
  }

  /** Opens a row from the middle of the feed, and reads some of its post. */
  async function openRow(scroller) {
    await openFeed(scroller);
    await scrollTo(300_000);
    const feed = await readFeed();
    assert.ok(feed.rows[0][0] > 2000 && feed.rows.length < 30, 'the list is virtual, and far down');
    assert.ok(new Set(feed.rows.map((row) => row.at(-1))).size > 1, 'its rows vary in height');

    const card = await page.evaluate(() => globalThis.probe.middleCard());
    assertSameBox(await containerOf(() => press(centreOf(card.box)), 0), card.box);
    assert.equal(await page.evaluate(() => location.hash), `#${card.route}`);
    await scrollTo(400);
    return { feed, card };
  }

  async function assertReturned({ feed, card }) {
    assert.deepEqual(await readFeed(), feed);
    assert.equal(await page.evaluate(() => document.activeElement.route), card.route);
    if (!HAS_TOUCH) return;
    const hasRing = () => !!document.activeElement.shadowRoot.querySelector(':focus-visible');
    assert.equal(await page.evaluate(hasRing), false, 'a finger leaves no focus ring');
  }

  for (const [scroller, name] of Object.entries(SCROLLERS)) {
    describe(`that is scrolled by ${name}`, () => {
      it('goes to its top, past rows that it has never measured, by a press of its tab', async () => {
        await openFeed(scroller);
        await scrollTo(50_000);
        const tab = await page.evaluate(() => {
          const link = document.querySelector('nav-bar').shadowRoot.querySelector('a');
          const { left, top, width, height } = link.getBoundingClientRect();
          return [left, top, width, height];
        });
        await press(centreOf(tab));
        await until(page, () => globalThis.probe.readFeed().scrollTop === 0);
      });

      it("shrinks into its row, on the same pixel, by the browser's Back", async () => {
        const opened = await openRow(scroller);
        const back = () => (HAS_TOUCH ? buttons.back() : page.evaluate(() => history.back()));
        assertSameBox(await containerOf(back, 1), opened.card.box);
        await assertReturned(opened);
      });

      it('does so by a tap on Up', NEEDS_TOUCH, async () => {
        const opened = await openRow(scroller);
        assertSameBox(await containerOf(() => press([28, 32]), 1), opened.card.box);
        await assertReturned(opened);
      });

      it('does so by a swipe, after one that was given up', NEEDS_TOUCH, async () => {
        const opened = await openRow(scroller);
        const readPost = () =>
          page.evaluate(() => globalThis.probe.host().nav.current.scroller.scrollTop);
        const postScroll = await readPost();
        await touch.drag([4, 400], [70, 0]);
        await rest();
        assert.equal(await readPost(), postScroll);

        const finger = await touch.down([4, 400]);
        await finger.move([250, 0]);
        await finger.rest();
        assert.deepEqual((await readFeed()).rows, opened.feed.rows, 'the rows beneath the finger');
        const landing = await page.evaluate(() => {
          const { run } = globalThis.probe.host();
          const { progress } = run;
          const box = globalThis.probe.containerAt(run, 1);
          run.seek(progress);
          return box;
        });
        assertSameBox(landing, opened.card.box);
        await finger.up();
        await until(page, () => location.hash === '#/');
        await rest();
        await assertReturned(opened);
      });
    });
  }
});
