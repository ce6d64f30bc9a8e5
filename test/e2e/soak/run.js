// Abuses the demo with seeded random actions, and checks it each time that it settles.
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { buildIfStale } from '../../../scripts/build-if-stale.js';
import { bundle } from '../../../scripts/bundle.js';
import { readArgs, refuse } from '../../../scripts/read-args.js';
import { driveApp } from '../../support/app-driver.js';
import { collectErrors, runFirst } from '../../support/collect-errors.js';
import { engine } from '../../support/browsers/engines.js';
import { removeServiceWorker } from '../../support/no-service-worker.js';
import { shortenMotion } from '../../support/shorten-motion.js';
import { openPage, serve, until } from '../../support/site.js';
import { checkAgreement, checkInput, inDescribe } from './checks.js';
import { checkLeaks } from './leaks.js';
import { actions, WEIGHTS } from './actions.js';

const USAGE = 'npm run soak -- [--actions 10000] [--pushes 1000] [--seed 1]';
const { values } = readArgs(USAGE, {
  options: {
    actions: { type: 'string', default: '10000' },
    pushes: { type: 'string', default: '1000' },
    seed: { type: 'string', default: '1' },
  },
});
const [count, pushes, seed] = [values.actions, values.pushes, values.seed].map(Number);
if (![count, pushes, seed].every(Number.isInteger)) {
  refuse('Each option takes a whole number.', USAGE);
}

/** As they navigate, Chromium grows and WebKitGTK's MiniBrowser slows down. A reload cures neither. */
const ACTIONS_PER_BROWSER = engine === 'webkit' ? 500 : 2000;

const random = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: count * 6 + 1 });
const pick = (list) => list[random.pop() % list.length];
const names = Object.entries(WEIGHTS).flatMap(([name, weight]) => Array(weight).fill(name));

/** A press that was aimed at a moving screen can land on the credits' link to another site. */
function stayOnSite() {
  addEventListener('click', (event) => {
    const link = event.target.closest?.('a[href]');
    if (link && link.origin !== location.origin) event.preventDefault();
  });
}

buildIfStale();
// One bundle makes a reload quick.
const files = await bundle({
  input: 'demo/app.js',
  // The package's `sideEffects` does not list the demo.
  treeshake: false,
});
const { origin, stop } = await serve({
  pages: Object.fromEntries(files.map(({ fileName, code }) => [`/demo/${fileName}`, code])),
  middleware: [collectErrors, ...[shortenMotion, stayOnSite, removeServiceWorker].map(runFirst)],
});
const recent = [];
let checks = 0;

/** Opens the demo in a new browser, for as long as `use` takes. */
async function withDemo(use) {
  const { page, close } = await openPage();
  try {
    const app = driveApp(page, { autoloads: true });
    await app.open(`${origin}/demo/`);
    await use(page, app);
  } catch (error) {
    console.error('The app was left as:', await page.evaluate(inDescribe).catch(String));
    throw error;
  } finally {
    await close();
  }
}

async function findLeaks(page, app) {
  await page.setViewport({ width: 375, height: 700 });
  await app.reload();
  await checkLeaks(page, pushes);
}

/** A Back leaves the app when only popped screens lie behind, or when it adds to another traversal. */
async function hasGoneBackOut(page) {
  if (!recent.slice(-10).some((action) => /traverse|swipe/.test(action))) return false;
  await sleep(1000);
  return (await until(page, () => location.pathname)) === '/blank.html';
}

async function abuse(page, app) {
  const act = actions({ page, app, pick, canResize: engine !== 'webkit' });
  const last = Math.min(count, recent.length + ACTIONS_PER_BROWSER);
  while (recent.length < last) {
    const name = pick(names);
    const done = recent.push(`${recent.length + 1} ${name}`);
    try {
      recent[done - 1] += await page.evaluate(
        () => ` from ${location.hash}, record ${history.state?.segue.index}`,
      );
      if (name === 'reload') await checkAgreement(page, app);
      const outcome = await act[name]();
      if (typeof outcome === 'string') recent[done - 1] += `, ${outcome}`;
      if (done % 5 === 0) {
        await checkAgreement(page, app);
        await checkInput(page);
        checks++;
      }
    } catch (error) {
      if (!(await hasGoneBackOut(page))) throw error;
      console.log(`${engine}: Back left the app after\n  ${recent.slice(-4).join('\n  ')}`);
      await app.open(`${origin}/demo/`);
    }
    if (done % 1000 === 0) console.log(`${engine}: ${done} actions`);
  }
}

try {
  if (engine === 'chromium' && pushes) await withDemo(findLeaks);
  while (recent.length < count) await withDemo(abuse);
  console.log(`${engine}: ${count} actions and ${checks} checks passed, with seed ${seed}.`);
} catch (error) {
  console.error(`Seed ${seed} failed after:\n${recent.slice(-12).join('\n')}\n`, error);
  process.exitCode = 1;
} finally {
  await stop();
}
