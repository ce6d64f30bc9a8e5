import { ScrollPositions } from '../dom/scrolling.js';
import { isSignificant } from '../geometry/rect.js';

/** A router that waits for a timer, an effect or a frame or two has scrolled within this many. */
const WATCHED_FRAMES = 3;

/**
 * Calls `listener` if the content of `root` is scrolled within the next few frames, before the
 * browser paints that. A router may set the scroll position a little after it has rendered.
 */
export async function onLateScroll(
  root: Element,
  listener: () => void,
  signal: AbortSignal,
): Promise<void> {
  const positions = new ScrollPositions(root);
  for (let frame = 0; frame < WATCHED_FRAMES; frame++) {
    await justBeforePaint();
    if (signal.aborted) return;
    if (!isSignificant(positions.distanceSince())) continue;
    listener();
    positions.update();
  }
}

/**
 * A scroll that is made in an animation frame callback has no event until it has been painted. A new
 * resize observer is called after all those callbacks, and before the paint.
 */
function justBeforePaint(): Promise<void> {
  return new Promise((resolve) => {
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      resolve();
    });
    requestAnimationFrame(() => observer.observe(document.documentElement));
  });
}
