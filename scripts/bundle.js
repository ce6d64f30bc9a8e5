import { fileURLToPath } from 'node:url';

const path = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));

/** esbuild's options for `dist/bundle`: the root entry with its dependencies. */
export const bundleOptions = {
  entryPoints: { segue: path('src/index.ts') },
  outdir: path('dist/bundle'),
  bundle: true,
  splitting: true,
  minify: true,
  sourcemap: true,
  format: 'esm',
  target: 'es2022',
};
