import type { Rect } from '../../motion/screen-change/index.js';
import type { Frame } from '../layout/frame.js';
import type { Stage } from '../layout/stage.js';

/** Where a frame is laid out in the viewport, without the transforms of a transition. */
export function layoutRectOf({ element }: Frame, stage: Stage): Rect {
  const stageRect = stage.rect;
  const { offsetWidth: width, offsetHeight: height } = element;
  // A frame's offsets count from the host, since the stage is hidden in the host's shadow root.
  const left = element.offsetLeft - stage.element.offsetLeft;
  const top = element.offsetTop - stage.element.offsetTop;

  // Offsets are whole pixels. The fraction is put back for a frame that is centred or fills the
  // stage, or its text would shift when it is pinned.
  const spareWidth = stageRect.width - width;
  const isCentered = left !== 0 && Math.abs(spareWidth / 2 - left) < 1;
  const isFullWidth = Math.abs(spareWidth) < 1;
  return {
    left: stageRect.left + (isCentered ? spareWidth / 2 : left),
    top: stageRect.top + top,
    width: isFullWidth ? stageRect.width : width,
    height,
  };
}

/** `rect`, measured from the top left corner of `origin`. */
export function relativeTo(rect: Rect, origin: Pick<Rect, 'left' | 'top'>): Rect {
  const { left, top, width, height } = rect;
  return { left: left - origin.left, top: top - origin.top, width, height };
}

export function isSameRect(a: Rect, b: Rect): boolean {
  return a.left === b.left && a.top === b.top && a.width === b.width && a.height === b.height;
}
