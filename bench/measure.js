// Runs one case in a fresh page of one Chromium, and reads the browser's own counters.
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { openSite } from '../test/support/site.js';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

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
  const site = await openSite({ middleware: [serve] });
  const browser = site.page.browser();

  async function inPage(name, options, use) {
    const page = await browser.newPage();
    try {
      await page.setViewport({ width: 1280, height: 800 });
      await page.goto(`${site.origin}/bench`);
      await page.evaluate(
        async (url, given) => {
          window.work = await (await import(url)).prepare(given);
          await new Promise((resolve) => setTimeout(resolve, 200));
        },
        `/cases/${name}.js`,
        options,
      );
      return await use(page, () => page.evaluate(() => window.work()));
    } finally {
      await page.close();
    }
  }

  return {
    version: await browser.version(),
    close: site.close,

    /** Main-thread CPU and wall time in milliseconds, and the heap afterwards in megabytes. */
    cost: (name, options) =>
      inPage(name, options, async (page, work) => {
        const session = await page.createCDPSession();
        await session.send('Performance.enable', { timeDomain: 'threadTicks' });
        const read = async () => {
          const { metrics } = await session.send('Performance.getMetrics');
          return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
        };
        const before = await read();
        const started = performance.now();
        await work();
        const wall = performance.now() - started;
        const after = await read();
        await session.send('HeapProfiler.collectGarbage');
        const spent = (key) => (after[key] - before[key]) * 1000;
        return {
          cpu: spent('TaskDuration'),
          script: spent('ScriptDuration'),
          style: spent('RecalcStyleDuration'),
          layout: spent('LayoutDuration'),
          wall,
          heap: (await read()).JSHeapUsedSize / 1e6,
        };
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
