import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { esbuildPlugin } from '@web/dev-server-esbuild';

const path = (name) => fileURLToPath(new URL(name, import.meta.url));
const { name, exports } = JSON.parse(readFileSync(path('package.json'), 'utf8'));

/** A plugin that resolves `segue-elements` and its entry points to the URL that `toUrl` picks. */
export const packagePlugin = (toUrl) => ({
  name: 'segue-package',
  resolveImport({ source }) {
    const entry = source.startsWith(name) && exports[`.${source.slice(name.length)}`];
    return entry ? toUrl(entry) : undefined;
  },
});

/** Serves the package from `src`, so that nothing needs a build. */
const sourcePlugin = packagePlugin(({ types }) =>
  types?.replace(/^\.\/dist\/(.*)\.d\.ts$/, '/src/$1.ts'),
);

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
