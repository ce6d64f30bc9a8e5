/*
 * An inline element is one box on each of its lines, and text that is not its own says where those
 * start and end. A copy has none of that text, so floats take its place.
 */
import { centerOf, unionOf, type Rect } from '../../geometry/rect.js';
import { convertRect, VIEWPORT } from '../coordinates.js';
import { computedSizeOf } from '../measure.js';
import { withZoom } from '../zoom.js';
import { isElement, isOutOfFlow, renderedChildNodes } from './box-layout.js';

/** The room that a line has to spare, so that rounding does not wrap its last word. */
const SLACK_PX = 1;

/** The box of each line of an inline element, in its own coordinates. Any other element has none. */
export function linesOf(element: Element): Rect[] | undefined {
  const isInline = getComputedStyle(element).display === 'inline' && !element.clientWidth;
  if (!isInline || containsBlock(element)) return undefined;

  const lines: Rect[] = [];
  for (const rect of element.getClientRects()) {
    const fragment = convertRect(withZoom(rect, element), VIEWPORT, element);
    const previous = lines.at(-1);
    const isSameLine = previous && centerOf(fragment).y < previous.top + previous.height;
    lines.push(isSameLine ? unionOf(lines.pop()!, fragment) : fragment);
  }
  return lines.length > 0 ? lines : undefined;
}

function containsBlock(element: Element): boolean {
  return renderedChildNodes(element)
    .filter(isElement)
    .some((child) => {
      const style = getComputedStyle(child);
      if (style.display === 'inline' || style.display === 'contents') return containsBlock(child);
      return !/^(none|inline|ruby|math)/.test(style.display) && !isOutOfFlow(style);
    });
}

/** Makes `container` a block in which the copy of `source` falls on the same lines. */
export function layOutLines(container: HTMLElement, lines: Rect[], source: Element): void {
  const { width } = computedSizeOf(source);
  const { fontFamily, fontSize, lineHeight, textAlign, direction } = getComputedStyle(source);
  const [first, second] = lines as [Rect, Rect?];
  const pitch = second ? second.top - first.top : parseFloat(lineHeight) || first.height;
  Object.assign(container.style, {
    display: 'block',
    // A line is taller than its inline box, by as much above as below.
    top: `${-Math.floor((pitch - first.height) / 2)}px`,
    right: `${-SLACK_PX}px`,
    fontFamily,
    fontSize,
    lineHeight: `${pitch}px`,
    direction,
    textAlign: textAlign === 'justify' ? textAlign : 'left',
  });
  for (const line of lines) {
    const roomOnRight = width - line.left - line.width;
    container.append(
      createFloat('left', line.left, pitch),
      createFloat('right', roomOnRight, pitch),
    );
  }
}

function createFloat(side: 'left' | 'right', width: number, height: number): HTMLElement {
  const float = document.createElement('div');
  Object.assign(float.style, {
    float: side,
    clear: side,
    // A float with no width would not push the next one down.
    width: `${Math.max(width, 0.02)}px`,
    height: `${height}px`,
  });
  return float;
}
