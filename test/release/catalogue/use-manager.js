// Storybook's own window, in which a story is inside a frame and its example inside another.
import assert from 'node:assert/strict';
import { after, afterEach, before } from 'node:test';
import { openChromium } from '../../support/open-chromium.js';
import { until } from '../../support/site.js';
import { serveCatalogue } from './open-catalogue.js';

/** Opens one browser for a test file. An error in its console fails the test that caused it. */
export function useManager() {
  let server, browser;
  const manager = {
    page: undefined,
    /** The frame in which Storybook shows stories and docs pages. */
    preview: undefined,

    /** Loads the catalogue at a path such as `/story/<id>`. The Accessibility panel does not run. */
    async load(path, globals = 'a11y.manual:!true') {
      await manager.page.goto(`${server.url}?path=${path}&globals=${globals}`);
      const iframe = await manager.page.waitForSelector('#storybook-preview-iframe');
      manager.preview = await iframe.contentFrame();
      return manager.preview;
    },

    /** Goes to a path as the sidebar does, which is much quicker than loading the catalogue. */
    async open(path) {
      if (!manager.page.url().startsWith(server.url)) await manager.load(path);
      else {
        await manager.preview.evaluate(
          (url) => window.__STORYBOOK_ADDONS_CHANNEL__.emit('navigateUrl', url),
          `?path=${path}`,
        );
      }
      const isOpen = (id) => window.__STORYBOOK_PREVIEW__.currentRender.id === id;
      await until(manager.preview, isOpen, path.split('/').at(-1));
      return manager.preview;
    },

    /** Opens a story alone or on its docs page, and gives the frame of its example. */
    async openExample(id, view = 'story') {
      const page = id.split('--')[0];
      await manager.open(view === 'story' ? `/story/${id}` : `/docs/${page}--overview`);
      return manager.example(id, view);
    },

    /** The frame that now plays a story's example, once `check` is true of that example's code. */
    async example(id, view = 'story', check = /./) {
      const root = view === 'story' ? '#storybook-root' : `[id^="story--${id}"][id$="-inner"]`;
      const frame = await manager.preview.waitForFunction(
        async (selector, pattern) => {
          const { currentRender } = window.__STORYBOOK_PREVIEW__;
          if (currentRender.type === 'story' && currentRender.phase !== 'finished') return null;
          const example = document.querySelector(selector);
          if (!example || !RegExp(pattern).test(example.code)) return null;
          example.scrollIntoView({ block: 'center', behavior: 'instant' });
          await example.settled;
          return example.querySelector('iframe');
        },
        {},
        `${root} live-example`,
        check.source,
      );
      return frame.contentFrame();
    },
  };

  before(async () => {
    server = await serveCatalogue();
    browser = await openChromium();
    manager.page = browser.page;
    await manager.page.setViewport({ width: 1400, height: 1100 });
  });
  afterEach(() => assert.deepEqual(browser.takeErrors(), []));
  after(() => browser.close().finally(server.stop));
  return manager;
}

/** Waits until the first host in a frame is at rest on a screen, and gives that screen's URL. */
export function restingUrl(frame) {
  return until(frame, () => {
    const host = document.querySelector('nav-host');
    return host.settled.then(() => host.nav.current?.url);
  });
}

/** Presses an element with the mouse, once it is in view. */
export async function press(frame, selector, options) {
  const element = await frame.waitForSelector(selector, { visible: true });
  await element.evaluate((own) => own.scrollIntoView({ block: 'center', behavior: 'instant' }));
  await frame.locator(selector).click(options);
}
