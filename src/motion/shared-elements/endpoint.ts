import { parentOf, visibleRect, type Space } from '../dom/measure.js';
import { paintCopy } from '../dom/paint-copy.js';
import { CORNERS } from '../dom/paint.js';
import { eachCorner, fitCorners } from '../geometry/corners.js';
import { lerp, mixRects } from '../geometry/mix.js';
import { fitPicture, resolveLength } from '../geometry/object-fit.js';
import { centerOf, intersect, type Rect } from '../geometry/rect.js';
import type { ElementState } from '../types.js';

/** Where a shared element is, and how much of it shows. */
export interface Pose {
  box: Rect;
  /** What its copy covers: the box, or all of a picture that the box crops. */
  content: Rect;
  /** What the scrollers around it leave visible. */
  view: Rect;
  /** Clockwise from the top left. */
  radii: number[];
}

/** One end of a flight, read while its element is rendered. */
export interface End {
  state: ElementState;
  view: Rect;
  radii: number[];
  copy: HTMLElement;
  /** The image that fills it, if one does, and how. */
  picture?: { image: HTMLImageElement; fit: string; position: string };
  /** Set when it is only text, with no surface of its own. */
  fontSize?: number;
  /** The share of its width at which its text is anchored. */
  anchor: number;
  color: string;
  shadow: string;
}

function radiiOf(element: Element, { width, height }: Pick<Rect, 'width' | 'height'>): number[] {
  const style = getComputedStyle(element);
  const side = Math.min(width, height);
  const radii = eachCorner((corner) =>
    resolveLength(
      style.getPropertyValue(`border-${CORNERS[corner]}-radius`).split(/ (?![^(]*\))/)[0]!,
      side,
    ),
  );
  return [...fitCorners(radii, { width, height })];
}

const cornersOf = ({ left, top, width, height }: Rect) => [
  [left, top],
  [left + width, top],
  [left + width, top + height],
  [left, top + height],
];

/** Its own corners, or those of a card that clips it where the two meet. */
function drawnRadii({ element, box, width, height }: ElementState): number[] {
  const radii = radiiOf(element, { width, height });
  const own = cornersOf(box);
  for (let up = parentOf(element); up; up = parentOf(up)) {
    if (getComputedStyle(up).overflow === 'visible') continue;
    const outer = up.getBoundingClientRect();
    const theirs = radiiOf(up, outer);
    cornersOf(outer).forEach(([x, y], i) => {
      if (Math.hypot(x! - own[i]![0]!, y! - own[i]![1]!) < 2)
        radii[i] = Math.max(radii[i]!, theirs[i]!);
    });
  }
  return radii;
}

function pictureOf({ element, box }: ElementState): End['picture'] {
  const image = element instanceof HTMLImageElement ? element : element.querySelector('img');
  if (!image || element.textContent.trim()) return undefined;
  const { width, height } = image.getBoundingClientRect();
  if (Math.abs(width - box.width) + Math.abs(height - box.height) > 2) return undefined;
  const { objectFit, objectPosition } = getComputedStyle(image);
  return { image, fit: objectFit, position: objectPosition };
}

export function readEnd(state: ElementState): End {
  const { element } = state;
  const style = getComputedStyle(element);
  const picture = pictureOf(state);
  const isBare = /, 0\)$/.test(style.backgroundColor) && !parseFloat(style.borderTopWidth);
  const hasText = [...element.childNodes].some((node) => node instanceof Text && node.data.trim());
  const align = style.textAlign.replace(style.direction === 'rtl' ? 'start' : 'end', 'right');
  return {
    state,
    view: visibleRect(parentOf(element)),
    radii: drawnRadii(state),
    copy: paintCopy(picture?.image ?? element),
    picture,
    fontSize: isBare && hasText ? parseFloat(style.fontSize) : undefined,
    anchor: align === 'center' ? 0.5 : Number(align === 'right'),
    color: style.backgroundColor,
    shadow: style.boxShadow,
  };
}

/** The overlay's own pixels, with its corner at 0, 0. */
export interface Frame {
  box: Rect;
  width: number;
  height: number;
  space: Space;
}

/** An end in the overlay's pixels. `image` lends its size to a picture that has not loaded. */
export function poseOf(
  { state, view, radii, picture }: End,
  frame: Frame,
  image?: HTMLImageElement,
): Pose {
  const { x, y } = frame.space({ x: 1, y: 0 });
  const unit = Math.hypot(x, y);
  const local = (rect: Rect, width = rect.width * unit, height = rect.height * unit): Rect => {
    const [from, to] = [centerOf(frame.box), centerOf(rect)];
    const center = frame.space({ x: to.x - from.x, y: to.y - from.y });
    return {
      left: center.x + (frame.width - width) / 2,
      top: center.y + (frame.height - height) / 2,
      width,
      height,
    };
  };
  // In a turned overlay the drawn box is larger than the element.
  const box = y ? local(state.box, state.width, state.height) : local(state.box);
  let content = box;
  const source = picture?.image.naturalWidth ? picture.image : image;
  if (picture && source?.naturalWidth) {
    const size = { width: source.naturalWidth, height: source.naturalHeight };
    const fitted = fitPicture(size, box, picture.fit, picture.position);
    content = { ...fitted, left: box.left + fitted.left, top: box.top + fitted.top };
  }
  const zoom = box.width / state.width;
  return { box, content, view: local(view), radii: radii.map((radius) => radius * zoom) };
}

export const isInView = ({ element, box }: ElementState): boolean => {
  const { width, height } = intersect(visibleRect(parentOf(element)), box);
  return width > 0 && height > 0;
};

export const mixPoses = (a: Pose, b: Pose, progress: number): Pose => ({
  box: mixRects(a.box, b.box, progress),
  content: mixRects(a.content, b.content, progress),
  view: mixRects(a.view, b.view, progress),
  radii: a.radii.map((radius, i) => lerp(radius, b.radii[i]!, progress)),
});
