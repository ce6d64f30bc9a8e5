// A reader of the built catalogue, in Storybook's own window, with a blank page to paste code into.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, afterEach, before } from 'node:test';
import { build } from 'esbuild';
import { buildIfStale } from '../../../scripts/build-if-stale.js';
import { inRepo } from '../../../scripts/in-repo.js';
import { openChromium } from '../../support/open-chromium.js';
import { serveFolder } from '../../support/serve-folder.js';
import { until } from '../../support/site.js';
import { CATALOGUE_FOLDER, serveCatalogue } from './open-catalogue.js';

export const { entries } = JSON.parse(readFileSync(`${CATALOGUE_FOLDER}/index.json`, 'utf8'));

const SCRIPT = /<script type="module">([^]*?)<\/script>/;

/** Bundles as a reader's bundler would. `segue-elements` resolves through the package's exports. */
async function bundle(contents, loader) {
  const { outputFiles } = await build({
    stdin: { contents, loader, resolveDir: inRepo('') },
    bundle: true,
    format: 'esm',
    outfile: `app.${loader}`,
    write: false,
  });
  const textOf = (extension) => outputFiles.find(({ path }) => path.endsWith(extension))?.text;
  return { js: textOf('.js') ?? '', css: textOf('.css') ?? '' };
}

/** Opens one browser for a test file. Any error in its console fails the test that caused it. */
export function useReader() {
  let catalogue, blankSite, browser, pasted;

  const reader = {
    page: undefined,
    /** The frame in which Storybook shows pages and stories. */
    frame: undefined,

    /** Opens a page as the sidebar does, and waits for an element in it. */
    async open(id, selector) {
      const { page } = reader;
      if (page.url().startsWith(catalogue.url)) {
        const path = `?path=/docs/${id}--overview`;
        await reader.frame.evaluate(
          (url) => window.__STORYBOOK_ADDONS_CHANNEL__.emit('navigateUrl', url),
          path,
        );
      } else {
        await page.goto(`${catalogue.url}?path=/docs/${id}--overview&globals=a11y.manual:!true`);
        reader.frame = await (
          await page.waitForSelector('#storybook-preview-iframe')
        ).contentFrame();
      }
      await reader.isAt(id);
      await reader.frame.waitForSelector(selector);
      return reader.frame;
    },

    /** Waits until the frame has rendered this page. */
    isAt: (id) =>
      until(
        reader.frame,
        (docsId, title) =>
          window.__STORYBOOK_PREVIEW__.currentRender.id === docsId &&
          (!title || document.querySelector('.sbdocs-content h1').textContent === title),
        `${id}--overview`,
        id === 'introduction' ? 'Segue' : entries[`${id}--overview`].title.split('/').at(-1),
      ),

    /** Presses an element of the frame with the mouse. */
    async press(selector) {
      const element = await reader.frame.waitForSelector(selector);
      await element.evaluate((own) => own.scrollIntoView({ block: 'center', behavior: 'instant' }));
      await reader.frame.locator(selector).click();
    },

    /** Picks an option in one of the toolbar's menus, and waits for the page to be rendered again. */
    async pickInToolbar(menu, option) {
      const title = await reader.frame.$('.sbdocs-content h1');
      await reader.page.locator(`button[aria-label^="${menu}"]`).click();
      await reader.page.locator(`[role=option]::-p-text(${option})`).click();
      await until(reader.frame, (old) => !old.isConnected, title);
    },

    clipboard: () => reader.page.evaluate(() => navigator.clipboard.readText()),

    /** Leaves the catalogue for a blank page that has this HTML, and optionally a style sheet. */
    async paste(code, styleSheet) {
      const app = await bundle(SCRIPT.exec(code)?.[1] ?? '', 'js');
      const css = styleSheet ? (await bundle(styleSheet, 'css')).css : app.css;
      const head =
        '<link rel="stylesheet" href="pasted.css"><script type="module" src="pasted.js"></script>';
      pasted = {
        '/blank': { type: '.html', body: `<!doctype html>${head}${code.replace(SCRIPT, '')}` },
        '/pasted.js': { type: '.js', body: app.js },
        '/pasted.css': { type: '.css', body: css },
      };
      await reader.page.goto(`${blankSite.url}blank`);
      return reader.page;
    },
  };

  before(async () => {
    buildIfStale();
    catalogue = await serveCatalogue();
    blankSite = await serveFolder(inRepo('demo'), { answer: (path) => pasted[path] });
    browser = await openChromium();
    reader.page = browser.page;
    reader.page.setDefaultTimeout(15_000);
    await reader.page.setViewport({ width: 1400, height: 900 });
    await reader.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'light' }]);
    await reader.page
      .browserContext()
      .overridePermissions(new URL(catalogue.url).origin, [
        'clipboard-read',
        'clipboard-sanitized-write',
      ]);
  });
  afterEach(() => assert.deepEqual(browser.takeErrors(), []));
  after(async () => {
    await browser.close();
    catalogue.stop();
    blankSite.stop();
  });
  return reader;
}
