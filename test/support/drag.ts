import { aTimeout } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';

/** Longer than the window over which a drag's velocity is taken. */
const STANDSTILL_MS = 150;

/** Presses the mouse at a point and moves it. Returns a function that lets go, from a standstill. */
export async function drag([x, y], [dx, dy]) {
  const move = (share) =>
    sendMouse({ type: 'move', position: [x + dx * share, y + dy * share].map(Math.round) });
  await move(0);
  await sendMouse({ type: 'down' });
  for (const share of [0.25, 0.5, 1]) await move(share);
  // Browsers hold the last move back until the next frame.
  await new Promise(requestAnimationFrame);
  return async () => {
    await aTimeout(STANDSTILL_MS);
    await sendMouse({ type: 'up' });
  };
}
