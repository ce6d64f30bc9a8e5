import { dataOption } from '../../support/attribute-values.js';
import { composedContains } from '../../support/composed-tree.js';
import { keepInPlaceTracks } from '../dom/exiting-elements.js';
import { boxOf, measureElement } from '../dom/measure.js';
import { mountProxy } from '../dom/proxy.js';
import { createViewportToParent, viewportToLocal } from '../dom/transforms.js';
import { composedParentElement, selfAndAncestors } from '../dom/tree.js';
import { Playback, type InterruptedTrack } from '../run/playback.js';
import { endTimeOf, groupBy } from '../run/tracks.js';
import type { EffectOptions, ElementChange, ElementState, Scene, Track } from '../types.js';
import { isInView, readSharedEndpoint, type SharedEndpoint } from './endpoint.js';
import { flightTracks, type FlightLayer } from './flight.js';
import { planFlight, warnOfDuplicateKey } from './plan-flight.js';

/** The change of an element that is there both before and after the update. */
type Pair = ElementChange & { start: ElementState; end: ElementState };

/** Replaces the tracks of a scene's shared elements with flights, where they cannot simply move. */
export function withFlights(
  tracks: Track[],
  changes: ElementChange[],
  scene: Scene,
  leftovers: InterruptedTrack[],
  { path }: EffectOptions,
): Track[] {
  const shared = changes.filter(sharedKeyOf);
  warnOfUnmatchedKeys(shared);
  const animated = new Set(tracks.map(({ element }) => element));
  const pairs = shared.filter(isPair).filter((pair) => needsFlight(pair, animated));
  if (!pairs.length || !tracks.length) return tracks;

  const starts = readOldEndpoints(pairs, changes, scene.root);
  const ends = pairs.map(({ end }) => readEndpoint(end, scene.root));
  const layer = rootLayer(scene.root, leftovers);
  const defaults = { duration: endTimeOf(tracks), path };
  const flights = ends.flatMap((to, index) => {
    const from = starts[index];
    return from ? planFlight(from, to, scene, defaults) : [];
  });
  const flying = new Set(pairs.filter((_, index) => starts[index]).map(({ element }) => element));
  return [...tracks.filter(({ element }) => !flying.has(element)), ...flightTracks(flights, layer)];
}

const sharedKeyOf = ({ start, end }: ElementChange): string => (end ?? start)?.keys.shared ?? '';

const isPair = (change: ElementChange): change is Pair => !change.role;

/** A key that both disappears and appears would have been matched, had it been unique. */
function warnOfUnmatchedKeys(shared: ElementChange[]): void {
  for (const [key, group] of groupBy(shared, sharedKeyOf)) {
    const roles = new Set(group.map(({ role }) => role));
    if (roles.has('old') && roles.has('new')) warnOfDuplicateKey(key);
  }
}

/**
 * A pair flies if an ancestor's entrance or exit would carry it along. It also flies if it is two
 * different elements, and either asks for a flight or is not animated by the effect.
 */
function needsFlight({ element, start, end, parent }: Pair, animated: Set<Element>): boolean {
  if (start.keys.shared !== end.keys.shared || !isInView(end)) return false;
  for (let ancestor = parent; ancestor; ancestor = ancestor.parent) {
    if (ancestor.role && animated.has(ancestor.element)) return true;
  }
  if (start.element === element) return false;
  return hasFlightOptions(element) || hasFlightOptions(start.element) || !animated.has(element);
}

const hasFlightOptions = (element: Element): boolean =>
  !!(dataOption(element, 'shared-mode') ?? dataOption(element, 'shared-transition'));

/** The root's children come and go as screens do, so an element's covers are in the same child. */
function readEndpoint(state: ElementState, root: Element): SharedEndpoint {
  const isChild = (element: Element) =>
    element.parentNode === root || composedParentElement(element) === root;
  const frame = [...selfAndAncestors(state.element)].find(isChild) ?? state.element;
  return readSharedEndpoint(state, { frame });
}

/** The update may have removed or hidden the old elements, so they are put back to be read. */
function readOldEndpoints(
  pairs: Pair[],
  changes: ElementChange[],
  root: Element,
): (SharedEndpoint | undefined)[] {
  const outermostExits = changes.filter(({ role, parent }) => role === 'old' && !parent?.role);
  const toPutBack = new Set<ElementChange>();
  for (const { element, start } of pairs) {
    const isStillShown = start.element === element || measureElement(start.element);
    if (isStillShown) continue;
    const exit = outermostExits.find((change) => composedContains(change.element, start.element));
    toPutBack.add(exit ?? { element: start.element, start });
  }

  const spaceFor = createViewportToParent();
  const temporaryExits = new Playback(
    [...toPutBack].flatMap((change) => {
      // A removed element is put back until its exit ends, so it is given an exit that does nothing.
      const exit = { element: change.element, keyframes: [], duration: 1 };
      return [exit, ...keepInPlaceTracks(change, [exit], root, spaceFor)];
    }),
  );
  try {
    return pairs.map(({ start }) =>
      start.inView && measureElement(start.element) ? readEndpoint(start, root) : undefined,
    );
  } finally {
    temporaryExits.stop();
  }
}

/**
 * A scene has no overlay, so its proxies fly in the root. The root may not be their containing block,
 * so a probe finds out where their coordinates start.
 */
function rootLayer(root: Element, leftovers: InterruptedTrack[]): FlightLayer {
  const probe = document.createElement('div');
  Object.assign(probe.style, { all: 'unset', position: 'absolute', left: 0, top: 0 });
  const unmount = mountProxy(root, probe);
  const box = boxOf(probe);
  const space = viewportToLocal(probe);
  unmount();
  return { box, width: 0, height: 0, space, parent: root, leftovers };
}
