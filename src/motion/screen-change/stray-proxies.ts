import { between, boxOf } from '../dom/measure.js';
import { briefTiming } from '../run/timing.js';
import { away, holding } from '../run/tracks.js';
import type { Fixture, Track } from '../types.js';
import type { Interruption } from './types.js';

/** Where an earlier run had put a frame, from 1 up, or 0 for one that was not in it. */
export const levelIn = (earlier: Interruption['leftovers']) => (frame: Element) =>
  Number(
    earlier.findLast(({ element, now }) => element === frame && 'zIndex' in now)?.now.zIndex ?? 0,
  );

const levelOf = ({ keyframes }: Track) => (keyframes as Keyframe[])[0]?.zIndex as number;

/** Where a frame is in the new run. A container transform lifts its own frame out of the order. */
const levelAmong = (tracks: Track[], frame: Element) =>
  levelOf(tracks.findLast((track) => track.element === frame && levelOf(track))!);

/** The proxies that no flight in `tracks` has taken over from. */
function straysOf(tracks: Track[], { leftovers }: Interruption): Map<Element, Fixture | undefined> {
  const strays = leftovers.filter(
    ({ element, fixture }) =>
      fixture && !element.parentNode && tracks.every(({ replaces }) => replaces !== fixture),
  );
  return new Map(strays.map(({ element, fixture }) => [element, fixture]));
}

/** Fades a proxy out where it was shown, though the update may have moved the layer that it is in. */
function fadingOut(element: Element, { drawnBoxes: drawn }: Interruption): Keyframe[] {
  const { x, y } = between(boxOf(element), drawn.get(element)!);
  const style = getComputedStyle(element);
  const transform = new DOMMatrix(style.transform).translate(x, y).toString();
  return [style.filter, 'opacity(0)'].map((filter) => ({ transform, filter }));
}

/**
 * A container's layer stays on the frame that it lay on, and wins that tie by coming later. One that
 * lay on a pane which took no part stays beneath all the frames that did.
 */
function restacked(layer: Element, order: Track[], tracks: Track[], { leftovers }: Interruption) {
  const before = levelIn(leftovers);
  const own = before(layer) || Number((layer as HTMLElement).style.zIndex);
  const known = order.filter(({ element }) => before(element));
  if (!own || !known[0]) return [];
  const beneath = known.findLast(({ element }) => before(element) <= own);
  const zIndex = beneath
    ? levelAmong([beneath, ...tracks], beneath.element)
    : levelOf(known[0]) - 1;
  return [holding(layer, { zIndex })];
}

/** A frozen screen that is also a container's face has to come to rest, or it misses the container. */
function thawed(track: Track, tracks: Track[]): Track {
  const { fixture, duration, role, keyframes } = track;
  const [first, last] = Array.isArray(keyframes) ? keyframes : [];
  if (!fixture || !duration || role !== 'old' || !first || first !== last) return track;
  const { easing } = tracks.find((other) => other.element === track.element && other.easing) ?? {};
  return { ...track, easing, keyframes: away('new', first) };
}

/**
 * Completes a screen change that interrupts another, when either has proxies. `order` holds the
 * frames' levels, lowest first, and `tracks` all the rest.
 */
export function joinProxies(
  root: Element,
  order: Track[],
  tracks: Track[],
  earlier: Interruption,
): Track[] {
  const { leftovers, newlyLeaving: fresh, leavingAbove: above } = earlier;
  // What takes off now was covered by the frames above. What is in the air was over them.
  const isCovered = leftovers.every(({ fixture }) => !fixture);
  const raised = order
    .filter(({ element }) => isCovered && above.includes(element))
    .map((track) => holding(track.element, { zIndex: levelOf(track) + above.length + 1 }));
  const strays = [...straysOf(tracks, earlier)];
  // They have nowhere to land once another screen leaves. Until then they fly on.
  const fades = (fresh.length ? strays : []).map(([element, fixture]) => ({
    ...briefTiming(root),
    element,
    fixture,
    keyframes: () => fadingOut(element, earlier),
  }));
  const levels = strays.flatMap(([element]) => restacked(element, order, tracks, earlier));
  return [...tracks.map((track) => thawed(track, tracks)), ...raised, ...fades, ...levels];
}
