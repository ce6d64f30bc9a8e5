/*
 * Elements are measured in the viewport, but moved in their parent's coordinates. The two differ
 * under a scaled, rotated or zoomed ancestor, or a `viewBox`. This file converts distances between
 * them, and `coordinates.ts` converts positions.
 */
import type { Point } from '../geometry/rect.js';
import { composedParentElement, isShape, selfAndAncestors } from './tree.js';
import { ownZoomOf } from './zoom.js';

/** Converts a distance from one coordinate system to another. It ignores where their origins are. */
export type VectorTransform = (distance: Point) => Point;

/**
 * Gives the conversion from a distance in the viewport to the `translate` that moves an element by
 * that distance. A removed element has no parent, so `formerParent` is used for it.
 */
export type ViewportToParent = (
  element: Element,
  formerParent?: ParentNode | null,
) => VectorTransform;

/** A computed `rotate` that has only an angle, and so turns in the plane of the screen. */
const FLAT_ROTATION = /^\S+deg$/;

/** Writes a distance as a value for the CSS `translate` property. */
export function toCssTranslate({ x, y }: Point): string {
  return `${x}px ${y}px`;
}

/**
 * The scale, rotation and skew with which `container`'s content is drawn in the viewport, from all
 * the 2D transforms and zoom around it. The matrix's translation is not meaningful.
 */
export function matrixOf(container: Element | null): DOMMatrix {
  // WebKit's `getScreenCTM()` leaves out the CSS transforms around an `<svg>`, so it is trusted only
  // for the way from a shape to its `<svg>`.
  if (isShape(container)) {
    const svg = container.ownerSVGElement!;
    return matrixOf(svg).multiply(matrixBetween(container, svg));
  }
  const matrix = boxMatrixOf(container);
  return container instanceof SVGSVGElement ? scaleToViewBox(matrix, container) : matrix;
}

/** The same as `matrixOf()`, but for an element's CSS box, which a `viewBox` does not scale. */
export function boxMatrixOf(element: Element | null): DOMMatrix {
  let transformList = '';
  let isInTopLayer = false;
  for (const ancestor of selfAndAncestors(element)) {
    if (isShape(ancestor)) return matrixOf(ancestor).multiply(new DOMMatrix(transformList));
    const style = getComputedStyle(ancestor);
    // A modal dialog or a popover inherits the zoom of its ancestors, but escapes their transforms.
    const transform = isInTopLayer ? '' : ownTransformOf(style);
    transformList = `scale(${ownZoomOf(style)})${transform}${transformList}`;
    isInTopLayer ||= ancestor.matches(':is(:modal, :popover-open)');
  }
  return new DOMMatrix(transformList);
}

/** Converts from the units of one SVG element to those of another in the same drawing. */
export function matrixBetween(from: SVGGraphicsElement, to: SVGGraphicsElement): DOMMatrix {
  const toScreen = DOMMatrix.fromMatrix(to.getScreenCTM() ?? {});
  return toScreen.inverse().multiply(from.getScreenCTM() ?? {});
}

function scaleToViewBox(matrix: DOMMatrix, svg: SVGSVGElement): DOMMatrix {
  const viewBox = svg.viewBox.baseVal as DOMRect | null;
  if (!viewBox?.width) return matrix;
  const { width, height } = getComputedStyle(svg);
  const x = parseFloat(width) / viewBox.width;
  const y = parseFloat(height) / viewBox.height;
  const fit = svg.getAttribute('preserveAspectRatio');
  if (fit === 'none') return matrix.scale(x, y);
  return matrix.scale(fit?.includes('slice') ? Math.max(x, y) : Math.min(x, y));
}

/** An element's `rotate`, `scale` and `transform` as one CSS transform list. */
function ownTransformOf({ rotate, scale, transform }: CSSStyleDeclaration): string {
  // All three are empty for an element that is not in the document.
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
export function vectorTransformOf({ a, b, c, d }: DOMMatrix): VectorTransform {
  // The inverse of a matrix that scales to nothing is full of NaN, which counts as no distance.
  return ({ x, y }) => ({ x: a * x + c * y || 0, y: b * x + d * y || 0 });
}

/** Returns a function that converts a distance in the viewport to one inside `container`. */
export function viewportToLocal(container: Element | null): VectorTransform {
  return vectorTransformOf(matrixOf(container).inverse());
}

/** Creates a lookup that measures each parent only once. Use a new one for each run. */
export function createViewportToParent(): ViewportToParent {
  const byParent = new Map<Element | null, VectorTransform>();
  return (element, formerParent) => {
    const parent = composedParentElement(element) ?? closestElement(formerParent);
    let toLocal = byParent.get(parent);
    if (!toLocal) {
      toLocal = viewportToLocal(parent);
      byParent.set(parent, toLocal);
    }
    // An element's own zoom scales its `translate` too.
    const zoom = ownZoomOf(getComputedStyle(element));
    return ({ x, y }) => toLocal({ x: x / zoom, y: y / zoom });
  };
}

/** The node itself if it is an element, or the host if it is a shadow root. */
function closestElement(node: ParentNode | null | undefined): Element | null {
  if (!node) return null;
  return node instanceof Element ? node : composedParentElement(node);
}
