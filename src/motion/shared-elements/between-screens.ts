import { composedContains } from '../../support/composed-tree.js';
import { measureElement } from '../dom/measure.js';
import { sharedElementsIn } from '../dom/targets.js';
import { viewportToLocal } from '../dom/transforms.js';
import { selfAndAncestors } from '../dom/tree.js';
import { groupBy } from '../run/tracks.js';
import type { Interruption, ScreenChange } from '../screen-change/types.js';
import type { EffectOptions, ElementState, Scene, Track } from '../types.js';
import { isInView, readSharedEndpoint } from './endpoint.js';
import { moveGeometry } from './flight-geometry.js';
import { flightTracks, type FlightLayer } from './flight.js';
import { planFlight, warnOfDuplicateKey } from './plan-flight.js';

/** The element that has each key, or `undefined` for a key that several elements have. */
type SharedByKey = Map<string, ElementState | undefined>;

/**
 * Finds the shared elements before a screen change. The function that it returns is called after the
 * update, and makes a flight for each one that has a partner in view.
 */
export function prepareFlights(
  { entering, trigger }: ScreenChange,
  interruption: Interruption,
): (scene: Scene, defaults: EffectOptions) => Track[] {
  // A screen that was on its way out already has nothing more to share.
  const { newlyLeaving } = interruption;
  const starts = sharedByKey(newlyLeaving, trigger);
  const visibleStarts = visibleStates(starts);
  // Content that is about to be overwritten has to be copied now, before its partner is known.
  const isInPlace = entering.some((frame) => newlyLeaving.includes(frame));
  const copiedEarly = new Map(
    isInPlace ? visibleStarts.map((state) => [state, readSharedEndpoint(state)]) : [],
  );

  return (scene, defaults) => {
    if (!starts.size || !scene.overlay) return [];
    const layer = overlayLayer(scene.overlay, interruption, visibleStarts);
    if (!layer) return [];
    return [...sharedByKey(entering, trigger)].flatMap(([key, end]) => {
      if (!starts.has(key)) return [];
      const start = starts.get(key);
      if (!start || !end) {
        warnOfDuplicateKey(key);
        return [];
      }
      if (!visibleStarts.includes(start) || !isInView(end)) return [];
      const from = copiedEarly.get(start) ?? readSharedEndpoint(start);
      return flightTracks(planFlight(from, readSharedEndpoint(end), scene, defaults), layer);
    });
  };
}

/** The shared elements of some frames that are in view, and could start a flight. */
export const visibleSharedElements = (frames: Element[], trigger?: Element): ElementState[] =>
  visibleStates(sharedByKey(frames, trigger));

const visibleStates = (shared: SharedByKey): ElementState[] =>
  [...shared.values()].filter((state) => state !== undefined).filter(isInView);

function sharedByKey(frames: Element[], trigger?: Element): SharedByKey {
  const states = frames
    .flatMap(sharedElementsIn)
    .flatMap((element) => measureElement(element) ?? []);
  const groups = groupBy(states, ({ keys }) => keys.shared ?? '');
  return new Map([...groups].map(([key, group]) => [key, pickPressed(group, trigger)]));
}

/** A list may repeat a key in each of its items. The element in the pressed item is then used. */
function pickPressed(states: ElementState[], trigger?: Element): ElementState | undefined {
  if (states.length === 1) return states[0];
  for (const item of selfAndAncestors(trigger ?? null)) {
    const inside = states.filter(({ element }) => composedContains(item, element));
    if (inside.length) return inside.length === 1 ? inside[0] : undefined;
  }
  return undefined;
}

/** The overlay as a layer for flights, unless it is not displayed. */
function overlayLayer(
  overlay: Element,
  { leftovers, drawnBoxes }: Interruption,
  starts: ElementState[],
): FlightLayer | undefined {
  const state = measureElement(overlay);
  if (!state) return undefined;
  const { box, width, height } = state;
  const coordinates = { box, width, height, space: viewportToLocal(overlay) };
  return {
    ...coordinates,
    parent: overlay,
    leftovers,
    moveToDrawn(geometry, element, ownBox) {
      const drawnBox = drawnBoxes.get(element);
      if (!drawnBox?.width) return geometry;
      // A screen may have been scaling a shared element. A proxy is not in `starts`, and never is.
      const restingBox = starts.find((start) => start.element === element)?.box ?? drawnBox;
      const scale = drawnBox.width / restingBox.width;
      return moveGeometry(geometry, ownBox, drawnBox, scale, coordinates);
    },
  };
}
