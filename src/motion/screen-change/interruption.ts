import { boxOf } from '../dom/measure.js';
import { sharedElementsIn } from '../dom/targets.js';
import type { InterruptedTrack } from '../run/playback.js';
import type { Track } from '../types.js';
import { removedFrames, stayingFrames } from './screen-capture.js';
import type { ActiveChange, Interruption, ScreenChange } from './types.js';

const OPPOSITE_ROLE = { old: 'new', new: 'old' } as const;

/** Reads what `change` inherits from the previous change, before that one's run is ended. */
export function readInterruption(change: ScreenChange, previous?: ActiveChange): Interruption {
  const leftovers = previous?.run.playback?.leftovers() ?? [];
  const isInterrupting = !!previous && leftovers.length > 0;
  const moving = leftovers.map(({ element }) => element);
  if (isInterrupting) {
    moving.push(...[...change.leaving, ...stayingFrames(change)].flatMap(sharedElementsIn));
    if (change.trigger) moving.push(change.trigger);
  }

  const alreadyLeaving = previous ? removedFrames(previous.change) : [];
  const newlyLeaving = change.leaving.filter((frame) => !alreadyLeaving.includes(frame));
  return {
    leftovers,
    drawnBoxes: new Map(moving.map((element) => [element, boxOf(element)])),
    newlyLeaving,
    leavingAbove: framesLeavingAbove(change, newlyLeaving, leftovers),
    isReversal: isInterrupting && previous.isReversible && undoes(change, previous.change),
  };
}

/** Whether a track of the interrupted run sets its element's level, which is its z-index. */
export const isLevelTrack = ({ now }: InterruptedTrack): boolean => 'zIndex' in now;

/** The z-index that the interrupted run gave an element, from 1 up, or 0 if it gave none. */
export function previousLevel(element: Element, leftovers: InterruptedTrack[]): number {
  const track = leftovers.findLast((track) => track.element === element && isLevelTrack(track));
  return Number(track?.now.zIndex ?? 0);
}

/** The same tracks, played from where they are back to where they came from. */
export function reverseTracks(leftovers: InterruptedTrack[]): Track[] {
  return leftovers.map((track) => {
    const remainingTime = (track.delay ?? 0) + (track.duration ?? 0);
    return {
      ...track,
      // These start as new tracks do, and do not keep to the interrupted run's clock.
      now: undefined,
      role: track.role && OPPOSITE_ROLE[track.role],
      reversed: !track.reversed,
      delay: -remainingTime,
    };
  });
}

function framesLeavingAbove(
  { leaving, direction }: ScreenChange,
  newlyLeaving: Element[],
  leftovers: InterruptedTrack[],
): Element[] {
  if (direction !== 'backward') return [];
  const highestLevel = Math.max(...newlyLeaving.map((frame) => previousLevel(frame, leftovers)));
  return leaving.filter(
    (frame) => !newlyLeaving.includes(frame) && previousLevel(frame, leftovers) >= highestLevel,
  );
}

const areSameFrames = (a: Element[], b: Element[]): boolean =>
  a.length === b.length && a.every((frame) => b.includes(frame));

/** Whether `change` only takes `previous` back. A gesture needs tracks of its own to seek. */
function undoes(change: ScreenChange, previous: ScreenChange): boolean {
  return (
    change.transition === previous.transition &&
    !change.linear &&
    areSameFrames(removedFrames(change), previous.entering) &&
    areSameFrames(change.entering, previous.leaving)
  );
}
