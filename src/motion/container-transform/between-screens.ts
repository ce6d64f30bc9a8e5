import { isShown } from '../../support/environment.js';
import { boxOf, offsetBetweenCenters, visibleRect } from '../dom/measure.js';
import { isOpaque } from '../dom/surface.js';
import { composedParentElement, selfAndAncestors } from '../dom/tree.js';
import { readCovers, type Cover } from '../endpoints/covers.js';
import {
  hasArea,
  intersect,
  isSameSize,
  isSignificant,
  unionOf,
  type Rect,
} from '../geometry/rect.js';
import { staticTrack } from '../run/tracks.js';
import {
  cardBackgroundOf,
  DEFAULT_SCRIM_COLOR,
  plainBackground,
} from '../screen-change/backdrop.js';
import { proxiedMoves } from '../screen-change/proxied-moves.js';
import { frameOf } from '../screen-change/screen-capture.js';
import { EFFECT_LEVEL_COUNT, firstEffectLevel } from '../screen-change/z-levels.js';
import type { CaptureContext, Scene, Track } from '../types.js';
import {
  copyContainerEndpoint,
  readContainerEndpoint,
  surfaceOf,
  type ContainerEndpoint,
} from './endpoint.js';
import { swapStartAndEnd, type ContainerTransformOptions } from './options.js';
import {
  findTarget,
  hideOriginal,
  isInView,
  reportMissingTarget,
  type MakeContainerTracks,
} from './targets.js';
import { containerTracks } from './tracks.js';

type Screens = NonNullable<CaptureContext['screens']>;

/** The container's two states, whichever way the screens go. */
interface Endpoints {
  /** The card or button that opens the screen. */
  closed: ContainerEndpoint;
  /** The screen that it opens, or the part of that screen which `to` names. */
  open: ContainerEndpoint;
}

/** The pressed element grows into the entering screen. On return, the leaving one shrinks into it. */
export function prepareBetweenScreens(
  { root, trigger }: CaptureContext,
  screens: Screens,
  options: ContainerTransformOptions,
): MakeContainerTracks {
  const { from, to } = options;
  const { entering } = screens;
  const leaving = screens.leaving.filter((frame) => !entering.includes(frame));

  const copyTarget = (target: Element | string, frames: Element[]) => {
    const element = findTarget(target, frames.length ? frames : [root], trigger);
    return element && copyContainerEndpoint(element);
  };
  const copyClosed = (frames: Element[]) => {
    if (from) return copyTarget(from, frames);
    return trigger && isShown(trigger) ? copyContainerEndpoint(surfaceOf(trigger)) : undefined;
  };
  // The direction is not known until after the update, so both candidates are copied now.
  const closedBefore = copyClosed(leaving);
  const closedInMotion = closedBefore && whereDrawn(closedBefore, screens.drawnBoxes);
  const openBefore = to ? copyTarget(to, leaving) : undefined;

  const readOpen = (isReturn: boolean) => {
    if (to) return isReturn ? openBefore : copyTarget(to, entering);
    const frame = (isReturn ? leaving : entering).at(-1);
    return frame && readScreen(frame, root);
  };
  return (scene) => {
    const isReturn = scene.direction === 'backward';
    const closed = isReturn ? copyClosed(entering) : (closedInMotion ?? closedBefore);
    const open = readOpen(isReturn);
    if (from && !closed) return reportMissingTarget(scene, from);
    if (to && !open) return reportMissingTarget(scene, to);
    if (!isInView(closed) || !isInView(open)) return undefined;
    // The covers are read at rest, where they would miss a card that is in motion.
    const covers = closed === closedInMotion ? [] : coversOf(closed, open, screens, root);
    const endpoints = { closed: { ...closed, covers }, open };
    return screenTracks(scene, { ...screens, leaving }, endpoints, options);
  };
}

/** Where an endpoint is on screen, if an interrupted run was moving it or something around it. */
function whereDrawn(
  endpoint: ContainerEndpoint,
  drawnBoxes: Screens['drawnBoxes'],
): ContainerEndpoint | undefined {
  const moved = [...selfAndAncestors(endpoint.element)].find((one) => drawnBoxes?.has(one));
  const drawn = moved && drawnBoxes?.get(moved);
  if (!drawn || !hasArea(drawn)) return undefined;
  const resting = boxOf(moved);
  const isAtRest =
    isSameSize(resting, drawn) && !isSignificant(offsetBetweenCenters(resting, drawn));
  if (isAtRest) return undefined;

  const scale = drawn.width / resting.width;
  const move = ({ left, top, width, height }: Rect): Rect => ({
    left: drawn.left + (left - resting.left) * scale,
    top: drawn.top + (top - resting.top) * scale,
    width: width * scale,
    height: height * scale,
  });
  return {
    ...endpoint,
    box: move(endpoint.box),
    elementBox: move(endpoint.elementBox),
    view: move(endpoint.view),
    scale: endpoint.scale * scale,
  };
}

/** What lies over the card. A container in the top layer is drawn above the host's bars too. */
function coversOf(
  closed: ContainerEndpoint,
  open: ContainerEndpoint,
  { leaving, entering, staying = [], topLayer = [] }: Screens,
  root: Element,
): Cover[] {
  const frame = frameOf(closed.element, [...leaving, ...entering, ...staying]);
  if (!frame) return [];
  const isAboveBars = frameOf(open.element, topLayer) && !topLayer.includes(frame);
  return readCovers(closed.element, { frame, host: isAboveBars ? root : undefined });
}

function screenTracks(
  { root, overlay, direction }: Scene,
  { leaving, entering, topLayer = [], backdrops }: Screens,
  { closed, open: openAtRest }: Endpoints,
  given: ContainerTransformOptions,
): Track[] {
  // A fullscreen overlay takes its backdrop into the container, and dims the page as a screen does.
  const backdrop = backdrops?.get(openAtRest.element);
  const background = backdrop && cardBackgroundOf(openAtRest.element, backdrop);
  const isFilled = background && isOpaque(background.backgroundColor);
  const open = isFilled ? { ...openAtRest, opaqueColor: background.backgroundColor } : openAtRest;

  const isReturn = direction === 'backward';
  const [lowerFrames, upperFrames] = isReturn ? [entering, leaving] : [leaving, entering];
  // A dialog or a sheet has no lower frame in its change, and brings its own scrim.
  const replacesScreen = lowerFrames.length > 0;
  const defaultScrimColor = (replacesScreen || backdrop) && !given.to ? DEFAULT_SCRIM_COLOR : '';
  const options = { ...given, scrimColor: given.scrimColor ?? defaultScrimColor };

  // A page that moves cannot be drawn between layers that are in the top layer.
  const isLayerAbovePage =
    !open.copy &&
    !topLayer.includes(open.element) &&
    topLayer.some((frame) => frame.parentNode === overlay?.parentNode);
  const layer = isLayerAbovePage ? open.element : (overlay ?? root);
  const screenBoxOf = (frame: Element) => (readScreen(frame, root) ?? open).box;
  const zIndex = firstEffectLevel(leaving, entering);
  const placement = {
    parent: isLayerAbovePage
      ? root
      : (composedParentElement(overlay ?? upperFrames.at(-1) ?? root) ?? root),
    position: getComputedStyle(layer).position === 'fixed' ? 'fixed' : 'absolute',
    zIndex,
    limit: intersect(boxOf(layer), visibleRect(null)),
    scrim: replacesScreen ? lowerFrames.map(screenBoxOf).reduce(unionOf) : boxOf(layer),
  } as const;
  const container = isReturn
    ? containerTracks(open, closed, swapStartAndEnd(options), placement)
    : containerTracks(closed, open, options, placement);

  const [from, to] = isReturn ? [open.element, closed.element] : [closed.element, open.element];
  const { fixture, layers, proxy: scrim } = container;
  proxiedMoves.set(fixture, { kind: 'container', from, to, layers, scrim });

  const tracks = [...container.tracks];
  const [closedEnd, openEnd] = isReturn ? (['end', 'start'] as const) : (['start', 'end'] as const);
  const overlayOfCard = isLayerAbovePage && frameOf(closed.element, topLayer);
  if (overlayOfCard) {
    // The container is drawn beneath the card's sheet or dialog, which has to get out of its way.
    tracks.push(hideOriginal({ element: overlayOfCard }, container, closedEnd));
  } else {
    // A card that the open screen does not replace, such as one beside a dialog, stays in sight.
    const isCovered = frameOf(closed.element, lowerFrames);
    tracks.push(hideOriginal(closed, container, isCovered ? undefined : openEnd));
  }
  if (open.copy) tracks.push(hideOriginal(open, container));
  if (background) {
    tracks.push(
      staticTrack(open.element, background, { fixture }),
      staticTrack(backdrop, plainBackground('transparent'), { fixture }),
    );
  }
  // The frames and the overlay are stacked only by a change in which a frame leaves.
  if (overlay && !leaving.length) {
    tracks.push(staticTrack(overlay, { zIndex: zIndex + EFFECT_LEVEL_COUNT }));
  }
  return tracks;
}

/**
 * Reads a frame as the screen that the user sees. On a page that scrolls, a moving frame is a
 * transparent window the size of the viewport, and its screen is only a part of that.
 */
function readScreen(frame: Element, root: Element): ContainerEndpoint | undefined {
  const endpoint = readContainerEndpoint(frame);
  const isWindow =
    endpoint && !endpoint.opaqueColor && getComputedStyle(frame).position === 'fixed';
  if (!isWindow) return endpoint;

  // The content is asked before the host, which may have scrolled away from under a leaving screen.
  const slot = frame.shadowRoot?.querySelector('slot');
  const content = slot && readContainerEndpoint(slot);
  const contentBox = content && intersect(endpoint.box, content.box);
  const box = contentBox && hasArea(contentBox) ? contentBox : partInHost(endpoint.box, root);
  return { ...endpoint, box, opaqueColor: content?.opaqueColor };
}

function partInHost(box: Rect, host: Element): Rect {
  const part = intersect(box, { ...boxOf(host), height: Infinity });
  return hasArea(part) ? part : box;
}
