import type { Role, Track } from '../types.js';

/** A track that only holds some values for as long as the run lasts. */
export const holding = (element: Element, values: Keyframe, more?: Partial<Track>): Track => ({
  element,
  keyframes: [values, values],
  ...more,
});

/** Keyframes between the resting style and `values`: from them for `new`, and to them for `old`. */
export const away = (role: Role | undefined, values: Keyframe): Keyframe[] => [
  { ...values, offset: role === 'old' ? 1 : 0 },
];

export const endOf = (tracks: Track[]): number =>
  tracks.reduce((end, { delay = 0, duration = 0 }) => Math.max(end, delay + duration), 0);

export const delayed = (track: Track, by: number): Track =>
  by && track.duration ? { ...track, delay: (track.delay ?? 0) + by } : track;

/** The CSS properties that a track animates, as far as they are known yet. */
export const propertiesOf = ({ keyframes }: Track): string[] =>
  Object.keys(
    Object.assign({}, ...(typeof keyframes === 'function' ? [] : keyframes)) as object,
  ).filter((name) => !['offset', 'easing', 'composite'].includes(name));

/** A plain pair of keyframes as a list for each property, which Chromium reads in half the time. */
export function byProperty(keyframes: Keyframe[]): Keyframe[] | PropertyIndexedKeyframes {
  if (keyframes.length !== 2) return keyframes;
  const [{ offset: start, ...from }, { offset: end, ...to }] = keyframes as [Keyframe, Keyframe];
  const names = Object.keys(from);
  const isPlain =
    !start &&
    (end ?? 1) === 1 &&
    !(from.easing ?? from.composite) &&
    names.length === Object.keys(to).length &&
    names.every((name) => name in to);
  return isPlain
    ? Object.fromEntries(names.map((name) => [name, [from[name], to[name]] as string[]]))
    : keyframes;
}

/** The values that a track's properties have now. */
export function valuesOf(
  track: Track,
  style = getComputedStyle(track.element, track.pseudoElement),
): Keyframe {
  const read = (name: string) =>
    (style as unknown as Record<string, string>)[name] ?? style.getPropertyValue(name);
  return Object.fromEntries(propertiesOf(track).map((name) => [name, read(name)]));
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
