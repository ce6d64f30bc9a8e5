import { composedContains } from '../../support/composed-tree.js';
import { boxOf, visibleRect } from '../dom/measure.js';
import { composedParentElement } from '../dom/tree.js';
import { hasArea, intersect, unionOf, type Rect } from '../geometry/rect.js';
import { staticTrack } from '../run/tracks.js';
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

/** Android's default scrim, which is 32% black. */
const DEFAULT_SCRIM_COLOR = '#00000052';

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
    return trigger && copyContainerEndpoint(surfaceOf(trigger));
  };
  // The direction is not known until after the update, so both candidates are copied now.
  const closedBefore = copyClosed(leaving);
  const openBefore = to ? copyTarget(to, leaving) : undefined;

  const readOpen = (isReturn: boolean) => {
    if (to) return isReturn ? openBefore : copyTarget(to, entering);
    const frame = (isReturn ? leaving : entering).at(-1);
    return frame && readScreen(frame, root);
  };
  return (scene) => {
    const isReturn = scene.direction === 'backward';
    const closed = isReturn ? copyClosed(entering) : closedBefore;
    const open = readOpen(isReturn);
    if (from && !closed) return reportMissingTarget(scene, from);
    if (to && !open) return reportMissingTarget(scene, to);
    if (!isInView(closed) || !isInView(open)) return undefined;
    return screenTracks(scene, { leaving, entering }, { closed, open }, options);
  };
}

function screenTracks(
  { root, overlay, direction }: Scene,
  { leaving, entering }: Screens,
  { closed, open }: Endpoints,
  given: ContainerTransformOptions,
): Track[] {
  const isReturn = direction === 'backward';
  const [lowerFrames, upperFrames] = isReturn ? [entering, leaving] : [leaving, entering];
  // A dialog or a sheet has no lower frame in its change, and brings its own scrim.
  const replacesScreen = lowerFrames.length > 0;
  const defaultScrimColor = replacesScreen && !given.to ? DEFAULT_SCRIM_COLOR : '';
  const options = { ...given, scrimColor: given.scrimColor ?? defaultScrimColor };

  const layer = overlay ?? root;
  const screenBoxOf = (frame: Element) => (readScreen(frame, root) ?? open).box;
  const zIndex = firstEffectLevel(leaving, entering);
  const placement = {
    parent: composedParentElement(overlay ?? upperFrames.at(-1) ?? root) ?? root,
    position: getComputedStyle(layer).position === 'fixed' ? 'fixed' : 'absolute',
    zIndex,
    limit: intersect(boxOf(layer), visibleRect(null)),
    scrim: replacesScreen ? lowerFrames.map(screenBoxOf).reduce(unionOf) : boxOf(layer),
  } as const;
  const container = isReturn
    ? containerTracks(open, closed, swapStartAndEnd(options), placement)
    : containerTracks(closed, open, options, placement);

  // A card that the open screen does not replace, such as one beside a dialog, stays in sight.
  const isCovered = lowerFrames.some((frame) => composedContains(frame, closed.element));
  const openEnd = isReturn ? 'start' : 'end';
  const tracks = [
    ...container.tracks,
    hideOriginal(closed, container, isCovered ? undefined : openEnd),
  ];
  if (open.copy) tracks.push(hideOriginal(open, container));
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
