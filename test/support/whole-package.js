// For tests that open many pages and are not about loading: Segue, its lazy code and its dependencies
// in one file. A page then makes a few requests instead of some 170, and opens in half the time.
import { readdirSync } from 'node:fs';
import { build } from 'esbuild';
import { inRepo } from '../../scripts/in-repo.js';
import { featureFiles, LOAD_FEATURES_URL } from './lazy-features.js';
import { cachedModulesPlugin } from './module-cache.js';

const WHOLE_URL = '/src/whole-package.js';
/** The files that a page may import: the package's entry points, and the lazy features. */
const ENTRY = /^\/src\/((\w+\/)?index|.*\/(define|lazy))\.ts$/;

const OPTIONS = {
  absWorkingDir: inRepo(''),
  bundle: true,
  write: false,
  format: 'esm',
  conditions: ['development'],
};

/** A module is run when it is first required, so a page defines only the tags that it imports. */
async function bundle(urls) {
  const loaders = urls.map((url) => `'${url}': () => require('.${url}')`);
  const contents = `export const modules = { ${loaders.join(', ')} };`;
  const { outputFiles } = await build({ ...OPTIONS, stdin: { contents, resolveDir: inRepo('') } });
  return outputFiles[0].text;
}

/** For each URL, a module that passes on its exports from the bundle. */
async function stubs(urls) {
  const { metafile } = await build({
    ...OPTIONS,
    entryPoints: urls.map((url) => `.${url}`),
    outdir: 'unused',
    splitting: true,
    metafile: true,
  });
  const outputs = Object.values(metafile.outputs);
  return urls.map((url) => {
    const { exports } = outputs.find(({ entryPoint }) => entryPoint === url.slice(1));
    const code = `import { modules } from '${WHOLE_URL}';
      export const { ${exports.join(', ')} } = modules['${url}']();`;
    return [url, code];
  });
}

async function buildModules() {
  const urls = readdirSync(inRepo('src'), { recursive: true })
    .map((path) => `/src/${path.replaceAll('\\', '/')}`)
    .filter((url) => ENTRY.test(url));
  return {
    ...Object.fromEntries(await stubs(urls)),
    [WHOLE_URL]: await bundle(urls),
    [LOAD_FEATURES_URL]: `import { modules } from '${WHOLE_URL}';
      const features = ${JSON.stringify(featureFiles())}.flatMap((url) => Object.values(modules[url]()));
      await Promise.all(features.map((feature) => feature.load()));`,
  };
}

export const wholePackagePlugin = () =>
  cachedModulesPlugin('whole-package', ['src', 'test/support/whole-package.js'], buildModules);
