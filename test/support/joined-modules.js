// A page that loads Segue file by file makes hundreds of requests, which takes longer than most
// tests. So the tests get nearly all of it as one module. Each file keeps its URL, at which a stub
// re-exports its part: a test can still import any file, and can still withhold a lazy one.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, extname, relative, resolve } from 'node:path';
import { transform } from 'esbuild';
import { rolldown } from 'rolldown';
import { inRepo } from '../../scripts/in-repo.js';
import { cachedModulesPlugin } from './module-cache.js';

/** Files that define tags when they are imported, that import large libraries, or that are bundles. */
const SEPARATE = /^\/\w+\/(index\.|autoload\/|frameworks\/|color\/|bundle\/)|\/define\.[jt]s$/;

const urlOf = (path) => `/${relative(inRepo(''), path).replaceAll('\\', '/')}`;

const modulesPlugin = {
  name: 'modules',
  resolveId(source, importer, { kind }) {
    if (!importer) return source;
    if (!source.startsWith('.')) return { id: source, external: true };
    const path = resolve(dirname(importer), source.replace(/\.js$/, extname(importer)));
    const staysApart = kind === 'dynamic-import' || SEPARATE.test(urlOf(path));
    return staysApart ? { id: urlOf(path), external: 'absolute' } : path;
  },
  /** The tests see the templates and styles as they ship, so a fault of the minifier fails them. */
  async load(path) {
    if (!path.endsWith('.ts')) return undefined;
    // The minifier takes a second to load, and most test files find the modules already joined.
    const { minifyTemplates } = await import('../../scripts/minify-templates.js');
    const tsconfigRaw = readFileSync(inRepo('tsconfig.json'), 'utf8');
    const { code } = await transform(readFileSync(path), { loader: 'ts', tsconfigRaw });
    return { code: await minifyTemplates(code, path), moduleType: 'js' };
  },
};

/** Returns the code to serve, by URL. */
async function joinModules(folder) {
  const urls = readdirSync(inRepo(folder), { recursive: true })
    .map((name) => urlOf(inRepo(`${folder}/${name}`)))
    .filter((url) => /(?<!\.d)\.[jt]s$/.test(url) && !SEPARATE.test(url));
  const build = await rolldown({
    input: Object.fromEntries(urls.map((url) => [url.slice(1), inRepo(url.slice(1))])),
    plugins: [modulesPlugin],
    preserveEntrySignatures: 'strict',
    treeshake: false,
    checks: { pluginTimings: false },
  });
  const { output } = await build.generate({
    entryFileNames: '[name]',
    chunkFileNames: `${folder}/[name].js`,
    keepNames: true,
    codeSplitting: { groups: [{ name: 'joined' }] },
  });
  await build.close();
  return Object.fromEntries(output.map(({ fileName, code }) => [`/${fileName}`, code]));
}

/** A dev server plugin that serves `src` or `dist` joined. */
export const joinedModulesPlugin = (folder) =>
  cachedModulesPlugin(`joined-${folder}`, [folder, 'test/support/joined-modules.js'], () =>
    joinModules(folder),
  );
