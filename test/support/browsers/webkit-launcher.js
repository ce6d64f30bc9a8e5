import { openWebkitPage } from './webkit-page.js';

/** A @web/test-runner launcher for WebKitGTK. */
export function webkitLauncher() {
  let page, active;
  return {
    name: 'WebKit',
    // The `webdriver` type would lose sendKeys({ down }) and sendKeys({ up }).
    type: 'puppeteer',
    concurrency: 1,
    getPage: () => page,
    isActive: (id) => id === active,
    getBrowserUrl: () => page.url(),
    async startSession(id, url) {
      page ??= await openWebkitPage();
      active = id;
      await page.goto(url);
    },
    async stopSession() {
      await page.mouse.reset();
      await page.goto('about:blank');
      active = undefined;
      return {};
    },
    startDebugSession: () => Promise.reject(new Error('WebKitGTK has no debug sessions.')),
    stop: () => page?.close(),
  };
}
