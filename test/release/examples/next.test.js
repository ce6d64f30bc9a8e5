/* global paintings, next */
// Builds the Next.js example on the packed package, and uses it with script and without.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, afterEach, before, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { driveApp } from '../../support/app-driver.js';
import { launchOptions } from '../../support/browsers/engines.js';
import { watchPainting } from '../../support/watch-painting.js';
import { until } from '../../support/site.js';
import { useExample } from './use-example.js';

describe('the next example', () => {
  const example = useExample('next', {
    command: (port) => ['npm', 'run', 'serve', '--', '--hostname', '127.0.0.1', '--port', port],
  });
  const complaints = [];
  let browser;
  before(async () => (browser = await puppeteer.launch(launchOptions('chromium'))));
  after(() => browser?.close());
  afterEach(() => assert.deepEqual(complaints.splice(0), []));

  async function newPage(t) {
    const page = await browser.newPage();
    t.after(() => page.close());
    page.on('console', (message) => {
      if (['warn', 'error'].includes(message.type())) complaints.push(message.text());
    });
    page.on('pageerror', (error) => complaints.push(String(error)));
    await page.setViewport({ width: 390, height: 780 });
    return page;
  }

  it('has the right screen and title at each URL, and working links, without script', async (t) => {
    const page = await newPage(t);
    await page.setJavaScriptEnabled(false);
    async function sees(title, text) {
      assert.equal(await page.title(), title);
      assert.match(await page.evaluate(() => document.querySelector('nav-host').innerText), text);
    }
    const follow = (selector) => Promise.all([page.waitForNavigation(), page.click(selector)]);

    await page.goto(`${example.url}places/2`);
    await sees('Half a fig · Places', /^Half a fig\s+Half a fig lies in a red bowl[^]*light\.\s*$/);
    await follow('nav-bar a[href="/credits"]');
    await sees('Credits', /^Picos de Europa\s+Aitzol/);
    await follow('nav-bar a[href="/"]');
    await sees('Places', /^Picos de Europa\s+Half a fig/);
    await follow('.card a[href="/places/3"]');
    await sees('Dandelions · Places', /^Dandelions\s+The low sun/);
    await page.goBack();
    await sees('Places', /^Picos de Europa\s+Half a fig/);
    assert.equal((await fetch(`${example.url}places/7`)).status, 404);
  });

  it('does not paint the home screen while a deep link is still arriving', async (t) => {
    // The page is opened first so that it is closed first, while its server still answers.
    const page = await newPage(t);
    const slowServer = createServer(async ({ url }, response) => {
      const answer = await fetch(new URL(url, example.url));
      const body = Buffer.from(await answer.arrayBuffer());
      response.writeHead(answer.status, { 'content-type': answer.headers.get('content-type') });
      const endOfHome = url === '/places/2' ? body.indexOf('</nav-graph>') : 0;
      response.write(body.subarray(0, endOfHome));
      if (endOfHome) await sleep(1000);
      response.end(body.subarray(endOfHome));
    });
    await once(slowServer.listen(0, '127.0.0.1'), 'listening');
    t.after(() => slowServer.close().closeAllConnections());

    await page.evaluateOnNewDocument(watchPainting, 'h2, .card span');
    await page.goto(`http://127.0.0.1:${slowServer.address().port}/places/2`);
    await until(page, () => document.querySelector('.place').palette);
    assert.deepEqual(await page.evaluate(() => paintings), ['Half a fig']);
  });

  it('takes over a deep link, and keeps its stack, address and title in step', async (t) => {
    const page = await newPage(t);
    const app = driveApp(page);
    let loadCount = 0;
    page.on('domcontentloaded', () => loadCount++);
    async function isAt(state, urls, title) {
      const { urls: stack, title: shownTitle } = await state;
      assert.deepEqual([stack, shownTitle], [urls, title]);
    }
    const paintedText = () => page.evaluate(() => paintings);
    await page.evaluateOnNewDocument(watchPainting, 'h2, .card span');

    await page.goto(`${example.url}places/2`);
    await isAt(app.settled(), ['/', '/places/2'], 'Half a fig · Places');
    await until(page, () => document.querySelector('.place').palette);
    assert.deepEqual(await paintedText(), ['Half a fig']);

    await isAt(app.click('.place button'), ['/', '/places/2', '/rate'], 'Your rating');
    await isAt(
      app.click('.ratings button:nth-of-type(2)'),
      ['/', '/places/2'],
      'Half a fig · Places',
    );
    await until(page, () => document.querySelector('output').value === '★★');
    await isAt(app.click('nav-app-bar >>> [part~=up]'), ['/'], 'Places');

    await isAt(app.click('.card a[href="/places/3"]'), ['/', '/places/3'], 'Dandelions · Places');
    await isAt(app.click('nav-bar >>> a[href="/credits"]'), ['/credits'], 'Credits');
    const brushes = [['/credits', '/places/4'], 'Brushes · Places'];
    await isAt(app.click('.credits a[href="/places/4"]'), ...brushes);
    await isAt(app.go(-1), ['/credits'], 'Credits');
    await isAt(app.go(1), ...brushes);
    assert.equal(loadCount, 1, 'Next.js has loaded no other document');

    await isAt(app.reload(), ...brushes);
    assert.deepEqual(await paintedText(), ['Brushes']);
    await isAt(app.go(-1), ['/credits'], 'Credits');
    assert.equal(loadCount, 2);

    // A refresh, as after a server action, is of the URL that Next.js believes the page to have.
    await app.click('.credits a[href="/places/5"]');
    await page.evaluate(() =>
      document.querySelector('nav-host').nav.navigate('/places/6', { replace: true }),
    );
    await app.settled();
    const [request] = await Promise.all([
      page.waitForRequest((sent) => sent.headers().rsc === '1'),
      page.evaluate(() => next.router.refresh()),
    ]);
    assert.equal(new URL(request.url()).pathname, '/places/6');
  });
});
