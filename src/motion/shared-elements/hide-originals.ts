import { copiesOfShared } from '../dom/paint-copy.js';
import type { Cover } from '../endpoints/covers.js';
import type { InterruptedTrack } from '../run/playback.js';
import { staticTrack } from '../run/tracks.js';
import type { Timing, Track } from '../types.js';

/** An element or a pseudo-element that a flight hides, because its proxy draws it. */
export type Original = Pick<Cover, 'element' | 'pseudoElement'>;

/** The share of a flight in which an original that stays in sight fades out, or back in. */
const FADE_SHARE = 0.25;

/** Hides an original for the whole run. It may also be drawn in copies of its card and of a cover. */
export function hideOriginal({ element, pseudoElement }: Original): Track[] {
  const hidden = staticTrack(element, { opacity: 0 }, { pseudoElement });
  return [hidden, ...hideCopies({ element, pseudoElement })];
}

/** Hides an original in those copies alone. */
export function hideCopies({ element, pseudoElement }: Original): Track[] {
  const copies = [...copiesOfShared(element)];
  return copies.map((copy) => staticTrack(copy, { opacity: 0 }, { pseudoElement }));
}

/**
 * Hides an original whose screen stays in sight, as one beneath a dialog does. It fades back in as
 * the proxy lands elsewhere, or fades out as the proxy sets off towards it, so that it never blinks.
 *
 * @param isTarget Whether the proxy lands on it.
 */
export function fadeOriginal(
  { element, pseudoElement }: Original,
  isTarget: boolean,
  timing: Timing,
  leftovers: InterruptedTrack[],
): Track {
  const hiddenOffsets = isTarget ? [FADE_SHARE, 1] : [FADE_SHARE, 1 - FADE_SHARE];
  const keyframes: Keyframe[] = hiddenOffsets.map((offset) => ({ offset, opacity: 0 }));
  const interrupted = leftovers.findLast(
    (track) =>
      track.element === element && track.pseudoElement === pseudoElement && 'opacity' in track.now,
  );
  if (interrupted) keyframes.unshift({ offset: 0, opacity: interrupted.now.opacity });
  else if (!isTarget) keyframes.unshift({ offset: 0, opacity: 0 });
  // An eased flight is nearly over early in its time, when a backdrop does not yet hide the gap.
  const easing = isTarget ? timing.easing : 'linear';
  return { ...timing, easing, element, pseudoElement, keyframes };
}
