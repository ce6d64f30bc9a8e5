// Follows links as a reader does: with the mouse, in Storybook's own window.
// Run `npm run build:storybook` first.
import assert from 'node:assert/strict';
import { afterEach, describe, it } from 'node:test';
import { serveFolder } from '../../support/serve-folder.js';
import { until } from '../../support/site.js';
import { CATALOGUE_FOLDER } from './open-catalogue.js';
import { press, restingUrl, useManager } from './use-manager.js';

/** Longer than Segue waits for lazy code. */
const SLOW_NETWORK = { latency: 300, download: -1, upload: -1 };

/** Each kind of link, as a selector within an example. */
const LINKS = {
  'a hash link': 'a[href="#/places/stream"]',
  'a path link': 'a[href$="aitzgorri.html"]',
  'a tab': 'nav-bar >>> a[href$="/search"]',
  'an action': 'nav-app-bar >>> a[href$="/search"]',
  'a card': 'container-transform[route="/places/fig"]',
  'a button': 'button[data-route="/order"]',
};

/** For each story that is tried, the links to press and where they lead. */
const STORIES = {
  'navigation-nav-host--list-and-detail': { 'a hash link': '/places/stream' },
  'navigation-nav-destination--sheet': { 'a hash link': '/places/stream' },
  'navigation-nav-graph--wizard': { 'a button': '/order/basket' },
  'navigation-nav-page--static-site': { 'a path link': '/aitzgorri.html' },
  'shell-nav-bar--rail': { 'a hash link': '/places/stream', 'a tab': '/search' },
  'shell-nav-search--in-a-sheet': { 'an action': '/search' },
  'motion-container-transform--card-to-screen': { 'a card': '/places/fig' },
};

const manager = useManager();

const addresses = async () => ({
  manager: manager.page.url(),
  preview: manager.preview.url(),
  records: await manager.page.evaluate(() => history.length),
});

for (const view of ['story', 'docs']) {
  describe(`in the ${view} view, a press stays in its example`, () => {
    for (const [id, links] of Object.entries(STORIES)) {
      it(`${id}: ${Object.keys(links).join(', ')}`, async () => {
        const example = await manager.openExample(id, view);
        await restingUrl(example);
        const opened = await addresses();
        for (const [kind, url] of Object.entries(links)) {
          await press(example, LINKS[kind]);
          assert.equal(await restingUrl(example), url);
          assert.deepEqual(await addresses(), opened);
        }
      });
    }
  });
}

describe('a route of an example, which has no page of its own', () => {
  it('is not opened in a new tab', async () => {
    const { keyboard } = manager.page;
    const example = await manager.openExample('shell-nav-bar--bar');
    await restingUrl(example);
    await example.evaluate(() => {
      window.presses = [];
      for (const type of ['click', 'auxclick']) {
        addEventListener(type, (event) => window.presses.push(event));
      }
    });
    await press(example, LINKS['a hash link'], { button: 'middle' });
    await keyboard.down('Control');
    await press(example, LINKS['a tab']).finally(() => keyboard.up('Control'));
    const prevented = await example.evaluate(() =>
      window.presses.map((event) => event.defaultPrevented),
    );
    assert.deepEqual(prevented, [true, true]);
  });
});

describe('the links of a docs page', () => {
  const HOST_STORY = 'navigation-nav-host--list-and-detail';

  it('open another page of the catalogue', async () => {
    const preview = await manager.open('/docs/introduction--overview');
    await press(preview, '.topics a[href*="navigation-nav-host"]');
    await until(manager.page, () =>
      location.search.includes('/docs/navigation-nav-host--overview'),
    );
    assert.equal(await restingUrl(await manager.example(HOST_STORY, 'docs')), '/');
  });

  it("put a heading in the manager's address", async () => {
    const { page, preview } = manager;
    await manager.openExample(HOST_STORY, 'docs');
    await preview.locator('h2#api').hover();
    await press(preview, 'h2#api a[href="#api"]');
    await until(page, () => location.hash === '#api');
    assert.match(page.url(), /path=\/docs\/navigation-nav-host--overview/);
  });

  it('open another site in the whole window, not in the frame', async (t) => {
    const otherSite = await serveFolder(CATALOGUE_FOLDER);
    t.after(otherSite.stop);
    const href = `${otherSite.url}favicon.svg`;
    await manager.openExample(HOST_STORY, 'docs');
    const { page, preview } = manager;
    await preview.$eval(
      '.sbdocs-content h1',
      (title, url) => title.insertAdjacentHTML('afterend', `<a id="away" href="${url}">Away</a>`),
      href,
    );
    await Promise.all([page.waitForNavigation(), press(preview, '#away')]);
    assert.equal(page.url(), href);
  });
});

describe('on a network too slow for lazy code', () => {
  afterEach(() => manager.page.emulateNetworkConditions(null));

  /** Opens a story that has no host, slows the network, and picks another story in the sidebar. */
  async function switchSlowly(fromId, toId) {
    const { page } = manager;
    await page.setCacheEnabled(false);
    const preview = await manager.load(`/story/${fromId}`);
    await preview.waitForSelector('#storybook-root :is(motion-lab, live-example)');
    await page.emulateNetworkConditions(SLOW_NETWORK);
    await page.locator(`a#${toId}`).click();
    return preview;
  }

  it('the motion lab plots its first transition', async () => {
    const preview = await switchSlowly('motion-lab--effects', 'motion-lab--transitions');
    await preview.waitForSelector('motion-lab >>> nav-host');
    const lab = await preview.$('motion-lab');
    await lab.evaluate((tag) => tag.settled);
    assert.notEqual((await lab.$$('>>> .bar')).length, 0);
  });

  it('a story plays on its first press', async () => {
    const id = 'motion-container-transform--card-to-screen';
    await switchSlowly('motion-container-transform--card-to-panel', id);
    const example = await manager.example(id, 'story', /<nav-host/);
    await restingUrl(example);
    await example.evaluate(() => {
      const { animate } = Element.prototype;
      Element.prototype.animate = function (keyframes, options) {
        window.hasClipped ||= JSON.stringify(keyframes).includes('clipPath');
        return animate.call(this, keyframes, options);
      };
    });
    await press(example, LINKS['a card']);
    assert.equal(await restingUrl(example), '/places/fig');
    assert.ok(await example.evaluate(() => window.hasClipped), 'The card did not grow.');
  });
});
