// Every drag that one of Segue's gestures might want is settled here, once for all of them.
import type { Point } from '../motion/geometry/rect.js';
import { replayTap, swallowNextClick } from './clicks.js';
import { decideDrag, directionOf, slopOf, type Direction } from './decide-drag.js';
import { followPress, readPress, type Move, type Press } from './follow-press.js';
import { readFacts, scaleOf } from './read-facts.js';
import { Trail } from './trail.js';

/** Follows a drag that a gesture has won. Offsets are from the press, in its element's pixels. */
export interface Drag {
  move(offset: Point): void;
  /** The user let go. `velocity` is in pixels per millisecond. */
  release(offset: Point, velocity: Point): void;
  /** The browser took the pointer, a second finger came, or the gesture is no longer watched. */
  cancel(): void;
}

/** Something that Segue does with some of the drags inside an element. */
export interface Gesture {
  /** Whether it goes before the other gestures of the same element. By default the oldest does. */
  readonly winsTies?: boolean;
  /** Whether this press could become the gesture. By default any could. */
  accepts?(press: Press): boolean;
  /** Whether it has a use for a drag that sets off this way. Asking must change nothing. */
  wants(direction: Direction): boolean;
  /** Whether it moves before `scroller` does. By default a scroller that can move goes first. */
  goesBefore?(scroller: Element, direction: Direction): boolean;
  start(press: Press): Drag;
}

/** A gesture, and the element whose drags it is offered. */
interface Entrant {
  readonly element: HTMLElement;
  readonly gesture: Gesture;
}

/** The contest for the press that is down. A second pointer ends it, so there is only one. */
let contest: Contest | undefined;

/**
 * Offers a gesture each drag that starts inside `element`, unless the content or a gesture further
 * in takes it. What is inside `element` is content, and `element` itself is not.
 *
 * @returns A function that stops watching, and cancels a drag in progress.
 */
export function watchDrags(element: HTMLElement, gesture: Gesture): () => void {
  const entrant = { element, gesture };

  function handlePointerDown(event: PointerEvent): void {
    if (!event.isPrimary || event.button !== 0) return;
    if (gesture.accepts?.(readPress(event)) === false) return;
    if (contest?.pointerDown !== event) contest = new Contest(event);
    contest.enter(entrant);
  }

  const listeners = new AbortController();
  const { signal } = listeners;
  element.addEventListener('pointerdown', handlePointerDown, { signal });
  // A browser waits for the page before it scrolls only if such a listener precedes the touch.
  element.addEventListener('touchmove', () => {}, { signal, passive: false });
  return () => {
    listeners.abort();
    contest?.withdraw(entrant);
  };
}

/** One press, from when it goes down until it is lifted or is left to the content. */
class Contest {
  readonly pointerDown: PointerEvent;
  readonly #press: Press;
  readonly #trail: Trail;
  readonly #entrants = new Set<Entrant>();
  readonly #listeners = new AbortController();
  /** Whether a touch is kept from scrolling while it may be a tap. Its first move settles that. */
  #isReserved: boolean | undefined;
  #winner: { readonly entrant: Entrant; readonly drag: Drag; readonly scale: number } | undefined;

  constructor(pointerDown: PointerEvent) {
    this.pointerDown = pointerDown;
    this.#press = readPress(pointerDown);
    const zoom = visualViewport?.scale ?? 1;
    this.#trail = new Trail(this.#press, slopOf(pointerDown.pointerType) / zoom);

    const { signal } = this.#listeners;
    followPress(
      pointerDown,
      {
        isClaimed: () => this.#winner !== undefined,
        onMove: (move) => this.#handleMove(move),
        onLift: (move) => this.#handleLift(move),
        onCancel: () => this.#cancel(),
      },
      signal,
    );
    const options = { signal, capture: true };
    window.addEventListener('selectstart', (event) => this.#handleSelectStart(event), options);
    window.addEventListener('dragstart', (event) => this.#handleDragStart(event), options);
  }

  enter(entrant: Entrant): void {
    this.#entrants.add(entrant);
  }

  withdraw(entrant: Entrant): void {
    this.#entrants.delete(entrant);
    if (this.#winner?.entrant === entrant) this.#cancel();
  }

  #handleMove(move: Move): void {
    this.#trail.add(move);
    if (this.#trail.isTap) return this.#reserve(move);
    if (!this.#winner) this.#award(move);
    if (!this.#winner) return this.#end();
    // This stops the scrolling, and tells another copy of the package that the drag is taken.
    preventIfPossible(move.event);
    this.#winner.drag.move(shrink(this.#trail.easedOffset, this.#winner.scale));
  }

  /**
   * Only cancelling the first `touchmove` is sure to stop scrolling, and that move can be within
   * the slop. So it is cancelled if a drag in its direction would be a gesture's.
   * https://github.com/WebKit/WebKit/pull/2785
   */
  #reserve(move: Move): void {
    const { x, y } = this.#trail.offset;
    if (!move.isTouch || (!x && !y)) return;
    this.#isReserved ??= this.#decide(move) !== undefined;
    if (this.#isReserved) preventIfPossible(move.event);
  }

  #award(move: Move): void {
    const entrant = this.#decide(move);
    if (!entrant) return;
    // A mouse has begun to select text on its way here.
    if (!move.isTouch) getSelection()?.removeAllRanges();
    this.#winner = {
      entrant,
      scale: scaleOf(entrant.element),
      drag: entrant.gesture.start(this.#press),
    };
  }

  #decide(move: Move): Entrant | undefined {
    const press = this.#press;
    const direction = directionOf(this.#trail.offset);
    const contenders = [...this.#entrants].map((entrant) => ({
      entrant,
      depth: press.path.indexOf(entrant.element),
      winsTies: entrant.gesture.winsTies,
      wants: () => entrant.gesture.wants(direction),
      goesBefore: (depth: number) =>
        entrant.gesture.goesBefore?.(press.path[depth]!, direction) ?? false,
    }));
    return decideDrag(readFacts(press, move, direction), contenders)?.entrant;
  }

  #handleLift(move: Move): void {
    const trail = this.#trail;
    trail.add(move);
    this.#end();
    if (this.#winner) {
      const { drag, scale } = this.#winner;
      swallowNextClick();
      drag.release(shrink(trail.easedOffset, scale), shrink(trail.velocity, scale));
    } else if (this.#isReserved && trail.isTap) {
      replayTap(this.#press, move);
    }
  }

  #handleSelectStart(event: Event): void {
    if (this.#winner) event.preventDefault();
  }

  /**
   * A mouse starts to drag a link or an image while it is still within the slop. That is prevented
   * unless the page asked for it, or the drag is of selected text in a field.
   */
  #handleDragStart(event: Event): void {
    const { pointerType, path } = this.#press;
    const isOwn = path.some((element) => element.matches('[draggable=true], :read-write'));
    if (this.#winner || (pointerType === 'mouse' && !isOwn)) event.preventDefault();
  }

  #cancel(): void {
    this.#end();
    this.#winner?.drag.cancel();
  }

  #end(): void {
    this.#listeners.abort();
    if (contest === this) contest = undefined;
  }
}

/** Chromium logs an error for an attempt on a touch that it does not wait for. */
function preventIfPossible(event: Event): void {
  if (event.cancelable) event.preventDefault();
}

const shrink = ({ x, y }: Point, scale: number): Point => ({ x: x / scale, y: y / scale });
