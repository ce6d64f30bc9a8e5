import { boxOf, parentOf, spaceOf } from '../../motion/dom/measure.js';
import { centerOf, hasArea, type Point } from '../../motion/geometry/rect.js';
import type { ElementState } from '../../motion/types.js';
import { normalizeKeyword } from '../../support/attribute-values.js';
import { elementById } from '../../support/element-ref.js';
import { isRtl } from '../../support/environment.js';
import { SegueError } from '../../support/segue-error.js';

/** An element, or a point in the viewport. */
export type Spot = Element | Point;

const LENGTH = /^-?\d*\.?\d+(px|%|)$/;

/** A spot in the panel's own pixels. An element that is not shown is nowhere. */
export function pointIn(panel: ElementState, spot: Spot | undefined): Point | undefined {
  if (!spot || (spot instanceof Element && !hasArea(boxOf(spot)))) return undefined;
  const { x, y } = spot instanceof Element ? centerOf(boxOf(spot)) : spot;
  const centre = centerOf(panel.box);
  const offset = spaceOf(parentOf(panel.element))({ x: x - centre.x, y: y - centre.y });
  return { x: panel.width / 2 + offset.x, y: panel.height / 2 + offset.y };
}

/** The point that `24px 50%`, `top right` or `bottom-end` names, if the text is of that kind. */
function namedPoint(text: string, { element, width, height }: ElementState): Point | undefined {
  const lengths = text.split(/[\s,]+/);
  if (lengths.length === 2 && lengths.every((length) => LENGTH.test(length))) {
    const [x = 0, y = 0] = lengths.map(
      (length, i) => parseFloat(length) * (length.endsWith('%') ? (i ? height : width) / 100 : 1),
    );
    return { x, y };
  }
  const [start, end] = isRtl(element) ? [width, 0] : [0, width];
  const sides = new Map<string, Partial<Point>>([
    ['center', {}],
    ['top', { y: 0 }],
    ['bottom', { y: height }],
    ['left', { x: 0 }],
    ['right', { x: width }],
    ['start', { x: start }],
    ['end', { x: end }],
  ]);
  const named = text.split(/[\s-]+/).map((word) => sides.get(word));
  const centre = { x: width / 2, y: height / 2 };
  return named.every(Boolean) ? (Object.assign(centre, ...named) as Point) : undefined;
}

/** Where the `origin` attribute puts the circle's centre, in the panel's own pixels. */
export function readOrigin(origin: string, panel: ElementState, press?: Spot): Point | undefined {
  const text = normalizeKeyword(origin);
  if (/^(last[- ])?press$/.test(text)) return pointIn(panel, press);
  try {
    return namedPoint(text, panel) ?? pointIn(panel, elementById(panel.element, 'origin', origin));
  } catch {
    throw new SegueError(
      'no-element',
      `<reveal-panel origin="${origin}"> names nothing. Give the id of an element in the same root, a point such as "24px 50%", a corner such as "bottom end", or "press".`,
    );
  }
}
