import { build } from 'esbuild';
import { inRepo } from '../../scripts/in-repo.js';

async function bundle() {
  const { outputFiles } = await build({
    entryPoints: [inRepo('src/index.ts')],
    bundle: true,
    format: 'esm',
    minify: true,
    write: false,
  });
  return outputFiles[0].text;
}

/**
 * A Vite plugin that serves `segue.js`, which the page of every example imports. The file includes
 * the lazy code, so an example animates on its first press even on a slow connection.
 */
export const segueBundlePlugin = {
  name: 'segue-bundle',
  configureServer({ middlewares }) {
    middlewares.use('/segue.js', (request, response, next) => {
      const send = (code) => response.setHeader('content-type', 'text/javascript').end(code);
      bundle().then(send, next);
    });
  },
  async generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'segue.js', source: await bundle() });
  },
};
