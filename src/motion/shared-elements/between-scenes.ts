import { dataOption } from '../../support/attribute-values.js';
import { composedContains } from '../../support/composed-tree.js';
import { ghostTracks } from '../dom/ghost.js';
import { boxOf, spaceOf, spaces, stateOf } from '../dom/measure.js';
import { extra } from '../dom/proxy.js';
import { Playback, type Leftover } from '../players/live.js';
import { endOf, groupBy } from '../run/tracks.js';
import type { EffectOptions, ElementChange, Scene, Track } from '../types.js';
import { isInView, readEnd, type End } from './endpoint.js';
import { flightTracks, type Sky } from './flight.js';
import { planFlight, warnOfDuplicate } from './plan-flight.js';

/** A scene has no overlay, so its proxies fly in the root, from wherever an absolute box starts. */
function skyOf(root: Element, leftovers: Leftover[]): Sky {
  const probe = document.createElement('div');
  probe.style.cssText = 'all: unset; position: absolute; left: 0; top: 0';
  const remove = extra(root, probe)(() => {});
  const box = boxOf(probe);
  remove();
  return { box, width: 0, height: 0, space: spaceOf(root), parent: root, leftovers };
}

/** Reads the old ends, which have to be put back for a moment to be seen at all. */
function readStarts(
  pairs: ElementChange[],
  changes: ElementChange[],
  root: Element,
): (End | undefined)[] {
  const gone = changes.filter(({ role }) => role === 'old');
  const holders = new Set(
    pairs.flatMap(({ element, start }) => {
      const old = start!.element;
      if (old === element || stateOf(old)) return [];
      const holder = gone.find(
        (change) => !change.parent?.role && composedContains(change.element, old),
      );
      return holder ?? { element: old, start };
    }),
  );
  const spaceFor = spaces();
  const ghosts = new Playback(
    [...holders].flatMap((change) => {
      const stay = { element: change.element, keyframes: [], duration: 1 };
      return [stay, ...ghostTracks(change, [stay], root, spaceFor)];
    }),
  );
  try {
    return pairs.map(({ start }) =>
      start!.inView && stateOf(start!.element) ? readEnd(start!) : undefined,
    );
  } finally {
    ghosts.stop();
  }
}

/** Replaces the tracks of the shared elements that cannot simply move with flights. */
export function withFlights(
  tracks: Track[],
  changes: ElementChange[],
  scene: Scene,
  leftovers: Leftover[],
  { path }: EffectOptions,
): Track[] {
  const shared = changes.filter(({ start, end }) => (end ?? start)!.keys.shared);
  for (const [key, group] of groupBy(shared, ({ start, end }) => (end ?? start)!.keys.shared!)) {
    const roles = new Set(group.map(({ role }) => role));
    if (roles.has('old') && roles.has('new')) warnOfDuplicate(key);
  }

  const animated = new Set(tracks.map(({ element }) => element));
  const isCarried = (change?: ElementChange): boolean =>
    !!change && ((!!change.role && animated.has(change.element)) || isCarried(change.parent));
  const pairs = shared.filter(({ role, element, start, end, parent }) => {
    if (role || start!.keys.shared !== end!.keys.shared || !isInView(end!)) return false;
    const asks = [element, start!.element].some(
      (one) => dataOption(one, 'shared-mode') ?? dataOption(one, 'shared-transition'),
    );
    return isCarried(parent) || (start!.element !== element && (asks || !animated.has(element)));
  });
  if (!pairs.length || !tracks.length) return tracks;

  const starts = readStarts(pairs, changes, scene.root);
  const ends = pairs.map(({ end }) => readEnd(end!));
  const sky = skyOf(scene.root, leftovers);
  const usual = { duration: endOf(tracks), path };
  const flying = new Set<Element>();
  const flights = starts.flatMap((from, index) => {
    if (!from) return [];
    flying.add(pairs[index]!.element);
    return flightTracks(planFlight(from, ends[index]!, scene, usual), sky);
  });
  return [...tracks.filter(({ element }) => !flying.has(element)), ...flights];
}
