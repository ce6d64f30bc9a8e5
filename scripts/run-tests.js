// Runs the tests of one folder of test/. Further arguments narrow that to some of its folders or
// files, as in `npm run test:browser -- motion screens/focus`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { engine } from '../test/support/browsers/engines.js';
import { sharedFolder } from '../test/support/shared-folder.js';
import { tarballPath } from '../test/support/tarball.js';
import { inRepo } from './in-repo.js';
import { refuse } from './read-args.js';

const NODE_TEST = ['--test', '--test-reporter=spec'];

/** For each kind of test, the arguments with which Node runs its files. */
const RUNNERS = {
  unit: [
    'node_modules/mocha/bin/mocha.js',
    '--import=tsx',
    '--parallel',
    `--jobs=${availableParallelism()}`,
    '--reporter=dot',
    '--timeout=20s',
  ],
  browser: ['node_modules/@web/test-runner/dist/bin.js'],
  // These tests follow motion and touches, so their browser gets the machine to itself.
  e2e: [...NODE_TEST, '--test-concurrency=1'],
  // These spend most of their time installing, compiling and loading pages. Node starts the files in
  // alphabetical order, so the longest, which is the catalogue's, runs beside all the others.
  release: [...NODE_TEST, '--test-concurrency=2'],
};

/**
 * The release tests that open no browser. They run first, and leave what they install and build for
 * the others. `--no-browser` runs only these, and `--browser` only the others.
 */
const NO_BROWSER = [
  'docs/errors',
  'docs/links',
  'docs/scenario',
  'docs/scripts',
  'docs/tag-pages',
  'examples/builds',
  'manifest',
  'package/browser-support',
  'package/entry-points',
  'package/install',
  'package/known-names',
  'package/plain-node',
  'package/public-api',
  'package/tag-types',
];

/**
 * The e2e tests that are about a framework, a bundler or the demo's own logic, and not about the browser. To save time, other
 * engines run these only when they are named.
 */
const CHROMIUM_IS_ENOUGH = [
  'color/color-bundlers',
  'demo/new-entry',
  'demo/settings',
  'frameworks/helpers',
  'frameworks/react-compiler',
  'frameworks/server-rendering',
];
const ROUND_FLAGS = ['--no-browser', '--browser'];

const [kind, ...rest] = process.argv.slice(2);
const flags = rest.filter((argument) => argument.startsWith('-'));
const names = rest.filter((argument) => !argument.startsWith('-'));
const folder = `test/${kind}/`;
const withSlashes = (path) => path.replaceAll('\\', '/');

const allFiles = readdirSync(inRepo(folder), { recursive: true })
  .map(withSlashes)
  .filter((path) => /\.test\.[jt]s$/.test(path))
  .sort();

/** The test files that a name stands for. It may be a whole path, as a shell completes it. */
function filesFor(name) {
  const wanted = withSlashes(name).split(folder).at(-1).replace(/\/$/, '');
  const files = allFiles.filter(
    (path) => path === wanted || path.startsWith(`${wanted}/`) || path.startsWith(`${wanted}.`),
  );
  if (files.length) return files;
  const choices = new Set(allFiles.map((path) => path.split(/[/.]/)[0]));
  return refuse(
    `${folder} has no tests named "${name}". Use one of: ${[...choices].join(', ')}.`,
    `npm run test:${kind} -- [folder or file]...`,
  );
}

const leftOut = kind === 'e2e' && engine !== 'chromium' ? CHROMIUM_IS_ENOUGH.flatMap(filesFor) : [];
const files = names.length
  ? [...new Set(names.flatMap(filesFor))]
  : allFiles.filter((path) => !leftOut.includes(path));

async function run(paths, runnerFlags) {
  const runner = spawn(
    process.execPath,
    [...RUNNERS[kind], ...runnerFlags, ...paths.map((path) => folder + path)],
    { cwd: inRepo(''), stdio: 'inherit' },
  );
  const [status] = await once(runner, 'exit');
  if (status !== 0) process.exitCode = status ?? 1;
}

async function runRelease() {
  // Files that run side by side must not each start to build and pack, or make a folder to share.
  tarballPath();
  sharedFolder();
  const noBrowser = NO_BROWSER.flatMap(filesFor);
  const rounds = [
    flags.includes('--browser') ? [] : files.filter((path) => noBrowser.includes(path)),
    flags.includes('--no-browser') ? [] : files.filter((path) => !noBrowser.includes(path)),
  ].filter((paths) => paths.length);
  if (!rounds.length) {
    refuse(
      'Those options leave no test to run.',
      'npm run test:release -- [--no-browser | --browser] [folder or file]...',
    );
  }
  const runnerFlags = flags.filter((flag) => !ROUND_FLAGS.includes(flag));
  for (const paths of rounds) await run(paths, runnerFlags);
}

async function runInOneFirefox() {
  const { startSharedFirefox } = await import('../test/support/browsers/shared-firefox.js');
  const stop = await startSharedFirefox();
  await run(files, flags).finally(stop);
}

if (kind === 'release') await runRelease();
else if (kind === 'e2e' && engine === 'firefox') await runInOneFirefox();
else await run(files, flags);
