// These tests follow one another: the app is visited, edited, and then opened with its server stopped.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import sharp from 'sharp';
import { inRepo } from '../../../scripts/in-repo.js';
import { driveApp } from '../../support/app-driver.js';
import { collectErrors, runFirst } from '../../support/collect-errors.js';
import { shortenMotion } from '../../support/shorten-motion.js';
import { openPage, serve, until } from '../../support/site.js';
import { NEEDS_EMULATION } from './use-demo.js';

/** Scripts that the server gives in place of the real files, by path, as if they had been edited. */
const edits = new Map();

async function serveEdits(context, next) {
  if (!edits.has(context.path)) return next();
  context.type = 'js';
  context.set('cache-control', 'no-cache');
  context.body = edits.get(context.path);
}

/** Runs in the page. */
function watchSaving() {
  navigator.serviceWorker.onmessage = ({ data }) => (window.isSaved = data === 'saved');
}

let server, page, closePage, app;
const expectSaved = () => until(page, () => window.isSaved);
const cachedPaths = () =>
  page.evaluate(async () => {
    const cache = await caches.open((await caches.keys())[0]);
    return (await cache.keys()).map(({ url }) => new URL(url).pathname);
  });

describe('the demo as an installed app', () => {
  before(async () => {
    // The browser's own cache is off, so that it cannot stand in for the service worker's.
    server = await serve({
      built: true,
      cache: false,
      middleware: [collectErrors, runFirst(shortenMotion), runFirst(watchSaving), serveEdits],
    });
    ({ page, close: closePage } = await openPage());
    app = driveApp(page, { autoloads: true });
    await app.open(`${server.origin}/demo/#/settings`);
    await expectSaved();
  });
  after(() => closePage().finally(() => server.stop()));

  it('has icons of the sizes that its manifest says, and an opaque maskable one', async () => {
    const { icons } = JSON.parse(readFileSync(inRepo('demo/manifest.webmanifest'), 'utf8'));
    const found = [];
    for (const { src, sizes, purpose = 'any' } of icons) {
      const image = sharp(inRepo(`demo/${src}`));
      const { width, height } = await image.metadata();
      assert.equal(`${width}x${height}`, sizes);
      found.push([width, purpose, (await image.stats()).isOpaque]);
    }
    assert.deepEqual(found, [
      [192, 'any', false],
      [512, 'any', false],
      [512, 'maskable', true],
    ]);
  });

  it('meets the browser’s conditions for installing', NEEDS_EMULATION, async () => {
    const devtools = await page.createCDPSession();
    const { errors, url } = await devtools.send('Page.getAppManifest');
    assert.deepEqual([url, errors], [`${server.origin}/demo/manifest.webmanifest`, []]);
    const { installabilityErrors } = await devtools.send('Page.getInstallabilityErrors');
    assert.deepEqual(installabilityErrors, []);
  });

  it('saves every photo, and code that it has not run, on the first visit', async () => {
    const paths = await cachedPaths();
    const photos = readdirSync(inRepo('demo/photos')).filter((name) => name.endsWith('.jpg'));
    assert.deepEqual(
      photos.filter((name) => !paths.includes(`/demo/photos/${name}`)),
      [],
    );
    const requested = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname),
    );
    assert.ok(paths.some((path) => path.startsWith('/dist/bundle/') && !requested.includes(path)));
  });

  it('shows an edit at the next reload, and keeps only the files that are still used', async () => {
    const source = readFileSync(inRepo('demo/photos.js'), 'utf8');
    edits.set('/demo/first.js', '');
    edits.set('/demo/second.js', '');
    for (const name of ['first', 'second']) {
      const edit = `window.edit = '${name}'; window.loadLater = () => import('./${name}.js');`;
      edits.set('/demo/photos.js', source + edit);
      await app.reload();
      assert.equal(await page.evaluate(() => window.edit), name);
      await expectSaved();
      const added = (await cachedPaths()).filter((path) => /\/(first|second)\.js$/.test(path));
      assert.deepEqual(added, [`/demo/${name}.js`]);
    }
  });

  it('opens with its server stopped, and shows screens that were never visited', async () => {
    await server.stop();
    await assert.rejects(fetch(`${server.origin}/demo/`));

    await app.leave(`${server.origin}/demo/index.html?from=home-screen`);
    assert.deepEqual((await app.settled()).urls, ['/']);
    assert.equal(await page.evaluate(() => window.edit), 'second');
    await until(page, () =>
      [...document.querySelectorAll('.card img')].every((img) => img.naturalWidth),
    );
    assert.equal((await app.click('[route="/places/2"]')).title, 'Half a fig');
    await until(page, () => !!document.querySelector('.place').palette);
    await app.click('.hero');
    await until(page, () => !!document.querySelector('.viewer .photo[data-state=loaded]'));
    assert.deepEqual(await page.evaluate(() => window.errors), []);
  });
});
