import type { InterruptedTrack } from '../run/playback.js';
import { staticTrack } from '../run/tracks.js';
import type { Track } from '../types.js';
import { previousLevel } from './interruption.js';
import type { Interruption, ScreenChange } from './types.js';
import { EFFECT_LEVEL_COUNT } from './z-levels.js';

/** The z-index of each frame and of the overlay, lowest first. */
export type Levels = Map<Element, number>;

/**
 * The leaving frames that lie beneath the frame which a pop uncovers, and have to stay there. There
 * are some when a pop interrupts the second of two quick pushes.
 */
export function framesBelowTarget(change: ScreenChange, leftovers: InterruptedTrack[]): Element[] {
  if (change.direction !== 'backward') return [];
  const levelOf = (frame: Element) => previousLevel(frame, leftovers);
  const targetLevel = Math.min(...change.entering.map(levelOf));
  const isTargetCovered = change.leaving.some((frame) => levelOf(frame) > targetLevel);
  return isTargetCovered ? change.leaving.filter((frame) => levelOf(frame) < targetLevel) : [];
}

/**
 * Stacks the frames, whose order in the document says nothing about which is on top. A push puts the
 * entering frames above the others, and a pop puts them beneath those that it removes.
 */
export function stackFrames(change: ScreenChange, interruption: Interruption): Levels {
  const { leaving, entering, lasting, direction, overlay } = change;
  const { leftovers, leavingAbove } = interruption;
  const levelOf = (frame: Element) => previousLevel(frame, leftovers);
  const displayed = [...leaving, ...lasting.filter((frame) => levelOf(frame) > 0)]
    .filter((frame) => !entering.includes(frame))
    .sort((a, b) => levelOf(a) - levelOf(b));
  if (!displayed.length) return new Map();

  const beneathEntering =
    direction === 'forward' ? displayed : framesBelowTarget(change, leftovers);
  const frames = displayed.toSpliced(beneathEntering.length, 0, ...entering);
  const countBeneathEffect = frames.length - leavingAbove.length;
  return new Map(
    [...frames, overlay].map((element, index) => {
      const gap = index < countBeneathEffect ? 0 : EFFECT_LEVEL_COUNT;
      return [element, index + 1 + gap];
    }),
  );
}

/** The tracks that hold each frame, and the overlay, at its level. */
export const levelTracks = (levels: Levels): Track[] =>
  [...levels].map(([element, zIndex]) => staticTrack(element, { zIndex }));

/**
 * Lifts the frames that are still leaving over the overlay, since they covered the shared elements
 * that now start to fly in it. If proxies are in flight already, they were over those frames, and
 * the overlay stays on top.
 */
export function liftOverOverlay(
  levels: Levels,
  { leftovers, leavingAbove }: Interruption,
): Track[] {
  if (leftovers.some(({ fixture }) => fixture)) return [];
  return [...levels]
    .filter(([element]) => leavingAbove.includes(element))
    .map(([frame, level]) => staticTrack(frame, { zIndex: level + leavingAbove.length + 1 }));
}
