// A reader of the catalogue's pages, in Storybook's own window, with a blank page to paste code into.
import { readFileSync } from 'node:fs';
import { after } from 'node:test';
import { until } from '../../support/site.js';
import { serveBlankPages } from './blank-page.js';
import { CATALOGUE_FOLDER } from './open-catalogue.js';
import { press, useManager } from './use-manager.js';

export const { entries } = JSON.parse(readFileSync(`${CATALOGUE_FOLDER}/index.json`, 'utf8'));

const CLIPBOARD_PERMISSIONS = ['clipboard-read', 'clipboard-sanitized-write'];

export function useReader() {
  const manager = useManager();
  let blankPages;
  after(() => blankPages?.stop());

  const reader = {
    get page() {
      return manager.page;
    },
    get frame() {
      return manager.preview;
    },

    /** Opens a page, and waits for an element in it. */
    async open(id, selector) {
      await manager.open(`/docs/${id}--overview`);
      const { origin } = new URL(reader.page.url());
      await reader.page.browserContext().overridePermissions(origin, CLIPBOARD_PERMISSIONS);
      await reader.isAt(id);
      await reader.frame.waitForSelector(selector);
      return reader.frame;
    },

    /** Waits until the frame has rendered this page. */
    isAt: (id) =>
      until(
        reader.frame,
        (title) => document.querySelector('.sbdocs-content h1').textContent === title,
        id === 'introduction' ? 'Segue' : entries[`${id}--overview`].title.split('/').at(-1),
      ),

    press: (selector) => press(reader.frame, selector),

    /** Picks an option in one of the toolbar's menus, and waits for the page to be rendered again. */
    async pickInToolbar(menu, option) {
      const title = await reader.frame.$('.sbdocs-content h1');
      await reader.page.locator(`button[aria-label^="${menu}"]`).click();
      await reader.page.locator(`[role=option]::-p-text(${option})`).click();
      await until(reader.frame, (old) => !old.isConnected, title);
    },

    clipboard: () => reader.page.evaluate(() => navigator.clipboard.readText()),

    /** Leaves the catalogue for a blank page that has this HTML. */
    async paste(code) {
      blankPages ??= await serveBlankPages(CATALOGUE_FOLDER);
      await reader.page.goto(blankPages.paste(code));
      return reader.page;
    },
  };
  return reader;
}
