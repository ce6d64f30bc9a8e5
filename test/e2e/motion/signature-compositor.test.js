import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { engine } from '../../support/browsers/engines.js';
import { loadFeatures } from '../../support/lazy-features.js';
import { openSite, until } from '../../support/site.js';

const PAGE = `<!doctype html>
<style>
  body { margin: 0 }
  .card { width: 160px; height: 100px; margin: 40px; border-radius: 12px; background: #f99; box-shadow: 0 1px 3px #0006 }
  .over { position: fixed; inset: 100px; border-radius: 28px; background: #99f; box-shadow: 0 8px 12px #0006 }
</style>
<nav-host id="host" history="memory" style="height: 400px">
  <nav-destination route="/">
    <container-transform id="card" class="card" route="/place">Lisbon</container-transform>
    <fab-morph id="fab" route="/place" label="New"></fab-morph>
  </nav-destination>
  <nav-destination route="/place"><h1>Lisbon</h1></nav-destination>
</nav-host>
<container-transform id="sheet" path="arc" scrim-color="#0006">
  <div class="card">Share</div>
  <div slot="open" class="over">Share with</div>
</container-transform>
<reveal-panel id="panel" class="over" origin="bottom end">Note</reveal-panel>
<div id="control" class="card"></div>
<script type="module">
  import 'segue-elements/nav-host.js';
  import 'segue-elements/container-transform.js';
  import 'segue-elements/fab-morph.js';
  import 'segue-elements/reveal-panel.js';
  await host.settled;
  window.isReady = true;
</script>`;

/** Each starts a motion, and gives its run. */
const MOTIONS = {
  'a reveal': 'panel.show(), panel.run',
  'its hiding': 'panel.hide(), panel.run',
  'a card that grows into a sheet': 'sheet.show(), sheet.run',
  'the sheet that shrinks back': 'sheet.hide(), sheet.run',
  'a card that grows into a screen': 'card.click(), hostRun()',
  'the screen that shrinks back': 'host.nav.back(), hostRun()',
  'a FAB that grows into a screen': 'fab.click(), hostRun()',
};

describe('motion on the compositor', { skip: engine !== 'chromium' }, () => {
  let site;
  before(async () => {
    site = await openSite({ whole: true, pages: { '/compositor': PAGE } });
    await site.page.goto(`${site.origin}/compositor`);
    await until(site.page, () => window.isReady);
    await loadFeatures(site.page);
    await site.page.evaluate(() => {
      // Long enough that a loaded machine still draws some frames of each.
      for (const token of ['long2', 'medium4']) {
        document.body.style.setProperty(`--md-sys-motion-duration-${token}`, '30s');
      }
      for (const token of ['legacy', 'emphasized']) {
        document.body.style.setProperty(`--md-sys-motion-easing-${token}`, 'linear');
      }
      window.hostRun = async () => {
        while (!window.host.run) await new Promise((resolve) => setTimeout(resolve));
        return window.host.run;
      };
    });
  });
  after(() => site?.close());

  /** How many animations Chromium traced, and why it kept any of them on the main thread. */
  async function trace(start) {
    const { page } = site;
    await page.tracing.start({ categories: ['-*', 'blink.animations'] });
    await page.evaluate(`(async () => {
      const run = await (${start});
      for (let i = 0; i < 5; i++) await new Promise(requestAnimationFrame);
      run.finish();
      await run.finished;
      await host.settled;
    })()`);
    const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()).toString());
    const events = traceEvents.filter(({ name }) => name === 'Animation');
    return {
      events,
      refusals: events.map(({ args }) => args.data).filter((data) => data?.compositeFailed),
    };
  }

  it('can tell an animation that stays on the main thread', async () => {
    const { refusals } = await trace(`control.animate({ width: '0px' }, 30_000)`);
    assert.deepEqual(refusals[0].unsupportedProperties, ['width']);
  });

  for (const [name, start] of Object.entries(MOTIONS)) {
    it(`plays ${name}`, async () => {
      const { events, refusals } = await trace(start);
      assert.ok(events.length > 0, 'The trace has no animation.');
      assert.deepEqual(refusals, []);
    });
  }

  /** How many different pictures are shown while the main thread does nothing but spin. */
  async function picturesWhileBlocked(start) {
    const { page } = site;
    const client = await page.createCDPSession();
    const frames = [];
    client.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
      frames.push({ data, time: metadata.timestamp * 1000 });
      client.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
    });
    await client.send('Page.startScreencast', { format: 'png' });
    const [from, to] = await page.evaluate(`(async () => {
      const run = await (${start});
      for (let i = 0; i < 10; i++) await new Promise(requestAnimationFrame);
      const from = Date.now();
      while (Date.now() < from + 2000);
      run.finish();
      return [from + 500, from + 1900];
    })()`);
    await client.detach();
    const during = frames.filter(({ time }) => time > from && time < to);
    return new Set(during.map(({ data }) => data)).size;
  }

  it('keeps a reveal and a container transform moving while the main thread is blocked', async () => {
    assert.ok((await picturesWhileBlocked(`control.animate({ width: '0px' }, 30_000)`)) <= 1);
    for (const start of [MOTIONS['the screen that shrinks back'], MOTIONS['a reveal']]) {
      const count = await picturesWhileBlocked(start);
      assert.ok(count > 2, `${start} showed ${count} pictures.`);
    }
  });
});
