import { parentOf, spaceOf, stateOf, visibleRect, type Space } from '../dom/measure.js';
import { paintCopy } from '../dom/paint-copy.js';
import { CORNERS, isOpaque } from '../dom/paint.js';
import { hasArea, type Point, type Rect } from '../geometry/rect.js';

/** One end of a container transform, as it is at rest. Rects are in the viewport. */
export interface Face {
  element: Element;
  /** What the container takes the place of. */
  box: Rect;
  /** All of the element, of which `box` may be a part. */
  whole: Rect;
  /** What its scrollers leave in sight. */
  view: Rect;
  /** The size on screen of one of its own pixels. */
  scale: number;
  radius: string;
  shadow: string;
  /** Its background, if nothing shows through it. */
  color: string | undefined;
  /** What moves in its place. With none, the element itself does. */
  copy?: HTMLElement;
  space: Space;
  /** Its own transform, and how far that puts its centre from its `transform-origin`. */
  transform: string;
  arm: Point;
}

/** A wrapper that paints nothing stands for the one element in it. */
export function surfaceOf(element: Element): Element {
  const { background, borderRadius, borderStyle, boxShadow } = getComputedStyle(element);
  const isBare =
    /^rgba\(0, 0, 0, 0\)( none|$)|^none/.test(background) &&
    `${borderRadius} ${borderStyle} ${boxShadow}` === '0px none none';
  const [only, ...others] = [...element.childNodes].filter((node) =>
    node instanceof Element ? stateOf(node) : node instanceof Text && node.data.trim(),
  );
  return isBare && only instanceof HTMLElement && !others.length ? surfaceOf(only) : element;
}

/** Reads an element that will move itself. One that is not shown, or is empty, has no face. */
export function readFace(element: Element): Face | undefined {
  const state = stateOf(element);
  if (!state || !hasArea(state.box)) return undefined;
  const style = getComputedStyle(element);
  const transform = style.transform.replace('none', '');
  const [x = 0, y = 0] = style.transformOrigin.split(' ').map(parseFloat);
  const centre = { x: state.width / 2 - x, y: state.height / 2 - y };
  const parent = parentOf(element);
  return {
    element,
    box: state.box,
    whole: state.box,
    view: visibleRect(style.position === 'fixed' ? null : parent),
    scale: state.box.width / state.width,
    // An elliptical corner is taken as a round one.
    radius: CORNERS.map(
      (corner) => style.getPropertyValue(`border-${corner}-radius`).split(' ')[0],
    ).join(' '),
    shadow: style.boxShadow,
    color: isOpaque(style.backgroundColor) ? style.backgroundColor : undefined,
    space: spaceOf(parent),
    transform,
    arm: new DOMMatrix(transform).transformPoint(centre),
  };
}

/** In flight the container has the shadow and the corners. A border has to keep its own corners. */
export const unframed = (element: Element): Keyframe => ({
  boxShadow: 'none',
  ...(!element.clientTop && { borderRadius: '0' }),
});

/** Reads an element that stays where it is, or will be gone, while a picture of it moves. */
export function copyFace(element: Element): Face | undefined {
  const face = readFace(element);
  if (!face) return undefined;
  const copy = paintCopy(element);
  Object.assign(copy.style, unframed(element), { opacity: 1, clipPath: 'none' });
  return { ...face, copy };
}
