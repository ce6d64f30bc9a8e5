// Loads each HTML block of the docs with the built bundle.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { buildIfStale } from '../../../scripts/build-if-stale.js';
import { inRepo } from '../../../scripts/in-repo.js';
import { globalAttributes } from '../../../scripts/manifest/global-names.js';
import { tagsOf } from '../../../scripts/manifest/read-manifest.js';
import { openChromium } from '../../support/open-chromium.js';
import { serveFolder } from '../../support/serve-folder.js';
import { readPages } from './read-pages.js';

buildIfStale();

const readJson = (path) => JSON.parse(readFileSync(inRepo(path), 'utf8'));
const BUNDLE = '/dist/bundle/segue.js';
const imports = Object.fromEntries(
  Object.keys(readJson('package.json').exports).map((path) => [
    `segue-elements${path.slice(1)}`,
    BUNDLE,
  ]),
);
const attributes = Object.fromEntries(
  tagsOf(readJson('custom-elements.json')).map((tag) => [
    tag.tagName,
    tag.attributes.map(({ name }) => name),
  ]),
);

/** What a fragment takes for granted. A whole document gets none of it. */
const PRELUDE = `<!doctype html><meta charset="utf-8">
  <script type="importmap">${JSON.stringify({ imports })}</script>
  <link rel="stylesheet" href="/themes/base.css">
  <script type="module" src="${BUNDLE}"></script>`;

let shown;

/**
 * Stand-ins for the other files of a page that is a whole Vite project, so that its markup is checked
 * here too. The tests in `../recipes` build and operate the real files.
 */
const PROJECT_FILES = {
  '/main.js': { type: '.js', body: `import '${BUNDLE}';` },
  '/style.css': { type: '.css', body: '@import "/themes/base.css";' },
};

/** The block, the package wherever a page expects it, and a stand-in for any of the reader's images. */
function answer(path) {
  const file = (name) => ({ type: extname(name), body: readFileSync(inRepo(name)) });
  if (path === shown.path) return { type: '.html', body: shown.body };
  if (path in PROJECT_FILES) return PROJECT_FILES[path];
  if (/\.(jpe?g|png|webp|avif)$/.test(path)) return file('demo/photos/fig.jpg');
  if (path.endsWith('.svg')) return file('demo/icon.svg');
  const [inPackage] = /\b(dist|themes)\/.*/.exec(path) ?? [];
  try {
    return inPackage && file(inPackage);
  } catch {
    return undefined;
  }
}

/** Runs in the page. A misspelt attribute raises no error, so it is looked for. */
async function settle(attributes, anywhere) {
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((one) => [
      one,
      ...(one.content?.children ? within(one.content) : []),
    ]);
  const tags = within(document).filter(({ localName }) => localName in attributes);
  await Promise.all(tags.map((tag) => tag.updateComplete));
  await Promise.all(tags.map((tag) => tag.checkVisibility() && (tag.settled ?? tag.ready)));
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

  const isHtml = (name) =>
    /^(class|style|id|slot|role|tabindex|hidden|inert|lang|dir|title|aria-.*|data-.*)$/.test(name);
  const isKnown = (element, name) =>
    /^data-(route|shared)/.test(name)
      ? anywhere.includes(name)
      : isHtml(name) || (attributes[element.localName]?.includes(name) ?? true);
  return within(document).flatMap((element) =>
    element
      .getAttributeNames()
      .filter((name) => !isKnown(element, name))
      .map((name) => `<${element.localName}> has no attribute "${name}".`),
  );
}

/** Runs in the page. */
async function runChunks(urls) {
  await Promise.all(urls.map((url) => import(url)));
  await new Promise((resolve) => setTimeout(resolve));
}

const requestedChunks = [];
let browser, server;
before(async () => {
  server = await serveFolder(inRepo('dist'), { base: '/dist/', answer });
  browser = await openChromium();
  browser.page.on('request', (request) => {
    const isOfPage = request.resourceType() === 'script' && request.frame();
    if (isOfPage && request.url().includes('/dist/')) requestedChunks.push(request.url());
  });
  await browser.page.evaluateOnNewDocument(() => {
    sessionStorage.clear();
    addEventListener('naverror', ({ error }) => console.error(`naverror: ${error.message}`), true);
  });
});
after(() => browser.close().finally(server.stop));

async function faultsOf(code) {
  const [, base = ''] = /<nav-host[^>]*\sbase="(.*?)\/?"/.exec(code) ?? [];
  shown = { path: `${base}/`, body: /^<!doctype/i.test(code) ? code : PRELUDE + code };
  await browser.page.goto('about:blank');
  browser.takeErrors();
  requestedChunks.length = 0;
  await browser.page.goto(new URL(shown.path, server.url).href);
  const anywhere = globalAttributes().map(({ name }) => name);
  const unknown = await browser.page.evaluate(settle, attributes, anywhere);
  // A host checks its routes with code that it does not wait for.
  await browser.page.evaluate(runChunks, requestedChunks);
  return [...unknown, ...browser.takeErrors()];
}

describe('loads with no error', () => {
  for (const { path, line, language, code } of readPages().flatMap(({ blocks }) => blocks)) {
    if (language !== 'html') continue;
    it(`${path}:${line}`, async () => assert.deepEqual(await faultsOf(code), []));
  }
});

it('would catch a wrong example', async () => {
  const faults = await faultsOf('<nav-host swipe><nav-destination route="/{id}"></nav-host>');
  assert.match(faults.join(), /no attribute "swipe".*:id/);
});
