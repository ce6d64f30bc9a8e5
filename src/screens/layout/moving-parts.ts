import type { ScreenChange } from '../../motion/screen-change/index.js';
import type { Screen } from '../content/screen-pool.js';
import { OverlayFrame } from '../overlays/overlay-frame.js';
import type { FrameStack } from './frame-stack.js';
import type { Frame } from './frame.js';

const overlaysIn = (frames: Frame[]) => frames.filter((frame) => frame instanceof OverlayFrame);

/**
 * The elements that move when `stage` goes on to `next`. Proxies fly in `layer`, or in a
 * dialog that this change opens or closes.
 */
export function movingParts(
  stage: FrameStack,
  next: readonly Screen[],
  layer: HTMLElement,
): Pick<ScreenChange, 'leaving' | 'entering' | 'lasting' | 'topLayer' | 'scrims' | 'overlay'> {
  const lasting = next.map(({ frame }) => frame);
  const entering = next
    .filter((screen) => !stage.screens.includes(screen))
    .map(({ frame }) => frame);
  const isOnStage = (frame: Frame) => stage.screens.some((screen) => screen.frame === frame);
  // One set of children that is shown for another entry both leaves and enters.
  const leaving = [...stage.displayed].filter(
    (frame) => !lasting.includes(frame) || (entering.includes(frame) && isOnStage(frame)),
  );
  return {
    leaving: leaving.map(({ surface }) => surface),
    entering: entering.map(({ surface }) => surface),
    lasting: lasting.map(({ surface }) => surface),
    topLayer: overlaysIn([...leaving, ...entering]).map(({ surface }) => surface),
    scrims: overlaysIn([...leaving, ...entering]).map((frame) => [
      frame.scrim,
      entering.includes(frame) ? 'new' : 'old',
    ]),
    overlay: overlaysIn([...leaving.filter(isOnStage), ...entering]).at(-1)?.layer ?? layer,
  };
}
