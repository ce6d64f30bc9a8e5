import { dataOption } from '../../support/attribute-values.js';
import { composedParent } from '../../support/composed-tree.js';
import { centerOf, intersect, type Point, type Rect } from '../geometry/rect.js';
import type { ElementState } from '../types.js';

/** The element that renders `node`, through slots and shadow roots. */
export function parentOf(node: Node): Element | null {
  const parent = composedParent(node);
  return !parent || parent instanceof Element ? parent : parentOf(parent);
}

/** `element` and the elements around it, innermost first. */
export function* selfAndAncestors(element: Element | null): Generator<Element> {
  for (; element; element = parentOf(element)) yield element;
}

export function boxOf(element: Element): Rect {
  // A plain object is far cheaper to read, and to keep, than a DOMRect.
  const { left, top, width, height } = element.getBoundingClientRect();
  return { left, top, width, height };
}

export const px = ({ x, y }: Point): string => `${x}px ${y}px`;

/** The scale, rotation and skew that an element gives its content, as a CSS transform list. */
function ownTransform(element: Element): string {
  const { rotate, scale, transform } = getComputedStyle(element);
  const [x, y = x] = scale.split(' ');
  return (
    (/^\S+deg$/.test(rotate) ? `rotate(${rotate})` : '') +
    (parseFloat(scale) >= -Infinity ? `scale(${x},${y})` : '') +
    transform.replace('none', '')
  );
}

/** Turns a distance in the viewport into the same distance inside an element. */
export type Space = (distance: Point) => Point;

/** How `container`'s content is drawn, under any two-dimensional transform and any zoom. */
export function matrixOf(container: Element | null): DOMMatrix {
  let list = '';
  for (const element of selfAndAncestors(container)) list = ownTransform(element) + list;
  const drawn = (container as SVGGraphicsElement | null)?.getScreenCTM?.();
  return drawn
    ? DOMMatrix.fromMatrix(drawn)
    : new DOMMatrix(list).scale(container?.currentCSSZoom ?? 1);
}

export const applying =
  ({ a, b, c, d }: DOMMatrix): Space =>
  ({ x, y }) => ({ x: a * x + c * y || 0, y: b * x + d * y || 0 });

export const spaceOf = (container: Element | null): Space =>
  applying(matrixOf(container).inverse());

/**
 * Gives the space in which an element moves, working out each parent's only once. One that has been
 * removed moves in that of its former parent.
 */
export function spaces(): (element: Element, former?: ParentNode | null) => Space {
  const known = new Map<Element | null, Space>();
  return (element, former) => {
    const parent =
      parentOf(element) ?? (former instanceof Element ? former : former ? parentOf(former) : null);
    if (!known.has(parent)) known.set(parent, spaceOf(parent));
    return known.get(parent)!;
  };
}

/** From the centre of `from` to the centre of `to`. Centres survive every affine transform. */
export function between(from: Rect, to: Rect): Point {
  const [a, b] = [centerOf(from), centerOf(to)];
  return { x: b.x - a.x, y: b.y - a.y };
}

/** The part of the viewport in which `container`'s content can be seen, past every scroller. */
export function visibleRect(container: Element | null): Rect {
  let view = { left: 0, top: 0, width: innerWidth, height: innerHeight };
  for (const element of selfAndAncestors(container)) {
    // The body's overflow is the viewport's.
    if (element === document.body) break;
    const { overflow, position, display } = getComputedStyle(element);
    if (overflow !== 'visible' && display !== 'contents') view = intersect(view, boxOf(element));
    if (position === 'fixed') break;
  }
  return view;
}

/** An element's state, or nothing when it is not shown. Only reads. */
export function stateOf(element: Element, view?: Rect): ElementState | undefined {
  const box = boxOf(element);
  if (!box.width && !box.height) return undefined;
  const { visibility, display } = getComputedStyle(element);
  if (visibility !== 'visible') return undefined;
  // The offset size is rounded, and the drawn size is transformed: take the drawn when they agree.
  const size = (drawn: number, laidOut = drawn) =>
    Math.abs(drawn - laidOut) < 1 ? drawn : laidOut;
  const seen = view ? intersect(view, box) : box;
  return {
    element,
    parent: element.parentNode,
    box,
    width: size(box.width, (element as HTMLElement).offsetWidth),
    height: size(box.height, (element as HTMLElement).offsetHeight),
    display,
    scroll: { x: element.scrollLeft, y: element.scrollTop },
    inView: seen.width >= 0 && seen.height >= 0,
    keys: {
      shared: dataOption(element, 'shared'),
      id: element.getAttribute('id'),
      key: element.getAttribute('data-key'),
    },
  };
}
