import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { WHOLE_PAGE_RULES_OFF } from '../../../.storybook/examples/whole-page-rules.js';
import { inRepo } from '../../../scripts/in-repo.js';
import { until } from '../../support/site.js';
import { openChromium } from '../../support/open-chromium.js';
import { serveFolder } from '../../support/serve-folder.js';

export const CATALOGUE_FOLDER = process.env.STORYBOOK_DIR ?? inRepo('storybook-static');
assert.ok(existsSync(`${CATALOGUE_FOLDER}/index.json`), 'Run `npm run build:storybook` first.');

/** Serves the built catalogue from a subfolder, where a URL that assumes the root would fail. */
export const serveCatalogue = () =>
  serveFolder(CATALOGUE_FOLDER, {
    base: '/some/folder/',
    // The tests load the same few megabytes of script many times. Cached, they are compiled once.
    headers: { 'cache-control': 'max-age=3600' },
  });

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** Runs in the page: waits for tags, images and palettes, and ends what is moving. */
async function comeToRest() {
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((element) => {
      const inner = element.shadowRoot ?? element.contentDocument;
      return [element, ...(inner ? within(inner) : [])];
    });
  await new Promise(requestAnimationFrame);
  await Promise.all([...document.querySelectorAll('live-example')].map(({ settled }) => settled));
  const all = within(document);
  const isShown = (element) => element.checkVisibility();
  await Promise.allSettled([
    ...all.map((element) => element.updateComplete),
    ...all.filter((element) => !element.run).map((element) => element.settled),
    ...all.filter(isShown).map((element) => element.loading !== 'lazy' && element.decode?.()),
    ...all.filter(isShown).map((element) => element.localName === 'palette-scope' && element.ready),
  ]);
  for (const root of [document, ...all.map((el) => el.shadowRoot ?? el.contentDocument)]) {
    for (const animation of root?.getAnimations() ?? []) {
      const ends = Number.isFinite(animation.effect.getComputedTiming().endTime);
      if (ends && animation.playState === 'running') animation.finish();
    }
  }
}

/** Runs in the page: the colour of a docs page's prose. */
function docsInk() {
  const prose = document.querySelector('.sbdocs-content > :is(h1, p)');
  return prose && getComputedStyle(prose).color;
}

/** Runs in the page. */
async function runAxe(rules, only) {
  const isDocs = !document.querySelector('#storybook-docs').hidden;
  const off = { enabled: false };
  const { violations, incomplete } = await window.ownAxe.run(
    // Each story is checked on its own. Side by side, their landmarks and headings would clash.
    isDocs ? { include: '#storybook-docs', exclude: '.sb-story' } : '#storybook-root',
    {
      runOnly: only,
      rules: { ...rules, ...(isDocs && { 'heading-order': off }) },
      resultTypes: ['violations'],
    },
  );
  const untestedFrames = incomplete.filter(({ id }) => id === 'frame-tested');
  return [...violations, ...untestedFrames].map(
    ({ id, nodes }) =>
      `${id} (${nodes.length}) at ${nodes[0].target.flat().join(' >>> ')}: ${nodes[0].failureSummary}`,
  );
}

/** Opens the catalogue's preview frame on its own in Chromium, without the manager around it. */
export async function openCatalogue() {
  const { url, stop } = await serveCatalogue();
  const { page, takeErrors, close } = await openChromium();
  await page.setViewport({ width: 1100, height: 800 });
  const prefer = (value) => page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
  let openFile;

  /** Tells the preview something as the manager would, and waits until it has rendered. */
  async function emit(type, detail, answer = 'storyFinished') {
    await page.evaluate(
      (...[type, detail, answer]) =>
        new Promise((resolve, reject) => {
          const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
          for (const end of [answer, 'storyUnchanged']) channel.once(end, () => resolve());
          setTimeout(reject, 30_000, new Error(`No ${answer} came after ${type}.`));
          channel.emit(type, detail);
        }),
      type,
      detail,
      answer,
    );
    await page.evaluate(comeToRest);
  }

  async function load({ id, type }) {
    // The addon's own run of axe would only slow this down.
    const view = type === 'docs' ? 'docs' : 'story';
    await page.goto(`${url}iframe.html?id=${id}&viewMode=${view}&globals=a11y.manual:!true`);
    await until(page, () => {
      const { currentRender, storyRenders } = window.__STORYBOOK_PREVIEW__;
      const stories = document.querySelectorAll('.sb-story').length;
      const isUp = currentRender.type === 'story' || document.querySelector('.sbdocs-content h1');
      const isDone = ({ phase }) => ['finished', 'errored'].includes(phase);
      return isUp && storyRenders.length >= stories && storyRenders.every(isDone);
    });
    await page.evaluate(`${AXE}; window.ownAxe = window.axe; undefined`);
    await page.evaluate(comeToRest);
  }

  return {
    url,
    page,
    emit,
    takeErrors,
    /** Stories of one file follow each other in one document, as they do for a reader. */
    async show(entry) {
      const file = entry.type === 'story' ? entry.importPath : undefined;
      const isOpen = file && file === openFile;
      openFile = undefined;
      await prefer('light');
      if (isOpen) await emit('setCurrentStory', { storyId: entry.id, viewMode: 'story' });
      else await load(entry);
      const fault = await page.evaluate(
        () =>
          document.body.matches('.sb-show-errordisplay, .sb-show-nopreview') &&
          document.body.innerText,
      );
      if (fault) throw new Error(fault);
      openFile = file;
    },
    /** Makes the next page load afresh. */
    reset: () => (openFile = undefined),
    async violations() {
      const inLight = await page.evaluate(runAxe, WHOLE_PAGE_RULES_OFF);
      const lightInk = await page.evaluate(docsInk);
      await prefer('dark');
      // React takes its time to bring a docs page into the other scheme.
      if (lightInk) await until(page, `(${docsInk})() !== '${lightInk}'`);
      await page.evaluate(comeToRest);
      const inDark = await page.evaluate(runAxe, WHOLE_PAGE_RULES_OFF, ['color-contrast']);
      return [...inLight, ...inDark.map((text) => `dark: ${text}`)];
    },
    close: () => close().finally(stop),
  };
}
