// Reads from the page what the rules in `decide-drag.ts` need to know.
import { parseBoolean } from '../support/attribute-values.js';
import { deepActiveElement } from '../support/composed-tree.js';
import type { Direction, DragFacts, ElementFacts, ScrollRanges } from './decide-drag.js';
import type { Move, Press } from './follow-press.js';

/** Matches the fields that take the focus when they are pressed. */
export const FIELD_SELECTOR = ':read-write, select';

const DRAGGING_CONTROL_SELECTOR = /* @__PURE__ */ [
  'input[type=range]:enabled',
  'input[switch]:enabled',
  'audio[controls]',
  'video[controls]',
  '[role=slider]',
].join();

/** The facts about a press that `move` has taken in `direction`. */
export function readFacts(press: Press, move: Move, direction: Direction): DragFacts {
  return {
    direction,
    path: press.path.map((element) => readElement(element, press, move)),
    isPrevented: move.isPrevented,
    hasSecondFinger: move.fingerCount > 1,
    isUnstoppable: move.isTouch && !move.event.cancelable,
    viewport: move.isTouch ? readZoomedViewport() : {},
  };
}

function readElement(element: Element, press: Press, move: Move): ElementFacts {
  const style = getComputedStyle(element);
  return {
    optsOut: parseBoolean(element.getAttribute('data-no-drag')),
    isControl: isControl(element, press, move),
    isInTopLayer: element.matches(':modal, [popover]'),
    // An element that has been removed since the press has no style.
    touchAction: style.touchAction || 'auto',
    scroll: readScroll(element, style),
  };
}

function isControl(element: Element, press: Press, { isTouch }: Move): boolean {
  if (element.matches(DRAGGING_CONTROL_SELECTOR)) return true;
  // A mouse has focused the field by now. A finger drags the caret only of a field that is in use.
  if (element.matches(FIELD_SELECTOR) && element === deepActiveElement()) return true;
  const isPressed = element === press.path[0];
  if (isTouch) return isPressed && hasSelectedText(element);
  // A finger has to hold a draggable element first, and the browser then cancels the touch.
  return element.matches('[draggable=true]') || (isPressed && isOnScrollbar(element, press));
}

/** On iOS the page also gets the touches that move the handles of a selection. */
function hasSelectedText(element: Element): boolean {
  const selection = getSelection();
  return selection?.type === 'Range' && selection.containsNode(element, true);
}

/** Whether the press is outside the padding box of a scroller, where its scrollbars are. */
function isOnScrollbar(element: Element, press: Press): boolean {
  const scroll = readScroll(element, getComputedStyle(element));
  if (!scroll.x?.length && !scroll.y?.length) return false;
  const { left, top } = element.getBoundingClientRect();
  const scale = scaleOf(element);
  const x = (press.point.x - left) / scale - element.clientLeft;
  const y = (press.point.y - top) / scale - element.clientTop;
  return x < 0 || x > element.clientWidth || y > element.clientHeight;
}

function readScroll(element: Element, style: CSSStyleDeclaration): ScrollRanges {
  const flexDirection = style.display.endsWith('flex') ? style.flexDirection : '';
  const startsAtRight = style.writingMode.startsWith('horizontal')
    ? (style.direction === 'rtl') !== (flexDirection === 'row-reverse')
    : style.writingMode.endsWith('rl');
  const along = (overflow: string, position: number, length: number, isReversed: boolean) =>
    overflow === 'auto' || overflow === 'scroll' ? { position, length, isReversed } : undefined;

  const { scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight } = element;
  const startsAtBottom = flexDirection === 'column-reverse';
  return {
    x: along(style.overflowX, scrollLeft, scrollWidth - clientWidth, startsAtRight),
    y: along(style.overflowY, scrollTop, scrollHeight - clientHeight, startsAtBottom),
  };
}

function readZoomedViewport(): ScrollRanges {
  if (!visualViewport) return {};
  const { offsetLeft, offsetTop, width, height } = visualViewport;
  // The on-screen keyboard also shrinks the visual viewport, but it leaves the width alone.
  const hiddenWidth = document.documentElement.clientWidth - width;
  if (hiddenWidth < 1) return {};
  return {
    x: { position: offsetLeft, length: hiddenWidth },
    y: { position: offsetTop, length: (hiddenWidth / width) * height },
  };
}

/** How many pixels of the viewport each of an element's own covers, under any scale or zoom. */
export function scaleOf(element: Element): number {
  const { offsetWidth } = element as HTMLElement;
  const { width } = element.getBoundingClientRect();
  // `offsetWidth` is rounded, which must not be taken for a scale.
  return width && offsetWidth && Math.abs(width - offsetWidth) >= 1 ? width / offsetWidth : 1;
}
