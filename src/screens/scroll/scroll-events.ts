/** Where a scroller's events are fired. For the page's own scroller, that is the document. */
export const scrollEventTargetOf = (scroller: Element): EventTarget =>
  scroller === document.scrollingElement ? document : scroller;

/** Calls `listener` whenever `scroller` scrolls, until `signal` aborts. */
export function listenToScroll(
  scroller: Element,
  listener: (event: Event) => void,
  signal: AbortSignal,
): void {
  scrollEventTargetOf(scroller).addEventListener('scroll', listener, { signal });
}

const USER_INPUT_EVENTS = ['wheel', 'touchmove', 'keydown', 'pointerdown'];

/** Aborts `controller` at the next input with which the user may be scrolling. */
export function abortOnUserInput(controller: AbortController): void {
  const options = { signal: controller.signal, capture: true, passive: true };
  for (const type of USER_INPUT_EVENTS) addEventListener(type, () => controller.abort(), options);
}
