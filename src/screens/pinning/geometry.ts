import {
  boxIn,
  convertRect,
  VIEWPORT,
  type Coordinates,
} from '../../motion/screen-change/coordinates.js';
import type { Rect } from '../../motion/screen-change/index.js';
import type { Frame } from '../layout/frame.js';
import type { Stage } from '../layout/stage.js';

/** Where a frame is laid out in the stage, without the transforms of a transition. */
export function layoutRectOf({ element }: Frame, stage: Stage): Rect {
  const stageWidth = boxIn(stage.element, stage.element).width;
  // A rounded size would resize the content.
  const { width, height } = boxIn(element, element);
  const offset = offsetInHost(element, stage.host);
  const left = offset.left - stage.element.offsetLeft;
  const top = offset.top - stage.element.offsetTop;

  // Offsets are whole pixels. The fraction is put back for a frame that is centred or reaches the
  // stage's right edge, or its text would shift when it is pinned.
  const spareWidth = stageWidth - width;
  const exactLeft = [0, spareWidth / 2, spareWidth].find((exact) => Math.abs(exact - left) < 1);
  return { left: exactLeft ?? left, top, width, height };
}

/** Offsets count from the host, since the stage is hidden in the host's shadow root. */
function offsetInHost(element: HTMLElement, host: Element): Pick<Rect, 'left' | 'top'> {
  const { offsetLeft, offsetTop, offsetParent: parent } = element;
  const isWrapper = parent instanceof HTMLElement && parent !== host && host.contains(parent);
  if (!isWrapper) return { left: offsetLeft, top: offsetTop };
  const { left, top } = offsetInHost(parent, host);
  return { left: left + parent.clientLeft + offsetLeft, top: top + parent.clientTop + offsetTop };
}

/** The box in which a scroller shows its content, in the given coordinates. */
export function scrollPortIn(scroller: Element, coordinates: Coordinates): Rect {
  const { clientLeft: left, clientTop: top, clientWidth: width, clientHeight: height } = scroller;
  return scroller === document.scrollingElement
    ? convertRect({ left: 0, top: 0, width, height }, VIEWPORT, coordinates)
    : convertRect({ left, top, width, height }, scroller, coordinates);
}

/** `rect`, measured from the top left corner of `origin`. */
export function relativeTo(rect: Rect, origin: Pick<Rect, 'left' | 'top'>): Rect {
  const { left, top, width, height } = rect;
  return { left: left - origin.left, top: top - origin.top, width, height };
}

/** Conversions between coordinates leave errors that are far smaller than this. */
const TOLERANCE_PX = 0.01;

export function isSameRect(a: Rect, b: Rect): boolean {
  const sides = ['left', 'top', 'width', 'height'] as const;
  return sides.every((side) => Math.abs(a[side] - b[side]) < TOLERANCE_PX);
}
