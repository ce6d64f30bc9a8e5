import { composedContains, deepActiveElement } from '../../support/composed-tree.js';
import { measureElement, visibleRect } from '../dom/measure.js';
import { composedParentElement, isShape } from '../dom/tree.js';
import { throwNotCaptured } from '../effects/effect.js';
import type { Rect } from '../geometry/rect.js';
import { staticTrack } from '../run/tracks.js';
import type { CaptureContext, Track, TrackSetup } from '../types.js';
import type { Side } from './container-layout.js';
import {
  copyContainerEndpoint,
  readContainerEndpoint,
  type ContainerEndpoint,
} from './endpoint.js';
import type { ContainerTransformOptions } from './options.js';
import {
  findTarget,
  hideOriginal,
  isInView,
  reportMissingTarget,
  type MakeContainerTracks,
} from './targets.js';
import { containerTracks, type ContainerAnimation } from './tracks.js';

/** A container transform between two endpoints, and the way in which it is played. */
interface ContainerPlan {
  endpoints: Record<Side, ContainerEndpoint>;
  options: ContainerTransformOptions;
  /** The progress at its first frame. */
  initialProgress: number;
  /** The endpoint that it is heading for. */
  heading: Side;
}

interface PlayingContainer extends ContainerPlan {
  animation: ContainerAnimation;
}

const OTHER_SIDE = { start: 'end', end: 'start' } as const;

/** Boxes that differ by less than this are taken to be the same. */
const SAME_BOX_TOLERANCE_PX = 1;

/** The container that is playing in each root, so that a change back can start from where it is. */
const playingContainers = /* @__PURE__ */ new WeakMap<Element, PlayingContainer>();

/** One element of a scene turns into another, or into its own new size. */
export function prepareInScene(
  context: CaptureContext,
  options: ContainerTransformOptions,
): MakeContainerTracks {
  const { root } = context;
  // If the update has happened already, it is too late to copy the old element.
  if (context.kept) return options.from ? throwNotCaptured() : () => undefined;

  const selection = context.select(options);
  const from = findOldElement(root, selection.before, options);
  const before = from && copyContainerEndpoint(from);
  const playing = playingContainers.get(root);
  const interrupted = playing?.endpoints[playing.heading].element === from ? playing : undefined;
  const reachedProgress = interrupted?.animation.progress() ?? 1;

  return (scene) => {
    const appeared = selection.changes.find(({ role }) => role === 'new')?.element;
    const to = options.to ? findTarget(options.to, [root]) : (appeared ?? from);
    if (options.from && !from) return reportMissingTarget(scene, options.from);
    if (options.to && !to) return reportMissingTarget(scene, options.to);
    const after = to && readNewElement(to, root);
    if (!before || !after || !(isInView(before) || isInView(after))) return undefined;

    const forwards: ContainerPlan = {
      endpoints: { start: before, end: after },
      options,
      initialProgress: 0,
      heading: 'end',
    };
    const plan = (interrupted && planReversal(interrupted, reachedProgress, forwards)) ?? forwards;
    const animation = containerTracks(plan.endpoints.start, plan.endpoints.end, plan.options, {
      parent: root,
      position: 'absolute',
      zIndex: Math.max(parseInt(getComputedStyle(after.element).zIndex) || 0, 1),
      limit: visibleRect(root),
      scrim: scene.box,
      span: [plan.initialProgress, plan.heading === 'end' ? 1 : 0],
    });

    const tracks = [...animation.tracks, recordWhilePlaying(root, { ...plan, animation }, playing)];
    if (after.copy) tracks.push(hideOriginal(after, animation));
    const isOldStillShown = from !== to && measureElement(before.element);
    if (isOldStillShown) tracks.push(hideOriginal(before, animation, 'end'));
    return tracks;
  };
}

/** The element that `from` names. Without it, the only target, or else the one with the focus. */
function findOldElement(
  root: Element,
  targets: Element[],
  { from }: ContainerTransformOptions,
): Element | undefined {
  const focused = deepActiveElement();
  if (from) return findTarget(from, [root], focused ?? undefined);
  const shown = targets.filter((element) => measureElement(element));
  if (shown.length === 1) return shown[0];
  return shown.find((element) => composedContains(element, focused));
}

/**
 * Only a child of the root can itself be moved. A deeper element could be clipped or covered, and a
 * shape cannot be stacked between the container's layers.
 */
const readNewElement = (element: Element, root: Element): ContainerEndpoint | undefined =>
  composedParentElement(element) === root && !isShape(element)
    ? readContainerEndpoint(element)
    : copyContainerEndpoint(element);

/** If `next` leads back to where the interrupted container came from, plays that one in reverse. */
function planReversal(
  interrupted: ContainerPlan,
  reachedProgress: number,
  next: ContainerPlan,
): ContainerPlan | undefined {
  const heading = OTHER_SIDE[interrupted.heading];
  const target = next.endpoints.end;
  if (!isSameBox(interrupted.endpoints[heading].box, target.box)) return undefined;

  // The element that is now left was measured in motion, so only its fresh copy is used.
  const source = { ...interrupted.endpoints[interrupted.heading], copy: next.endpoints.start.copy };
  const { duration, easing } = next.options;
  return {
    endpoints: heading === 'end' ? { start: source, end: target } : { start: target, end: source },
    options: { ...interrupted.options, duration, easing },
    initialProgress: reachedProgress,
    heading,
  };
}

const isSameBox = (a: Rect, b: Rect): boolean =>
  (['left', 'top', 'width', 'height'] as const).every(
    (key) => Math.abs(a[key] - b[key]) < SAME_BOX_TOLERANCE_PX,
  );

/** A track that keeps `container` on record while it plays, and replaces the previous container. */
function recordWhilePlaying(
  root: Element,
  container: PlayingContainer,
  previous: PlayingContainer | undefined,
): Track {
  const fixture: TrackSetup = () => {
    playingContainers.set(root, container);
    return () => {
      if (playingContainers.get(root) === container) playingContainers.delete(root);
    };
  };
  return staticTrack(
    container.animation.proxy,
    {},
    { fixture, replaces: previous?.animation.fixture },
  );
}
