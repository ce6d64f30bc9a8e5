import { watchDrags, type Drag } from '../../gestures/arbiter.js';
import { releaseTiming } from '../../gestures/release-timing.js';

export interface SwipeListener {
  /** A drag has begun or ended. */
  onDrag(isDragging: boolean): void;
  /** The message has been thrown out, and is gone once `exit` has finished. */
  onDismiss(exit: Animation): void;
}

/** A released message is taken to be heading for where its velocity would carry it in this time. */
const COAST_MS = 200;
/** It is dismissed if that is more than this share of its size away. */
const DISMISS_SHARE = 0.5;

/** Lets a drag to either side, or down, dismiss a message. Returns a function that stops that. */
export function watchSwipes(element: HTMLElement, listener: SwipeListener): () => void {
  let settling: Animation | undefined;

  function start(axis: 'x' | 'y'): Drag {
    const size = axis === 'x' ? element.offsetWidth : element.offsetHeight;
    // A message that is caught on its way back carries on from there.
    const [x = 0, y = 0] = getComputedStyle(element).translate.split(' ').map(parseFloat);
    const origin = { x, y }[axis] || 0;
    let offset = origin;
    settling?.cancel();
    listener.onDrag(true);

    const styleAt = (distance: number) => ({
      translate: axis === 'x' ? `${distance}px 0px` : `0px ${distance}px`,
      opacity: String(Math.max(1 - (distance / size) ** 2, 0)),
    });

    function settleAt(target: number, velocity: number): Animation {
      const timing = releaseTiming(element, target - offset, velocity);
      Object.assign(element.style, target ? styleAt(target) : { translate: '', opacity: '' });
      listener.onDrag(false);
      settling = element.animate([styleAt(offset), styleAt(target)], timing);
      return settling;
    }

    return {
      move(point) {
        offset = axis === 'x' ? origin + point.x : Math.max(origin + point.y, 0);
        Object.assign(element.style, styleAt(offset));
      },
      release(_point, velocity) {
        const heading = offset + velocity[axis] * COAST_MS;
        // A flick back towards the start keeps the message, however fast it is.
        const isThrown = heading * offset > 0 && Math.abs(heading) > size * DISMISS_SHARE;
        const target = isThrown ? Math.sign(offset) * Math.max(size, Math.abs(offset)) : 0;
        const animation = settleAt(target, velocity[axis]);
        if (isThrown) listener.onDismiss(animation);
      },
      cancel: () => void settleAt(0, 0),
    };
  }

  const stops = [
    watchDrags(element, {
      wants: (direction) => direction === 'left' || direction === 'right',
      start: () => start('x'),
    }),
    watchDrags(element, { wants: (direction) => direction === 'down', start: () => start('y') }),
  ];
  return () => stops.forEach((stop) => stop());
}
