// Fails when a download has grown past its ceiling. With --profile, says what each is made of.
import { gzipSync } from 'node:zlib';
import { minifySync } from 'rolldown/utils';
import { bundle } from './bundle.js';
import { inRepo } from './in-repo.js';
import { readArgs } from './read-args.js';

const { values } = readArgs('npm run size -- [--profile]', {
  options: { profile: { type: 'boolean' } },
});

const source = (path) => JSON.stringify(inRepo(`src/${path}`));

/** Each download's source, and its ceiling in gzipped bytes. */
const DOWNLOADS = {
  'nav-host.js': [`import ${source('elements/nav-host/define.ts')};`, 48_500],
  'transition, changeBounds and fade': [
    `export { transition, changeBounds, fade } from ${source('motion/index.ts')};`,
    10_700,
  ],
  'the bundle': [`export * from ${source('index.ts')};`, 107_500],
};

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;
const areaOf = (path) =>
  /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ??
  /.*\/src\/((?:elements\/)?[^/]+)/.exec(path)?.[1] ??
  'other';

/** What a browser fetches before it can run `contents`: that leaves out the lazy chunks. */
async function measure(contents) {
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'entry' ? id : null),
    load: (id) => (id === 'entry' ? contents : null),
  };
  const files = await bundle({ input: 'entry', plugins: [entry] });
  const eager = new Set([files[0]]);
  const areas = {};
  let size = 0;
  for (const { code, imports, modules } of eager) {
    for (const name of imports) eager.add(files.find(({ fileName }) => fileName === name));
    const zipped = gzipSync(code, { level: 9 }).length;
    size += zipped;
    // Each module is given its share of the file, by its length once minified.
    const lengths = Object.entries(modules).map(([path, module]) => [
      areaOf(path.replaceAll('\\', '/')),
      minifySync(path + '.js', module.code ?? '', { compress: false }).code.length,
    ]);
    const total = lengths.reduce((sum, [, length]) => sum + length, 0);
    for (const [area, length] of lengths)
      areas[area] = (areas[area] ?? 0) + (length * zipped) / total;
  }
  return { size, areas: Object.entries(areas).sort(([, a], [, b]) => b - a) };
}

for (const [name, [contents, ceiling]] of Object.entries(DOWNLOADS)) {
  const { size, areas } = await measure(contents);
  console.log(`${name}: ${kilobytes(size)}, of ${kilobytes(ceiling)} at most`);
  if (values.profile) {
    for (const [area, bytes] of areas)
      if (bytes > 100) console.log(`  ${area}: ${kilobytes(bytes)}`);
  }
  if (size > ceiling) {
    console.error(`${name} has outgrown its ceiling. See what grew: npm run size -- --profile`);
    process.exitCode = 1;
  }
}
