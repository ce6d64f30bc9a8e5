import type { Screen } from '../content/screen.js';
import { scrollInstantly, type ScrollPosition } from '../scroll/scrolling.js';

/** A scroller that has moved this recently may still be coasting. */
const RECENT_SCROLL_MS = 250;
/** A fling runs off the main thread, which hears of its last steps a few frames late. */
const STILL_FRAME_COUNT = 4;
/** A script that scrolls in every frame must not keep the user from scrolling. */
const MAX_FRAME_COUNT = 20;

/** For each scroller that is being stopped, what lets go of it. */
const brakes = new WeakMap<Element, AbortController>();

/**
 * Ends a fling that would carry on from a leaving screen into an entering one that has the same
 * scroller. Setting the position does not end a fling, but making the scroller rigid does.
 */
export function stopCoasting(leaving: readonly Screen[], entering: readonly Screen[]): void {
  if (!matchMedia('(any-pointer: coarse)').matches) return;
  for (const { knownScroller: scroller, scrolledAt = -Infinity } of leaving) {
    if (!scroller || !entering.some(({ knownScroller }) => knownScroller === scroller)) continue;
    const earlier = brakes.get(scroller);
    const mayCoast = earlier !== undefined || performance.now() - scrolledAt < RECENT_SCROLL_MS;
    earlier?.abort();
    if (mayCoast) void brake(scroller);
  }
}

/** Holds a scroller where it is, until it has come to rest or the user touches the screen. */
async function brake(scroller: Element): Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  const rigidity = makeRigid(scroller);
  brakes.set(scroller, controller);
  signal.addEventListener('abort', () => {
    rigidity.cancel();
    brakes.delete(scroller);
  });
  addEventListener('touchstart', () => controller.abort(), {
    signal,
    capture: true,
    passive: true,
  });

  // The app may yet choose another position, in `naventer`.
  await Promise.resolve();
  const position: ScrollPosition = [scroller.scrollLeft, scroller.scrollTop];
  let stillFrames = 0;
  for (let frame = 0; frame < MAX_FRAME_COUNT && stillFrames < STILL_FRAME_COUNT; frame++) {
    await new Promise(requestAnimationFrame);
    if (signal.aborted) return;
    const hasMoved = scroller.scrollLeft !== position[0] || scroller.scrollTop !== position[1];
    if (hasMoved) scrollInstantly(scroller, position);
    stillFrames = hasMoved ? 0 : stillFrames + 1;
  }
  controller.abort();
}

/** Keeps the user from moving a scroller, until the animation is cancelled. */
function makeRigid(scroller: Element): Animation {
  const isPage = scroller === document.scrollingElement;
  const outerWidth = isPage ? innerWidth : (scroller as HTMLElement).offsetWidth;
  const hasGutter = outerWidth - scroller.clientWidth > 2 * scroller.clientLeft;
  // The room of a scroll bar is kept, or the content would be resized.
  const style = { overflow: 'hidden', ...(hasGutter && { scrollbarGutter: 'stable' }) };
  return (isPage ? viewportOverflowOwner() : scroller).animate([style, style], { fill: 'both' });
}

/** The viewport takes the body's overflow, if the root has none of its own. */
function viewportOverflowOwner(): Element {
  const { documentElement: root, body } = document;
  const hasOverflow = (element: Element) => getComputedStyle(element).overflow !== 'visible';
  return !hasOverflow(root) && hasOverflow(body) ? body : root;
}
