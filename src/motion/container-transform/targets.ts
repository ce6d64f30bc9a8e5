// What a container transform does with its `from` and `to` elements, in a scene or between screens.
import { composedContains, descendantsOf } from '../../support/composed-tree.js';
import { isShown } from '../../support/environment.js';
import { SegueError } from '../../support/segue-error.js';
import { measureElement } from '../dom/measure.js';
import { hasArea, intersect } from '../geometry/rect.js';
import { staticTrack } from '../run/tracks.js';
import type { Scene, Track } from '../types.js';
import type { ContainerEndpoint } from './endpoint.js';
import type { ContainerAnimation } from './tracks.js';

/** Makes the tracks after the update, or gives `undefined` if there is no container to transform. */
export type MakeContainerTracks = (scene: Scene) => Track[] | undefined;

/** The share of the animation in which an element that stays in sight fades out, or back in. */
const FADE_SHARE = 0.25;

export const isInView = (endpoint: ContainerEndpoint | undefined): endpoint is ContainerEndpoint =>
  !!endpoint && hasArea(intersect(endpoint.box, endpoint.view));

/** The shown element that `from` or `to` names. Of several, the pressed one, or else the first. */
export function findTarget(
  target: Element | string,
  roots: Element[],
  trigger?: Element,
): Element | undefined {
  // An element of a covered screen has a box, but is not shown.
  const canBeSeen = (element: Element) => isShown(element) && measureElement(element);
  if (target instanceof Element) return canBeSeen(target) ? target : undefined;
  const isPressed = (element: Element) =>
    trigger && (composedContains(element, trigger) || composedContains(trigger, element));
  try {
    const shown = roots
      .flatMap((root) => [root, ...descendantsOf(root)])
      .filter((element) => element.matches(target) && canBeSeen(element));
    return shown.find(isPressed) ?? shown[0];
  } catch {
    // A selector that does not parse names nothing.
    return undefined;
  }
}

export function reportMissingTarget(scene: Scene, target: Element | string): undefined {
  const name = target instanceof Element ? `<${target.localName}>` : `"${target}"`;
  const message = `containerTransform() found no ${name} that is shown, and faded instead. "from" has to be shown before the change, and "to" after it.`;
  scene.report(new SegueError('no-element', message));
}

/**
 * Hides an element while its copy moves in the container.
 *
 * @param visibleAt The end of the animation at which the element is in sight beside the container,
 *   if there is one. It fades at that end, so that it does not blink.
 */
export function hideOriginal(
  { element }: Pick<ContainerEndpoint, 'element'>,
  { timing, fixture }: ContainerAnimation,
  visibleAt?: 'start' | 'end',
): Track {
  if (!visibleAt) return staticTrack(element, { opacity: 0 }, { fixture });
  const hiddenOffsets = visibleAt === 'start' ? [FADE_SHARE, 1] : [0, 1 - FADE_SHARE];
  const keyframes = hiddenOffsets.map((offset) => ({ offset, opacity: 0 }));
  return { ...timing, element, fixture, keyframes };
}
