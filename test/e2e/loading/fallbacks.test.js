// A server's page with no script at all, and with a script that comes long after the first paint.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { gate, useSite } from '../../support/page-site.js';
import { openSite, until } from '../../support/site.js';
import { serverLayout } from './server-layout.js';

const PREFLIGHT = '<style>@import "/node_modules/tailwindcss/preflight.css" layer(base);</style>';
/** A phone's scrollbars take no room. */
const PHONE_SCROLLBARS = '<style>html, ::part(scroller) { scrollbar-width: none; }</style>';
const FAB_ABOVE_INSET =
  '<style>body fab-morph { bottom: calc(16px + var(--segue-nav-bar-inset, 0px)); }</style>';
const PHONE = 400;
const DESKTOP = 700;
const HEIGHT = 400;

/** Each has the width of its window, and the options of its layout. */
const CASES = {
  'a phone': [PHONE, {}],
  'a phone, with icons and a fixed height': [
    PHONE,
    { icons: true, height: 'height', head: PHONE_SCROLLBARS },
  ],
  'a rail, right to left, under a reset': [DESKTOP, { icons: true, dir: 'rtl', head: PREFLIGHT }],
  'a FAB that keeps clear of the tab bar': [PHONE, { head: FAB_ABOVE_INSET }],
  'a large app bar': [PHONE, { appBar: 'large' }],
  'an overlay app bar': [PHONE, { appBar: 'overlay' }],
  'a narrow column of a wide window': [DESKTOP, { bodyStyle: 'max-width: 480px' }],
  'an initial destination': [DESKTOP, { fetches: false }],
  'an initial destination under an overlay app bar': [PHONE, { fetches: false, appBar: 'overlay' }],
};

/** Runs in the page. A frame gives every engine a window of any size, and one without script. */
async function openFrame(url, width, height, runsScript) {
  const frame = Object.assign(document.createElement('iframe'), { src: url, width, height });
  if (!runsScript) frame.sandbox = 'allow-same-origin';
  document.body.replaceChildren(frame);
  await new Promise((resolve) => frame.addEventListener('load', resolve));
  const view = frame.contentWindow;
  window.$ = (selector) => view.document.querySelector(selector);
  window.painted = async () => {
    for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
  };
  window.boxOf = (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x, y, width, height].map(Math.round);
  };
  window.load = (path) => view.eval(`import('${path}')`).then(window.painted);
  // Only Chromium reports layout shifts, so the tests compare boxes as well.
  window.shifts = [];
  await window.painted();
  new view.PerformanceObserver((list) => {
    for (const { node, previousRect, currentRect } of list
      .getEntries()
      .flatMap(({ sources }) => sources)) {
      const places = [previousRect, currentRect].map(({ x, y }) => `${x},${y}`);
      window.shifts.push(`${node?.nodeName ?? 'A part of a tag'} moved ${places.join(' to ')}`);
    }
  }).observe({ type: 'layout-shift' });
}

/** Runs in the page. Gives the text of each link and heading that a press would reach. */
async function reachableTexts() {
  const { document } = frames[0];
  const isReachable = (element) => {
    const [x, y, width, height] = window.boxOf(element);
    return width > 0 && element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  };
  await window.painted();
  const elements = [...document.querySelectorAll('a, h1, #end')].filter(isReachable);
  return elements.map((element) => element.textContent.trim() || element.ariaLabel);
}

/** Runs in the page. */
function measure(withTabs) {
  const bar = window.$('nav-bar');
  const tabs = withTabs ? (bar.shadowRoot ?? bar).querySelectorAll('a') : [];
  const elements = [...['nav-host', '#content', '.card'].map(window.$), ...tabs];
  return { boxes: elements.map(window.boxOf), shifts: window.shifts };
}

describe('the plain HTML in a server’s layout', () => {
  let site;
  before(async () => {
    const pages = Object.values(CASES).map(([, options], index) => [
      `/site/${index}`,
      serverLayout(options),
    ]);
    const others = { '/site/*': serverLayout({ fetches: false }) };
    site = await openSite({ built: true, pages: { ...Object.fromEntries(pages), ...others } });
    await site.page.goto(`${site.origin}/blank.html`);
  });
  after(() => site.close());

  const open = (path, width, runsScript) =>
    site.page.evaluate(openFrame, `/site/${path}`, width, HEIGHT, runsScript);
  const load = (path) => site.page.evaluate((url) => window.load(url), path);

  Object.entries(CASES).forEach(([name, [width, { height, bodyStyle }]], index) => {
    it(`is whole without script: ${name}`, async () => {
      const { page } = site;
      await open(index, width, false);
      const text = await page.evaluate(() =>
        window
          .$('nav-host')
          .innerText.trim()
          .split(/\s*\n\s*/),
      );
      assert.deepEqual(text, [
        'Edit',
        'Seven hills above the Tagus.',
        'Porto',
        'The end',
        'New place',
      ]);

      const always = ['Back', 'Lisbon', 'New place', 'Places', 'Saved'];
      const atTop = await page.evaluate(reachableTexts);
      for (const part of [...always, 'Porto']) assert.ok(atTop.includes(part), part);
      await page.evaluate(() => window.$('#end').scrollIntoView());
      const atEnd = await page.evaluate(reachableTexts);
      assert.deepEqual(atEnd.sort(), [...always, 'The end'].sort());
    });

    it(`does not shift when the script arrives: ${name}`, async () => {
      const { page } = site;
      await open(index, width, true);
      // A host of a fixed height becomes what a fixed FAB is placed in.
      if (height) await page.evaluate(() => window.$('fab-morph').remove());
      // The links beside a narrow column are not where its tabs will be.
      const comparesTabs = !bodyStyle;
      const { boxes } = await page.evaluate(measure, comparesTabs);
      await load('/dist/bundle/autoload.js');
      await until(page, () => !window.$(':not(:defined)') && !!window.$('nav-host').nav.current);
      await page.evaluate(() => window.$('nav-host').settled.then(window.painted));
      assert.deepEqual(await page.evaluate(measure, comparesTabs), { boxes, shifts: [] });
    });
  });

  it('stays until the host starts, and hands the focus to the tab that replaces a link', async () => {
    const { page } = site;
    await open('lisbon', PHONE, true);
    const fallbacks = () =>
      [...frames[0].document.querySelectorAll('nav-bar > *, nav-app-bar > *')].map(window.boxOf);
    const boxes = await page.evaluate(fallbacks);
    await page.evaluate(() => window.$('nav-bar a[href$=saved]').focus());
    await load('/dist/elements/nav-bar/define.js');
    await load('/dist/elements/nav-app-bar/define.js');
    assert.deepEqual(await page.evaluate(fallbacks), boxes);

    await load('/dist/elements/nav-host/define.js');
    await load('/dist/elements/nav-graph/define.js');
    const focusedTab = () => window.$('nav-bar').shadowRoot.activeElement?.getAttribute('href');
    assert.equal(await until(page, focusedTab), '/site/saved');
    // What has no box is out of the tab order and the accessibility tree too.
    assert.deepEqual((await page.evaluate(fallbacks)).flat(), Array(16).fill(0));
  });
});

describe('a card with a plain link to a fetched page', () => {
  const site = useSite();

  /** Runs in the page. Notes whether the screen that comes or goes next is clipped to a container. */
  function watchNextChange() {
    const from = window.nav.current;
    const leaving = from.element;
    window.isClipped = undefined;
    const handleEnter = async ({ entry }) => {
      const { run } = window.host;
      run.pause();
      await run.ready;
      run.seek(0.2);
      const screen = window.nav.stack.includes(from) ? entry.element : leaving;
      const { clipPath } = getComputedStyle(screen);
      run.finish();
      window.isClipped = clipPath !== 'none';
    };
    addEventListener('naventer', (event) => queueMicrotask(() => handleEnter(event)), {
      once: true,
    });
  }

  it('grows once the response has come, and shrinks on the browser’s Back', async () => {
    const response = gate();
    const routes = {
      '/': '<container-transform style="width: 200px"><h2><a href="/site/a">Lisbon</a></h2></container-transform>',
      '/a': () => response.then(() => '<h1>Lisbon</h1>'),
    };
    await site.open('/', routes, { host: '' });
    await site.run(watchNextChange);
    await site.app.press('h2 a');
    await site.until(() => !!window.nav.pending);
    response.open();
    assert.equal(await site.until(() => window.isClipped?.toString()), 'true');

    await site.app.settled();
    await site.run(watchNextChange);
    assert.deepEqual((await site.app.go(-1)).urls, ['/']);
    assert.equal(await site.until(() => window.isClipped?.toString()), 'true');
    assert.equal(await site.run(() => document.activeElement.getAttribute('href')), '/site/a');
  });
});
