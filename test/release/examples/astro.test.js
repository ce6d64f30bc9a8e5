/* global host, shown */
// The Astro example's build, on a plain static host.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { useBrowserButtons } from '../../support/browser-buttons.js';
import { launchOptions } from '../../support/browsers/engines.js';
import { until } from '../../support/site.js';
import { usePhone } from '../../support/touch.js';
import { chosen } from './list.js';
import { useExample } from './use-example.js';

const FIG = '.card a[href$="/places/2/"]';
/** The app fetches the code of its transitions and gestures when the page is idle. */
const WITH_LAZY_CODE = { waitUntil: 'networkidle0' };

/** Runs in the page before its own scripts. */
function addLookUps() {
  Object.defineProperty(window, 'host', { get: () => document.querySelector('nav-host') });
  /** Finds an element of the top screen. */
  window.shown = (selector) => host.nav.current.element.querySelector(selector);
}

/** Runs in the page. */
function readHead() {
  const read = (selector, name) => [...document.querySelectorAll(selector)].map((tag) => tag[name]);
  return [
    document.title,
    ...read('meta[name=description]', 'content'),
    ...read('link[rel=canonical]', 'href'),
  ];
}

/** Runs in the page. Pauses the host's next run. */
function catchRun() {
  window.caught = new Promise(function look(resolve) {
    const { run } = host;
    if (!run) return requestAnimationFrame(() => look(resolve));
    run.pause();
    resolve(run.ready.then(() => run));
  });
}

describe('the astro example', { skip: !chosen.includes('astro') }, () => {
  const example = useExample('astro', { site: 'dist' });
  let browser, page, buttons, complaints;

  before(async () => (browser = await puppeteer.launch(launchOptions('chromium'))));
  after(() => browser?.close());
  beforeEach(async () => {
    page = await browser.newPage();
    buttons = await useBrowserButtons(page);
    complaints = [];
    page.on('pageerror', (error) => complaints.push(String(error)));
    page.on('console', (message) => {
      const isExpected = message.location().url?.endsWith('/nowhere/');
      if (!isExpected && ['warn', 'error'].includes(message.type()))
        complaints.push(message.text());
    });
    await page.setViewport({ width: 390, height: 780 });
    await page.evaluateOnNewDocument(addLookUps);
    example.requests.length = 0;
  });
  afterEach(async () => {
    await page.close();
    assert.deepEqual(complaints, []);
  });

  const go = (path, options) => page.goto(new URL(path, example.url).href, options);
  /** The pages that were requested since the last call. */
  const takeRequests = () => example.requests.splice(0).filter((path) => !path.includes('.'));
  const stack = () => buttons.read(() => host.nav.stack.map(({ url }) => url));
  const text = (selector) => buttons.read((own) => shown(own).textContent, selector);
  const isAt = (path) =>
    buttons.until(async (wanted) => {
      await host.settled;
      return location.pathname === wanted && host.nav.current.url === wanted && !!shown('nav-page');
    }, path);

  /** Loads a page, and waits until the app has started. */
  async function open(path, options) {
    await go(path, options);
    await isAt(path);
  }

  const selectTab = (name) => page.click(`nav-bar ::-p-aria([name="${name}"][role="link"])`);

  it('opens a deep link with one request, and fetches its parent only on the way up', async () => {
    await open('/places/2/');
    assert.deepEqual(takeRequests(), ['/places/2/']);
    assert.deepEqual(await stack(), ['/', '/places/2/']);
    const hex = await until(page, () => shown('palette-scope').palette?.vibrant.hex);
    const [red, green, blue] = hex.match(/\w\w/g).map((pair) => parseInt(pair, 16));
    assert.ok(red > 1.5 * Math.max(green, blue), `the fig's bowl is red, not ${hex}`);

    await page.click('nav-app-bar >>> button');
    await isAt('/');
    assert.equal(await text('h2'), 'Picos de Europa');
    assert.deepEqual(takeRequests(), ['/']);
  });

  it('preloads a card, grows it into its page, and goes back with no request', async () => {
    await open('/', WITH_LAZY_CODE);
    const listHead = await page.evaluate(readHead);
    const card = await page.$(FIG);
    takeRequests();
    await card.hover();
    await until({ evaluate: (check) => check() }, () => example.requests.includes('/places/2/'));

    await page.evaluate(catchRun);
    await card.click();
    const [first, last] = await page.evaluate(async () => {
      const run = await window.caught;
      const widths = [0, 1].map((progress) => {
        run.seek(progress);
        return shown('.place').getBoundingClientRect().width;
      });
      run.finish();
      return widths;
    });
    assert.ok(first < last * 0.6, `the page grows out of its card: ${first} to ${last} px`);
    await isAt('/places/2/');
    assert.deepEqual(takeRequests(), ['/places/2/'], 'the preload is the only request');
    assert.deepEqual(await buttons.read(readHead), [
      'Half a fig · Field notes',
      'Half a fig lies in a red bowl, in hard noon light.',
      'https://example.com/places/2/',
    ]);

    // A mouse that rested on a card would preload it.
    await page.mouse.move(1, 1);
    await buttons.back();
    await isAt('/');
    assert.ok(await card.isVisible(), 'the list is the same one');
    assert.deepEqual(await page.evaluate(readHead), listHead);
    assert.deepEqual(takeRequests(), []);
  });

  it('swipes back to the list where it was scrolled to', async () => {
    const touch = await usePhone(page, { height: 500 });
    await open('/', WITH_LAZY_CODE);
    await touch.drag([190, 380], [0, -200]);
    const scrolled = await page.evaluate(() => scrollY);
    assert.ok(scrolled > 100);
    const { x, y } = await (await page.$('.card a[href$="/places/4/"]')).boundingBox();
    await touch.tap([x + 40, y + 40]);
    await isAt('/places/4/');
    assert.deepEqual(takeRequests(), ['/', '/places/4/']);

    await touch.drag([4, 250], [250, 0]);
    await isAt('/');
    assert.equal(await page.evaluate(() => scrollY), scrolled);
    assert.deepEqual(takeRequests(), []);
  });

  it('opens a page as a sheet, and keeps the stack through a reload', async () => {
    await open('/');
    await page.click(FIG);
    await isAt('/places/2/');
    await page.click('.place .button');
    await isAt('/places/2/credit/');
    await page.reload();
    await isAt('/places/2/credit/');
    assert.deepEqual(await stack(), ['/', '/places/2/', '/places/2/credit/']);
    assert.equal(await text('h2'), 'Trevor “Freespace”');
    assert.ok(await page.$('>>> dialog:modal'));
    assert.ok(await (await page.waitForSelector('.place')).isVisible());

    await page.click('.credit .button');
    await isAt('/places/2/');
    await buttons.back();
    await isAt('/');
  });

  async function checkPostcard() {
    await until(page, () => /\d{4}/.test(shown('.postmark').textContent));
    assert.equal(await page.evaluate(() => getComputedStyle(shown('.postmark')).rotate), '-12deg');
  }

  it("gives a fetched page its own style and script, and keeps a tab's text", async () => {
    await open('/');
    await selectTab('Postcard');
    await isAt('/postcard/');
    await checkPostcard();
    await page.type('textarea', 'Hello');
    await selectTab('Places');
    await isAt('/');
    await selectTab('Postcard');
    await isAt('/postcard/');
    assert.equal(await page.evaluate(() => shown('textarea').value), 'Hello');
    assert.deepEqual(takeRequests(), ['/', '/postcard/']);
  });

  it('gives that page the same when it is the first', async () => {
    await open('/postcard/');
    await checkPostcard();
  });

  it("follows the host's redirect to a trailing slash, and shows its 404 page", async () => {
    await open('/');
    // The site has no such links, so these two are given to its cards.
    await page.$$eval('.card a', ([first, second]) => {
      first.href = '/places/1';
      second.href = '/nowhere/';
    });
    await page.click('a[href="/places/1"]');
    await isAt('/places/1/');
    assert.deepEqual(await stack(), ['/', '/places/1/']);
    assert.deepEqual(takeRequests(), ['/', '/places/1', '/places/1/']);
    await buttons.back();
    await isAt('/');

    await page.click('a[href="/nowhere/"]');
    await isAt('/nowhere/');
    const head = ['Not found · Field notes', 'There is no page at this address.'];
    assert.deepEqual(await page.evaluate(readHead), head);
    await page.reload();
    await isAt('/nowhere/');
    assert.equal(await text('h2'), 'Off the map');
    await page.click('.lost .button');
    await isAt('/');
  });

  it('loads a whole document when the site has been built again', async (t) => {
    const file = join(example.folder, 'dist/places/2/index.html');
    const html = readFileSync(file, 'utf8');
    t.after(() => writeFileSync(file, html));
    await open('/');
    writeFileSync(file, html.replace(/(?<="segue-version" content=")\w+/, 'next'));
    await page.click(FIG);
    await until(page, () => document.querySelector('[name=segue-version]').content === 'next');
    await isAt('/places/2/');
  });

  it('is whole without script', async () => {
    const follow = (selector) => Promise.all([page.waitForNavigation(), page.click(selector)]);
    async function sees(selector, wanted) {
      const element = await page.$(selector);
      assert.ok(await element.isVisible(), `${selector} is visible`);
      assert.equal(await element.evaluate(({ textContent }) => textContent), wanted);
    }
    await page.setJavaScriptEnabled(false);
    await go('/');
    await follow(FIG);
    await sees('h1', 'Half a fig');
    await follow('.place .button');
    await sees('h2', 'Trevor “Freespace”');
    await follow('nav-app-bar a[slot=fallback]');
    await sees('h2', 'Half a fig');
    await follow('nav-bar a[href="/postcard/"]');
    await sees('.postmark', 'Air mail');
    await sees('[aria-current=page]', 'Postcard');
    assert.equal((await go('/nowhere/')).status(), 404);
    await sees('h2', 'Off the map');
  });
});
