import { throwBadOption } from '../bad-option.js';
import { boxOf } from '../dom/measure.js';
import { latestState } from '../element-change.js';
import type { Propagation } from '../geometry/propagation.js';
import { centerOf, hasArea, type Point } from '../geometry/rect.js';
import type { CaptureContext, EffectOptions, ElementChange, Scene, Track } from '../types.js';

/** The tracks that one effect has made for one element. */
export interface AnimatedChange {
  change: ElementChange;
  tracks: Track[];
}

/**
 * Looks for an effect's epicentre before the update, and returns a function that gives it after the
 * update. If the epicentre is an element that was not rendered before, that function looks again.
 */
export function captureEpicenter(
  { root, trigger, screens }: CaptureContext,
  { epicenter = trigger }: EffectOptions,
): () => Point | undefined {
  function find(): Point | undefined {
    const found = typeof epicenter === 'string' ? root.querySelector(epicenter) : epicenter;
    if (!(found instanceof Element)) return found ?? undefined;
    const box = screens?.drawnBoxes?.get(found) ?? boxOf(found);
    return hasArea(box) ? centerOf(box) : undefined;
  }
  const before = find();
  return () => before ?? find();
}

/**
 * Returns the tracks of all the elements. If there is a propagation, it first adds each element's
 * delay to its tracks, such that the earliest element has none.
 */
export function stagger(
  animated: AnimatedChange[],
  propagation: Propagation | null | undefined,
  scene: Scene,
  epicenter: Point | undefined,
): Track[] {
  if (propagation) {
    const delays = animated.map((item) => delayOf(item, propagation, scene, epicenter));
    const earliest = delays.reduce((a, b) => Math.min(a, b), Infinity);
    animated.forEach(({ tracks }, index) => {
      const addedDelay = delays[index]! - earliest;
      for (const track of tracks) {
        if (track.duration) track.delay = (track.delay ?? 0) + addedDelay;
      }
    });
  }
  return animated.flatMap(({ tracks }) => tracks);
}

function delayOf(
  { change, tracks }: AnimatedChange,
  propagation: Propagation,
  scene: Scene,
  epicenter: Point | undefined,
): number {
  const delay = propagation({
    scene: scene.box,
    center: centerOf(latestState(change).box),
    epicenter,
    appearing: change.role !== 'old',
    duration: tracks[0]?.duration,
    rtl: scene.rtl,
  });
  // An app's propagation may return NaN or nothing.
  if (!delay) return 0;
  if (!Number.isFinite(delay)) {
    throwBadOption('propagation', propagation, 'one that is called with its brackets');
  }
  return delay;
}
