import { composedContains, deepActiveElement } from '../../support/composed-tree.js';
import { parentOf, stateOf, visibleRect } from '../dom/measure.js';
import { holding } from '../run/tracks.js';
import { notCaptured } from '../scene/snapshot.js';
import type { CaptureContext } from '../types.js';
import { copyFace, readFace, type Face } from './face.js';
import { find, hidden, isInView, missing, type Options, type Prepared } from './targets.js';
import { containerTracks, type Flight } from './tracks.js';

interface Flown {
  flight: Flight;
  faces: [start: Face, end: Face];
  options: Options;
  /** The face that it is heading for. */
  goal: 0 | 1;
}

/** The latest flight in each root, so that one that goes back can start from where it is. */
const flights = /* @__PURE__ */ new WeakMap<Element, Flown>();

export function inScene(stage: CaptureContext, given: Options): Prepared {
  const { root } = stage;
  if (stage.kept) return given.from ? notCaptured() : () => undefined;
  const selection = stage.select(given);
  const focused = deepActiveElement() ?? undefined;
  const shown = selection.before.filter((element) => stateOf(element));
  const from = given.from
    ? find(given.from, [root], focused)
    : shown.find((element) => shown.length === 1 || composedContains(element, focused ?? null));
  const before = from && copyFace(from);
  const last = flights.get(root);
  const turnsRound = last && last.faces[last.goal].element === from;
  const reached = turnsRound ? last.flight.progress() : 1;

  return (scene) => {
    const arrival = selection.changes.find(({ role }) => role === 'new')?.element;
    const to = given.to ? find(given.to, [root]) : (arrival ?? from);
    if (given.from && !from) return missing(scene, given.from);
    if (given.to && !to) return missing(scene, given.to);
    // Deeper down, an element could be clipped or covered on its way.
    const after = to && (parentOf(to) === root && to !== root ? readFace(to) : copyFace(to));
    if (!before || !after || !(isInView(before) || isInView(after))) return undefined;

    let { faces, options, goal }: Omit<Flown, 'flight'> = {
      faces: [before, after],
      options: given,
      goal: 1,
    };
    const origin = turnsRound ? last.faces[1 - last.goal]!.box : undefined;
    const retraces =
      origin &&
      (['left', 'top', 'width', 'height'] as const).every(
        (side) => Math.abs(origin[side] - after.box[side]) < 1,
      );
    if (retraces) {
      const turning = { ...last!.faces[last!.goal], copy: before.copy };
      goal = last!.goal ? 0 : 1;
      faces = goal ? [turning, after] : [after, turning];
      options = { ...last!.options, duration: given.duration, easing: given.easing };
    }
    const flight = containerTracks(...faces, options, {
      parent: root,
      position: 'absolute',
      zIndex: Math.max(parseInt(getComputedStyle(after.element).zIndex) || 0, 1),
      limit: visibleRect(root),
      scrim: scene.box,
      span: [retraces ? reached : 0, goal],
    });
    const flown = { flight, faces, options, goal };
    const remember = () => {
      flights.set(root, flown);
      return () => flights.get(root) === flown && flights.delete(root);
    };
    const stays = from !== to && stateOf(before.element);
    return [
      ...flight.tracks,
      holding(flight.tracks[0]!.element, {}, { fixture: remember, replaces: last?.flight.fixture }),
      ...(after.copy ? [hidden(after, flight)] : []),
      ...(stays ? [hidden(before, flight, 1)] : []),
    ];
  };
}
