// Segue beside its peers and a hand-written floor.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { readArgs, refuse } from '../scripts/read-args.js';
import { median, openBench } from './measure.js';

const USAGE = 'npm run bench -- [--rounds 5] [--only Segue,floor] [case…]';
const { values, positionals } = readArgs(USAGE, {
  options: { rounds: { type: 'string', default: '5' }, only: { type: 'string' } },
  allowPositionals: true,
});
const rounds = Number(values.rounds);

// prettier-ignore
const TRANSITIONS = [
  'fade', 'fade-through', 'slide', 'slide-start', 'slide-end', 'slide-top', 'slide-bottom', 'scale',
  'explode', 'shared-axis-x', 'shared-axis-y', 'shared-axis-z', 'container-transform', 'reveal',
];

const isChosen = (name) => !values.only || values.only.split(',').includes(name);
const byContender = (names, options) =>
  Object.fromEntries(
    names.filter(isChosen).map((contender) => [contender, { contender, ...options }]),
  );

/** Measures each variant once a round, in turn, and prints the medians. */
async function compare(title, measure, variants) {
  const runs = new Map(Object.keys(variants).map((label) => [label, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [label, list] of runs) list.push(await measure(variants[label]));
  }
  const summary = (list) =>
    Object.fromEntries(
      Object.keys(list[0]).map((key) => [
        key,
        Number(median(list.map((run) => run[key])).toFixed(1)),
      ]),
    );
  console.log(`\n${title}`);
  console.table(Object.fromEntries([...runs].map(([label, list]) => [label, summary(list)])));
}

const costOf = (name) => (options) => bench.cost(name, options);
const PEERS = ['Motion', 'GSAP Flip', 'AutoAnimate', 'View Transitions'];
/** Turbo does not animate, so the like of it is Segue with no transition. */
const besideTurbo = (options) =>
  Object.fromEntries(
    Object.entries({
      Turbo: { contender: 'Turbo', ...options },
      'Segue, no transition': { contender: 'Segue', transition: 'none', ...options },
      'Segue, default transition': { contender: 'Segue', ...options },
    }).filter(([, { contender }]) => isChosen(contender)),
  );
const CASES = {
  tiles: () =>
    compare(
      'Reverse 1,000 tiles',
      costOf('tiles'),
      byContender(['floor', 'Segue', ...PEERS], { count: 1000 }),
    ),
  screens: () =>
    compare(
      'Push and pop 200 rows, five times',
      costOf('screens'),
      byContender(['floor', 'Segue', 'Ionic']),
    ),
  together: () =>
    compare('Pushes issued together, until settled', costOf('screens'), {
      'Segue, 1': { contender: 'Segue', together: 1 },
      'Segue, 5': { contender: 'Segue', together: 5 },
      'Ionic, 1': { contender: 'Ionic', together: 1 },
      'Ionic, 5': { contender: 'Ionic', together: 5 },
    }),
  blocked: () =>
    compare(
      'Frames drawn while the main thread is blocked for 200 ms',
      async (options) => ({ frames: await bench.framesWhileBlocked(options) }),
      {
        ...Object.fromEntries(TRANSITIONS.map((transition) => [transition, { transition }])),
        'a shared element': { shared: true },
      },
    ),
  async growth() {
    await compare('Ten times the tiles', costOf('tiles'), {
      'Segue, 1,000': { contender: 'Segue', count: 1000 },
      'Segue, 10,000': { contender: 'Segue', count: 10_000 },
      'floor, 1,000': { contender: 'floor', count: 1000 },
      'floor, 10,000': { contender: 'floor', count: 10_000 },
    });
    await compare('40 pushes and pops, in ten times the app', costOf('growth'), {
      '100 routes': { routes: 100 },
      '1,000 routes': { routes: 1000 },
      'depth 100': { depth: 100 },
      'depth 1,000': { depth: 1000 },
    });
  },
  press: () => compare('From a click to the first frame', bench.press, besideTurbo()),
  preload: () =>
    compare(
      'From a click to the first frame, with preloading',
      bench.press,
      besideTurbo({ preloads: true }),
    ),
  back: () => compare('Back to a page of 2,000 elements', bench.back, besideTurbo()),
  palette: () =>
    execFileSync(process.execPath, ['bench/palette/run.js', String(rounds)], { stdio: 'inherit' }),
};

const unknown = positionals.find((name) => !Object.hasOwn(CASES, name));
if (unknown || !(rounds >= 1)) {
  refuse(`Give --rounds a number from 1, and cases from: ${Object.keys(CASES).join(', ')}.`, USAGE);
}
const { devDependencies } = JSON.parse(readFileSync('bench/package.json', 'utf8'));
if (!Object.keys(devDependencies).every((name) => existsSync(`bench/node_modules/${name}`))) {
  execSync('npm install --no-package-lock --ignore-scripts --no-audit --no-fund', {
    cwd: 'bench',
    stdio: 'inherit',
  });
}

const bench = await openBench();
try {
  console.log(`${bench.version}. Medians of ${rounds}; times in ms, heap in MB.`);
  for (const name of positionals.length ? positionals : Object.keys(CASES)) await CASES[name]();
} finally {
  await bench.close();
}
