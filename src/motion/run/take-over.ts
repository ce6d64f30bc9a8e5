import type { Role, Timing, Track } from '../types.js';
import type { InterruptedTrack } from './playback.js';
import {
  animatedPropertiesOf,
  computedValuesOf,
  endTimeOf,
  enterOrExitKeyframes,
  groupBy,
} from './tracks.js';

/** The resting values of what a track animates. Read them while no run is playing. */
export const restingValuesOf = (track: Track): string =>
  Object.values(computedValuesOf(track)).join();

/**
 * Joins a new run's tracks with the leftovers of the run that it interrupts, so that nothing jumps.
 * A leftover that is still heading to the right place carries on. The rest start from where they are.
 *
 * @param newRoles The elements that now enter or leave, and were doing something else.
 * @param settleTiming How an entering element comes to rest, in properties that no new track animates.
 * @param needsRest Whether an exiting element must also animate its other interrupted properties
 *   back to rest. By default those are frozen as they are, since the element is about to go.
 */
export function takeOver(
  tracks: Track[],
  leftovers: InterruptedTrack[],
  newRoles: Map<Element, Role>,
  settleTiming: Timing,
  needsRest: (exit: Track) => boolean = () => false,
): Track[] {
  const { carried, shownValues } = sortLeftovers(leftovers, tracks, newRoles);

  const carriedByElement = groupBy(carried, ({ element }) => element);
  const newTracks: Track[] = [];
  for (const track of tracks) {
    const shown = shownValues.get(track.element);
    if (shown) {
      newTracks.push(startFromShownValues(track, shown));
      continue;
    }
    const rival = carriedByElement.get(track.element)?.find((other) => conflicts(other, track));
    const isAlreadyUnderWay = rival?.goal !== undefined && !track.onFrame;
    if (isAlreadyUnderWay) continue;
    if (rival) carried.delete(rival);
    newTracks.push(track);
  }

  // The values that remain in `shownValues` are those that no new track animates.
  const timedTracks = tracks.filter(({ duration }) => duration);
  const exits = new Map(timedTracks.map((track) => [track.element, track]));
  const remainders = [...shownValues].map(([element, values]): Track => {
    const role = newRoles.get(element);
    const toRest = enterOrExitKeyframes('new', values);
    if (role === 'new') return { ...settleTiming, element, role, keyframes: toRest };

    // Even a frozen track has a duration, so that a later run starts from its values.
    const exit = exits.get(element);
    const { duration = endTimeOf(tracks), delay, fixture, easing } = exit ?? {};
    const track = { element, role, duration, delay, fixture };
    if (exit && needsRest(exit)) return { ...track, easing, keyframes: toRest };
    return { ...track, keyframes: [values, values] };
  });
  return [
    ...carried,
    ...remainders.filter((track) => animatedPropertiesOf(track).length),
    ...newTracks,
  ];
}

/**
 * Decides what becomes of each leftover. It is carried on, or it only leaves the values that it
 * shows for a new track to start from, or it is dropped.
 */
function sortLeftovers(
  leftovers: InterruptedTrack[],
  tracks: Track[],
  newRoles: Map<Element, Role>,
) {
  const replacedFixtures = new Set(tracks.map(({ replaces }) => replaces));
  const shownValues = new Map<Element, Keyframe>();
  const carried = new Set<Track>();

  // A track that only holds values is needed for as long as any other in its group is moving.
  for (const group of groupBy(leftovers, ({ fixture, element }) => fixture ?? element).values()) {
    const isMoving = endTimeOf(group) > 0;
    for (const leftover of group) {
      const { element, fixture, duration, pseudoElement, role, goal } = leftover;
      const hasNewRole = newRoles.has(element);
      if (hasNewRole && duration && !pseudoElement) {
        shownValues.set(element, { ...shownValues.get(element), ...leftover.now });
        continue;
      }
      const isObsolete = fixture && (replacedFixtures.has(fixture) || (hasNewRole && role));
      if (isObsolete || !isMoving) continue;
      if (goal === undefined || goal === restingValuesOf(leftover)) carried.add(leftover);
    }
  }
  return { carried, shownValues };
}

/** Whether two tracks of one element animate the same thing. */
function conflicts(a: Track, b: Track): boolean {
  if (a.pseudoElement !== b.pseudoElement) return false;
  if (a.onFrame) return !!b.onFrame;
  return animatedPropertiesOf(a).some((name) => animatedPropertiesOf(b).includes(name));
}

/** The same track, starting from the values on screen. It deletes from `shown` those that it uses. */
function startFromShownValues(track: Track, shown: Keyframe): Track {
  if (typeof track.keyframes === 'function' || !track.duration) return track;
  const keyframes = track.keyframes.map((keyframe) => ({ ...keyframe }));
  let [first] = keyframes;
  if (!first) return track;

  // Without an offset, the first of several keyframes is at the start, but a lone one is at the end.
  const firstOffset = first.offset ?? (keyframes.length > 1 ? 0 : 1);
  if (firstOffset > 0) {
    first = { offset: 0 };
    keyframes.unshift(first);
  }
  for (const name of animatedPropertiesOf(track)) {
    if (name in shown && track.role) {
      first[name] = shown[name];
    } else if (track.role === 'new') {
      // An element that is on screen already does not start its entrance again.
      for (const keyframe of keyframes) delete keyframe[name];
    }
    delete shown[name];
  }
  return { ...track, keyframes };
}
