import { composedContains, descendantsOf } from '../../support/composed-tree.js';
import { SegueError } from '../../support/segue-error.js';
import { stateOf } from '../dom/measure.js';
import { hasArea, intersect } from '../geometry/rect.js';
import { holding } from '../run/tracks.js';
import type { Scene, Track } from '../types.js';
import { type Face } from './face.js';
import { type ContainerTransformOptions } from './options.js';
import { type Flight } from './tracks.js';

export type Options = ContainerTransformOptions;
/** Gives no tracks when there is no container to transform. */
export type Prepared = (scene: Scene) => Track[] | undefined;

export const isInView = (face: Face | undefined): face is Face =>
  !!face && hasArea(intersect(face.box, face.view));

/** The element that `from` or `to` names. Of several, the one that was pressed, or the first shown. */
export function find(
  target: Element | string,
  roots: Element[],
  trigger?: Element,
): Element | undefined {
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

export function missing(scene: Scene, target: Element | string): undefined {
  const name = target instanceof Element ? `<${target.localName}>` : `"${target}"`;
  const message = `containerTransform() found no ${name} that is shown, and faded instead. "from" has to be shown before the change, and "to" after it.`;
  scene.report(new SegueError('no-element', message));
}

/** Hides an element while its picture flies. One that will still be in sight fades back in. */
export function hidden({ element }: Face, { timing, fixture }: Flight, comesBack?: 0 | 1): Track {
  if (comesBack === undefined) return holding(element, { opacity: 0 }, { fixture });
  const keyframes = [1 - comesBack, comesBack ? 0.75 : 0.25].map((offset) => ({
    offset,
    opacity: 0,
  }));
  return { ...timing, element, fixture, keyframes: keyframes.sort((a, b) => a.offset - b.offset) };
}
