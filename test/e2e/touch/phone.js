// One phone for a file of tests. Each test draws its own host, which is cheaper than a new page.
import assert from 'node:assert/strict';
import { after, afterEach, before } from 'node:test';
import { loadFeatures } from '../../support/lazy-features.js';
import { openSite } from '../../support/site.js';
import { usePhone } from '../../support/touch.js';

const PAGE = `<!doctype html><meta name="viewport" content="width=device-width">
  <title>Phone</title><link rel="icon" href="data:,">
  <script type="module" src="/src/elements/nav-host/define.ts"></script>
  <script type="module" src="/src/elements/nav-app-bar/define.ts"></script>
  <script type="module" src="/src/elements/nav-bar/define.ts"></script>
  <style>
    html { overscroll-behavior: none; --md-sys-motion-duration-medium2: 30ms }
    body { margin: 0; --segue-overlay-padding: 0 }
    nav-host { height: 100dvh }
  </style>
  <body>Loading</body>`;

/** Runs in the page. It also defines what the tests read the page with. */
async function draw(markup, urls) {
  document.body.innerHTML = markup;
  const $ = (selector) => document.querySelector(selector);
  const host = $('nav-host');
  const part = (name) => host.nav.current.element.shadowRoot.querySelector(`[part=${name}]`);
  Object.assign(window, { $, host, part, clicks: 0 });
  await host.settled;
  for (const url of urls) {
    await host.nav.navigate(url);
    host.run?.finish();
    await host.settled;
  }
}

/** Runs in the page. */
async function settle() {
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const hosts = [...document.querySelectorAll('nav-host')];
  await Promise.all(hosts.map((host) => host.settled));
  const animations = globalThis.part('surface')?.getAnimations() ?? [];
  await Promise.allSettled(animations.map(({ finished }) => finished));
  return hosts.flatMap((host) => host.nav.stack.map(({ url }) => url));
}

/** Call it in a `describe`. The page's scripts have `$`, `host`, `part(name)` and `clicks`. */
export function setUpPhone() {
  const errors = [];
  let site;
  const phone = {
    /** Shows `markup`, and takes its first host to each of `urls`. */
    open: (markup, ...urls) => phone.page.evaluate(draw, markup, urls),
    /** Evaluates an expression once the page has handled the touches so far. */
    read: (expression) =>
      phone.page.evaluate(`new Promise(requestAnimationFrame).then(() => ${expression})`),
    /** Waits until nothing moves, and gives the URLs of every host's stack. */
    settle: () => phone.page.evaluate(settle),
    resize: (height) => phone.page.setViewport({ ...phone.page.viewport(), height }),
  };

  before(async () => {
    site = await openSite({ whole: true, pages: { '/phone': PAGE } });
    const { page } = site;
    page.setDefaultTimeout(10_000);
    page.on('pageerror', ({ message }) => errors.push(message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    const touch = await usePhone(page, { deviceScaleFactor: 2 });
    Object.assign(phone, { page, touch });
    await page.goto(`${site.origin}/phone`);
    await loadFeatures(page);
  });
  afterEach(async () => {
    // A test that fails may leave a finger down. With none, the browser refuses to cancel.
    await phone.touch.cancel().catch(() => {});
    assert.deepEqual(errors.splice(0), []);
  });
  after(() => site.close());
  return phone;
}

export function assertNear(actual, expected, tolerance = 1) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not near ${expected}.`);
}
