// A served copy of the repository and a real page on it, for tests of reloads and of history.
import { setTimeout as sleep } from 'node:timers/promises';
import { startDevServer } from '@web/dev-server';
import puppeteer from 'puppeteer-core';
import { buildIfStale } from '../../scripts/build-if-stale.js';
import { packagePlugin, serving } from '../../web-dev-server.config.mjs';
import { cacheModules } from './cache-modules.js';
import { runFirst } from './collect-errors.js';
import { joinedModulesPlugin } from './joined-modules.js';
import { loadFeaturesPlugin } from './lazy-features.js';
import { wholePackagePlugin } from './whole-package.js';
import { engine, launchOptions } from './browsers/engines.js';
import { isSharedFirefoxFree, openSharedFirefoxPage } from './browsers/shared-firefox.js';
import { openWebkitPage } from './browsers/webkit-page.js';
import { removal } from './browsers/without.js';

const BLANK = '<!doctype html><title>Blank</title><link rel="icon" href="data:,">';

/** A page in the engine under test. `close` ends it. */
export async function openPage(options) {
  if (engine === 'webkit') {
    const page = await openWebkitPage(options);
    return { page, close: () => page.close() };
  }
  if (engine === 'firefox' && isSharedFirefoxFree()) return openSharedFirefoxPage();
  const browser = await puppeteer.launch(launchOptions(engine));
  const page = await browser.newPage();
  // A crashed tab never answers. Closing its browser fails the calls that wait for it.
  page.on('error', (error) => {
    console.error(error);
    browser.close();
  });
  return { page, close: () => browser.close() };
}

/**
 * Serves the repository, with `segue-elements` mapped to its source or, with `built`, to `dist`.
 * `pages` adds HTML by path, where a key that ends in `*` takes every path under it. A test that
 * counts, delays or refuses requests for modules turns `cache` off. One that looks at which of
 * Segue's files are requested turns `joined` off. One that is not about loading turns `whole` on, which
 * is fastest, and then imports only entry points.
 */
export async function serve({
  pages: own = {},
  middleware = [],
  built = false,
  cache = true,
  joined = true,
  whole = false,
} = {}) {
  if (built) buildIfStale();
  const fromDist = built ? [packagePlugin((entry) => entry.default.slice(1))] : [];
  const fromWhole = whole ? [await wholePackagePlugin()] : [];
  const fromJoined = joined && !whole ? [await joinedModulesPlugin(built ? 'dist' : 'src')] : [];
  const pages = { '/blank.html': BLANK, ...own };
  const ownPages = {
    name: 'pages',
    serve({ path }) {
      const fits = (key) => (key.endsWith('*') ? path.startsWith(key.slice(0, -1)) : path === key);
      const key = Object.keys(pages).find(fits);
      return key && { body: pages[key], type: /\.js$/.test(key) ? 'js' : 'html' };
    },
  };
  const server = await startDevServer({
    config: {
      ...serving,
      port: 0,
      middleware: [
        ...(removal ? [runFirst(`() => { ${removal} }`)] : []),
        ...middleware,
        ...(cache ? [cacheModules] : []),
      ],
      plugins: [
        ownPages,
        ...fromWhole,
        loadFeaturesPlugin,
        ...fromDist,
        ...fromJoined,
        ...serving.plugins,
      ],
    },
    readCliArgs: false,
    readFileConfig: false,
    logStartMessage: false,
    autoExitProcess: false,
  });
  const origin = `http://${serving.hostname}:${server.server.address().port}`;
  return { origin, stop: () => server.stop() };
}

/** Runs `check` in the page until it gives something truthy, across loads of new documents. */
export async function until(page, check, ...args) {
  let last;
  for (const deadline = Date.now() + 15_000; Date.now() < deadline; await sleep(25)) {
    try {
      last = await (page.poll ?? page.evaluate).call(page, check, ...args);
      if (last) return last;
    } catch (error) {
      last = error;
    }
  }
  throw new Error(`Gave up waiting for ${check}. It last gave: ${last}`);
}

/**
 * `serve()` and `openPage()` together: `{ origin, page, close }`. A test that leaves requests hanging
 * turns `waitsForLoad` off, here and in `driveApp()`.
 */
export async function openSite(options) {
  const { origin, stop } = await serve(options);
  const { page, close } = await openPage(options);
  return { origin, page, close: () => close().finally(stop) };
}
