import type { Leftover } from '../players/live.js';
import type { Role, Timing, Track } from '../types.js';
import { away, endOf, groupBy, propertiesOf, valuesOf } from './tracks.js';

/** The resting values of what a track animates. Read while no run is playing. */
export const goalOf = (track: Track): string => Object.values(valuesOf(track)).join();

const overlap = (a: Track, b: Track): boolean =>
  a.pseudoElement === b.pseudoElement &&
  (a.onFrame ? !!b.onFrame : propertiesOf(a).some((name) => propertiesOf(b).includes(name)));

/** The same track, setting off from the values that are on screen. It uses those up. */
function startingFrom(track: Track, now: Keyframe): Track {
  if (typeof track.keyframes === 'function' || !track.duration) return track;
  const keyframes = track.keyframes.map((keyframe) => ({ ...keyframe }));
  const [first] = keyframes;
  if (first && (first.offset ?? (keyframes[1] ? 0 : 1))) keyframes.unshift({ offset: 0 });
  for (const name of propertiesOf(track)) {
    if (name in now && track.role) keyframes[0]![name] = now[name];
    // What is on screen already does not start its entrance afresh.
    else if (track.role === 'new') for (const keyframe of keyframes) delete keyframe[name];
    delete now[name];
  }
  return { ...track, keyframes };
}

/**
 * Joins a new run's tracks with those of the run that it interrupts. What is heading to the right
 * place carries on, and the rest sets off from where it is. `turned` holds the elements that now
 * come or go, and were doing something else.
 */
export function takeOver(
  tracks: Track[],
  leftovers: Leftover[],
  turned: Map<Element, Role>,
  settle: Timing,
): Track[] {
  const replaced = new Set(tracks.map(({ replaces }) => replaces));
  const onScreen = new Map<Element, Keyframe>();
  const carried = new Set<Track>();

  for (const group of groupBy(leftovers, ({ fixture, element }) => fixture ?? element).values()) {
    for (const old of group) {
      const { element, fixture, duration } = old;
      if (turned.has(element) && duration && !old.pseudoElement) {
        onScreen.set(element, { ...onScreen.get(element), ...old.now });
      } else if (fixture && (replaced.has(fixture) || (turned.has(element) && old.role))) {
        continue;
      } else if (endOf(group) && (old.goal === undefined || old.goal === goalOf(old))) {
        carried.add(old);
      }
    }
  }

  const carriedBy = groupBy(carried, ({ element }) => element);
  const fresh = tracks.flatMap((track) => {
    const now = onScreen.get(track.element);
    if (now) return startingFrom(track, now);
    const rival = carriedBy.get(track.element)?.find((old) => overlap(old, track));
    if (rival?.goal !== undefined && !track.onFrame) return [];
    carried.delete(rival!);
    return track;
  });

  // What no new track animates comes to rest on an element that stays, and freezes on one that goes.
  // A frozen track has a duration, so that a later run sets off from it.
  const exits = new Map(
    tracks
      .filter(({ duration }) => duration)
      .map(({ element, duration, delay, fixture }) => [element, { duration, delay, fixture }]),
  );
  const rest = [...onScreen].map(([element, now]): Track => {
    const role = turned.get(element);
    return role === 'new'
      ? { ...settle, element, role, keyframes: away(role, now) }
      : { duration: endOf(tracks), ...exits.get(element), element, role, keyframes: [now, now] };
  });
  return [...carried, ...rest.filter((track) => propertiesOf(track).length), ...fresh];
}
