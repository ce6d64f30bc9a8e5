import { linesOf } from '../dom/copy/inline-lines.js';
import { boxOf, layoutSizeOf, visibleRect } from '../dom/measure.js';
import { paintCopy } from '../dom/paint-copy.js';
import { cornerRadiusOf, isTransparent, insetShadowsOf } from '../dom/surface.js';
import { composedParentElement, selfAndAncestors } from '../dom/tree.js';
import { readCovers, type Cover, type CoverScope } from '../endpoints/covers.js';
import { eachCorner, fitCorners, type Corners } from '../geometry/corners.js';
import { resolveLength } from '../geometry/object-fit.js';
import { intersect, type Point, type Rect } from '../geometry/rect.js';
import type { ElementState } from '../types.js';

/** Edges that are this close count as the same, which allows for a thin border. */
const EDGE_TOLERANCE_PX = 2;

/** Scroll positions are rounded, so this much of an element may show by accident. */
const SLIVER_PX = 1;

/** A picture's copy is sized to the whole image. Its proxy does the cropping, and draws the surface. */
const UNCROPPED_PICTURE = {
  objectFit: 'fill',
  borderRadius: 0,
  border: 0,
  padding: 0,
  backgroundColor: 'transparent',
  boxShadow: 'none',
};

/** An image that fills a shared element, with its `object-fit` and `object-position`. */
export interface Picture {
  image: HTMLImageElement;
  fit: string;
  position: string;
}

/** The element at one end of a flight, read while it is rendered. */
export interface SharedEndpoint {
  state: ElementState;
  /** The part of the viewport that the scrollers around it leave visible. */
  view: Rect;
  radii: Corners;
  /** What flies in its place. */
  copy: HTMLElement;
  picture?: Picture;
  /** What lies over it. */
  covers: Cover[];
  /** Set if the element is only text, with no background or border of its own. */
  fontSize?: number;
  /** Where its text is aligned, from 0 at the left edge to 1 at the right. */
  textAnchor: number;
  backgroundColor: string;
  boxShadow: string;
}

export function readSharedEndpoint(state: ElementState, scope: CoverScope): SharedEndpoint {
  const { element } = state;
  const style = getComputedStyle(element);
  const picture = pictureOf(state);
  // The proxy draws the surface of an element that is one box. Text that wraps is one on each line.
  const isWrapped = (linesOf(element)?.length ?? 0) > 1;
  const withoutSurface = {
    backgroundColor: 'transparent',
    boxShadow: insetShadowsOf(style.boxShadow),
  };
  return {
    state,
    view: visibleRect(composedParentElement(element)),
    radii: visibleRadii(state),
    copy: picture
      ? paintCopy(picture.image, UNCROPPED_PICTURE)
      : paintCopy(element, isWrapped ? {} : withoutSurface),
    picture,
    covers: readCovers(picture?.image ?? element, scope),
    fontSize: isPlainText(element, style) ? parseFloat(style.fontSize) : undefined,
    textAnchor: textAnchorOf(style),
    backgroundColor: isWrapped ? 'transparent' : style.backgroundColor,
    boxShadow: isWrapped ? 'none' : style.boxShadow,
  };
}

/**
 * Whether any of an element shows, past the scrollers around it. A sliver does not count: rounding
 * leaves one of the slides on either side of the one that a gallery is showing.
 */
export function isInView({ element, box }: ElementState): boolean {
  const shown = intersect(visibleRect(composedParentElement(element)), box);
  const sides = ['width', 'height'] as const;
  return sides.every((side) => shown[side] > Math.min(SLIVER_PX, box[side] / 2));
}

function isPlainText(element: Element, style: CSSStyleDeclaration): boolean {
  const hasBorder = parseFloat(style.borderTopWidth) > 0;
  const hasText = [...element.childNodes].some((node) => node instanceof Text && node.data.trim());
  return hasText && isTransparent(style.backgroundColor) && !hasBorder;
}

function textAnchorOf({ textAlign, direction }: CSSStyleDeclaration): number {
  if (textAlign === 'center') return 0.5;
  const logicalRight = direction === 'rtl' ? 'start' : 'end';
  return textAlign === 'right' || textAlign === logicalRight ? 1 : 0;
}

function pictureOf({ element, box }: ElementState): Picture | undefined {
  const image = element instanceof HTMLImageElement ? element : element.querySelector('img');
  if (!image || element.textContent.trim()) return undefined;
  const { width, height } = boxOf(image);
  const sizeDifference = Math.abs(width - box.width) + Math.abs(height - box.height);
  if (sizeDifference > EDGE_TOLERANCE_PX) return undefined;
  const { objectFit, objectPosition } = getComputedStyle(image);
  return { image, fit: objectFit, position: objectPosition };
}

/** An element's own radii, or those of a card that clips it, at the corners that the two share. */
function visibleRadii({ element, box, width, height }: ElementState): Corners {
  let radii = ownRadii(element, { width, height });
  for (const ancestor of selfAndAncestors(composedParentElement(element))) {
    if (getComputedStyle(ancestor).overflow === 'visible') continue;
    const clipBox = boxOf(ancestor);
    const clipRadii = ownRadii(ancestor, layoutSizeOf(ancestor, clipBox));
    radii = eachCorner((corner) => {
      const [a, b] = [cornerPoints(box)[corner], cornerPoints(clipBox)[corner]];
      const isShared = Math.hypot(a.x - b.x, a.y - b.y) < EDGE_TOLERANCE_PX;
      return isShared ? Math.max(radii[corner], clipRadii[corner]) : radii[corner];
    });
  }
  return radii;
}

/** An elliptical corner is taken as a round one. */
function ownRadii(element: Element, { width, height }: Pick<Rect, 'width' | 'height'>): Corners {
  const style = getComputedStyle(element);
  const radii = eachCorner((corner) =>
    resolveLength(cornerRadiusOf(style, corner), Math.min(width, height)),
  );
  return fitCorners(radii, { width, height });
}

/** Clockwise from the top left. */
const cornerPoints = ({ left, top, width, height }: Rect): [Point, Point, Point, Point] => [
  { x: left, y: top },
  { x: left + width, y: top },
  { x: left + width, y: top + height },
  { x: left, y: top + height },
];
