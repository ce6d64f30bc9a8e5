// Fails when a download has grown past its budget. With --profile, says what each is made of.
import { gzipSync } from 'node:zlib';
import { minifySync } from 'rolldown/utils';
import { buildIfStale } from './build-if-stale.js';
import { bundle } from './bundle.js';
import { inRepo } from './in-repo.js';
import { readArgs } from './read-args.js';

const { values } = readArgs('npm run size -- [--profile]', {
  options: { profile: { type: 'boolean' } },
});

const built = (path) => JSON.stringify(inRepo(`dist/${path}`));
const importTags = (tags) =>
  tags.map((tag) => `import ${built(`elements/${tag}/define.js`)};`).join('');

const HOST = ['nav-host'];
const SHELL = [...HOST, 'nav-graph', 'nav-app-bar', 'nav-bar'];
const SIGNATURE = [...SHELL, 'container-transform', 'fab-morph', 'palette-scope'];

/**
 * What an app imports for each download, its budget in gzipped bytes, and the earlier download that
 * it adds to, if the budget is for the difference.
 */
const DOWNLOADS = {
  'nav-host.js': [importTags(HOST), 42_000],
  'nav-page.js, over the host': [importTags([...HOST, 'nav-page']), 7_000, 'nav-host.js'],
  'with nav-graph and both bars': [importTags(SHELL), 62_000],
  'and container-transform, fab-morph and palette-scope': [importTags(SIGNATURE), 85_000],
  'dist/bundle/autoload.js': [`export * from ${built('autoload/index.js')};`, 65_000],
  'dist/bundle/segue.js': [`export * from ${built('index.js')};`, 158_000],
  'transition, changeBounds and fade': [
    `export { transition, changeBounds, fade } from ${built('motion/index.js')};`,
    14_000,
  ],
};

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;
const areaOf = (path) =>
  /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ??
  /.*\/dist\/((?:elements\/|motion\/)?[^/]+)/.exec(path)?.[1] ??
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

buildIfStale();
const totals = new Map();
for (const [name, [contents, budget, baseName]] of Object.entries(DOWNLOADS)) {
  const { size: total, areas } = await measure(contents);
  totals.set(name, total);
  const size = total - (totals.get(baseName) ?? 0);
  console.log(`${name}: ${kilobytes(size)}, of ${kilobytes(budget)} at most`);
  if (values.profile) {
    for (const [area, bytes] of areas)
      if (bytes > 100) console.log(`  ${area}: ${kilobytes(bytes)}`);
  }
  if (size > budget) {
    console.error(`${name} has outgrown its budget. See what grew: npm run size -- --profile`);
    process.exitCode = 1;
  }
}
