import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { esbuildPlugin } from '@web/dev-server-esbuild';

const path = (name) => fileURLToPath(new URL(name, import.meta.url));
const { name, exports } = JSON.parse(readFileSync(path('package.json'), 'utf8'));

/** Serves `segue-elements` and its entry points from `src`, so that nothing needs a build. */
const sourcePlugin = {
  name: 'segue-source',
  resolveImport({ source }) {
    if (!source.startsWith(name)) return undefined;
    const built = exports[`.${source.slice(name.length)}`]?.default;
    return built?.replace(/^\.\/dist\/(.*)\.js$/, '/src/$1.ts');
  },
};

const openDemo = (context, next) => (context.path === '/' ? context.redirect('/demo/') : next());

export const serving = {
  rootDir: path('.'),
  // The server treats `localhost` and 127.0.0.1 as "every interface". On Linux, any other loopback
  // address keeps it private.
  hostname: process.platform === 'linux' ? '127.0.0.2' : 'localhost',
  nodeResolve: true,
  plugins: [sourcePlugin, esbuildPlugin({ ts: true, tsconfig: path('tsconfig.json') })],
};

export default { ...serving, middleware: [openDemo] };
