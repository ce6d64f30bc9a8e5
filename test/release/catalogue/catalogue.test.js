// Opens every page of the built catalogue, from a subfolder. Run `npm run build:storybook` first.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { effectOf } from '../../../.storybook/effect-of.js';
import { readEffects } from '../../../scripts/manifest/read-effects.js';
import { readTransitionNames } from '../../../scripts/manifest/read-source.js';
import { tagNames } from '../../../scripts/manifest/read-manifest.js';
import { until } from '../../support/site.js';
import { CATALOGUE_FOLDER, openCatalogue } from './open-catalogue.js';

const index = JSON.parse(readFileSync(`${CATALOGUE_FOLDER}/index.json`, 'utf8'));
const entries = Object.values(index.entries);
const effects = readEffects();

let catalogue;
before(async () => (catalogue = await openCatalogue()));
after(() => catalogue.close());

describe('with a quiet console, and no accessibility violation in light or dark', () => {
  // One component draws every page of the manual. Between them, these have each kind of block.
  const manualSamples = ['manual-concepts--overview', 'manual-reference-motion--overview'];
  const isChecked = ({ id, tags }) => !tags.includes('manual') || manualSamples.includes(id);
  for (const entry of entries.filter(isChecked)) {
    it(`${entry.title}: ${entry.name}`, async () => {
      await catalogue.show(entry);
      assert.deepEqual([...(await catalogue.violations()), ...catalogue.takeErrors()], []);
    });
  }
});

describe('a story with controls', () => {
  let stories;
  before(async () => {
    await catalogue.show(entries.find(({ type }) => type === 'story'));
    stories = await catalogue.page.evaluate(async () =>
      Object.values(await window.__STORYBOOK_PREVIEW__.extract())
        .filter(({ argTypes }) => Object.values(argTypes).some(({ control }) => control))
        .map(({ name, title, component }) => ({ name, title, component })),
    );
  });

  it('is there for every tag', () => {
    const lacks = (tag) => !stories.some(({ component }) => component === tag);
    assert.deepEqual(tagNames().filter(lacks), []);
  });

  it('is there for every effect', () => {
    const shown = new Set(stories.map((story) => effectOf(story, effects)?.name));
    const names = effects.map(({ name }) => name);
    assert.ok(names.includes('fade'));
    assert.deepEqual(
      names.filter((name) => !shown.has(name)),
      [],
    );
  });
});

const hostPage = (type) =>
  entries.find((entry) => entry.type === type && entry.importPath.endsWith('/nav-host.stories.ts'));

describe("a tag's page", () => {
  it('has its API from the source, and its markup to copy', async () => {
    const { page } = catalogue;
    await catalogue.show(hostPage('docs'));
    const cells = (label) =>
      page.$$eval(`.api[aria-label="${label}"] th code`, (all) => all.map((c) => c.textContent));
    assert.ok((await cells('Attributes')).includes('swipe-back'));
    assert.ok((await cells('Events')).includes('navchange'));

    await page.click('.docblock-code-toggle');
    const code = await until(page, () =>
      [...document.querySelectorAll('pre:not(.api-example *)')]
        .map((pre) => pre.textContent)
        .find((text) => text.includes('<nav-destination')),
    );
    assert.doesNotMatch(code, /<!--|\$\{/);
  });

  it('has the example of its JSDoc as code, with its lines', async () => {
    await catalogue.show({ id: 'colour-palette-scope--overview', type: 'docs' });
    const read = () => document.querySelector('.api-example pre')?.textContent;
    assert.match(await until(catalogue.page, read), /<palette-scope.*>\n +</);
  });
});

describe("an effect's page", () => {
  it('has its options from the source, and its call to copy', async () => {
    const { page } = catalogue;
    await catalogue.show({ id: 'effects-all-effects--overview', type: 'docs' });
    const options = await page.$eval('[aria-label="Options of slide()"]', (el) => el.textContent);
    assert.match(options, /edge/);

    await page.click('.docblock-code-toggle');
    const code = await until(page, () => document.querySelector('.sbdocs pre')?.textContent);
    assert.deepEqual(code.match(/effect = .*/g), ['effect = fade();']);
  });
});

describe('the toolbar', () => {
  it('switches flavour, scheme, direction, player and speed', async () => {
    const { page } = catalogue;
    const read = async () => {
      const host = document.querySelector('iframe').contentDocument.querySelector('nav-host');
      const animation = host.animate({ opacity: 1 }, 1e6);
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      const { colorScheme, direction } = getComputedStyle(host);
      const accent = getComputedStyle(host).getPropertyValue('--segue-accent');
      const rate = animation.playbackRate;
      animation.cancel();
      return { accent, colorScheme, direction, player: host.player, rate };
    };
    await catalogue.show(hostPage('story'));
    const plain = await page.evaluate(read);
    await catalogue.emit('updateGlobals', {
      globals: { flavor: 'green', scheme: 'dark', direction: 'rtl', player: 'live', speed: 'slow' },
    });
    const { accent, ...rest } = await page.evaluate(read);
    await catalogue.reset();
    assert.notEqual(accent, plain.accent);
    assert.deepEqual(rest, { colorScheme: 'dark', direction: 'rtl', player: 'live', rate: 0.25 });
    assert.equal(plain.rate, 1);
  });
});

describe('the motion lab', () => {
  async function plotOf(id, name, backward = false) {
    await catalogue.emit('updateStoryArgs', { storyId: id, updatedArgs: { name, backward } });
    return catalogue.page.$eval('motion-lab', async (lab) => {
      await lab.settled;
      const count = (selector) => lab.shadowRoot.querySelectorAll(selector).length;
      const starts = [...lab.shadowRoot.querySelectorAll('.bar')].map(({ style }) => style.left);
      return { bars: starts.length, starts: new Set(starts).size, dots: count('circle') };
    });
  }

  for (const [id, names] of [
    ['motion-lab--effects', effects.map(({ name }) => name)],
    ['motion-lab--transitions', readTransitionNames().filter((name) => name !== 'none')],
  ]) {
    it(`plots every name of ${id}, both ways`, async () => {
      await catalogue.show({ id, type: 'story' });
      const blank = [];
      for (const name of names) {
        for (const backward of [false, true]) {
          // `hold` keeps what leaves, and going back nothing does.
          if (name === 'hold' && backward) continue;
          if (!(await plotOf(id, name, backward)).bars) blank.push(`${name} ${backward}`);
        }
      }
      assert.deepEqual([...blank, ...catalogue.takeErrors()], []);
    });
  }

  it('draws paths and a stagger, and scrubs by keyboard', async () => {
    const { page } = catalogue;
    await catalogue.show({ id: 'motion-lab--effects', type: 'story' });
    const { starts, dots } = await plotOf('motion-lab--effects', 'changeBounds');
    assert.ok(starts > 1 && dots > 0);

    const leftAfter = async (key) => {
      await page.focus('motion-lab >>> [type=range]');
      await page.keyboard.press(key);
      return page.$eval(
        'motion-lab >>> [data-name="Tile 2"]',
        (el) => el.getBoundingClientRect().x,
      );
    };
    assert.ok((await leftAfter('Home')) + 100 < (await leftAfter('End')));
  });
});

describe('the introduction', () => {
  it('is the first page, and each of its links opens a page', async () => {
    const { page, url } = catalogue;
    await page.goto(url);
    const frame = await (await page.waitForSelector('#storybook-preview-iframe')).contentFrame();
    await frame.waitForSelector('.topics a');
    const topics = await frame.$$eval('.topics a', (links) => links.map(({ search }) => search));
    const opensNothing = (search) => !entries.some(({ id }) => id === search.split('/')[2]);
    assert.deepEqual(topics.filter(opensNothing), []);

    await frame.click('.topics a');
    await frame.waitForSelector('motion-lab');
    assert.deepEqual(catalogue.takeErrors(), []);
  });
});
