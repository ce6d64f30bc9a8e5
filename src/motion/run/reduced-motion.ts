import type { ElementChange, Track } from '../types.js';
import { briefFadeTiming } from './timing.js';
import { animatedPropertiesOf, enterOrExitKeyframes, groupBy, isDeferred } from './tracks.js';

/** Properties that can be animated without anything seeming to move. */
const COLOR_PROPERTY = /color|opacity|fill|stroke/i;

/**
 * Replaces a run's tracks for a user who prefers reduced motion. An element that would appear,
 * disappear or move fades briefly instead. A change of colour is kept, and is made just as brief.
 */
export function withoutMovement(root: Element, tracks: Track[], changes: ElementChange[]): Track[] {
  if (tracks.length === 0) return [];
  const timing = briefFadeTiming(root);
  const tracksByElement = groupBy(tracks, ({ element }) => element);

  return changes.flatMap(({ element, role, layer }): Track[] => {
    const ownTracks = tracksByElement.get(element) ?? [];
    // The upper screen fades even if the effect animated only its parts, or only the lower screen.
    const isAnimated = layer ? layer === 'top' : ownTracks.length > 0;
    if (!isAnimated) return [];
    if (role || ownTracks.some(hasMovement)) {
      return [{ ...timing, element, role, keyframes: enterOrExitKeyframes(role, { opacity: 0 }) }];
    }
    // What a script animates is unknown, so it is left out.
    return ownTracks.filter(({ onFrame }) => !onFrame).map((track) => ({ ...track, ...timing }));
  });
}

function hasMovement(track: Track): boolean {
  return (
    isDeferred(track) || animatedPropertiesOf(track).some((name) => !COLOR_PROPERTY.test(name))
  );
}
