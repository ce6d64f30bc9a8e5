import assert from 'node:assert/strict';

const WARM_UP = 20;
/** In bytes. The engine's tables of shapes and strings grow in steps. */
const HEAP_SLACK = 50_000;
/** Optimised code, and the browser's own records such as its timings, grow whatever a page does. */
const NOT_DATA = ['code', 'native'];

/** Runs in the page: opens a card, its photo, and comes back, with palettes and shared elements. */
async function inPushAndPop(times) {
  const host = document.querySelector('nav-host');
  const cards = document.querySelectorAll('.cards container-transform');
  const follow = async (command) => {
    command();
    // When an overlay opens no screen leaves, and when it closes none enters.
    const listening = new AbortController();
    await new Promise((resolve) => {
      for (const type of ['naventer', 'navleave']) {
        host.addEventListener(type, resolve, { signal: listening.signal });
      }
    });
    listening.abort();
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

/** The bytes of every object, function, array and string that the page still holds. */
async function dataInHeap(session) {
  let json = '';
  const append = ({ chunk }) => (json += chunk);
  session.on('HeapProfiler.addHeapSnapshotChunk', append);
  await session.send('HeapProfiler.takeHeapSnapshot');
  session.off('HeapProfiler.addHeapSnapshotChunk', append);

  const { snapshot, nodes } = JSON.parse(json);
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [type, size] = [fields.indexOf('type'), fields.indexOf('self_size')];
  let bytes = 0;
  for (let at = 0; at < nodes.length; at += fields.length) {
    if (!NOT_DATA.includes(types[type][nodes[at + type]])) bytes += nodes[at + size];
  }
  return bytes;
}

/** Checks, in Chromium, that DOM nodes, listeners and heap return to where they started. */
export async function checkLeaks(page, pushes) {
  const session = await page.createCDPSession();
  async function levelAfter(times) {
    for (let done = 0; done < times; done += WARM_UP) await page.evaluate(inPushAndPop, WARM_UP);
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 1000)));
    for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
    const { Nodes, JSEventListeners, JSHeapUsedSize } = await page.metrics();
    const data = await dataInHeap(session);
    return { nodes: Nodes, listeners: JSEventListeners, data, heap: JSHeapUsedSize };
  }

  const before = await levelAfter(WARM_UP * 2);
  const after = await levelAfter(pushes);
  console.log(`Before and after ${pushes} pushes and pops:`, before, after);
  assert.ok(after.nodes <= before.nodes, 'DOM nodes are left over');
  assert.ok(after.listeners <= before.listeners, 'Listeners are left over');
  assert.ok(after.data <= before.data + HEAP_SLACK, 'The data in the heap has grown');
}
