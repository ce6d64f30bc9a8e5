import { measureElement, visibleRect } from '../dom/measure.js';
import { paintCopy } from '../dom/paint-copy.js';
import { CORNER_NAMES, cornerRadiusOf, isOpaque, insetShadowsOf } from '../dom/surface.js';
import { viewportToLocal, type VectorTransform } from '../dom/transforms.js';
import { composedParentElement } from '../dom/tree.js';
import type { Cover } from '../endpoints/covers.js';
import { resolveLength } from '../geometry/object-fit.js';
import { hasArea, type Point, type Rect } from '../geometry/rect.js';

/** The element at one end of a container transform, at rest. Its rects are in the viewport. */
export interface ContainerEndpoint {
  element: Element;
  /** The box that the container has at this end. */
  box: Rect;
  /** The element's whole box, of which `box` may be only a part. */
  elementBox: Rect;
  /** The part of the viewport that the scrollers around it leave visible. */
  view: Rect;
  /** The size on screen of one of its own pixels. */
  scale: number;
  borderRadius: string;
  boxShadow: string;
  /** Its background colour, if nothing shows through that. */
  opaqueColor: string | undefined;
  /** A copy that moves in its place. Without one, the element itself moves. */
  copy?: HTMLElement;
  /** What lies over it, and is not a part of it. */
  covers?: Cover[];
  /** The space of its parent, in which its own transform applies. */
  space: VectorTransform;
  /** Its own `transform`, or an empty string. */
  transform: string;
  /** Where its centre is, once transformed, measured from its `transform-origin`. */
  centerFromOrigin: Point;
}

/** The computed `background` of an element with no colour or image, as each browser writes it. */
const NO_BACKGROUND = /^rgba\(0, 0, 0, 0\)( none|$)|^none/;

/** The element that is seen as the surface: a wrapper that paints nothing stands for its one child. */
export function surfaceOf(element: Element): Element {
  const { background, borderRadius, borderWidth, boxShadow } = getComputedStyle(element);
  const paintsNothing =
    NO_BACKGROUND.test(background) &&
    borderRadius === '0px' &&
    // A reset such as Tailwind's gives every element a solid border of no width.
    borderWidth === '0px' &&
    boxShadow === 'none';
  const [child, ...others] = [...element.childNodes].filter(isShownNode);
  const isWrapper = paintsNothing && child instanceof HTMLElement && !others.length;
  return isWrapper ? surfaceOf(child) : element;
}

function isShownNode(node: Node): boolean {
  if (node instanceof Element) return !!measureElement(node);
  return node instanceof Text && node.data.trim() !== '';
}

/** Reads an element that will itself be moved. One that is not shown, or is empty, gives nothing. */
export function readContainerEndpoint(element: Element): ContainerEndpoint | undefined {
  const state = measureElement(element);
  if (!state || !hasArea(state.box)) return undefined;
  const style = getComputedStyle(element);
  const parent = composedParentElement(element);
  const transform = style.transform === 'none' ? '' : style.transform;
  const [originX = 0, originY = 0] = style.transformOrigin.split(' ').map(parseFloat);
  const center = { x: state.width / 2 - originX, y: state.height / 2 - originY };
  // A shape is a list of plain lengths and percentages, so a radius that mixes the two is resolved.
  const radii = CORNER_NAMES.map((_, corner) => {
    const radius = cornerRadiusOf(style, corner);
    if (!radius.startsWith('calc')) return radius;
    return `${resolveLength(radius, Math.min(state.width, state.height))}px`;
  });
  return {
    element,
    box: state.box,
    elementBox: state.box,
    view: visibleRect(style.position === 'fixed' ? null : parent),
    scale: state.box.width / state.width,
    borderRadius: radii.join(' '),
    boxShadow: style.boxShadow,
    opaqueColor: isOpaque(style.backgroundColor) ? style.backgroundColor : undefined,
    space: viewportToLocal(parent),
    transform,
    centerFromOrigin: new DOMMatrix(transform).transformPoint(center),
  };
}

/** Reads an element that stays where it is, or will be gone, while a copy of it moves. */
export function copyContainerEndpoint(element: Element): ContainerEndpoint | undefined {
  const endpoint = readContainerEndpoint(element);
  if (!endpoint) return undefined;
  const copy = paintCopy(element, { ...contentStyle(element), opacity: 1, clipPath: 'none' });
  return { ...endpoint, copy };
}

/**
 * The style of an element while it is a container's content. The container then draws the shadow and
 * the corners, but a border or an inset shadow has to keep its own corners.
 */
export function contentStyle(element: Element): Keyframe {
  const boxShadow = insetShadowsOf(getComputedStyle(element).boxShadow);
  const hasEdge = element.clientTop > 0 || boxShadow !== 'none';
  return hasEdge ? { boxShadow } : { boxShadow, borderRadius: '0' };
}
