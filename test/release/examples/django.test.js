// Uses the Django example as a person would, with script and without. The cases share one database,
// so each changes a place of its own.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync, renameSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { inRepo } from '../../../scripts/in-repo.js';
import { driveApp } from '../../support/app-driver.js';
import { useBrowserButtons } from '../../support/browser-buttons.js';
import { launchOptions } from '../../support/browsers/engines.js';
import { until } from '../../support/site.js';
import { usePhone } from '../../support/touch.js';
import { chosen } from './list.js';
import { useExample } from './use-example.js';

const PHOTO = inRepo('demo/photos/stream.jpg');
const NOT_A_PHOTO = inRepo('demo/photos/CREDITS.md');
const SAVED = 'Your changes were saved.';

/**
 * Stands in front of Django, and lists the requests for pages in `requests`. If `beforeAnswer` is
 * set, it is awaited before each of their answers is passed on.
 */
async function startProxy(target) {
  const proxy = { requests: [] };
  const server = createServer((incoming, outgoing) => {
    const { method, url, headers } = incoming;
    const isPage = !/^\/(static|media)\//.test(url);
    if (isPage) proxy.requests.push(`${method} ${url}`);
    const forwarded = request(new URL(url, target), { method, headers }, async (answer) => {
      outgoing.writeHead(answer.statusCode, answer.headers);
      if (isPage) await proxy.beforeAnswer?.(outgoing);
      answer.pipe(outgoing);
    });
    incoming.pipe(forwarded.on('error', () => outgoing.destroy()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  return Object.assign(proxy, { origin, stop: () => server.close().closeAllConnections() });
}

describe('the Django example', { skip: !chosen.includes('django') }, () => {
  const example = useExample('django', {
    command: (port) => ['npm', 'start', '--', port, '--noreload'],
  });
  let proxy, browser, page, app, buttons, phone, complaints;

  before(async () => {
    proxy = await startProxy(example.url);
    browser = await puppeteer.launch(launchOptions('chromium'));
  });
  after(async () => {
    await browser?.close();
    proxy?.stop();
  });

  beforeEach(async () => {
    page = await browser.newPage();
    complaints = [];
    page.on('pageerror', (error) => complaints.push(String(error)));
    page.on('console', (message) => {
      if (['warn', 'error'].includes(message.type())) complaints.push(message.text());
    });
    phone = await usePhone(page, { width: 390, height: 780 });
    buttons = await useBrowserButtons(page);
    app = driveApp(page, { autoloads: true });
    await endSession();
    proxy.requests = [];
    proxy.beforeAnswer = undefined;
  });
  afterEach(async () => {
    await page.close();
    assert.deepEqual(complaints, []);
  });

  const takeRequests = () => proxy.requests.splice(0);
  const takePosts = () => takeRequests().filter((line) => line.startsWith('POST'));
  const takeStatuses = () => complaints.splice(0).map((text) => /status of (\d+)/.exec(text)?.[1]);
  const cookie = async (name) => (await browser.cookies()).find((other) => other.name === name);

  async function endSession() {
    const session = await cookie('sessionid');
    if (session) await browser.deleteCookie(session);
  }

  async function fill(name, text) {
    await app.press(`[name=${name}]`);
    await page.evaluate(() => document.activeElement.select());
    await page.keyboard.sendCharacter(text);
  }

  async function signIn() {
    await fill('username', 'demo');
    await fill('password', 'demo');
    await app.press('footer button');
  }

  async function fillNewPlace(name, file) {
    await fill('name', name);
    await fill('description', 'Water runs over mossy stones.');
    await fill('credit', 'Aitzol Berasategi, CC BY 4.0');
    await (await page.$('[type=file]')).uploadFile(file);
  }

  describe('with script', () => {
    /** Waits until the stack is these URLs, and at rest. */
    async function isAt(...urls) {
      const hasStack = (wanted) =>
        String(document.querySelector('nav-host').nav.stack.map(({ url }) => url)) === wanted;
      await until(page, hasStack, String(urls));
      await app.settled();
    }

    async function open(path) {
      await page.goto(proxy.origin + path);
      return app.settled();
    }

    /** A property of each match in the top screen. */
    const read = (selector, property = 'textContent') =>
      page.evaluate(
        (own, name) => {
          const { element } = document.querySelector('nav-host').nav.current;
          return [...element.querySelectorAll(own)].map((match) => match[name]);
        },
        selector,
        property,
      );
    const answered = () => until(page, () => !document.querySelector('form[aria-busy]'));
    const focusedName = () => page.evaluate(() => document.activeElement.name);
    const action = (label) => `nav-app-bar >>> [aria-label=${label}]`;

    async function tap(selector) {
      const { x, y, width, height } = await (await page.waitForSelector(selector)).boundingBox();
      await phone.tap([x + width / 2, y + height / 2]);
    }

    /** Opens a place's sheet from its app bar, by way of the sign-in page. */
    async function openEditor(id) {
      const [place, editor] = [`/places/${id}/`, `/places/${id}/edit/`];
      await open(place);
      await app.press(action('Edit'));
      await isAt('/', place, `/sign-in/?next=${editor}`);
      await signIn();
      await isAt('/', place, editor);
      takeRequests();
    }

    it('opens a deep link with one request, and fetches the list only on Up', async () => {
      const { urls, title } = await open('/places/5/');
      assert.deepEqual([urls, title], [['/', '/places/5/'], 'Half a fig']);
      const hex = await until(page, () => document.querySelector('.place').palette?.vibrant.hex);
      const [red, green, blue] = hex.match(/\w\w/g).map((pair) => parseInt(pair, 16));
      assert.ok(red > 1.5 * Math.max(green, blue), `the fig's bowl is red, not ${hex}`);
      assert.deepEqual(takeRequests(), ['GET /places/5/']);

      await app.press('nav-app-bar >>> [part~=up]');
      await until(page, () => document.title === 'Places');
      assert.deepEqual(takeRequests(), ['GET /']);
    });

    it('grows a tapped card into its page, and goes Back with no request', async () => {
      // The code of the transition is fetched meanwhile.
      await page.goto(proxy.origin, { waitUntil: 'networkidle0' });
      const list = await page.$('.cards');
      const widths = page.evaluate(async () => {
        const host = document.querySelector('nav-host');
        while (!host.run) await new Promise(requestAnimationFrame);
        const { run } = host;
        run.pause();
        await run.ready;
        const measured = [0, 1].map((progress) => {
          run.seek(progress);
          return document.querySelector('.place').getBoundingClientRect().width;
        });
        run.finish();
        return measured;
      });
      await tap('[data-shared=photo-5]');
      const [first, last] = await widths;
      assert.ok(first < last * 0.6, `the page grows out of its card: ${first} to ${last} px`);
      await isAt('/', '/places/5/');
      assert.deepEqual(takeRequests(), ['GET /', 'GET /places/5/']);

      await buttons.back();
      await isAt('/');
      assert.ok(await list.isVisible(), 'the list is the same element');
      assert.deepEqual(takeRequests(), []);
    });

    it('searches in place by touch, and restores the stack after a reload', async () => {
      await open('/');
      await tap('nav-bar >>> [id="/search"]');
      await isAt('/search/');
      await tap('[name=q]');
      await page.keyboard.type('sun\n');
      await until(page, () => document.querySelectorAll('.row').length === 2);
      assert.deepEqual(await read('.row span'), ['Dandelions', 'Summit sunset']);
      assert.equal(await focusedName(), 'q');
      await tap('.row');
      await isAt('/search/?q=sun', '/places/4/');
      assert.deepEqual(takeRequests(), [
        'GET /',
        'GET /search/',
        'GET /search/?q=sun',
        'GET /places/4/',
      ]);

      await page.reload();
      await isAt('/search/?q=sun', '/places/4/');
      assert.deepEqual(takeRequests(), ['GET /places/4/']);
      await buttons.back();
      await until(page, () => document.querySelector('[name=q]')?.value === 'sun');
    });

    it("shows a sheet's errors in place, then pops to the fresh page and shows its message once", async () => {
      await openEditor(2);
      await fill('name', 'Dandelions');
      await app.press('footer button');
      await page.waitForSelector('.error');
      await answered();
      assert.deepEqual(await read('.error'), ['Place with this Name already exists.']);
      assert.equal(await focusedName(), 'name');
      assert.deepEqual(takeRequests(), ['POST /places/2/edit/']);

      await fill('name', 'Larches');
      await page.keyboard.press('Enter');
      await isAt('/', '/places/2/');
      await until(page, () => document.title === 'Larches');
      assert.deepEqual(await read('.message'), [SAVED]);
      assert.deepEqual(takeRequests(), ['POST /places/2/edit/', 'GET /places/2/']);

      await page.reload();
      await isAt('/', '/places/2/');
      assert.deepEqual(await read('.message'), []);
      assert.deepEqual(takeRequests(), ['GET /places/2/']);
    });

    it('uploads a photo exactly once, deletes its place, and signs out', async () => {
      await open('/');
      await app.press('fab-morph');
      await isAt('/', '/sign-in/?next=/places/new/');
      await signIn();
      await isAt('/', '/places/new/');
      await fillNewPlace('Stream', NOT_A_PHOTO);
      await app.press('footer button');
      await until(page, () => document.activeElement.matches('[name=photo][aria-invalid]'));
      await answered();
      await (await page.$('[type=file]')).uploadFile(PHOTO);
      takeRequests();

      let release;
      const released = new Promise((resolve) => (release = resolve));
      proxy.beforeAnswer = () => released;
      await app.press('footer button');
      await app.press('[aria-busy] button');
      await page.keyboard.press('Enter');
      release();
      await until(page, () => document.title === 'Stream');
      const place = new URL(page.url()).pathname;
      await isAt('/', place);
      assert.deepEqual(await read('.message'), ['Stream was added.']);
      const [src] = await read('img', 'src');
      assert.ok(readFileSync(PHOTO).equals(Buffer.from(await (await fetch(src)).arrayBuffer())));

      await buttons.back();
      await page.waitForSelector(`.card a[href$="${place}"]`);
      await isAt('/');
      await buttons.forward();
      await isAt('/', place);
      assert.deepEqual(takePosts(), ['POST /places/new/']);

      await app.press(action('Delete'));
      await isAt('/', place, `${place}delete/`);
      await app.press('footer button');
      await isAt('/');
      await page.waitForSelector(`.card a[href$="${place}"]`, { hidden: true });
      assert.deepEqual(await read('.message'), ['Stream was deleted.']);

      await app.press('nav-bar >>> [id="/account"]');
      await isAt('/account/');
      await Promise.all([page.waitForNavigation(), app.press('.account button')]);
      await isAt('/');
      assert.equal(await page.$('.account'), null);
      assert.equal(await cookie('sessionid'), undefined);
    });

    it('keeps what was typed when the session expires, and sends it with the new CSRF token', async () => {
      await openEditor(3);
      await fill('description', 'Typed before the session ended.');
      const oldToken = (await cookie('csrftoken')).value;
      await endSession();
      await app.press('footer button');
      await isAt('/', '/places/3/', '/places/3/edit/', '/sign-in/?next=/places/3/edit/');
      await signIn();
      await isAt('/', '/places/3/', '/places/3/edit/');
      await answered();
      assert.notEqual((await cookie('csrftoken')).value, oldToken);
      assert.deepEqual(await read('textarea', 'value'), ['Typed before the session ended.']);

      await app.press('footer button');
      await isAt('/', '/places/3/');
      await page.waitForSelector('.message');
      assert.deepEqual(await read('.lead'), ['Typed before the session ended.']);
      assert.deepEqual(takePosts(), [
        'POST /places/3/edit/',
        'POST /sign-in/?next=/places/3/edit/',
        'POST /places/3/edit/',
      ]);
    });

    it('shows a snackbar when the answer to a form is cut off, and does not send it again', async () => {
      await open('/sign-in/');
      // Once part of an answer has come, the browser does not retry by itself.
      proxy.beforeAnswer = (outgoing) =>
        new Promise(() => outgoing.write(' '.repeat(2000), () => outgoing.destroy()));
      await fill('username', 'nobody');
      await fill('password', 'wrong');
      await app.press('footer button');
      await page.waitForSelector('::-p-text(That did not go through)');
      assert.deepEqual(await read('[name=username]', 'value'), ['nobody']);
      assert.deepEqual(takePosts(), ['POST /sign-in/']);
      assert.match(complaints.splice(0).join(), /got no answer/);
    });

    it("shows Django's 403, 404 and 500 as screens", async (t) => {
      await open('/places/99/');
      assert.deepEqual(await read('.status'), ['404']);

      await open('/sign-in/');
      await browser.deleteCookie(await cookie('csrftoken'));
      await signIn();
      await until(page, () => document.title === 'Form expired');
      await isAt('/', '/sign-in/');

      await open('/');
      const database = join(example.folder, 'var/db.sqlite3');
      renameSync(database, `${database}.away`);
      t.after(() => renameSync(`${database}.away`, database));
      await app.press('.card');
      await isAt('/', '/places/6/');
      assert.deepEqual(await read('.status'), ['500']);
      assert.deepEqual(takeStatuses(), ['404', '403', '500']);
    });
  });

  describe('without script', () => {
    beforeEach(() => page.setJavaScriptEnabled(false));

    const loadBy = (act) => Promise.all([page.waitForNavigation(), act()]);
    const follow = (selector) => loadBy(() => app.press(selector));
    const shown = (selector) =>
      page.$$eval(selector, (all) =>
        all.filter((element) => element.checkVisibility()).map(({ innerText }) => innerText),
      );

    it('has a title, tabs, cards, Up and a search', async () => {
      await page.goto(proxy.origin);
      assert.deepEqual(await shown('h1, nav-bar a'), ['Places', 'Places', 'Search', 'Account']);
      await follow('[data-shared=photo-5]');
      assert.deepEqual(await shown('h1, nav-action a'), ['Half a fig', 'Edit']);
      await follow('nav-app-bar a');
      await follow('nav-bar a[href="/search/"]');
      await fill('q', 'meadow');
      await follow('.search button');
      assert.deepEqual(await shown('.row span'), ['Picos de Europa']);
      await loadBy(buttons.back);
      assert.equal(page.url(), `${proxy.origin}/search/`);
    });

    it('signs in, uploads, edits and deletes', async () => {
      await page.goto(proxy.origin);
      await follow('fab-morph a');
      await loadBy(signIn);
      await fillNewPlace('Brook', PHOTO);
      await follow('footer button');
      assert.deepEqual(await shown('h1, .message'), ['Brook', 'Brook was added.']);
      assert.equal(await page.$eval('.place img', (image) => image.naturalWidth), 1200);

      await follow('a[href$="/edit/"]');
      await fill('name', 'Dandelions');
      await follow('footer button');
      assert.deepEqual(await shown('.error'), ['Place with this Name already exists.']);
      await fill('name', 'Beck');
      await follow('footer button');
      assert.deepEqual(await shown('h1, .message'), ['Beck', SAVED]);

      await follow('a[href$="/delete/"]');
      await follow('footer button');
      assert.deepEqual(await shown('h1, .message'), ['Places', 'Beck was deleted.']);

      await page.goto(`${proxy.origin}/places/5/delete/`);
      assert.deepEqual(await shown('[role=alert]'), [
        'You can delete only the places that you added.',
      ]);
      assert.deepEqual(takeStatuses(), ['403']);
    });
  });
});
