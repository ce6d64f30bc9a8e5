import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { tagNames } from '../../../scripts/manifest/read-manifest.js';
import { until } from '../../support/site.js';
import { openBuiltSite } from './network.js';

const AUTOLOAD = '/dist/bundle/autoload.js';
const EAGER_TAGS = [
  'nav-action',
  'nav-app-bar',
  'nav-bar',
  'nav-destination',
  'nav-graph',
  'nav-host',
  'touch-ripple',
];

const pageWith = (content, more = '') => `<!doctype html><title>App</title>
  <link rel="icon" href="data:," />
  <link rel="stylesheet" href="/themes/base.css" />
  <script type="module" src="${AUTOLOAD}"></script>
  <nav-app-bar></nav-app-bar>
  <nav-host>
    <nav-graph tab route="/" label="Home" icon="home">
      <nav-destination route="/" label="Home"><h1>Home</h1>${content}</nav-destination>
      <nav-destination route="/next" label="Next"><template>Next ${more}</template></nav-destination>
    </nav-graph>
  </nav-host>
  <nav-bar></nav-bar>`;

const CARD = '<container-transform route="/next"><p>Card</p></container-transform>';

let site, page, app, network;
before(async () => {
  site = await openBuiltSite({
    '/plain': pageWith(''),
    '/card': pageWith(CARD + CARD),
    '/shapes': pageWith(
      [
        '<container-transform route="/next" style="margin: 16px"><p>Card</p></container-transform>',
        ...['', 'size="small"', 'size="Large"', 'hidden'].map(
          (size) => `<fab-morph from="add" label="Add" ${size}></fab-morph>`,
        ),
      ]
        .map((tag) => `${tag}<hr>`)
        .join(''),
    ),
    '/template': pageWith('', '<template><reveal-panel></reveal-panel></template>'),
  });
  ({ page, app, network } = site);
});
after(() => site.close());

const definedTags = () =>
  page.evaluate((names) => names.filter((name) => customElements.get(name)), tagNames());
const untilDefined = (tag) => until(page, (name) => !!customElements.get(name), tag);
const requestsFor = (tag) => network.requests.filter((path) => path.includes(`/${tag}-`));
const takeErrors = () => page.evaluate(() => window.errors.splice(0));

describe('autoload.js', () => {
  it('shows the host and both bars from that one file', async () => {
    await site.open('/plain', 'slow');
    assert.deepEqual(await definedTags(), EAGER_TAGS);
    const textOf = (tag) => document.querySelector(tag).shadowRoot.textContent;
    assert.match(await page.evaluate(textOf, 'nav-app-bar'), /Home/);
    assert.match(await page.evaluate(textOf, 'nav-bar'), /Home/);
  });

  it('fetches the tags that the document has, once, and no others', async () => {
    await site.open('/card');
    await untilDefined('container-transform');
    assert.deepEqual(await definedTags(), ['container-transform', ...EAGER_TAGS]);
    assert.equal(new Set(network.requests).size, network.requests.length);
    for (const tag of ['fab-morph', 'palette-scope', 'motion-scene']) {
      assert.deepEqual(requestsFor(tag), []);
    }
  });

  it('fetches a tag in a template, however deep, before the template is used', async () => {
    await site.open('/template');
    await untilDefined('reveal-panel');
    assert.equal(await page.evaluate(() => document.querySelector('reveal-panel')), null);
  });

  it('fetches each of the other tags when a script adds it, in any letter case', async () => {
    await site.open('/plain');
    for (const tag of tagNames()) {
      await page.evaluate((name) => {
        if (customElements.get(name)) return;
        const wrapper = document.createElement('div');
        wrapper.innerHTML = `<${name.toUpperCase()}></${name}>`;
        document.querySelector('h1').after(name < 'n' ? wrapper : wrapper.firstChild);
      }, tag);
      await untilDefined(tag);
    }
    assert.deepEqual(await takeErrors(), []);
  });

  it('finds the tags in the screens of a host that is inside a shadow root', async () => {
    await site.open('/plain');
    await page.evaluate(() => {
      const root = document.body
        .appendChild(document.createElement('div'))
        .attachShadow({ mode: 'open' });
      root.innerHTML = `<nav-host history="memory">
        <nav-destination route="/"><motion-scene></motion-scene></nav-destination>
      </nav-host>`;
    });
    await untilDefined('motion-scene');
  });

  it('lets a card lead to its screen before its tag has loaded, and upgrades it later', async () => {
    await site.open('/card', 'slow');
    assert.deepEqual((await app.click('container-transform p')).urls, ['/', '/next']);
    assert.deepEqual((await app.go(-1)).urls, ['/']);
    network.restore();
    await untilDefined('container-transform');
    assert.deepEqual((await app.click('container-transform p')).urls, ['/', '/next']);
  });

  it('reports a tag that is missing once, however often it is used', async () => {
    await site.open('/card', 'missing');
    await until(page, () => window.errors.length);
    await page.evaluate((card) => document.body.insertAdjacentHTML('beforeend', card), CARD);
    await page.evaluate(async (url) => (await import(url)).discover(document), AUTOLOAD);
    const errors = (await takeErrors()).filter((error) => error.includes('<container-transform>'));
    assert.equal(errors.length, 1);
    assert.match(errors[0], /did not load.*every chunk of the build is served/);
  });

  it('tries a tag again at the next navigation', async () => {
    await site.open('/card', 'missing');
    await until(page, () => window.errors.length);
    network.restore();
    await app.click('container-transform p');
    await untilDefined('container-transform');
  });

  it('moves nothing on the page when a card and FABs arrive', async () => {
    await site.open('/shapes', 'slow');
    const tops = () =>
      [...document.querySelectorAll('hr')].map((rule) => rule.getBoundingClientRect().top);
    const before = await page.evaluate(tops);
    network.restore();
    await until(page, () =>
      [...document.querySelectorAll('container-transform, fab-morph')].every(
        (tag) => tag.hasUpdated,
      ),
    );
    assert.deepEqual(await page.evaluate(tops), before);
  });

  it('tries a tag again when the browser comes back online', async () => {
    await site.open('/card', 'offline');
    await until(page, () => window.errors.length);
    network.restore();
    await page.evaluate(() => dispatchEvent(new Event('online')));
    await untilDefined('container-transform');
  });
});

describe('discover()', () => {
  it('serves a shadow root: what is in it, and what is added to it', async () => {
    await site.open('/plain');
    const states = await page.evaluate(async (url) => {
      const { discover } = await import(url);
      const root = document.body
        .appendChild(document.createElement('div'))
        .attachShadow({ mode: 'closed' });
      root.innerHTML = '<palette-scope></palette-scope>';
      const before = root.firstChild.matches(':defined');
      await discover(root);
      root.append(document.createElement('reveal-panel'));
      return [before, root.firstChild.matches(':defined')];
    }, AUTOLOAD);
    assert.deepEqual(states, [false, true]);
    await untilDefined('reveal-panel');
  });

  it('says what it needs when it is given no root', async () => {
    await site.open('/plain');
    const [code, message] = await page.evaluate(async (url) => {
      const { discover } = await import(url);
      try {
        return [await discover(document.body.shadowRoot)];
      } catch (error) {
        return [error.code, error.message];
      }
    }, AUTOLOAD);
    assert.equal(code, 'bad-option');
    assert.match(message, /Give it a shadow root/);
  });
});
