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
