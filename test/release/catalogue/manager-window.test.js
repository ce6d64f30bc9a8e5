// Uses the catalogue as a reader does: with the mouse, in Storybook's own window, where a story is
// inside a frame. Run `npm run build:storybook` first.
import assert from 'node:assert/strict';
import { after, afterEach, before, describe, it } from 'node:test';
import { until } from '../../support/site.js';
import { openChromium } from '../../support/open-chromium.js';
import { serveFolder } from '../../support/serve-folder.js';
import { CATALOGUE_FOLDER, serveCatalogue } from './open-catalogue.js';

/** Longer than Segue waits for lazy code. */
const SLOW_NETWORK = { latency: 300, download: -1, upload: -1 };

/** Each kind of link, as a selector within a story. */
const LINKS = {
  'a hash link': 'a[href="#/places/stream"]',
  'a path link': 'a[href="/places/stream"]',
  'a tab': 'nav-bar >>> a[href$="/search"]',
  'an action': 'nav-app-bar >>> a[href$="/edit"]',
  'a card': 'container-transform[route="/fig"]',
  'a button': 'button[data-route="/order"]',
};

/**
 * For each page: its stories that are tried, and in each the links to press and where they lead.
 */
const PAGES = {
  'navigation-nav-host': { 'list-and-detail': { 'a hash link': '/places/stream' } },
  'navigation-nav-destination': { sheet: { 'a hash link': '/places/stream' } },
  'navigation-nav-graph': { wizard: { 'a button': '/order/basket' } },
  'shell-nav-bar': {
    rail: { 'a path link': '/places/stream', 'an action': '/edit', 'a tab': '/search' },
  },
  'shell-nav-app-bar': { overflow: { 'a path link': '/places/stream' } },
  'shell-nav-action': { text: { 'a path link': '/places/stream' } },
  'motion-container-transform': { 'card-to-screen': { 'a card': '/fig' } },
};

let server, browser, page;
before(async () => {
  server = await serveCatalogue();
  browser = await openChromium();
  ({ page } = browser);
  await page.setViewport({ width: 1300, height: 1000 });
});
after(() => browser.close().finally(server.stop));
afterEach(() => assert.deepEqual(browser.takeErrors(), []));

/** Opens a path such as `/story/<id>` in the manager, and gives the frame that shows it. */
async function open(path) {
  await page.goto(`${server.url}?path=${path}&globals=a11y.manual:!true`);
  const iframe = await page.waitForSelector('#storybook-preview-iframe');
  return iframe.contentFrame();
}

/** Waits until the first host under `root` is at rest on a screen, and gives that screen's URL. */
async function restingUrl(frame, root) {
  const host = await frame.waitForSelector(`${root} nav-host`, { visible: true });
  return until(frame, (tag) => tag.settled.then(() => tag.nav.current?.url), host);
}

/** Presses an element with the mouse, once it is in view and nothing covers it. */
async function press(frame, selector, options) {
  const element = await frame.waitForSelector(selector, { visible: true });
  await element.evaluate((own) => own.scrollIntoView({ block: 'center', behavior: 'instant' }));
  await frame.locator(selector).click(options);
}

const addresses = (frame) => ({ manager: page.url(), frame: frame.url() });

for (const view of ['story', 'docs']) {
  describe(`in the ${view} view, a press stays in its example`, () => {
    for (const [pageId, stories] of Object.entries(PAGES)) {
      for (const [story, links] of Object.entries(stories)) {
        const id = `${pageId}--${story}`;
        const path = view === 'story' ? `/story/${id}` : `/docs/${pageId}--overview`;
        const root = view === 'story' ? '#storybook-root' : `[id^="story--${id}"][id$="-inner"]`;

        it(`${id}: ${Object.keys(links).join(', ')}`, async () => {
          const frame = await open(path);
          await restingUrl(frame, root);
          const opened = addresses(frame);
          for (const [kind, url] of Object.entries(links)) {
            await press(frame, `${root} ${LINKS[kind]}`);
            assert.equal(await restingUrl(frame, root), url);
            assert.deepEqual(addresses(frame), opened);
          }
        });
      }
    }
  });
}

describe('a route of an example, which has no page of its own', () => {
  it('is not opened in a new tab', async () => {
    const frame = await open('/story/shell-nav-bar--bar');
    await restingUrl(frame, '#storybook-root');
    await frame.evaluate(() => {
      window.presses = [];
      for (const type of ['click', 'auxclick']) {
        addEventListener(type, (event) => window.presses.push(event));
      }
    });
    await press(frame, LINKS['a path link'], { button: 'middle' });
    await page.keyboard.down('Control');
    await press(frame, LINKS['a tab']).finally(() => page.keyboard.up('Control'));
    const prevented = await frame.evaluate(() =>
      window.presses.map((event) => event.defaultPrevented),
    );
    assert.deepEqual(prevented, [true, true]);
  });
});

describe('the links of a docs page', () => {
  it('open another page of the catalogue', async () => {
    const frame = await open('/docs/introduction--overview');
    await press(frame, '.topics a[href*="navigation-nav-host"]');
    await until(page, () => location.search.includes('/docs/navigation-nav-host--overview'));
    assert.equal(await restingUrl(frame, '.sb-story'), '/');
  });

  it("put a heading in the manager's address", async () => {
    const frame = await open('/docs/navigation-nav-host--overview');
    await restingUrl(frame, '.sb-story');
    await frame.locator('h2#api').hover();
    await press(frame, 'a[href="#api"]');
    await until(page, () => location.hash === '#api');
    assert.match(page.url(), /path=\/docs\/navigation-nav-host--overview/);
  });

  it('open another site in the whole window, not in the frame', async (t) => {
    const otherSite = await serveFolder(CATALOGUE_FOLDER);
    t.after(otherSite.stop);
    const href = `${otherSite.url}favicon.svg`;
    const frame = await open('/docs/navigation-nav-host--overview');
    await restingUrl(frame, '.sb-story');
    await frame.$eval(
      '.sbdocs-content h1',
      (title, url) => title.insertAdjacentHTML('afterend', `<a id="away" href="${url}">Away</a>`),
      href,
    );
    await Promise.all([page.waitForNavigation(), press(frame, '#away')]);
    assert.equal(page.url(), href);
  });
});

describe('on a network too slow for lazy code', () => {
  afterEach(() => page.emulateNetworkConditions(null));

  /** Opens a story that has no host, slows the network, and picks another story in the sidebar. */
  async function switchSlowly(fromId, toId) {
    await page.setCacheEnabled(false);
    const frame = await open(`/story/${fromId}`);
    await frame.waitForSelector('#storybook-root :is(motion-lab, .phone)');
    await page.emulateNetworkConditions(SLOW_NETWORK);
    await page.locator(`a#${toId}`).click();
    return frame;
  }

  it('the motion lab plots its first transition', async () => {
    const frame = await switchSlowly('motion-lab--effects', 'motion-lab--transitions');
    await frame.waitForSelector('motion-lab >>> nav-host');
    const lab = await frame.$('motion-lab');
    await lab.evaluate((tag) => tag.settled);
    assert.notEqual((await lab.$$('>>> .bar')).length, 0);
  });

  it('a story plays on its first press', async () => {
    const frame = await switchSlowly(
      'motion-container-transform--card-to-panel',
      'motion-container-transform--card-to-screen',
    );
    await restingUrl(frame, '#storybook-root');
    await frame.evaluate(() => {
      const { animate } = Element.prototype;
      Element.prototype.animate = function (keyframes, options) {
        window.hasClipped ||= JSON.stringify(keyframes).includes('clipPath');
        return animate.call(this, keyframes, options);
      };
    });
    await press(frame, LINKS['a card']);
    assert.equal(await restingUrl(frame, '#storybook-root'), '/fig');
    assert.ok(await frame.evaluate(() => window.hasClipped), 'The card did not grow.');
  });
});
