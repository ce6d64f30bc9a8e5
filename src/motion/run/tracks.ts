import type { Role, Track } from '../types.js';

/** The keys of a keyframe that are not CSS properties. */
const KEYFRAME_OPTIONS = ['offset', 'easing', 'composite'];

/** A track that does not animate, but applies `values` for as long as the run lasts. */
export function staticTrack(element: Element, values: Keyframe, fields?: Partial<Track>): Track {
  return { element, keyframes: [values, values], ...fields };
}

/**
 * Keyframes for an exit that ends at `hiddenStyle` if `role` is `old`, and otherwise for an entrance
 * that starts from it. The other end is left implicit, so it is the element's own style.
 */
export function enterOrExitKeyframes(role: Role | undefined, hiddenStyle: Keyframe): Keyframe[] {
  return [{ ...hiddenStyle, offset: role === 'old' ? 1 : 0 }];
}

/** When the last of the tracks ends, in milliseconds from the start of the run. */
export function endTimeOf(tracks: Track[]): number {
  return tracks.reduce((end, { delay = 0, duration = 0 }) => Math.max(end, delay + duration), 0);
}

/** Whether a track's keyframes are still to be worked out, by measuring the page. */
export function isDeferred(track: Track): boolean {
  return typeof track.keyframes === 'function';
}

/** The CSS properties that a track animates. None are known yet for a deferred track. */
export function animatedPropertiesOf({ keyframes }: Track): string[] {
  if (typeof keyframes === 'function') return [];
  const merged = Object.assign({}, ...keyframes) as Keyframe;
  return Object.keys(merged).filter((name) => !KEYFRAME_OPTIONS.includes(name));
}

/** The current computed values of the properties that a track animates. */
export function computedValuesOf(
  track: Track,
  style = getComputedStyle(track.element, track.pseudoElement),
): Keyframe {
  // Keyframes name properties in camel case, but a custom property is not a field of the style.
  const fields = style as unknown as Record<string, string | undefined>;
  return Object.fromEntries(
    animatedPropertiesOf(track).map((name) => [name, fields[name] ?? style.getPropertyValue(name)]),
  );
}

/** The same as `Map.groupBy()`, which Safari has only since version 17.4. */
export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
