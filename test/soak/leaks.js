import assert from 'node:assert/strict';

const WARM_UP = 20;
/** The engine's own caches and compiled code go on growing a little. */
const HEAP_SLACK = 600_000;

/** Runs in the page: opens a card, its photo, and comes back, with palettes and shared elements. */
async function inPushAndPop(times) {
  const host = document.querySelector('nav-host');
  const cards = document.querySelectorAll('.cards container-transform');
  const follow = async (command) => {
    command();
    await new Promise((resolve) => host.addEventListener('naventer', resolve, { once: true }));
    await host.run?.ready;
    host.run?.finish();
    await host.settled;
  };
  for (let done = 0; done < times; done += 2) {
    await follow(() => cards[(done / 2) % 4].click());
    await follow(() => document.querySelector('.hero').click());
    await follow(() => host.nav.back());
    await follow(() => host.nav.back());
  }
}

/** Checks, in Chromium, that DOM nodes, listeners and heap return to where they started. */
export async function checkLeaks(page, pushes) {
  const session = await page.createCDPSession();
  async function levelAfter(times) {
    for (let done = 0; done < times; done += WARM_UP) await page.evaluate(inPushAndPop, WARM_UP);
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 1000)));
    for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
    const { Nodes, JSEventListeners, JSHeapUsedSize } = await page.metrics();
    return { nodes: Nodes, listeners: JSEventListeners, heap: JSHeapUsedSize };
  }

  const before = await levelAfter(WARM_UP * 2);
  const after = await levelAfter(pushes);
  console.log(`Before and after ${pushes} pushes and pops:`, before, after);
  assert.ok(after.nodes <= before.nodes, 'DOM nodes are left over');
  assert.ok(after.listeners <= before.listeners, 'Listeners are left over');
  assert.ok(after.heap <= before.heap + HEAP_SLACK, 'The heap has grown');
}
