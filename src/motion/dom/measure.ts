/*
 * Reads the position, size and transforms of elements. Nothing in this file writes to the page, so
 * any number of calls in a row cost at most one layout.
 */
import { dataOption } from '../../support/attribute-values.js';
import { composedParent } from '../../support/composed-tree.js';
import { centerOf, intersect, touches, type Point, type Rect } from '../geometry/rect.js';
import type { ElementState } from '../types.js';

/** Converts a distance from one coordinate system to another. It ignores where their origins are. */
export type Space = (distance: Point) => Point;

/**
 * Gives the conversion from a distance in the viewport to the `translate` that moves an element by
 * that distance. A removed element has no parent, so `formerParent` is used for it.
 */
export type ViewportToParent = (element: Element, formerParent?: ParentNode | null) => Space;

/** A computed `rotate` that has only an angle, and so turns in the plane of the screen. */
const FLAT_ROTATION = /^\S+deg$/;

/** The element that `node` is rendered inside, through slots and shadow roots. */
export function parentOf(node: Node): Element | null {
  const parent = composedParent(node);
  return !parent || parent instanceof Element ? parent : parentOf(parent);
}

/** `element` and the elements that it is rendered inside, innermost first. */
export function* selfAndAncestors(element: Element | null): Generator<Element> {
  for (let current = element; current; current = parentOf(current)) yield current;
}

/** An element's bounding box in the viewport. */
export function boxOf(element: Element): Rect {
  // A plain object is much cheaper to read and to keep than a DOMRect.
  const { left, top, width, height } = element.getBoundingClientRect();
  return { left, top, width, height };
}

/**
 * The distance from the centre of one bounding box to that of another. Centres are compared because
 * the centre of an element's bounding box is its own centre under any 2D transform. Corners are not.
 */
export function between(from: Rect, to: Rect): Point {
  const start = centerOf(from);
  const end = centerOf(to);
  return { x: end.x - start.x, y: end.y - start.y };
}

/** Writes a distance as a value for the CSS `translate` property. */
export function px({ x, y }: Point): string {
  return `${x}px ${y}px`;
}

/** The part of the viewport that `container` and its ancestors do not clip from its content. */
export function visibleRect(container: Element | null): Rect {
  let visible = { left: 0, top: 0, width: innerWidth, height: innerHeight };
  for (const element of selfAndAncestors(container)) {
    // The body's `overflow` applies to the viewport, and not to the body's own box.
    if (element === document.body) break;
    const { overflow, position, display } = getComputedStyle(element);
    const isClipping = overflow !== 'visible' && display !== 'contents';
    if (isClipping) visible = intersect(visible, boxOf(element));
    if (position === 'fixed') break;
  }
  return visible;
}

/**
 * Measures an element. Returns `undefined` if it has no size or is not visible.
 *
 * @param view The rectangle that decides `inView`. Without one, the element counts as in view.
 */
export function stateOf(element: Element, view?: Rect): ElementState | undefined {
  const box = boxOf(element);
  if (!box.width && !box.height) return undefined;
  const { visibility, display } = getComputedStyle(element);
  if (visibility !== 'visible') return undefined;
  const { offsetWidth, offsetHeight } = element as Partial<HTMLElement>;
  return {
    element,
    parent: element.parentNode,
    box,
    width: layoutLength(box.width, offsetWidth),
    height: layoutLength(box.height, offsetHeight),
    display,
    scroll: { x: element.scrollLeft, y: element.scrollTop },
    inView: !view || touches(view, box),
    keys: {
      shared: dataOption(element, 'shared'),
      id: element.getAttribute('id'),
      key: element.getAttribute('data-key'),
    },
  };
}

/**
 * An element's width or height before transforms. The bounding length is exact but transformed, and
 * the offset length is untransformed but rounded, so the exact one is used when the two agree. An
 * SVG element has no offset length.
 */
function layoutLength(boundingLength: number, offsetLength = boundingLength): number {
  return Math.abs(boundingLength - offsetLength) < 1 ? boundingLength : offsetLength;
}

/**
 * The scale, rotation and skew with which `container`'s content is drawn in the viewport, from all
 * the 2D transforms and zoom around it. The matrix's translation is not meaningful.
 */
export function matrixOf(container: Element | null): DOMMatrix {
  const svgMatrix = (container as Partial<SVGGraphicsElement> | null)?.getScreenCTM?.();
  if (svgMatrix) return DOMMatrix.fromMatrix(svgMatrix);
  let transformList = '';
  for (const element of selfAndAncestors(container)) {
    transformList = ownTransformOf(element) + transformList;
  }
  return new DOMMatrix(transformList).scale(container?.currentCSSZoom ?? 1);
}

/** An element's `rotate`, `scale` and `transform` as one CSS transform list. */
function ownTransformOf(element: Element): string {
  // All three are empty for an element that is not in the document.
  const { rotate, scale, transform } = getComputedStyle(element);
  let transformList = '';
  if (FLAT_ROTATION.test(rotate)) transformList += `rotate(${rotate})`;
  if (scale && scale !== 'none') {
    const [x, y = x] = scale.split(' ');
    transformList += `scale(${x},${y})`;
  }
  if (transform !== 'none') transformList += transform;
  return transformList;
}

/** Returns a function that applies a matrix to distances. */
export function applying({ a, b, c, d }: DOMMatrix): Space {
  // The inverse of a matrix that scales to nothing is full of NaN, which counts as no distance.
  return ({ x, y }) => ({ x: a * x + c * y || 0, y: b * x + d * y || 0 });
}

/** Returns a function that converts a distance in the viewport to one inside `container`. */
export function spaceOf(container: Element | null): Space {
  return applying(matrixOf(container).inverse());
}

/** Creates a lookup that measures each parent only once. Use a new one for each run. */
export function spaces(): ViewportToParent {
  const byParent = new Map<Element | null, Space>();
  return (element, formerParent) => {
    const parent = parentOf(element) ?? closestElement(formerParent);
    let toLocal = byParent.get(parent);
    if (!toLocal) {
      toLocal = spaceOf(parent);
      byParent.set(parent, toLocal);
    }
    return toLocal;
  };
}

/** The node itself if it is an element, or the host if it is a shadow root. */
function closestElement(node: ParentNode | null | undefined): Element | null {
  if (!node) return null;
  return node instanceof Element ? node : parentOf(node);
}
