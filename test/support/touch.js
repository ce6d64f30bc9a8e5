// A finger on a phone. Touches go through the DevTools protocol, so the browser scrolls, flings and
// makes clicks as it does for a person. Only Chromium's driver can send them.
import { setTimeout as sleep } from 'node:timers/promises';
import { engine } from './browsers/engines.js';

/** Options for a suite of `node:test` that needs touch. */
export const NEEDS_TOUCH = { skip: engine !== 'chromium' && 'only Chromium can be sent touches' };

/** Events carry their own times, so that a busy machine does not change a finger's speed. */
const FRAME_MS = 16;
/** Longer than the window over which the browser and Segue take a drag's velocity. */
const STANDSTILL_MS = 200;

/**
 * Runs in the page. Chromium drops input until a page has painted some content, and finds what a
 * finger scrolls in the last frame that it drew.
 */
async function painted() {
  do await new Promise(requestAnimationFrame);
  while (
    !performance.getEntriesByName('first-contentful-paint').length &&
    performance.now() < 3000
  );
  await new Promise(requestAnimationFrame);
}

/**
 * Makes `page` a phone, and gives its touch screen. Call it before the page is loaded. Points are
 * `[x, y]` in the viewport.
 */
export async function usePhone(page, { width = 375, height = 667, deviceScaleFactor = 1 } = {}) {
  await page.setViewport({ width, height, deviceScaleFactor, isMobile: true, hasTouch: true });
  const session = await page.createCDPSession();
  const fingers = new Map();
  let time = 0;

  async function send(type, points = [...fingers.values()]) {
    time += FRAME_MS;
    await session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points,
      timestamp: time / 1000,
    });
  }

  const waitForPaint = () =>
    session.send('Runtime.evaluate', { expression: `(${painted})()`, awaitPromise: true });

  /** Puts a finger down, beside any that are down already. */
  async function down([x, y]) {
    if (!fingers.size) {
      await waitForPaint();
      time = Math.max(time, Date.now());
    }
    // Hardware reuses its ids. With ever new ones, Chromium comes to count fingers that have gone.
    let id = 0;
    while (fingers.has(id)) id++;
    const point = { id, x, y };
    fingers.set(point.id, point);
    await send('touchStart');

    return {
      /** Moves by `[dx, dy]`, in one step for each frame. */
      async move([dx, dy], { steps = 8 } = {}) {
        for (let step = 0; step < steps; step++) {
          point.x += dx / steps;
          point.y += dy / steps;
          await send('touchMove');
        }
      },
      /** Stands still, so that a release has no velocity. */
      async rest() {
        time += STANDSTILL_MS;
        await sleep(STANDSTILL_MS);
        // On a busy machine, the last moves may still be waiting for a frame.
        await waitForPaint();
      },
      async up() {
        fingers.delete(point.id);
        await send('touchEnd', fingers.size ? [point] : []);
      },
    };
  }

  return {
    down,
    /** Taps. With `slip`, the finger slides by `[dx, dy]` before it lifts. */
    async tap(point, { slip } = {}) {
      const finger = await down(point);
      if (slip) await finger.move(slip, { steps: 4 });
      await finger.up();
    },
    /** Drags, stops and lets go. */
    async drag(from, by) {
      const finger = await down(from);
      await finger.move(by);
      await finger.rest();
      await finger.up();
    },
    /** Drags fast and lets go while moving. */
    async fling(from, by) {
      const finger = await down(from);
      await finger.move(by, { steps: 4 });
      await finger.up();
    },
    /** Takes every finger away as the system does, with `touchcancel`. */
    async cancel() {
      fingers.clear();
      await send('touchCancel');
    },
  };
}
