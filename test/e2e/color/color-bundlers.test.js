import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { build as esbuild } from 'esbuild';
import { build as vite } from 'vite';
import { openSite, until } from '../../support/site.js';

const ENTRY = resolve('src/elements/palette-scope/define.ts');

/** Each bundles the tag into `<folder>/app.js`, with no setting that is for Segue's sake. */
const BUNDLERS = {
  esbuild: (outdir) =>
    esbuild({ entryPoints: { app: ENTRY }, outdir, bundle: true, splitting: true, format: 'esm' }),
  vite: (outDir) =>
    vite({
      configFile: false,
      logLevel: 'error',
      base: './',
      build: { outDir, rollupOptions: { input: ENTRY, output: { entryFileNames: 'app.js' } } },
    }),
};
const SCRIPTS = {
  'a plain module script': '/src/elements/palette-scope/define.ts',
  ...Object.fromEntries(Object.keys(BUNDLERS).map((name) => [name, `/built/${name}/app.js`])),
};

/** Text that only node-vibrant's quantizer has, and text that only Material's colour science has. */
const QUANTIZER = 'Wrong MMCQ parameters';
const COLOR_SCIENCE = 'primary_palette_key_color';

describe('palette code', () => {
  let site, folder;
  /** A script that contains this text is answered with a 404. */
  let missing;
  let downloaded = '';

  async function scripts(context, next) {
    context.set('Cache-Control', 'no-store');
    if (context.path.startsWith('/built/')) {
      context.type = 'js';
      context.body = readFileSync(join(folder, context.path.slice('/built/'.length)), 'utf8');
    } else await next();
    if (typeof context.body !== 'string') return;
    if (missing && context.body.includes(missing)) context.status = 404;
    else downloaded += context.body;
  }

  /** Whether node-vibrant's quantizer and Material's colour science have been downloaded. */
  const loaded = () => [QUANTIZER, COLOR_SCIENCE].map((mark) => downloaded.includes(mark));

  before(async () => {
    folder = mkdtempSync(join(tmpdir(), 'segue-color-'));
    for (const [name, bundle] of Object.entries(BUNDLERS)) await bundle(join(folder, name));
    const pages = Object.values(SCRIPTS).map((src, index) => [
      `/page-${index}`,
      `<!doctype html><body><script type="module" src="${src}"></script>`,
    ]);
    site = await openSite({
      pages: Object.fromEntries(pages),
      middleware: [scripts],
      cache: false,
      joined: false,
    });
  });
  after(async () => {
    await site.close();
    rmSync(folder, { recursive: true });
  });

  Object.keys(SCRIPTS).forEach((name, index) => {
    it(`works under ${name}, and each part loads only when it is used`, async () => {
      const read = (properties) =>
        site.page.evaluate(async (own) => {
          const scope = Object.assign(document.createElement('palette-scope'), own);
          return (await document.body.appendChild(scope).ready).swatches.length;
        }, properties);

      downloaded = '';
      await site.page.goto(`${site.origin}/page-${index}`);
      await until(site.page, () => !!customElements.get('palette-scope'));
      assert.deepEqual(loaded(), [false, false]);
      assert.ok((await read({ src: '/demo/photos/fig.jpg' })) > 10);
      assert.deepEqual(loaded(), [true, false]);
      await read({ src: '/demo/photos/fig.jpg', scheme: 'tonal-spot' });
      assert.deepEqual(loaded(), [true, true]);
    });
  });

  /** Shows a scope with a scheme on a page that cannot load the chunk with the text `mark`. */
  async function showWithout(mark) {
    missing = mark;
    try {
      await site.page.goto(`${site.origin}/page-${Object.keys(SCRIPTS).indexOf('esbuild')}`);
      await until(site.page, () => !!customElements.get('palette-scope'));
      return await site.page.evaluate(async () => {
        console.error = () => {};
        const codes = [];
        document.addEventListener('paletteerror', ({ error }) => codes.push(error.code));
        document.body.innerHTML = `<palette-scope src="/demo/photos/fig.jpg" scheme="content"
          style="--segue-accent: rgb(1, 2, 3)">Text</palette-scope>`;
        const scope = document.body.firstChild;
        const palette = await scope.ready;
        await Promise.all(scope.getAnimations().map(({ finished }) => finished));
        const accent = getComputedStyle(scope).getPropertyValue('--segue-accent');
        return { codes, hasPalette: !!palette, isFallback: accent === 'rgb(1, 2, 3)' };
      });
    } finally {
      missing = undefined;
    }
  }

  it('shows the fallback colours, and says why, when the code for palettes is missing', async () => {
    const expected = { codes: ['load-failed'], hasPalette: false, isFallback: true };
    assert.deepEqual(await showWithout(QUANTIZER), expected);
  });

  it("shows the image's colours, and says why, when only the code for schemes is missing", async () => {
    const expected = { codes: ['load-failed'], hasPalette: true, isFallback: false };
    assert.deepEqual(await showWithout(COLOR_SCIENCE), expected);
  });
});
