export interface Drag {
  /** `distance` is along the axis, from where the press began. */
  move(distance: number): void;
  /** `velocity` is in pixels a millisecond, or `undefined` when the browser took the pointer. */
  end(distance: number, velocity: number | undefined): void;
}

/** Less than any browser's own slop, so that the drag is claimed before a scroll begins. */
const SLOP = 6;
/** The velocity is that of the last moves, over this many milliseconds. */
const VELOCITY_WINDOW = 100;

/**
 * Offers each drag along `axis` inside `element` to `claim`, with its press and its first distance.
 * One that is not claimed is left to scroll or select. A mouse starts dragging a link or a picture
 * before the slop is crossed, so `mayClaim` says which presses must not. Returns its remover.
 */
export function watchDrag(
  element: HTMLElement,
  axis: 'x' | 'y',
  claim: (press: PointerEvent, path: EventTarget[], distance: number) => Drag | undefined,
  mayClaim?: (press: PointerEvent) => unknown,
): () => void {
  const watching = new AbortController();
  const across = axis === 'x' ? 'y' : 'x';
  let pressed: AbortController | undefined;
  let drag: Drag | undefined;
  const whileDragging = (event: Event) => drag && event.cancelable && event.preventDefault();

  function onPress(press: PointerEvent): void {
    if (!press.isPrimary || press.button !== 0 || drag) return;
    pressed?.abort();
    const { signal } = (pressed = new AbortController());
    const path = press.composedPath();
    let samples = [press];
    const distanceOf = (event?: PointerEvent) => (event ?? press)[axis] - press[axis];

    function onMove(event: PointerEvent): void {
      samples = [...samples.filter((s) => event.timeStamp - s.timeStamp < VELOCITY_WINDOW), event];
      const distance = distanceOf(event);
      const sideways = Math.abs(event[across] - press[across]);
      if (!drag && Math.max(Math.abs(distance), sideways) >= SLOP) {
        drag = Math.abs(distance) > sideways ? claim(press, path, distance) : undefined;
        if (!drag) return pressed?.abort();
        getSelection()?.removeAllRanges();
      }
      drag?.move(distance);
    }

    function onEnd(event: PointerEvent): void {
      const ended = drag;
      drag = undefined;
      pressed?.abort();
      if (!ended) return;
      if (event.type !== 'pointerup') return ended.end(distanceOf(samples.at(-1)), undefined);
      swallowClick();
      const first = samples.find((s) => event.timeStamp - s.timeStamp < VELOCITY_WINDOW) ?? event;
      const time = Math.max(event.timeStamp - first.timeStamp, 1);
      ended.end(distanceOf(event), (event[axis] - first[axis]) / time);
    }

    const own = (listener: (event: PointerEvent) => void) => (event: PointerEvent) =>
      event.pointerId === press.pointerId && listener(event);
    const options = { signal, capture: true };
    addEventListener('pointermove', own(onMove), options);
    addEventListener('pointerup', own(onEnd), options);
    addEventListener('pointercancel', own(onEnd), options);
    addEventListener('selectstart', whileDragging, options);
    addEventListener(
      'dragstart',
      (event) => (drag ?? mayClaim?.(press)) && event.preventDefault(),
      options,
    );
  }

  const { signal } = watching;
  element.addEventListener('pointerdown', onPress, { signal });
  // This must be listening before the touch begins, or the browser scrolls without asking.
  element.addEventListener('touchmove', whileDragging, { signal, passive: false });
  return () => {
    drag?.end(0, undefined);
    drag = undefined;
    pressed?.abort();
    watching.abort();
  };
}

/** A mouse that ends a drag also clicks. */
function swallowClick(): void {
  const swallow = (event: Event) => {
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener('click', swallow, { capture: true, once: true });
  setTimeout(() => removeEventListener('click', swallow, true));
}
