// Serves a snippet as the whole body of a blank page, as a reader's development server would.
import { readFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { build } from 'esbuild';
import { buildIfStale } from '../../../scripts/build-if-stale.js';
import { inRepo } from '../../../scripts/in-repo.js';
import { serveFolder } from '../../support/serve-folder.js';

const { exports } = JSON.parse(readFileSync(inRepo('package.json'), 'utf8'));
const TAG_ENTRIES = Object.keys(exports).filter((path) => /^\.\/\w+-[\w-]+\.js$/.test(path));
const SPECIFIERS = [
  ...['.', './motion', './color', ...TAG_ENTRIES].map((path) => `segue-elements${path.slice(1)}`),
  ...['filled', 'filled-tonal', 'outlined'].map((kind) => `@material/web/button/${kind}-button.js`),
];
const THEMES = ['base', 'flavors'].map((name) => `segue-elements/themes/${name}.css`);

/** Bundles each entry point of the built package apart, so that a missing import leaves a tag undefined. */
async function bundleEntryPoints() {
  buildIfStale();
  const { outputFiles } = await build({
    entryPoints: SPECIFIERS.map((specifier, index) => ({ in: specifier, out: `entry-${index}` })),
    absWorkingDir: inRepo(''),
    outdir: 'unwritten',
    bundle: true,
    splitting: true,
    format: 'esm',
    minify: true,
    write: false,
  });
  return new Map(outputFiles.map(({ path, text }) => [`/modules/${basename(path)}`, text]));
}

/** A module that adds a theme to the page, which is what a bundler makes of an import of CSS. */
function themeModule(specifier) {
  const css = readFileSync(inRepo(specifier.replace('segue-elements/', '')), 'utf8');
  return `const style = document.createElement('style');
    style.textContent = ${JSON.stringify(css)};
    document.head.append(style);`;
}

/** `folder` gives the photos and the server pages. `paste(code)` returns the URL of a page. */
export async function serveBlankPages(folder) {
  const files = await bundleEntryPoints();
  for (const theme of THEMES) files.set(`/modules/${basename(theme)}.js`, themeModule(theme));
  const imports = Object.fromEntries([
    ...SPECIFIERS.map((specifier, index) => [specifier, `/modules/entry-${index}.js`]),
    ...THEMES.map((theme) => [theme, `/modules/${basename(theme)}.js`]),
  ]);
  const { url, stop } = await serveFolder(folder, {
    headers: { 'cache-control': 'max-age=3600' },
    answer: (path) =>
      (files.has(path) && { type: extname(path), body: files.get(path) }) || undefined,
  });
  return {
    stop,
    paste(code) {
      const name = `pasted-${files.size}.html`;
      const importMap = `<script type="importmap">${JSON.stringify({ imports })}</script>`;
      files.set(`/${name}`, `<!doctype html><html lang="en">${importMap}<body>${code}`);
      return url + name;
    },
  };
}
