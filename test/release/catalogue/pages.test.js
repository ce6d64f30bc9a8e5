// The catalogue's text: the introduction, the search, the manual and the tags' pages.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { filesIn, pageIdOf } from '../../../.storybook/manual/page-ids.js';
import { readPage } from '../../../.storybook/manual/read-page.js';
import { inRepo } from '../../../scripts/in-repo.js';
import { tagNames, tagsOf } from '../../../scripts/manifest/read-manifest.js';
import { until } from '../../support/site.js';
import { CATALOGUE_FOLDER } from './open-catalogue.js';
import { entries, useReader } from './use-reader.js';

const reader = useReader();
const textsOf = (selector) =>
  reader.frame.$$eval(selector, (all) => all.map(({ textContent }) => textContent.trim()));
const opensNothing = (href) => !entries[/path=\/docs\/([^#&]+)/.exec(href)[1]];

/** Waits until the element with this id is near the top of the frame. */
const scrollsTo = (id) =>
  until(
    reader.frame,
    (own) => Math.abs(document.getElementById(own).getBoundingClientRect().top) < 150,
    id,
  );

describe('the search', () => {
  async function search(text) {
    await reader.open('introduction', '.welcome');
    await reader.page.click('#storybook-explorer-searchfield', { count: 3 });
    await reader.page.keyboard.sendCharacter(text);
  }
  const result = (id) => `#storybook-explorer-menu [data-id^="${id}"]`;

  for (const [text, ids] of Object.entries({
    install: ['introduction--overview#install', 'manual-guides-installing'],
    'nav-host': ['navigation-nav-host'],
    tabs: ['manual-guides-tabs'],
    swipe: ['manual-guides-gestures'],
  })) {
    it(`finds pages for "${text}"`, async () => {
      await search(text);
      for (const id of ids) await reader.page.waitForSelector(result(id), { timeout: 10_000 });
    });
  }

  for (const text of ['tabs', 'swipe back']) {
    it(`finds a story for "${text}"`, async () => {
      const stories = Object.values(entries).filter(
        ({ type, title, name }) =>
          type === 'story' && `${title} ${name}`.toLowerCase().includes(text),
      );
      assert.notEqual(stories.length, 0);
      await search(text);
      await reader.page.waitForSelector(stories.map(({ id }) => result(id.split('--')[0])).join());
    });
  }

  it('opens the manual at a heading that it has found', async () => {
    await search('swipe back');
    const link = await reader.page.waitForSelector(result('manual-guides-gestures--overview#'));
    const id = await link.evaluate(({ dataset }) => dataset.id.split('#')[1]);
    await link.click();
    await reader.isAt('manual-guides-gestures');
    await scrollsTo(id);
  });
});

describe('the manual', () => {
  const paths = filesIn('docs', '.md');

  it('has a page in the catalogue for each of its files', () => {
    assert.ok(paths.includes('docs/getting-started.md'));
    assert.deepEqual(
      paths.filter((path) => !entries[`${pageIdOf(path)}--overview`]),
      [],
    );
  });

  it('has links and pictures that all lead somewhere in the catalogue', () => {
    const html = paths.flatMap((path) => readPage(path).blocks.map((block) => block.html)).join('');
    const urls = [...html.matchAll(/<(?:a|img) [^>]*?(?:href|src)="(.*?)"/g)].map(([, url]) => url);
    const isBroken = (url) =>
      url.includes('?path=') ? opensNothing(url) : !existsSync(`${CATALOGUE_FOLDER}/${url}`);
    const own = urls.filter((url) => !URL.canParse(url) && !url.startsWith('#'));
    assert.notEqual(own.length, 0);
    assert.deepEqual([...new Set(own.filter(isBroken))], []);
  });

  it('shows its pictures, and follows a link in place', async () => {
    const frame = await reader.open('manual-concepts', '.prose img');
    await frame.$eval('.prose img', (image) => image.decode());
    const link = '.prose a[href*="/docs/manual-guides-"]';
    const id = await frame.$eval(link, ({ search }) => /docs\/(.+)--/.exec(search)[1]);
    await frame.evaluate(() => (window.isSameDocument = true));
    await reader.press(link);
    await reader.isAt(id);
    assert.ok(await frame.evaluate(() => window.isSameDocument));
  });
});

describe("a tag's page", () => {
  const SECTIONS = ['When to use it', 'Accessibility', 'Related tags', 'API'];
  const sectionsIn = (headings) => headings.filter((text) => SECTIONS.includes(text));

  it('takes its advice from the manual, and lists it in a table of contents', async () => {
    await reader.open('motion-container-transform', '.toc-link[href$="#api"]');
    assert.deepEqual(sectionsIn(await textsOf('.toc-link')), SECTIONS);
    assert.match((await textsOf('#accessibility ~ .prose')).join(), /Enter/);
    for (const tag of tagNames()) {
      const headings = readPage(`docs/tags/${tag}.md`).blocks.map(({ text }) => text);
      assert.deepEqual(sectionsIn(headings), SECTIONS, tag);
    }
  });

  it('has no blank description in its API or its controls', async () => {
    const frame = await reader.open('motion-container-transform', '.api');
    const cells = await textsOf('.api td > :first-child:not(small)');
    assert.equal(cells.filter(Boolean).length, (await textsOf('.api td')).length);

    const manifest = JSON.parse(readFileSync(inRepo('custom-elements.json'), 'utf8'));
    const blankRows = tagsOf(manifest).flatMap((tag) =>
      ['attributes', 'members', 'events', 'slots', 'cssParts', 'cssProperties']
        .flatMap((kind) => tag[kind] ?? [])
        .filter(({ description }) => !description)
        .map(({ name }) => `${tag.tagName}: ${name}`),
    );
    const blankControls = await frame.evaluate(async () =>
      Object.values(await window.__STORYBOOK_PREVIEW__.extract())
        .filter(({ parameters }) => !parameters.controls.disable)
        .flatMap(({ id, argTypes }) =>
          Object.keys(argTypes)
            .filter((name) => !argTypes[name].description && !argTypes[name].table?.disable)
            .map((name) => `${id}: ${name}`),
        ),
    );
    assert.deepEqual([...blankRows, ...blankControls], []);
  });

  it('explains Nav and Run, and links to them from the properties', async () => {
    await reader.open('navigation-nav-host', '.toc-link');
    assert.ok((await textsOf('#type-Nav th code')).includes('navigate'));
    assert.ok((await textsOf('#type-Run th code')).includes('seek'));
    await reader.press('[aria-label="Properties"] a[href="#type-Run"]');
    await scrollsTo('type-Run');
  });

  it('scrolls to a section from its table of contents, and opens a related tag', async () => {
    await reader.open('navigation-nav-host', '.toc-link');
    await reader.press('.toc-link[href$="#related-tags"]');
    await scrollsTo('related-tags');
    await reader.press('#related-tags ~ .prose a[href*="nav-destination"]');
    await reader.isAt('navigation-nav-destination');
  });
});

describe('the introduction', () => {
  it('links to the guides', async () => {
    const frame = await reader.open('introduction', '.welcome');
    const links = await frame.$$eval('a[href*="path=/docs"]', (all) => all.map(({ href }) => href));
    assert.deepEqual(links.filter(opensNothing), []);
    await reader.press('li a[href*="manual-guides-tabs"]');
    await reader.isAt('manual-guides-tabs');
    assert.match(reader.page.url(), /\/some\/folder\/\?path=/);
  });

  it('mirrors its phone right to left', async () => {
    const frame = await reader.open('introduction', '.places img');
    const firstCardIsOn = (side) =>
      until(
        frame,
        (expected) => {
          const [first, second] = [...document.querySelectorAll('.places img')].map(({ x }) => x);
          const barSide = getComputedStyle(document.querySelector('.phone nav-app-bar')).direction;
          return expected === 'left' ? first < second : first > second && barSide === 'rtl';
        },
        side,
      );
    await firstCardIsOn('left');
    await reader.pickInToolbar('Text direction', 'RTL');
    await firstCardIsOn('right');
  });

  it("has the README's install command, and imports and markup that make an app", async () => {
    const frame = await reader.open('introduction', '.welcome');
    await until(frame, () => document.querySelectorAll('pre.prismjs').length === 3);
    const [commands, imports, markup] = await textsOf('pre.prismjs');
    const [install] = /npm install \S+segue-elements\S+/.exec(commands);
    assert.ok(readFileSync(inRepo('README.md'), 'utf8').includes(install));

    const page = await reader.paste(`<script type="module">${imports}</script>${markup}`);
    await page.locator('container-transform').click();
    await page.waitForSelector('::-p-text(This is place 7.)', { visible: true });
  });
});
