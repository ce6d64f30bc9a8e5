// Abuses the demo with seeded random actions, and checks it each time that it settles.
// Usage: npm run soak -- [--actions 10000] [--pushes 1000] [--seed 1]
import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { bundle } from '../../scripts/bundle.js';
import { driveApp } from '../harness/app-driver.js';
import { collectErrors, runFirst } from '../harness/collect-errors.js';
import { engine } from '../harness/engines.js';
import { openSite, until } from '../harness/site.js';
import { checkLeaks } from './leaks.js';
import { actions, WEIGHTS } from './actions.js';

const { values } = parseArgs({
  options: {
    actions: { type: 'string', default: '10000' },
    pushes: { type: 'string', default: '1000' },
    seed: { type: 'string', default: '1' },
  },
});
const [count, pushes, seed] = [values.actions, values.pushes, values.seed].map(Number);
if (![count, pushes, seed].every(Number.isInteger)) {
  throw new Error(
    '--actions, --pushes and --seed take whole numbers, as in --actions 500 --seed 2.',
  );
}

const random = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: count * 6 + 1 });
const pick = (list) => list[random.pop() % list.length];
const names = Object.entries(WEIGHTS).flatMap(([name, weight]) => Array(weight).fill(name));

function shortenMotion() {
  for (const length of ['short', 'medium', 'long']) {
    for (const step of [1, 2, 3, 4]) {
      document.documentElement.style.setProperty(
        `--md-sys-motion-duration-${length}${step}`,
        '70ms',
      );
    }
  }
}

/** Runs in the page: what a press in the middle of the top screen would reach. */
function topScreenTakesPress() {
  const { element } = document.querySelector('nav-host').nav.current;
  const box = element.shadowRoot.querySelector('[part=scroller]').getBoundingClientRect();
  return element.contains(
    document.elementFromPoint(box.left + box.width / 2, box.top + box.height / 2),
  );
}

// One bundle makes a reload quick.
const files = await bundle({
  input: 'demo/app.js',
  resolve: { alias: { 'segue-elements': resolve('src/index.ts') } },
  // The package's `sideEffects` does not list the demo.
  treeshake: false,
});
const site = await openSite({
  pages: Object.fromEntries(files.map(({ fileName, code }) => [`/demo/${fileName}`, code])),
  middleware: [collectErrors, runFirst(shortenMotion)],
});
const { page } = site;
const app = driveApp(page);
const act = actions({ page, app, pick, canResize: engine !== 'webkit' });
const recent = [];
let checks = 0;

async function check() {
  await app.settled();
  const errors = await page.evaluate(() => window.errors.splice(0));
  // The failing guards and loaders are the run's own.
  assert.deepEqual(
    errors.filter((message) => !message.includes('On purpose')),
    [],
  );
  checks++;
}

try {
  if (engine === 'chromium' && pushes) {
    await page.setViewport({ width: 375, height: 700 });
    await app.open(`${site.origin}/demo/`);
    await checkLeaks(page, pushes);
  }
  await app.open(`${site.origin}/demo/`);
  for (let done = 1; done <= count; done++) {
    const name = pick(names);
    recent.push(`${done} ${name} from ${await page.evaluate(() => location.hash)}`);
    if (name === 'reload') await check();
    await act[name]();
    if (done % 5 === 0) {
      await check();
      await until(page, topScreenTakesPress);
    }
    if (done % 1000 === 0) console.log(`${engine}: ${done} actions`);
  }
  console.log(`${engine}: ${count} actions and ${checks} checks passed, with seed ${seed}.`);
} catch (error) {
  console.error(`Seed ${seed} failed after:\n${recent.slice(-12).join('\n')}\n`, error);
  process.exitCode = 1;
} finally {
  await site.close();
}
