// Runs one case in a fresh page of one Chromium, and reads the browser's own counters.
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { openSite } from '../test/support/site.js';
import { createSite } from './pages/site.js';
import { startVisit } from './pages/visits.js';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function readMetrics(session) {
  const { metrics } = await session.send('Performance.getMetrics');
  return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
}

/** The main thread's CPU time during `work`, in milliseconds. */
async function cpuDuring(page, work) {
  const session = await page.createCDPSession();
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const before = await readMetrics(session);
  await work();
  const after = await readMetrics(session);
  await session.detach();
  const spent = (key) => (after[key] - before[key]) * 1000;
  return {
    cpu: spent('TaskDuration'),
    script: spent('ScriptDuration'),
    style: spent('RecalcStyleDuration'),
    layout: spent('LayoutDuration'),
  };
}

export async function openBench() {
  const { outputFiles } = await build({
    entryPoints: readdirSync('bench/cases').map((name) => `bench/cases/${name}`),
    outdir: 'cases',
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const scripts = outputFiles.map(({ path, text }) => [`/cases/${basename(path)}`, text]);
  const files = new Map([
    ...scripts,
    ['/bench', '<!doctype html><body style="margin: 0; font: 16px sans-serif">'],
  ]);
  const serve = (context, next) =>
    files.has(context.path)
      ? Object.assign(context, {
          type: context.path === '/bench' ? 'html' : 'js',
          body: files.get(context.path),
        })
      : next();
  const pages = createSite();
  const site = await openSite({ middleware: [pages.middleware, serve] });
  const browser = site.page.browser();

  async function inNewPage(use) {
    const page = await browser.newPage();
    try {
      await page.setViewport({ width: 1280, height: 800 });
      return await use(page);
    } finally {
      await page.close();
    }
  }

  const inVisit = (options, use) =>
    inNewPage(async (page) => use(page, await startVisit(page, site.origin, pages, options)));

  const inPage = (name, options, use) =>
    inNewPage(async (page) => {
      await page.goto(`${site.origin}/bench`);
      await page.evaluate(
        async (url, given) => {
          window.work = await (await import(url)).prepare(given);
          await new Promise((resolve) => setTimeout(resolve, 200));
        },
        `/cases/${name}.js`,
        options,
      );
      return use(page, () => page.evaluate(() => window.work()));
    });

  return {
    version: await browser.version(),
    close: site.close,

    /** Main-thread CPU and wall time in milliseconds, and the heap afterwards in megabytes. */
    cost: (name, options) =>
      inPage(name, options, async (page, work) => {
        let wall;
        const cpu = await cpuDuring(page, async () => {
          const started = performance.now();
          await work();
          wall = performance.now() - started;
        });
        const session = await page.createCDPSession();
        await session.send('HeapProfiler.collectGarbage');
        const { usedSize } = await session.send('Runtime.getHeapUsage');
        return { ...cpu, wall, heap: usedSize / 1e6 };
      }),

    /** Milliseconds from a click to the new page's first frame, for a visit's first two links. */
    press: (options) =>
      inVisit(options, async (_, visit) => {
        const first = await visit.press();
        await visit.back();
        return { first, second: await visit.press() };
      }),

    /** The main-thread CPU and the requests of a visit's first Back. */
    back: (options) =>
      inVisit(options, async (page, visit) => {
        await visit.press();
        return visit.back((work) => cpuDuring(page, work));
      }),

    /** How many frames the compositor drew between the page's two marks. */
    framesWhileBlocked: (options) =>
      inPage('blocked', options, async (page, work) => {
        const categories = [
          '-*',
          'blink.user_timing',
          'disabled-by-default-devtools.timeline.frame',
        ];
        await page.tracing.start({ categories });
        await work();
        const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
        const [start, end] = ['block-start', 'block-end'].map((mark) =>
          traceEvents.find(({ name }) => name === mark),
        );
        return traceEvents.filter(
          ({ name, pid, ts }) =>
            name === 'DrawFrame' && pid === start.pid && ts > start.ts && ts < end.ts,
        ).length;
      }),
  };
}
