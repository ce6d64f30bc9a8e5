import { expect } from '@open-wc/testing';
import { takePicture } from './motion.js';

/** A difference in one channel that anti-aliasing does not explain. */
const VISIBLE_DIFFERENCE = 48;

/** Whether a pixel of `a` is outside the range of the nine around the same place in `b`. */
function standsOut(a, b, x, y) {
  return [0, 1, 2].some((channel) => {
    const valueAt = ({ data, width }, dx, dy) => data[((y + dy) * width + x + dx) * 4 + channel];
    const value = valueAt(a, 0, 0);
    if (value === valueAt(b, 0, 0)) return false;
    const around = [-1, 0, 1].flatMap((dx) => [-1, 0, 1].map((dy) => valueAt(b, dx, dy)));
    return (
      value < Math.min(...around) - VISIBLE_DIFFERENCE ||
      value > Math.max(...around) + VISIBLE_DIFFERENCE
    );
  });
}

/**
 * How many pixels of an area differ visibly between two pictures. An edge that is only blurred, or
 * that has moved by less than a pixel, does not count.
 */
export function countDifferences(a, b, { left = 0, top = 0, width = a.width, height = a.height }) {
  let count = 0;
  for (let y = Math.max(top, 1); y < Math.min(top + height, a.height - 1); y++) {
    for (let x = Math.max(left, 1); x < Math.min(left + width, a.width - 1); x++) {
      if (standsOut(a, b, x, y) || standsOut(b, a, x, y)) count++;
    }
  }
  return count;
}

/** Text that is drawn in a layer of its own is smoothed differently, in up to so many pixels. */
const NOISE_PX = 30;

/**
 * Asserts that the first frame of a run is the picture that was on screen before it.
 *
 * @param start Starts the run, and gives it or a promise of it.
 * @returns The run, paused at its start.
 */
export async function expectSeamlessStart(start) {
  const before = await takePicture();
  const run = await start();
  run.pause();
  await run.ready;
  run.seek(0);
  expect(run.progress, 'the progress of a run that plays').to.equal(0);
  const differences = countDifferences(before, await takePicture(), {});
  expect(differences, 'pixels that differ in the first frame').to.be.at.most(NOISE_PX);
  return run;
}
