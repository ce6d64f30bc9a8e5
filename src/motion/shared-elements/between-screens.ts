import { composedContains } from '../../support/composed-tree.js';
import { between, selfAndAncestors, spaceOf, stateOf } from '../dom/measure.js';
import { sharedIn } from '../dom/targets.js';
import { centerOf, type Rect } from '../geometry/rect.js';
import { groupBy } from '../run/tracks.js';
import type { Interruption, ScreenChange } from '../screen-change/types.js';
import type { EffectOptions, ElementState, Scene, Track } from '../types.js';
import { isInView, readEnd, type Frame, type Pose } from './endpoint.js';
import { flightTracks, type Sky } from './flight.js';
import { planFlight, warnOfDuplicate } from './plan-flight.js';

/** Of several elements with one key, the one in the pressed item. */
function pressed(states: ElementState[], trigger?: Element): ElementState | undefined {
  if (states.length === 1) return states[0];
  for (const item of selfAndAncestors(trigger ?? null)) {
    const inside = states.filter(({ element }) => composedContains(item, element));
    if (inside.length) return inside.length === 1 ? inside[0] : undefined;
  }
}

/** The shared elements that some frames show, by key. `undefined` marks a key that is ambiguous. */
export function sharedByKey(
  frames: Element[],
  trigger?: Element,
): Map<string, ElementState | undefined> {
  const states = frames.flatMap(sharedIn).flatMap((element) => stateOf(element) ?? []);
  const groups = [...groupBy(states, ({ keys }) => keys.shared!)];
  return new Map(groups.map(([key, group]) => [key, pressed(group, trigger)]));
}

/** Scales a pose about the centre of `box`, and puts that centre where `drawn` has its own. */
function moved(pose: Pose, box: Rect, drawn: Rect, scale: number, frame: Frame): Pose {
  const from = centerOf(box);
  const to = frame.space(between(frame.box, drawn));
  const move = ({ left, top, width, height }: Rect): Rect => ({
    left: frame.width / 2 + to.x + (left - from.x) * scale,
    top: frame.height / 2 + to.y + (top - from.y) * scale,
    width: width * scale,
    height: height * scale,
  });
  return {
    box: move(pose.box),
    content: move(pose.content),
    view: move(pose.view),
    radii: pose.radii.map((radius) => radius * scale),
  };
}

/** Finds the shared elements before a screen change. What it returns flies them, after the update. */
export function prepareFlights(
  { entering, trigger }: ScreenChange,
  { leftovers, drawnBoxes: drawn, newlyLeaving: fresh }: Interruption,
): (scene: Scene, usual: EffectOptions) => Track[] {
  // A screen that was on its way out already has nothing more to share.
  const before = sharedByKey(fresh, trigger);
  const visible = [...before.values()].filter(
    (state) => state && isInView(state),
  ) as ElementState[];
  // What is about to be overwritten has to be copied now, before it is known to have a partner.
  const isInPlace = entering.some((frame) => fresh.includes(frame));
  const early = new Map(isInPlace ? visible.map((state) => [state, readEnd(state)]) : []);

  return (scene, usual) => {
    const { overlay } = scene;
    const frame = before.size && overlay && stateOf(overlay);
    if (!frame) return [];
    const sky: Sky = { ...frame, space: spaceOf(overlay), parent: overlay, leftovers };
    sky.asDrawn = (pose, element, box) => {
      const shown = drawn.get(element);
      if (!shown?.width) return pose;
      // A proxy has no resting size, and is never scaled.
      const resting = visible.find((state) => state.element === element)?.box ?? shown;
      return moved(pose, box, shown, shown.width / resting.width, sky);
    };
    return [...sharedByKey(entering, trigger)].flatMap(([key, end]) => {
      const start = before.get(key);
      if (before.has(key) && !(start && end)) warnOfDuplicate(key);
      if (!start || !end || !visible.includes(start) || !isInView(end)) return [];
      const from = early.get(start) ?? readEnd(start);
      return flightTracks(planFlight(from, readEnd(end), scene, usual), sky);
    });
  };
}
