/** A press that has moved far enough along one axis to be a drag. */
export interface DragStart {
  /** The `pointerdown` event. */
  readonly press: PointerEvent;
  /** That event's composed path, which the event itself no longer has. */
  readonly path: readonly EventTarget[];
  /** How far the pointer has moved so far. It is negative to the left or upwards. */
  readonly distance: number;
}

/** Follows a drag that has been claimed. Distances are in pixels along the axis, from the press. */
export interface Drag {
  move(distance: number): void;
  /** The user let go. `velocity` is in pixels per millisecond. */
  release(distance: number, velocity: number): void;
  /** The browser took the pointer, or the gesture is no longer watched. */
  cancel(): void;
}

/** A gesture that wants some of the drags along one axis. */
export interface DragGesture {
  readonly axis: 'x' | 'y';
  /** Takes a drag or, with `undefined`, leaves it to the browser to scroll or select with. */
  claim(start: DragStart): Drag | undefined;
  /**
   * Whether a press could become this gesture. A mouse starts to drag a link or an image before
   * `claim` is asked, so for such a press the browser's own drag is prevented.
   */
  mayClaim?(press: PointerEvent): boolean;
}

/**
 * It is less than any browser's own threshold, so that a drag is claimed before a scroll begins.
 */
const DRAG_THRESHOLD_PX = 6;
/** The velocity of a release is the average over this time. */
const VELOCITY_WINDOW_MS = 100;

/**
 * Offers a gesture each drag that starts inside `element`.
 *
 * @returns A function that stops watching, and cancels a drag in progress.
 */
export function watchDrag(element: HTMLElement, gesture: DragGesture): () => void {
  let tracker: PressTracker | undefined;

  function handlePointerDown(press: PointerEvent): void {
    if (!press.isPrimary || press.button !== 0 || tracker?.isDragging) return;
    tracker?.cancel();
    tracker = new PressTracker(press, gesture);
  }

  function handleTouchMove(event: TouchEvent): void {
    if (tracker?.isDragging && event.cancelable) event.preventDefault();
  }

  const listeners = new AbortController();
  const { signal } = listeners;
  element.addEventListener('pointerdown', handlePointerDown, { signal });
  // This must be listening before a touch begins, or the browser scrolls without asking.
  element.addEventListener('touchmove', handleTouchMove, { signal, passive: false });
  return () => {
    tracker?.cancel();
    listeners.abort();
  };
}

/** Follows one pointer from its press until it is lifted, or until the gesture declines it. */
class PressTracker {
  readonly #press: PointerEvent;
  readonly #path: readonly EventTarget[];
  readonly #gesture: DragGesture;
  readonly #listeners = new AbortController();
  /** The pointer's latest events, oldest first. */
  #samples: PointerEvent[];
  #drag: Drag | undefined;

  constructor(press: PointerEvent, gesture: DragGesture) {
    this.#press = press;
    this.#path = press.composedPath();
    this.#gesture = gesture;
    this.#samples = [press];

    const options = { signal: this.#listeners.signal, capture: true };
    const ifSamePointer = (handle: (event: PointerEvent) => void) => (event: PointerEvent) => {
      if (event.pointerId === press.pointerId) handle(event);
    };
    const handleMove = ifSamePointer((event) => this.#handleMove(event));
    const handleUp = ifSamePointer((event) => this.#handleUp(event));
    const handleCancel = ifSamePointer(() => this.cancel());
    const handleSelectStart = (event: Event) => {
      if (this.isDragging) event.preventDefault();
    };
    const handleDragStart = (event: Event) => {
      if (this.isDragging || gesture.mayClaim?.(press)) event.preventDefault();
    };
    window.addEventListener('pointermove', handleMove, options);
    window.addEventListener('pointerup', handleUp, options);
    window.addEventListener('pointercancel', handleCancel, options);
    window.addEventListener('selectstart', handleSelectStart, options);
    window.addEventListener('dragstart', handleDragStart, options);
  }

  get isDragging(): boolean {
    return this.#drag !== undefined;
  }

  cancel(): void {
    this.#stop()?.cancel();
  }

  /** Stops listening, and returns the drag that was in progress. */
  #stop(): Drag | undefined {
    const drag = this.#drag;
    this.#drag = undefined;
    this.#listeners.abort();
    return drag;
  }

  #handleMove(event: PointerEvent): void {
    this.#samples = [...this.#recentSamples(event), event];
    if (!this.#drag) this.#offerDrag(event);
    this.#drag?.move(this.#distanceOf(event));
  }

  #offerDrag(event: PointerEvent): void {
    const press = this.#press;
    const crossAxis = this.#gesture.axis === 'x' ? 'y' : 'x';
    const distance = this.#distanceOf(event);
    const along = Math.abs(distance);
    const across = Math.abs(event[crossAxis] - press[crossAxis]);
    if (Math.max(along, across) < DRAG_THRESHOLD_PX) return;

    if (along > across) this.#drag = this.#gesture.claim({ press, path: this.#path, distance });
    if (this.#drag) getSelection()?.removeAllRanges();
    else this.#stop();
  }

  #handleUp(event: PointerEvent): void {
    const drag = this.#stop();
    if (!drag) return;
    swallowNextClick();
    drag.release(this.#distanceOf(event), this.#velocityAt(event));
  }

  #distanceOf(event: PointerEvent): number {
    const { axis } = this.#gesture;
    return event[axis] - this.#press[axis];
  }

  #velocityAt(event: PointerEvent): number {
    const [oldest = event] = this.#recentSamples(event);
    const elapsedMs = Math.max(event.timeStamp - oldest.timeStamp, 1);
    return (this.#distanceOf(event) - this.#distanceOf(oldest)) / elapsedMs;
  }

  #recentSamples(now: PointerEvent): PointerEvent[] {
    return this.#samples.filter(({ timeStamp }) => now.timeStamp - timeStamp < VELOCITY_WINDOW_MS);
  }
}

/** A mouse that ends a drag also clicks whatever is under it. */
function swallowNextClick(): void {
  const handleClick = (event: Event) => {
    event.preventDefault();
    event.stopPropagation();
  };
  window.addEventListener('click', handleClick, { capture: true, once: true });
  setTimeout(() => window.removeEventListener('click', handleClick, { capture: true }));
}
