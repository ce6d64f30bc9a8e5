// A stray proxy is one that an interrupted run was showing, and that the new run has no use for:
// the copy of a shared element in flight, or a layer of a container transform.
import { boxOf, offsetBetweenCenters } from '../dom/measure.js';
import { viewportToLocal } from '../dom/transforms.js';
import type { Rect } from '../geometry/rect.js';
import type { InterruptedTrack } from '../run/playback.js';
import { briefFadeTiming } from '../run/timing.js';
import { staticTrack } from '../run/tracks.js';
import type { Track, TrackSetup } from '../types.js';
import { previousLevel } from './interruption.js';
import type { Levels } from './stacking.js';
import type { Interruption } from './types.js';

/**
 * Keeps the stray proxies in their place among the frames. They play on until another screen starts
 * to leave. Then they have nowhere to land, and fade out.
 *
 * @param tracks The new run's tracks, apart from those that hold `levels`.
 */
export function strayProxyTracks(
  root: Element,
  tracks: Track[],
  levels: Levels,
  { leftovers, drawnBoxes, newlyLeaving }: Interruption,
): Track[] {
  const strayTracks: Track[] = [];
  for (const [element, fixture] of findStrays(tracks, leftovers)) {
    const drawnBox = drawnBoxes.get(element);
    if (newlyLeaving.length && drawnBox) {
      const keyframes = () => fadeOutAt(element, drawnBox);
      strayTracks.push({ ...briefFadeTiming(root), element, fixture, keyframes });
    }
    const zIndex = newLevelOf(element, tracks, levels, leftovers);
    if (zIndex !== undefined) strayTracks.push(staticTrack(element, { zIndex }));
  }
  return strayTracks;
}

/** A proxy's outermost element has no parent now, since its run has ended and unmounted it. */
function findStrays(
  tracks: Track[],
  leftovers: InterruptedTrack[],
): Map<Element, TrackSetup | undefined> {
  const replacedFixtures = new Set(tracks.map(({ replaces }) => replaces));
  const strays = leftovers.filter(
    ({ element, fixture }) => fixture && !element.parentNode && !replacedFixtures.has(fixture),
  );
  return new Map(strays.map(({ element, fixture }) => [element, fixture]));
}

/**
 * Fades a proxy out where it was drawn, though the update may have moved the layer that it is in.
 * It fades by `filter`, so that any animation of its `opacity` carries on.
 */
function fadeOutAt(proxy: Element, drawnBox: Rect): Keyframe[] {
  const { x, y } = viewportToLocal(proxy)(offsetBetweenCenters(boxOf(proxy), drawnBox));
  const style = getComputedStyle(proxy);
  const transform = new DOMMatrix(style.transform).translate(x, y).toString();
  return [
    { transform, filter: style.filter },
    { transform, filter: 'opacity(0)' },
  ];
}

/**
 * A container's layer takes the new level of the frame that it lay on, and is painted over that frame
 * because it comes later in the document. A layer that lay on a frame which took no part stays
 * beneath all those that did. A proxy that had no level gets none.
 */
function newLevelOf(
  proxy: Element,
  tracks: Track[],
  levels: Levels,
  leftovers: InterruptedTrack[],
): number | undefined {
  const levelBefore = (element: Element) => previousLevel(element, leftovers);
  const proxyLevel = levelBefore(proxy) || Number((proxy as HTMLElement).style.zIndex);
  const stackedBefore = [...levels].filter(([element]) => levelBefore(element) > 0);
  const [lowest] = stackedBefore;
  if (!proxyLevel || !lowest) return undefined;

  const beneath = stackedBefore.findLast(([element]) => levelBefore(element) <= proxyLevel);
  const [, lowestLevel] = lowest;
  if (!beneath) return lowestLevel - 1;
  const [frame, frameLevel] = beneath;
  return levelSetByEffect(frame, tracks) ?? frameLevel;
}

/** A container transform lifts the frame that it moves out of the usual order. */
function levelSetByEffect(frame: Element, tracks: Track[]): number | undefined {
  return tracks
    .filter(({ element }) => element === frame)
    .flatMap(({ keyframes }) => (Array.isArray(keyframes) ? Number(keyframes[0]?.zIndex) : []))
    .findLast(Boolean);
}
