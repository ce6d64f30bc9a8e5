import { composedContains } from '../../support/composed-tree.js';
import { isShown } from '../../support/environment.js';
import { measureElement } from '../dom/measure.js';
import { sharedElementsIn } from '../dom/targets.js';
import { viewportToLocal } from '../dom/transforms.js';
import { selfAndAncestors } from '../dom/tree.js';
import { groupBy } from '../run/tracks.js';
import { frameOf, stayingFrames } from '../screen-change/screen-capture.js';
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
  root: Element,
  change: ScreenChange,
  interruption: Interruption,
): (scene: Scene, defaults: EffectOptions) => Track[] {
  const { entering, trigger } = change;
  const topLayer: Element[] = change.topLayer ?? [];
  // A screen that was on its way out already has nothing more to share.
  const { newlyLeaving } = interruption;
  const moving = [...newlyLeaving, ...entering];
  const movesOverlay = moving.some((frame) => topLayer.includes(frame));
  const beneath = movesOverlay ? framesBeneathOverlays(change) : [];

  // A fullscreen overlay lies over the whole page, which may have a mini-player beside the host.
  const coversPage =
    moving.some((frame) => change.backdrops?.has(frame)) &&
    !beneath.some((frame) => topLayer.includes(frame));
  const findSharedBeneath = (): SharedByKey => {
    const inside = sharedByKey(beneath, trigger);
    if (!coversPage) return inside;
    const around = sharedAround(root, trigger);
    const isPressedAround = trigger && !composedContains(root, trigger);
    return new Map(isPressedAround ? [...inside, ...around] : [...around, ...inside]);
  };

  const leavingShared = sharedByKey(newlyLeaving, trigger);
  const starts = new Map([...findSharedBeneath(), ...leavingShared]);
  const visibleStarts = visibleStates(starts);
  const readEndpoint = (state: ElementState, host?: Element) => {
    const frame = frameOf(state.element, [...beneath, ...moving]) ?? state.element;
    // An overlay's layer is above the bars around the host, and those may lie over a page.
    const isPageBeneathLayer = movesOverlay && !topLayer.includes(frame);
    return readSharedEndpoint(state, { frame, host: isPageBeneathLayer ? host : undefined });
  };
  // Content that is about to be overwritten has to be copied now, before its partner is known.
  const isInPlace = entering.some((frame) => newlyLeaving.includes(frame));
  const copiedEarly = new Map(
    isInPlace ? visibleStarts.map((state) => [state, readEndpoint(state)]) : [],
  );

  return (scene, defaults) => {
    if (!starts.size || !scene.overlay) return [];
    const layer = overlayLayer(scene.overlay, interruption, visibleStarts);
    if (!layer) return [];
    // What an overlay leaves behind returns to the screen beneath, unless an entering one takes it.
    const returning = [...findSharedBeneath()].filter(([key]) => leavingShared.has(key));
    const ends = new Map([...returning, ...sharedByKey(entering, trigger)]);
    const flights = [...ends].flatMap(([key, end]) => {
      if (!starts.has(key)) return [];
      const start = starts.get(key);
      if (!start || !end) {
        // Two lists may both repeat a key, which is meant for whichever of their items is pressed.
        if (start ?? end) warnOfDuplicateKey(key);
        return [];
      }
      if (!visibleStarts.includes(start) || !isInView(end)) return [];
      const from = copiedEarly.get(start) ?? readEndpoint(start, scene.root);
      return planFlight(from, readEndpoint(end, scene.root), scene, defaults);
    });
    const isStaying = (element: Element) =>
      !!frameOf(element, beneath) || (coversPage && !composedContains(root, element));
    return flightTracks(flights, { ...layer, isStaying });
  };
}

/** The frames that stay in sight right beneath an overlay: the topmost other one, or else the pages. */
function framesBeneathOverlays(change: ScreenChange): Element[] {
  const staying = stayingFrames(change);
  const overlay = change.topLayer?.findLast((frame) => staying.includes(frame));
  return overlay ? [overlay] : staying;
}

/** The shared elements of some frames that are in view, and could start a flight. */
export const visibleSharedElements = (frames: Element[], trigger?: Element): ElementState[] =>
  visibleStates(sharedByKey(frames, trigger));

const visibleStates = (shared: SharedByKey): ElementState[] =>
  [...shared.values()].filter((state) => state !== undefined).filter(isInView);

/** If several frames have the same key, the pressed frame's is used, or else the topmost one's. */
function sharedByKey(frames: Element[], trigger?: Element): SharedByKey {
  const isPressed = (frame: Element) => composedContains(frame, trigger ?? null);
  const pressedLast = [...frames.filter((frame) => !isPressed(frame)), ...frames.filter(isPressed)];
  return new Map(pressedLast.flatMap((frame) => [...groupByKey(sharedElementsIn(frame), trigger)]));
}

/** The shared elements of the page that are outside a host. */
function sharedAround(root: Element, trigger?: Element): SharedByKey {
  const isOutside = (element: Element) => !composedContains(root, element);
  return groupByKey(sharedElementsIn(document.body).filter(isOutside), trigger);
}

function groupByKey(elements: Element[], trigger?: Element): SharedByKey {
  // A host among them has covered screens of its own, whose elements keep their boxes.
  const states = elements.filter(isShown).flatMap((element) => measureElement(element) ?? []);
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
