import { convertPoint, VIEWPORT } from '../../motion/dom/coordinates.js';
import { boxOf } from '../../motion/dom/measure.js';
import { centerOf, hasArea, type Point } from '../../motion/geometry/rect.js';
import type { ElementState } from '../../motion/types.js';
import { normalizeKeyword } from '../../support/attribute-values.js';
import { elementById } from '../../support/element-ref.js';
import { isRtl } from '../../support/environment.js';
import { SegueError } from '../../support/segue-error.js';

// The points that this file returns are in the panel's own pixels, measured from its top left.

/** An element, which stands for its centre, or a point in the viewport. */
export type Anchor = Element | Point;

const LENGTH = /^-?\d*\.?\d+(px|%|)$/;

export const centerOfPanel = ({ width, height }: ElementState): Point => ({
  x: width / 2,
  y: height / 2,
});

/** Where an anchor is in the panel. An element that is not displayed has no position. */
export function locateAnchor(anchor: Anchor | undefined, panel: ElementState): Point | undefined {
  const point = anchor instanceof Element ? centerIfDisplayed(anchor) : anchor;
  return point && convertPoint(point, VIEWPORT, panel.element);
}

/**
 * The point that an `origin` attribute names.
 *
 * @throws {SegueError} `no-element`, if the value is no keyword, position or id.
 */
export function readOrigin(
  origin: string,
  panel: ElementState,
  lastPress: Anchor | undefined,
): Point | undefined {
  const text = normalizeKeyword(origin);
  if (/^(last[- ])?press$/.test(text)) return locateAnchor(lastPress, panel);
  return (
    parseLengths(text, panel) ??
    parseSides(text, panel) ??
    locateAnchor(findElement(origin, panel.element), panel)
  );
}

function centerIfDisplayed(element: Element): Point | undefined {
  const box = boxOf(element);
  return hasArea(box) ? centerOf(box) : undefined;
}

/** Reads a position such as `24px 50%`. */
function parseLengths(text: string, { width, height }: ElementState): Point | undefined {
  const [x = '', y = '', ...rest] = text.split(/[\s,]+/);
  if (!LENGTH.test(x) || !LENGTH.test(y) || rest.length > 0) return undefined;
  return { x: toPixels(x, width), y: toPixels(y, height) };
}

function toPixels(length: string, fullSize: number): number {
  const amount = parseFloat(length);
  return length.endsWith('%') ? (amount * fullSize) / 100 : amount;
}

/** Reads a side or a corner, such as `top`, `top right` or `bottom-end`. */
function parseSides(text: string, panel: ElementState): Point | undefined {
  const left = { x: 0 };
  const right = { x: panel.width };
  const [start, end] = isRtl(panel.element) ? [right, left] : [left, right];
  const sides = new Map<string, Partial<Point>>([
    ['center', {}],
    ['top', { y: 0 }],
    ['bottom', { y: panel.height }],
    ['left', left],
    ['right', right],
    ['start', start],
    ['end', end],
  ]);

  let point = centerOfPanel(panel);
  for (const word of text.split(/[\s-]+/)) {
    const side = sides.get(word);
    if (!side) return undefined;
    point = { ...point, ...side };
  }
  return point;
}

function findElement(origin: string, panel: Element): Element {
  try {
    return elementById(panel, 'origin', origin);
  } catch {
    // The author may not have meant an id, so this message lists every kind of origin.
    throw new SegueError(
      'no-element',
      `<reveal-panel origin="${origin}"> names nothing. Give the id of an element in the same root, a point such as "24px 50%", a corner such as "bottom end", or "press".`,
    );
  }
}
