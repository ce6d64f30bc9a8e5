/* global all, shown, stage */
// The one browser test that every example takes. It sees through shadow roots.
import assert from 'node:assert/strict';
import { until } from '../../support/site.js';

/** Runs in the page before its own scripts. */
function addLookUps() {
  globalThis.all = (selector, root = document) =>
    [...root.querySelectorAll('*')].flatMap((element) => [
      ...(element.matches(selector) ? [element] : []),
      ...(element.shadowRoot ? all(selector, element.shadowRoot) : []),
    ]);
  globalThis.shown = (selector) => all(selector).filter((element) => element.checkVisibility());
  globalThis.stage = () => all('nav-host, motion-scene')[0];
}

/** Runs in the page. Pauses the next run of the stage, as soon as there is one. */
function catchRun() {
  globalThis.caught = new Promise((resolve) => {
    (function look() {
      const { run } = stage();
      if (!run) return requestAnimationFrame(look);
      run.pause();
      resolve(run.ready.then(() => run));
    })();
  });
}

/** Runs in the page. The widths that copies of a photo have, early, midway and late in the run. */
async function followCopies(file) {
  const run = await globalThis.caught;
  const widths = [0, 0.3, 1].map((progress) => {
    run.seek(progress);
    const copies = shown(`img[src$="${file}"]`).filter(
      (image) => !image.closest('.credits, .place'),
    );
    return Math.max(0, ...copies.map((copy) => copy.getBoundingClientRect().width));
  });
  run.finish();
  return widths;
}

function driver(page) {
  const settled = () => page.evaluate(() => stage().settled ?? stage().run?.finished);
  const sees = (selector, text) =>
    until(
      page,
      (own, wanted) => shown(own).some(({ textContent }) => textContent.trim() === wanted),
      selector,
      text,
    );
  async function click(selector, text) {
    const point = await until(
      page,
      (own, wanted) => {
        const element = shown(own).find(({ textContent }) => textContent.includes(wanted));
        const { left, top, width, height } = element.getBoundingClientRect();
        return [left + width / 2, top + height / 2];
      },
      selector,
      text,
    );
    await page.mouse.click(...point);
  }
  const isAt = async (hash) => {
    await until(page, (wanted) => location.hash === wanted, hash);
    await settled();
  };
  return { sees, click, isAt };
}

async function growsCard(page, { sees, click, isAt }) {
  await sees('.card', 'Half a fig');
  const badge = () => page.evaluate(() => all('nav-graph')[0].badge);
  await until(page, () => stage().nav?.current && stage().settled.then(() => true));
  assert.equal(await badge(), 6);

  await page.evaluate(catchRun);
  await click('.card', 'Half a fig');
  const [first, last] = await page.evaluate(async () => {
    const run = await globalThis.caught;
    const widths = [0, 1].map((progress) => {
      run.seek(progress);
      return shown('.place')[0].getBoundingClientRect().width;
    });
    run.finish();
    return widths;
  });
  assert.ok(first < last * 0.6, `the screen grows out of its card: ${first} to ${last} px`);

  await isAt('#/places/2');
  await sees('h2', 'Half a fig');
  assert.deepEqual(await page.evaluate(() => stage().nav.current.args), { id: 2 });
  assert.equal(await page.title(), 'Half a fig', 'the label reaches the tag');
  assert.equal(await badge(), 5, 'navchange reaches the app');
}

async function extractsPalette(page) {
  const hex = await until(page, () => shown('palette-scope')[0].palette?.vibrant.hex);
  const [red, green, blue] = hex.match(/\w\w/g).map((pair) => parseInt(pair, 16));
  assert.ok(red > 1.5 * Math.max(green, blue), `the fig's bowl is red, not ${hex}`);
}

async function takesResult(page, { sees, click, isAt }) {
  await click('button', 'Rate');
  await isAt('#/rate');
  await click('button', 'Lovely');
  await isAt('#/places/2');
  await sees('output', '★★');

  await click('button', 'Rate');
  await isAt('#/rate');
  await page.keyboard.press('Escape');
  await isAt('#/places/2');
  await sees('output', '★★');
}

async function fliesPhoto(page, { sees, click, isAt }) {
  await until(page, () => shown('.credits img').filter((image) => image.naturalWidth).length === 6);
  await page.evaluate(catchRun);
  await click('.credits a', 'Brushes');
  const [first, middle, last] = await page.evaluate(followCopies, 'brushes.jpg');
  assert.ok(
    first > 70 && first < 100 && middle > first && last > middle && last > 350,
    `the photo flies from its row to the screen: ${[first, middle, last]} px`,
  );
  await isAt('#/places/4');
  await sees('h2', 'Brushes');
}

/**
 * Uses the app at `url` as a person would. With `isMotionOnly`, it has no tabs or sheet. With
 * `isDev`, it has Lit's development build, which announces itself in a warning.
 */
export async function drive(page, url, { isMotionOnly = false, isDev = false } = {}) {
  const complaints = [];
  page.on('console', (message) => {
    if (isDev && message.text().startsWith('Lit is in dev mode.')) return;
    if (['warn', 'error'].includes(message.type())) complaints.push(message.text());
  });
  page.on('pageerror', (error) => complaints.push(String(error)));
  await page.setViewport({ width: 390, height: 780 });
  await page.evaluateOnNewDocument(addLookUps);
  // The app prefetches the code of its transitions meanwhile.
  await page.goto(url, { waitUntil: 'networkidle0' });
  const app = driver(page);

  try {
    if (!isMotionOnly) {
      await growsCard(page, app);
      await extractsPalette(page);
      await takesResult(page, app);
      await app.click('a[href="#/credits"]', 'Credits');
      await app.isAt('#/credits');
    }
    await fliesPhoto(page, app);
    await page.evaluate(() => history.back());
    await until(page, () => shown('.credits').length === 1 && !shown('.place').length);

    if (!isMotionOnly) {
      // The first tab is as it was left, and a reload keeps its stack.
      await app.isAt('#/credits');
      await app.click('a[href^="#/"]', 'Places');
      await app.isAt('#/places/2');
      await app.sees('output', '★★');
      await page.reload();
      await app.sees('h2', 'Half a fig');
      assert.equal(await page.evaluate(() => stage().nav.stack.length), 2);
    }
  } finally {
    // A complaint usually explains a failure, so it takes its place.
    assert.deepEqual(complaints, []);
  }
}
