import { composedContains, deepActiveElement } from '../../support/composed-tree.js';
import { SegueError } from '../../support/segue-error.js';
import { copyFace, readFace, surfaceOf, type Face } from '../container-face.js';
import {
  checkContainerOptions,
  turnedOptions,
  type ContainerTransformOptions,
} from '../container-options.js';
import { containerTracks, type Flight } from '../container-tracks.js';
import { hasArea, intersect, type Rect } from '../geometry/rect.js';
import { boxOf, parentOf, stateOf, viewOf } from '../measure.js';
import { prefersReducedMotion } from '../reduced-motion.js';
import { notCaptured } from '../snapshot.js';
import { descendantsOf } from '../targets.js';
import { holding } from '../tracks.js';
import type { Effect, Scene, Stage, Track } from '../types.js';
import { createEffect } from './effect.js';
import { fadeThrough } from './fade-through.js';
import { sharedAxis } from './shared-axis.js';

type Options = ContainerTransformOptions;
/** Gives no tracks when there is no container to transform. */
type Prepared = (scene: Scene) => Track[] | undefined;

const SCRIM = `rgb(0 0 0 / ${82 / 255})`;

const isInView = (face: Face | undefined): face is Face =>
  !!face && hasArea(intersect(face.box, face.view));

/** The element that `from` or `to` names. Of several, the one that was pressed, or the first shown. */
function find(target: Element | string, roots: Element[], trigger?: Element): Element | undefined {
  if (target instanceof Element) return stateOf(target) && target;
  try {
    const shown = roots
      .flatMap((root) => [root, ...descendantsOf(root)])
      .filter((element) => element.matches(target) && stateOf(element));
    const isPressed = (element: Element) =>
      trigger && (composedContains(element, trigger) || composedContains(trigger, element));
    return shown.find(isPressed) ?? shown[0];
  } catch {
    // A selector that does not parse names nothing.
    return undefined;
  }
}

function missing(scene: Scene, target: Element | string): undefined {
  const name = target instanceof Element ? `<${target.localName}>` : `"${target}"`;
  const message = `containerTransform() found no ${name} that is shown, and faded instead. "from" has to be shown before the change, and "to" after it.`;
  scene.report(new SegueError('no-element', message));
}

/** Hides an element while its picture flies. One that will still be in sight fades back in. */
function hidden({ element }: Face, { timing, fixture }: Flight, comesBack?: 0 | 1): Track {
  if (comesBack === undefined) return holding(element, { opacity: 0 }, { fixture });
  const keyframes = [1 - comesBack, comesBack ? 0.75 : 0.25].map((offset) => ({
    offset,
    opacity: 0,
  }));
  return { ...timing, element, fixture, keyframes: keyframes.sort((a, b) => a.offset - b.offset) };
}

/** On a page that scrolls, a frame is a window the size of the viewport. Its screen is in the host. */
function inHost(box: Rect, root: Element): Rect {
  const { left, top, width } = boxOf(root);
  const inside = intersect(box, { left, top, width, height: Infinity });
  return hasArea(inside) ? inside : box;
}

function screenFace(frame: Element, root: Element): Face | undefined {
  const face = readFace(frame);
  const isWindow = face && !face.color && getComputedStyle(frame).position === 'fixed';
  if (!isWindow) return face;
  // A leaving screen stays where it was, though the host has scrolled away from under it.
  const content = frame.shadowRoot?.querySelector('slot');
  const inside = content && intersect(face.box, boxOf(content));
  return { ...face, box: inside && hasArea(inside) ? inside : inHost(face.box, root) };
}

/** The pressed element grows into the entering screen; on return the leaving one shrinks into it. */
function betweenScreens(stage: Stage, given: Options): Prepared {
  const { root, trigger } = stage;
  const { entering } = stage.screens!;
  const leaving = stage.screens!.leaving.filter((frame) => !entering.includes(frame));
  const pressed = (target: Options['from'], frames: Element[]) => {
    const element = target ? find(target, frames.length ? frames : [root], trigger) : trigger;
    return element && copyFace(target ? element : surfaceOf(element));
  };
  // Which way the screens go is not known until they have changed.
  const opener = pressed(given.from, leaving);
  const opened = given.to ? pressed(given.to, leaving) : undefined;

  return (scene) => {
    const isBack = scene.direction === 'backward';
    const [near, far] = isBack ? [entering, leaving] : [leaving, entering];
    const frame = far.at(-1);
    const small = isBack ? pressed(given.from, near) : opener;
    const part = isBack ? opened : given.to ? pressed(given.to, far) : undefined;
    const large = given.to ? part : frame && screenFace(frame, root);
    if (given.from && !small) return missing(scene, given.from);
    if (given.to && !large) return missing(scene, given.to);
    if (!isInView(small) || !isInView(large)) return undefined;

    const parent = parentOf(scene.overlay ?? frame ?? root) ?? root;
    const layer = scene.overlay ?? root;
    const zIndex = leaving.length + entering.length + 1;
    const isPage = near.length > 0;
    const options = { ...given, scrimColor: given.scrimColor ?? (isPage && !part ? SCRIM : '') };
    const [start, end] = isBack ? [large, small] : [small, large];
    const isFixed = getComputedStyle(layer).position === 'fixed';
    const flight = containerTracks(start, end, isBack ? turnedOptions(options) : options, {
      parent,
      position: isFixed ? 'fixed' : 'absolute',
      zIndex,
      limit: intersect(boxOf(layer), viewOf(null)),
      scrim: isPage ? inHost(scene.box, root) : boxOf(layer),
    });
    const isCovered = near.some((other) => composedContains(other, small.element));
    return [
      ...flight.tracks,
      hidden(small, flight, isCovered ? undefined : isBack ? 0 : 1),
      ...(part ? [hidden(part, flight)] : []),
      ...(scene.overlay ? [holding(scene.overlay, { zIndex: zIndex + 3 })] : []),
    ];
  };
}

interface Flown {
  flight: Flight;
  faces: [start: Face, end: Face];
  options: Options;
  /** The face that it is heading for. */
  goal: 0 | 1;
}

/** The latest flight in each root, so that one that goes back can start from where it is. */
const flights = /* @__PURE__ */ new WeakMap<Element, Flown>();

function inScene(stage: Stage, given: Options): Prepared {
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
      limit: viewOf(root),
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

/**
 * Material's container transform: one container grows or shrinks from `from` to `to`, while their
 * contents scale and fade inside it. Between screens a return plays it from `to` back to `from`.
 */
export function containerTransform(options: ContainerTransformOptions = {}): Effect {
  checkContainerOptions(options);
  return createEffect(options, (stage, given) => {
    const { duration, delay, easing } = given;
    const plain = stage.screens ? sharedAxis({ axis: 'z' }) : fadeThrough();
    const fallback = plain.prepare(stage, { duration, easing });
    const fade = (scene: Scene) => fallback(scene).map((track) => ({ ...track, delay }));
    if (prefersReducedMotion()) return fade;
    const tracksFor = (stage.screens ? betweenScreens : inScene)(stage, given);
    return (scene) => tracksFor(scene) ?? fade(scene);
  });
}
