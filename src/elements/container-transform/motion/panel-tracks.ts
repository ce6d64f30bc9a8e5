import {
  containerTracks,
  copyContainerEndpoint,
  readContainerEndpoint,
  surfaceOf,
} from '../../../motion/container-transform/index.js';
import { swapStartAndEnd } from '../../../motion/container-transform/options.js';
import { convertRect, VIEWPORT } from '../../../motion/dom/coordinates.js';
import { boxOf } from '../../../motion/dom/measure.js';
import type { Rect } from '../../../motion/geometry/rect.js';
import { briefFadeTiming } from '../../../motion/run/timing.js';
import { enterOrExitKeyframes, staticTrack } from '../../../motion/run/tracks.js';
import type { Timing, Track } from '../../../motion/types.js';
import { prefersReducedMotion } from '../../../support/environment.js';
import { hasClosedContent, openElements } from '../content.js';
import type { ContainerLayout } from '../layout.js';
import { findFromElement, readOptions, type OptionsTag } from '../read-options.js';

/**
 * Lays a `<container-transform>` out for its motion, and returns the tracks that open or close its
 * panel. The panel itself moves, while a still copy moves in place of the closed content.
 *
 * @param source The control that opened the tag. A tag with no closed content grows from there.
 */
export function panelTracks(
  tag: OptionsTag,
  layout: ContainerLayout,
  open: boolean,
  source: Element | undefined,
): Track[] {
  const options = readOptions(tag);

  layout.rest(false);
  const closedElement =
    findFromElement(tag, options.from) ?? (hasClosedContent(tag) ? surfaceOf(tag) : source);
  const closedEndpoint = closedElement && copyContainerEndpoint(closedElement);
  const closedBox = boxOf(tag);

  layout.showBoth();
  const panel = findPanel(tag, layout);
  const openEndpoint = readContainerEndpoint(panel);
  if (!openEndpoint) return [];

  if (!closedEndpoint || prefersReducedMotion()) {
    const timing = briefFadeTiming(tag);
    return [fadeTrack(layout.scrim, open, timing), fadeTrack(panel, open, timing)];
  }

  const { position, zIndex } = getComputedStyle(panel);
  const place = {
    parent: tag,
    position: position === 'fixed' ? 'fixed' : 'absolute',
    zIndex: parseInt(zIndex) || 0,
    limit: openEndpoint.view,
  } as const;
  // The tag's options call the closed side "start", whichever way it is moving.
  const container = open
    ? containerTracks(closedEndpoint, openEndpoint, options, place)
    : containerTracks(openEndpoint, closedEndpoint, swapStartAndEnd(options), place);
  const tracks = [...container.tracks];

  // The original of the moving copy is hidden. Making the whole tag transparent would hide the panel too.
  if (closedElement === tag) layout.lift();
  else tracks.push(staticTrack(closedEndpoint.element, { opacity: 0 }));

  tracks.push(fadeTrack(layout.scrim, open, container.timing));
  const keyframes = heightKeyframes(tag, closedBox);
  if (keyframes) {
    if (!open) keyframes.reverse();
    tracks.push({ ...container.timing, element: tag, keyframes });
  }
  return tracks;
}

/** The surface of the one element in `slot="open"`, or the box around several. */
function findPanel(tag: Element, layout: ContainerLayout): Element {
  const [first, ...others] = openElements(tag);
  return first && others.length === 0 ? surfaceOf(first) : layout.openBox;
}

function fadeTrack(element: Element, isFadingIn: boolean, timing: Timing): Track {
  return {
    ...timing,
    element,
    keyframes: enterOrExitKeyframes(isFadingIn ? 'new' : 'old', { opacity: 0 }),
  };
}

/**
 * A panel in the flow changes the tag's height. These keyframes go from the closed height to the
 * open one, so that the content below slides instead of jumping. There are none if the change also
 * moves the tag, as in a centred layout, because the container would then drift off its path.
 */
function heightKeyframes(tag: HTMLElement, closedBox: Rect): Keyframe[] | undefined {
  const openBox = boxOf(tag);
  const hasMoved = Math.hypot(openBox.left - closedBox.left, openBox.top - closedBox.top) >= 1;
  if (hasMoved || openBox.height === closedBox.height) return undefined;

  return [closedBox, openBox].map((box) => ({
    height: `${convertRect(box, VIEWPORT, tag).height}px`,
    minHeight: 0,
    boxSizing: 'border-box',
  }));
}
