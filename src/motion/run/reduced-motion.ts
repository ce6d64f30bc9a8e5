import type { ElementChange, Track } from '../types.js';
import { briefTiming } from './timing.js';
import { away, groupBy, propertiesOf } from './tracks.js';

const isStill = (track: Track): boolean =>
  typeof track.keyframes !== 'function' &&
  propertiesOf(track).every((name) => /color|opacity|fill|stroke/i.test(name));

/** Whatever came, went or moved fades briefly instead. Changes of colour stay, and are as brief. */
export function withoutMovement(root: Element, tracks: Track[], changes: ElementChange[]): Track[] {
  if (!tracks.length) return [];
  const timing = briefTiming(root);
  const byElement = groupBy(tracks, ({ element }) => element);
  return changes.flatMap(({ element, role, layer }): Track[] => {
    const own = byElement.get(element);
    if (layer ? layer === 'beneath' : !own) return [];
    return role || !own!.every(isStill)
      ? [{ ...timing, element, role, keyframes: away(role, { opacity: 0 }) }]
      : own!.filter(({ onFrame }) => !onFrame).map((track) => ({ ...track, ...timing }));
  });
}
