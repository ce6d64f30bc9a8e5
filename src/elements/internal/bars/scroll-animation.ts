import { listenToScroll } from '../../../screens/scroll/scroll-events.js';

/** The positions of a scroller, in pixels, at which an animation starts and ends. */
export type ScrollRange = readonly [start: number, end: number];

/**
 * Plays keyframes as `scroller` moves through a range, until `signal` aborts.
 *
 * The browser drives the animation if it has scroll timelines. Elsewhere each scroll event seeks it.
 */
export function animateWithScroll(
  target: Element,
  keyframes: Keyframe[],
  scroller: Element,
  [start, end]: ScrollRange,
  signal: AbortSignal,
): void {
  let animation: Animation;
  if (typeof ScrollTimeline === 'function') {
    animation = target.animate(keyframes, {
      timeline: new ScrollTimeline({ source: scroller }),
      rangeStart: `${start}px`,
      rangeEnd: `${end}px`,
      fill: 'both',
    });
  } else {
    // One millisecond stands for one pixel.
    animation = target.animate(keyframes, { duration: end - start, fill: 'both' });
    animation.pause();
    const seek = () => (animation.currentTime = scroller.scrollTop - start);
    seek();
    listenToScroll(scroller, seek, signal);
  }
  signal.addEventListener('abort', () => animation.cancel());
}
