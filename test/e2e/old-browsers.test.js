/* global $, host, isOnTop */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, afterEach, before, describe, it } from 'node:test';
import { engine } from '../support/browsers/engines.js';
import { removalOf } from '../support/browsers/without.js';
import { collectErrors } from '../support/collect-errors.js';
import { openSite, until } from '../support/site.js';

const QUICK_THEME = readFileSync('themes/base.css', 'utf8').replace(/: \d+ms/g, ': 20ms');

/** Runs in the page. */
function prepare(theme) {
  // An adopted sheet loses the syntax that the imitated browser lacks, which a linked one would not.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(theme);
  document.adoptedStyleSheets = [sheet];

  /** `a >>> b` looks for `b` in the shadow root of `a`. */
  window.$ = (selector) => {
    const [outer, inner] = selector.split('>>>');
    const element = document.querySelector(outer);
    return inner ? element.shadowRoot.querySelector(inner) : element;
  };
  /** The centre of an element, if a press there would reach it. */
  window.isOnTop = (selector) => {
    const element = $(selector);
    const { x, y, width, height } = element.getBoundingClientRect();
    const centre = [x + width / 2, y + height / 2].map(Math.round);
    return element.contains(element.getRootNode().elementFromPoint(...centre)) && centre;
  };
}

const pageAt = (base, removals) => `<!doctype html><title>App</title>
  <script>
    ${removalOf(removals)}
    (${prepare})(${JSON.stringify(QUICK_THEME)});
  </script>
  <script type="module">import 'segue-elements';</script>
  <body style="margin: 0">
  <nav-app-bar>
    <nav-action label="Help" route="/help" show="never"></nav-action>
  </nav-app-bar>
  <nav-host id="host" base="${base}">
    <nav-graph tab route="/main" start="/" label="Home">
      <nav-destination route="/" label="Home">
        <a id="to-place" href="${base}/places/7">Lisbon</a>
        <button id="to-ask" data-route="/ask">Ask</button>
        <button id="to-sheet" data-route="/sheet">Sheet</button>
        <fab-morph id="fab" for="panel" size="small" label="Note"></fab-morph>
        <reveal-panel id="panel" easing="linear(0, 0.9, 1)"><p id="note">Note</p></reveal-panel>
        <container-transform id="card" label="Card">
          <p id="closed">Card</p>
          <p id="opened" slot="open">Details</p>
        </container-transform>
        <div style="height: 3000px"></div>
      </nav-destination>
      <nav-destination route="/places/:id" label="Place">
        <template><a id="photo" href="/photos/[[id]]">Photo</a></template>
      </nav-destination>
      <nav-destination route="/help"><p id="help">Help</p></nav-destination>
      <nav-destination route="/ask" presentation="dialog"><p id="ask">Sure?</p></nav-destination>
      <nav-destination route="/sheet" presentation="sheet"><p id="sheet">Pick</p></nav-destination>
    </nav-graph>
    <nav-graph tab route="/me" label="Me"><nav-destination route="/me"></nav-destination></nav-graph>
  </nav-host>
  <nav-bar layout="bar"></nav-bar>`;

describe('older browsers', () => {
  let site, page;
  before(async () => {
    const pages = {
      '/safari-16/*': pageAt('/safari-16', ['safari-16']),
      '/chrome-114/*': pageAt('/chrome-114', ['chrome-114']),
      '/current/*': pageAt('/current', []),
    };
    ({ page } = site = await openSite({ pages, middleware: [collectErrors] }));
  });
  after(() => site?.close());
  afterEach(async () => assert.deepEqual(await page.evaluate(() => window.errors), []));

  const atRest = () =>
    until(page, async () => {
      await host.settled;
      return !!host.nav.current && !$('#panel').run && !$('#card').run;
    });
  const sees = (selector) => until(page, (own) => isOnTop(own), selector);
  const seesNo = (selector) => until(page, (own) => !isOnTop(own), selector);

  async function open(browser) {
    await page.goto(`${site.origin}/${browser}/`);
    await atRest();
  }

  async function press(selector) {
    await page.mouse.click(...(await sees(selector)));
    await atRest();
  }

  async function escape() {
    await page.keyboard.press('Escape');
    await atRest();
  }

  // The fallbacks for Chrome use `:host-context()`, which only Chromium has.
  const browsers = engine === 'chromium' ? ['safari-16', 'chrome-114'] : ['safari-16'];
  for (const browser of browsers) {
    it(`show screens, dialogs and sheets, as ${browser}`, async () => {
      await open(browser);
      await press('#to-place');
      await sees('#photo');
      await seesNo('#to-place');
      assert.equal(await page.evaluate(() => $('#photo').getAttribute('href')), '/photos/7');
      await press('nav-app-bar >>> [part~=up]');

      for (const name of ['ask', 'sheet']) {
        await press(`#to-${name}`);
        await sees(`#${name}`);
        await escape();
        await seesNo(`#${name}`);
      }

      await seesNo('nav-app-bar >>> #menu');
      await press('nav-app-bar >>> #more');
      await press('nav-app-bar >>> [part~=menu-item]');
      await sees('#help');
      await seesNo('nav-app-bar >>> #menu');
    });

    it(`open and close panels, as ${browser}`, async () => {
      await open(browser);
      assert.equal(await page.evaluate(() => $('#fab').offsetHeight), 40);
      await seesNo('#note');
      await press('#fab');
      await sees('#note');
      await escape();
      await seesNo('#note');

      await seesNo('#opened');
      await press('#closed');
      await sees('#opened');
      await seesNo('#closed');
      await escape();
      await sees('#closed');
    });
  }

  if (engine === 'chromium') {
    it('mirror the bars from right to left, as chrome-114', async () => {
      await open('chrome-114');
      await page.evaluate(() => (document.dir = 'rtl'));
      await press('#to-place');
      const arrow = await page.evaluate(
        () => getComputedStyle($('nav-app-bar >>> [part~=up] .icon')).transform,
      );
      assert.equal(arrow, 'matrix(-1, 0, 0, 1, 0, 0)');
      await page.evaluate(() => host.nav.selectTab('/me'));
      await until(page, () => {
        const { x } = $('nav-bar >>> .indicator-track').getBoundingClientRect();
        return Math.abs(x - $('nav-bar >>> [aria-current]').getBoundingClientRect().x) < 1;
      });
    });
  }

  it('leave a current browser its :state(), with no attribute', async () => {
    await open('current');
    await press('#fab');
    const seen = await page.evaluate(() => [
      $('#panel').matches(':state(shown)'),
      $('#fab').matches(':state(small)'),
      $('[data-segue-state]'),
    ]);
    assert.deepEqual(seen, [true, true, null]);
  });

  it('close the menu at a tap outside that the browser ignores, as iOS did', async () => {
    await open('current');
    await press('nav-app-bar >>> #more');
    // The browser itself closes no popover for an event that a script makes.
    const isOpenAfterTapOn = (selector) =>
      page.evaluate((own) => {
        $(own).dispatchEvent(new PointerEvent('pointerup', { bubbles: true, composed: true }));
        return $('nav-app-bar >>> #menu').matches(':popover-open');
      }, selector);
    assert.equal(await isOpenAfterTapOn('nav-app-bar >>> #menu'), true);
    assert.equal(await isOpenAfterTapOn('nav-app-bar >>> #more'), true);
    assert.equal(await isOpenAfterTapOn('#closed'), false);
  });

  it('keep the page still under a dialog that is too short to scroll', async () => {
    await open('current');
    await press('#to-ask');
    await page.mouse.move(...(await sees('#ask')));
    if (engine === 'webkit') {
      // Safari ignores the property on a box that does not overflow. This WebKit does not.
      await page.evaluate(() => {
        $('[route="/ask"] >>> [part~=scroller]').style.overscrollBehavior = 'auto';
      });
    }
    await page.evaluate(() => {
      window.turns = 0;
      addEventListener('wheel', () => window.turns++, { passive: true });
    });
    for (let turn = 0; turn < 3; turn++) await page.mouse.wheel({ deltaY: 200 });
    await until(page, () => window.turns > 0);
    const scrolled = await page.evaluate(async () => {
      for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
      return scrollY;
    });
    assert.equal(scrolled, 0);
  });

  it('let the wheel scroll a box inside such a dialog', async () => {
    await open('current');
    await press('#to-ask');
    await page.evaluate(() => {
      $('#ask').style.cssText = 'height: 50px; overflow: auto';
      $('#ask').innerHTML = '<span style="display: block; height: 500px"></span>';
    });
    await page.mouse.move(...(await sees('#ask')));
    for (let turn = 0; turn < 3; turn++) await page.mouse.wheel({ deltaY: 100 });
    await until(page, () => $('#ask').scrollTop > 0);
  });
});
