/*
 * Turns the browser's pointer events and touch events into the moves of one press.
 *
 * A finger is followed by its touch events. Only those can stop the page from scrolling, and a
 * browser that has a tap slop of its own sends none until the finger has left it.
 */
import type { Point } from '../motion/geometry/rect.js';

/** Where a pointer was in the viewport, and when. */
export interface Sample {
  readonly point: Point;
  readonly time: number;
}

/** A pointer that has gone down. */
export interface Press extends Sample {
  /** `mouse`, `touch` or `pen`. */
  readonly pointerType: string;
  /** The pressed element and all that it is rendered inside, innermost first. */
  readonly path: readonly Element[];
}

/** A later position of that pointer. */
export interface Move extends Sample {
  readonly event: Event;
  /** Whether the browser scrolls with this pointer, as with a finger and with most pens. */
  readonly isTouch: boolean;
  readonly fingerCount: number;
  /** Whether one of the page's own listeners has prevented the press, or any move so far. */
  readonly isPrevented: boolean;
}

export interface PressListener {
  /** Whether the press is a gesture's. From then on the content cannot keep its events from it. */
  isClaimed(): boolean;
  onMove(move: Move): void;
  onLift(move: Move): void;
  /** The browser has taken the pointer, or another pointer has gone down. */
  onCancel(): void;
}

/** Reads a `pointerdown` while it is being dispatched. */
export function readPress(event: PointerEvent): Press {
  return {
    point: { x: event.clientX, y: event.clientY },
    time: event.timeStamp,
    pointerType: event.pointerType,
    path: event.composedPath().filter((target) => target instanceof Element),
  };
}

/** Follows the pointer of a `pointerdown` until `signal` aborts. */
export function followPress(
  pointerDown: PointerEvent,
  listener: PressListener,
  signal: AbortSignal,
): void {
  const early = { signal, capture: true };
  const late = { signal, passive: false };
  let isTouch = false;
  let isPrevented = false;
  /** The events that the page's listeners may yet prevent. They are checked at the next move. */
  let uncheckedEvents: Event[] = [pointerDown];

  function readMove(event: Event, { clientX, clientY }: Touch | PointerEvent): Move {
    isPrevented ||= [...uncheckedEvents, event].some(({ defaultPrevented }) => defaultPrevented);
    uncheckedEvents = [];
    const fingerCount = (event as Partial<TouchEvent>).touches?.length ?? 0;
    const point = { x: clientX, y: clientY };
    return { point, time: event.timeStamp, event, isTouch, fingerCount, isPrevented };
  }

  const ifSamePointer = (handle: (event: PointerEvent) => void) => (event: PointerEvent) => {
    if (event.pointerId === pointerDown.pointerId) handle(event);
  };

  function handlePointerMove(event: PointerEvent): void {
    if (isTouch) uncheckedEvents.push(event);
    else listener.onMove(readMove(event, event));
  }

  function handlePointerUp(event: PointerEvent): void {
    // A tap is left for `touchend`, whose default action is the click.
    if (!isTouch || listener.isClaimed()) listener.onLift(readMove(event, event));
  }

  function handleTouchStart(touchStart: TouchEvent): void {
    isTouch = true;
    uncheckedEvents.push(touchStart);
    const target = touchStart.composedPath()[0] as HTMLElement;
    const identifier = touchStart.changedTouches[0]?.identifier;

    function follow(type: 'touchmove' | 'touchend', notify: (move: Move) => void): void {
      const handle = (event: TouchEvent) => {
        const touch = [...event.changedTouches].find((one) => one.identifier === identifier);
        if (touch) notify(readMove(event, touch));
      };
      // Touch events stay with their first target. Once a virtual list has removed that element,
      // they no longer bubble to the window.
      const isDirect = () => listener.isClaimed() || !target.isConnected;
      target.addEventListener(type, (event) => isDirect() && handle(event), late);
      window.addEventListener(type, (event) => !isDirect() && handle(event), late);
    }
    follow('touchmove', (move) => listener.onMove(move));
    follow('touchend', (move) => listener.onLift(move));
    target.addEventListener('touchcancel', () => listener.onCancel(), { signal });
  }

  // Until a press is claimed, its moves are heard last, so that the content has had its say.
  const handleMoveEarly = ifSamePointer(
    (event) => listener.isClaimed() && handlePointerMove(event),
  );
  const handleMoveLate = ifSamePointer(
    (event) => !listener.isClaimed() && handlePointerMove(event),
  );
  const cancel = () => listener.onCancel();
  window.addEventListener('pointermove', handleMoveEarly, early);
  window.addEventListener('pointermove', handleMoveLate, late);
  window.addEventListener('pointerup', ifSamePointer(handlePointerUp), early);
  window.addEventListener('pointercancel', ifSamePointer(cancel), early);
  window.addEventListener('pointerdown', cancel, early);
  window.addEventListener('mousedown', (event) => uncheckedEvents.push(event), early);
  window.addEventListener('touchstart', handleTouchStart, { ...early, once: true });
}
