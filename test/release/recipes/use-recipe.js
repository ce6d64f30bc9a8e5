// Opens a recipe's app on a phone, and operates it as a user does.
/* global probe */
import assert from 'node:assert/strict';
import { after, afterEach, before, beforeEach } from 'node:test';
import { useBrowserButtons } from '../../support/browser-buttons.js';
import { openChromium } from '../../support/open-chromium.js';
import { shortenMotion } from '../../support/shorten-motion.js';
import { usePhone } from '../../support/touch.js';
import { servePageApp } from './page-app.js';

/** Runs in the page, before the app. */
function addProbe() {
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((one) => [
      one,
      ...(one.shadowRoot ? within(one.shadowRoot) : []),
    ]);
  const host = () => document.querySelector('nav-host');
  /** The visible matches, including those in shadow roots. */
  const findAll = (selector) =>
    within(document).filter(
      (one) => one.matches(selector) && one.checkVisibility({ visibilityProperty: true }),
    );

  /** Stops the next transition part of the way, to measure the visible matches. */
  async function widthsMidway(selector) {
    await new Promise((resolve) => host().addEventListener('navchange', resolve, { once: true }));
    while (!host().run) await new Promise(requestAnimationFrame);
    const { run } = host();
    await run.ready;
    run.pause();
    run.seek(0.25);
    const widths = findAll(selector).map((one) => one.getBoundingClientRect().width);
    run.finish();
    return widths;
  }

  globalThis.probe = { host, findAll, find: (selector) => findAll(selector).at(-1), widthsMidway };
}

/** Runs in the page. */
function centreOf(selector) {
  const box = probe.find(selector)?.getBoundingClientRect();
  return box && [box.x + box.width / 2, box.y + box.height / 2];
}

/** Runs in the page. */
async function isSettledOn(stack) {
  const urls = () => probe.host().nav.stack.map(({ url }) => url);
  if (String(urls()) === String(stack)) await probe.host().settled;
  if (String(urls()) !== String(stack)) throw new Error(`The stack is ${urls()}, not ${stack}.`);
  return true;
}

let chromium;
after(() => chromium?.close());

/**
 * Builds `docs/recipes/<name>.md` for the enclosing suite, and gives each test a tab of its own. A test
 * fails if its page logs an error that it does not take. `options` are those of `servePageApp()`.
 *
 * Besides the members below, the result has `page`, `touch`, `url`, and those of `useBrowserButtons()`.
 */
export function useRecipe(name, options) {
  let server;
  const errors = [];

  const app = {
    /** Loads an address, relative to the app's, and waits for its first screen. */
    async open(address = '') {
      await app.page.goto(new URL(address, app.url).href);
      await app.read(() => probe.host().settled);
    },
    /** Waits until these URLs are the stack, and nothing is loading or moving. */
    settlesOn: (...stack) => app.until(isSettledOn, stack),
    /** Waits until the text of a visible element includes `text`. */
    shows: (selector, text) =>
      app.until((one, part) => probe.find(one)?.textContent.includes(part), selector, text),
    tap: async (selector) => app.touch.tap(await app.until(centreOf, selector)),
    /** Does `action`, and gives the widths of what matches `selector` during its transition. */
    async widthsDuring(action, selector) {
      await app.read((one) => {
        // At full length, the transition cannot end between two frames of a busy machine.
        document.documentElement.removeAttribute('style');
        probe.widths = probe.widthsMidway(one);
      }, selector);
      await action();
      const widths = await app.read(() => probe.widths);
      await app.read(shortenMotion);
      return widths;
    },
    takeErrors: () => errors.splice(0).join('\n'),
  };

  before(async () => {
    server = await servePageApp(`docs/recipes/${name}.md`, options);
    chromium ??= await openChromium();
    app.url = server.url;
  });
  after(() => server?.stop());

  beforeEach(async () => {
    const page = await chromium.page.browser().newPage();
    const session = await page.createCDPSession();
    await session.send('Storage.clearDataForOrigin', {
      origin: new URL(app.url).origin,
      storageTypes: 'cookies,local_storage',
    });
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => {
      const isIcon = message.location().url?.endsWith('/favicon.ico');
      if (message.type() === 'error' && !isIcon) errors.push(message.text());
    });
    await page.evaluateOnNewDocument(addProbe);
    await page.evaluateOnNewDocument(`addEventListener('DOMContentLoaded', ${shortenMotion})`);
    Object.assign(app, { page, touch: await usePhone(page) }, await useBrowserButtons(page));
  });
  afterEach(async () => {
    await app.page.close();
    assert.equal(app.takeErrors(), '');
  });

  return app;
}
