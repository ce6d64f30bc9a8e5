// Opens the demo for a test file, and gives the steps and readings that its tests share.
import assert from 'node:assert/strict';
import { after, afterEach, before } from 'node:test';
import { driveApp } from '../../support/app-driver.js';
import { engine } from '../../support/browsers/engines.js';
import { without } from '../../support/browsers/without.js';
import { collectErrors, runFirst } from '../../support/collect-errors.js';
import { removeServiceWorker } from '../../support/no-service-worker.js';
import { shortenMotion } from '../../support/shorten-motion.js';
import { openSite, until } from '../../support/site.js';

export const NEEDS_STORAGE = { skip: without.includes('storage') && 'storage is blocked' };
export const NEEDS_EMULATION = { skip: engine !== 'chromium' && 'only Chromium can emulate this' };

/** A selector for the screen that takes input, if it was made from a template. */
export const SCREEN = '[data-screen]:not([inert])';

export const urlsOf = async (state) => (await state).urls;

/** Runs in the page. What follows the scroll, or repeats for ever, is never over and does not count. */
const isStill = () =>
  document
    .getAnimations()
    .every(
      ({ timeline, playState, effect }) =>
        timeline !== document.timeline ||
        playState !== 'running' ||
        effect.getTiming().iterations === Infinity,
    );

/** Runs in the page. The pause that stands for an upload lasts until the test calls `finishUpload()`. */
function holdUpload() {
  const { setTimeout } = window;
  window.setTimeout = (callback, delay, ...rest) => {
    if (delay !== 1200) return setTimeout(callback, delay, ...rest);
    window.finishUpload = callback;
    return 0;
  };
}

/** The tests of a file share one page, and each starts with empty storage. */
export function useDemo({ middleware = [] } = {}) {
  let site;
  // Just after a navigation, Firefox may refuse access to storage. `until()` tries again.
  const clear = (storage) => demo.until((name) => (window[name].clear(), true), storage);
  const demo = {
    open: (url = '') => demo.app.open(`${site.origin}/demo/${url}`),
    read: (script, ...args) => demo.page.evaluate(script, ...args),
    until: (check, ...args) => until(demo.page, check, ...args),
    still: () => demo.until(isStill),
    tab: (name) => demo.app.click(`nav-bar >>> a[href$="${name}"]`),
    action: (label) => demo.app.click(`nav-app-bar >>> [aria-label="${label}"]`),
    /** Waits until the element that has the focus matches. */
    expectFocus: (selector) => demo.until((css) => document.activeElement.matches(css), selector),

    /** Waits until the items that are in a list's layout have these titles. */
    expectTitles: (list, titles) =>
      demo.until(
        (selector, expected) =>
          [...document.querySelectorAll(`${selector} > :not([inert]) .title`)]
            .map(({ textContent }) => textContent)
            .join() === expected,
        list,
        titles.join(),
      ),

    /** Opens the app with nothing but localStorage left, as after the browser's tab was closed. */
    async reopen(url) {
      await demo.app.leave(`${site.origin}/blank.html`);
      await clear('sessionStorage');
      return demo.open(url);
    },

    /** From the journal, goes through the form as far as typing `title`. */
    async describeEntry(title) {
      await demo.app.click('#journal fab-morph');
      await demo.app.click('.choices input');
      await demo.app.click('#choose md-filled-button');
      await demo.app.press('[name=title]');
      await demo.page.keyboard.type(title);
    },

    /** Ends the upload that is under way, or is about to be, and waits for the confirmation. */
    async finishUpload() {
      await demo.until(() => !!window.finishUpload);
      await demo.read(() => window.finishUpload());
      await demo.until(() => location.hash === '#/added');
      return demo.app.settled();
    },

    /** Runs `test` in a window of 1280 px. WebKit's driver cannot resize, so there the page grows. */
    async inWideWindow(test) {
      if (engine === 'webkit') {
        await demo.open();
        await demo.read(() => void (document.body.style.width = '1280px'));
        return test();
      }
      await demo.page.setViewport({ width: 1280, height: 800 });
      try {
        await demo.open();
        return await test();
      } finally {
        await demo.page.setViewport({ width: 800, height: 600 });
      }
    },
  };

  before(async () => {
    const scripts = [shortenMotion, holdUpload, removeServiceWorker].map(runFirst);
    site = await openSite({ built: true, middleware: [collectErrors, ...scripts, ...middleware] });
    demo.page = site.page;
    demo.app = driveApp(site.page, { autoloads: true });
  });
  after(() => site.close());
  afterEach(async () => {
    if (!without.includes('storage')) await clear('localStorage');
    assert.deepEqual(await demo.read(() => window.errors ?? []), []);
  });
  return demo;
}
