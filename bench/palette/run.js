// Prints JSON: the palette of a 12-megapixel JPEG beside node-vibrant, and a scroll through a grid of
// 100 scopes. Main-thread times come from Chromium's trace. Usage: node bench/palette/run.js [rounds]
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { openSite, until } from '../../test/support/site.js';

const rounds = Number(process.argv[2] ?? 7);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const rounded = (value, places = 1) => Number(value.toFixed(places));

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL('page.js', import.meta.url))],
  bundle: true,
  minify: true,
  format: 'esm',
  write: false,
});

let photo;
function files(context, next) {
  if (context.path === '/bench.js')
    Object.assign(context, { type: 'js', body: outputFiles[0].text });
  else if (context.path === '/photo.jpg') Object.assign(context, { type: 'jpg', body: photo });
  else return next();
}

const { origin, page, close } = await openSite({
  pages: { '/bench': '<!doctype html><body><script type="module" src="/bench.js"></script>' },
  middleware: [files],
});

async function reload() {
  await page.goto(`${origin}/bench`);
  await until(page, () => !!window.makePhoto);
}

/** Calls the page's `run`, and finds its longest task on the main thread, by the clock and in CPU. */
async function measure() {
  await page.tracing.start({ categories: ['-*', 'toplevel', 'blink.user_timing'] });
  const result = await page.evaluate(async () => {
    await new Promise((resolve) => setTimeout(resolve, 50));
    performance.mark('start');
    const value = await window.run();
    performance.mark('end');
    await new Promise((resolve) => setTimeout(resolve));
    return value;
  });
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
  const [start, end] = ['start', 'end'].map((mark) =>
    traceEvents.find(({ name }) => name === mark),
  );
  const tasks = traceEvents.filter(
    ({ pid, tid, ts, dur }) =>
      pid === start.pid && tid === start.tid && ts <= end.ts && ts + dur >= start.ts,
  );
  const longest = (key) => Math.max(...tasks.map((task) => task[key] ?? 0)) / 1000;
  return {
    result,
    longestBlockMs: longest('dur'),
    longestBlockCpuMs: longest('tdur'),
    totalMs: (end.ts - start.ts) / 1000,
  };
}

function summary(runs) {
  const times = ['longestBlockMs', 'longestBlockCpuMs', 'totalMs'].map((key) => [
    key,
    rounded(median(runs.map((run) => run[key]))),
  ]);
  return { ...Object.fromEntries(times), result: runs.at(-1).result };
}

try {
  await reload();
  photo = Buffer.from(await page.evaluate(() => window.makePhoto()), 'base64');

  const runs = { segue: [], 'node-vibrant': [] };
  for (let round = 0; round < rounds; round++) {
    for (const name of Object.keys(runs)) {
      await reload();
      await page.evaluate(
        (...args) => window.preparePhoto(...args),
        name,
        `/photo.jpg?${name}${round}`,
      );
      runs[name].push(await measure());
    }
  }
  const [ours, theirs] = Object.values(runs).map(summary);

  const grid = {};
  for (const tag of ['div', 'palette-scope']) {
    await reload();
    await page.evaluate((own) => window.prepareGrid(own), tag);
    grid[tag] = summary([await measure()]);
  }

  const report = {
    browser: await page.browser().version(),
    cpu: `${cpus().length} × ${cpus()[0].model}`,
    rounds,
    photo: { bytes: photo.length, segue: ours, 'node-vibrant': theirs },
    ratios: {
      longestBlock: rounded(ours.longestBlockMs / theirs.longestBlockMs, 3),
      total: rounded(ours.totalMs / theirs.totalMs, 3),
    },
    grid,
  };
  console.log(JSON.stringify(report, null, 2));
} finally {
  await close();
}
