// A cold load whose script comes long after the first paint.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { driveApp } from '../../support/app-driver.js';
import { openSite } from '../../support/site.js';

const SHELL = 'display: flex; flex-direction: column; height: 100dvh; margin: 0 auto';

const APP = `<nav-app-bar></nav-app-bar>
  <nav-host style="flex: 1">
    <nav-graph tab route="/" label="Home" icon="home">
      <nav-destination route="/" label="Home">
        <div id="content" style="height: 200px; background: teal">Home</div>
      </nav-destination>
    </nav-graph>
  </nav-host>
  <nav-bar></nav-bar>`;

/** Only Chromium reports layout shifts, so the tests compare boxes as well. */
const pageWith = (head, body) => `<!doctype html><title>App</title>
  <link rel="icon" href="data:," />
  <link rel="stylesheet" href="/themes/base.css" />
  ${head}
  <script>
    window.shift = 0;
    new PerformanceObserver((list) => {
      for (const { value } of list.getEntries()) window.shift += value;
    }).observe({ type: 'layout-shift', buffered: true });
  </script>
  ${body}`;

const inBody = (style = '') =>
  `<body style="${SHELL}; ${style}"><header style="height: 20px">Notice</header>${APP}`;
const AUTOLOAD = '/dist/bundle/autoload.js';
const PREFLIGHT = '<style>@import "/node_modules/tailwindcss/preflight.css" layer(base);</style>';

/** Each has a page, and the scripts that arrive one after the other. */
const CASES = {
  'a rail, under autoload.js': [pageWith('', inBody()), [AUTOLOAD]],
  'a rail in a wrapper, under a reset and segue.js': [
    pageWith(PREFLIGHT, `<div style="${SHELL}">${APP}</div>`),
    ['/dist/bundle/segue.js'],
  ],
  'a rail whose script comes before the host’s': [
    pageWith('', inBody()),
    ['/dist/elements/nav-bar/define.js', AUTOLOAD],
  ],
  'a bar, in a narrow column of a wide window': [
    pageWith('', inBody('max-width: 480px')),
    [AUTOLOAD],
  ],
};

/** Runs in the page. */
async function measure() {
  for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
  const elements = [...document.querySelectorAll('header, nav-app-bar, nav-host, #content')];
  const boxes = elements.map((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x, y, width, height].map(Math.round);
  });
  return { boxes, shift: window.shift };
}

describe('nothing shifts when the script arrives', () => {
  let site;
  before(async () => {
    const pages = Object.values(CASES).map(([page], index) => [`/${index}.html`, page]);
    site = await openSite({ built: true, pages: Object.fromEntries(pages) });
  });
  after(() => site.close());

  Object.entries(CASES).forEach(([name, [, scripts]], index) => {
    it(name, async () => {
      const { page, origin } = site;
      await page.goto(`${origin}/${index}.html`);
      const { boxes } = await page.evaluate(measure);
      for (const script of scripts) {
        await page.evaluate(async (url) => void (await import(url)), script);
        assert.deepEqual(await page.evaluate(measure), { boxes, shift: 0 });
      }
      await driveApp(page).settled();
      assert.deepEqual(await page.evaluate(measure), { boxes, shift: 0 });
      const isRail = () => document.querySelector('nav-bar').hasAttribute('rail');
      assert.equal(await page.evaluate(isRail), name.startsWith('a rail'));
    });
  });
});
