// The rules for who gets a drag. They read no DOM: `read-facts.ts` does that for them.
import type { Point } from '../motion/geometry/rect.js';

/** The way that a pointer moves across the screen. */
export type Direction = 'up' | 'down' | 'left' | 'right';

/** Where a scroller is along one axis. */
export interface ScrollRange {
  /** Its `scrollLeft` or `scrollTop`. */
  readonly position: number;
  /** The distance between its two ends. */
  readonly length: number;
  /** Whether it starts at the right or the bottom, so that its positions are negative. */
  readonly isReversed?: boolean;
}

/** The axes along which something scrolls. */
export interface ScrollRanges {
  readonly x?: ScrollRange;
  readonly y?: ScrollRange;
}

/** What is known of one element under the pointer. */
export interface ElementFacts {
  /** Whether it has `data-no-drag`. */
  readonly optsOut: boolean;
  /** Whether the browser gives this drag a meaning there, as it does on a slider. */
  readonly isControl: boolean;
  /** Whether it is a modal or a popover, and so is no part of what it lies above. */
  readonly isInTopLayer: boolean;
  /** Its computed `touch-action`. */
  readonly touchAction: string;
  readonly scroll: ScrollRanges;
}

/** What is known of a drag as it begins. */
export interface DragFacts {
  readonly direction: Direction;
  /** The pressed element and all that it is rendered inside, innermost first. */
  readonly path: readonly ElementFacts[];
  /** Whether a listener has called `preventDefault()` on the press or on a move. */
  readonly isPrevented: boolean;
  readonly hasSecondFinger: boolean;
  /** Whether the browser no longer lets the page stop its scrolling, as during a fling. */
  readonly isUnstoppable: boolean;
  /** How far a finger can pan the page because the user has zoomed in. */
  readonly viewport: ScrollRanges;
}

/** One of Segue's gestures that the press is inside. */
export interface Contender {
  /** The index of its element in the path. All that comes before that is its content. */
  readonly depth: number;
  /** Whether it goes before the others of its depth. */
  readonly winsTies?: boolean | undefined;
  /** Whether it has a use for the drag. This may measure, so it is asked last. */
  wants(): boolean;
  /** Whether it moves before the scroller at this index of the path does. */
  goesBefore(depth: number): boolean;
}

/** How far a press may move and still be a tap or a click. A browser may allow a finger more. */
const TAP_SLOP_PX = 10;
const CLICK_SLOP_PX = 6;
/** Browsers round a scroller's size but not its position, so its end can be this far off. */
const ROUNDING_PX = 1;

/** The `touch-action` keywords that leave a drag to the browser. They name the way it scrolls. */
const PAN_KEYWORDS: Record<Direction, readonly string[]> = {
  up: ['pan-y', 'pan-down'],
  down: ['pan-y', 'pan-up'],
  left: ['pan-x', 'pan-right'],
  right: ['pan-x', 'pan-left'],
};

/**
 * Picks the gesture that gets a drag: the innermost that wants it, unless its content comes first.
 *
 * @returns One of `contenders`, or `undefined` if the drag belongs to the content.
 */
export function decideDrag<T extends Contender>(
  facts: DragFacts,
  contenders: readonly T[],
): T | undefined {
  if (facts.isPrevented || facts.hasSecondFinger || browserInsists(facts)) return undefined;
  if (facts.path.some(({ optsOut }) => optsOut)) return undefined;
  const innermostFirst = [...contenders].sort(
    (a, b) => a.depth - b.depth || Number(!a.winsTies) - Number(!b.winsTies),
  );
  return innermostFirst.find((contender) => !contentWins(facts, contender) && contender.wants());
}

/** The distance from which a press is a drag, for a `PointerEvent.pointerType`. */
export function slopOf(pointerType: string): number {
  return pointerType === 'mouse' ? CLICK_SLOP_PX : TAP_SLOP_PX;
}

/** The main direction of a movement. */
export function directionOf({ x, y }: Point): Direction {
  if (Math.abs(x) > Math.abs(y)) return x > 0 ? 'right' : 'left';
  return y > 0 ? 'down' : 'up';
}

function browserInsists({ direction, path, isUnstoppable, viewport }: DragFacts): boolean {
  const mayPan = path.every(({ touchAction }) => allowsPan(touchAction, direction));
  return mayPan && (isUnstoppable || canScroll(viewport, direction));
}

function contentWins({ direction, path }: DragFacts, contender: Contender): boolean {
  return path.slice(0, contender.depth).some((element, depth) => {
    if (element.isControl || element.isInTopLayer) return true;
    if (!allowsPan(element.touchAction, direction)) return true;
    return canScroll(element.scroll, direction) && !contender.goesBefore(depth);
  });
}

function allowsPan(touchAction: string, direction: Direction): boolean {
  const allowing = ['auto', 'manipulation', ...PAN_KEYWORDS[direction]];
  return touchAction.split(' ').some((keyword) => allowing.includes(keyword));
}

function canScroll({ x, y }: ScrollRanges, direction: Direction): boolean {
  const range = direction === 'left' || direction === 'right' ? x : y;
  if (!range) return false;
  const hiddenBefore = range.isReversed ? range.length + range.position : range.position;
  const revealsBefore = direction === 'right' || direction === 'down';
  return (revealsBefore ? hiddenBefore : range.length - hiddenBefore) > ROUNDING_PX;
}
