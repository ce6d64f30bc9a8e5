// Fails when a download has grown past its ceiling. With --profile, says what each is made of.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { bundleOptions } from './bundle.js';

/** Each download's source, and its ceiling in gzipped bytes. */
const DOWNLOADS = {
  'nav-host.js': ["import './src/elements/nav-host/define.ts';", 52_000],
  'transition, changeBounds and fade': [
    "export { transition, changeBounds, fade } from './src/motion/index.ts';",
    12_500,
  ],
  'the bundle': ["export * from './src/index.ts';", 118_000],
};

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;
const areaOf = (path) =>
  /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ??
  /^src\/((?:elements\/)?[^/]+)/.exec(path)?.[1] ??
  'other';

/** What a browser fetches before it can run `contents`: that leaves out the lazy chunks. */
async function measure(contents) {
  const { outputFiles, metafile } = await build({
    ...bundleOptions,
    entryPoints: undefined,
    stdin: { contents, resolveDir: '.' },
    sourcemap: false,
    write: false,
    metafile: true,
  });
  const eager = new Set(Object.keys(metafile.outputs).filter((path) => path.endsWith('stdin.js')));
  const areas = {};
  let size = 0;
  for (const path of eager) {
    const { imports, inputs } = metafile.outputs[path];
    for (const { kind, path } of imports) if (kind === 'import-statement') eager.add(path);
    const name = path.split('/').pop();
    const { contents: code } = outputFiles.find((file) => file.path.endsWith(name));
    const zipped = gzipSync(code, { level: 9 }).length;
    size += zipped;
    for (const [input, { bytesInOutput }] of Object.entries(inputs)) {
      areas[areaOf(input)] = (areas[areaOf(input)] ?? 0) + (bytesInOutput * zipped) / code.length;
    }
  }
  return { size, areas: Object.entries(areas).sort(([, a], [, b]) => b - a) };
}

for (const [name, [contents, ceiling]] of Object.entries(DOWNLOADS)) {
  const { size, areas } = await measure(contents);
  console.log(`${name}: ${kilobytes(size)}, of ${kilobytes(ceiling)} at most`);
  if (process.argv.includes('--profile')) {
    for (const [area, bytes] of areas)
      if (bytes > 100) console.log(`  ${area}: ${kilobytes(bytes)}`);
  }
  if (size > ceiling) {
    console.error(`${name} has outgrown its ceiling. See what grew: npm run size -- --profile`);
    process.exitCode = 1;
  }
}
