/** Calls back once the page's markup and module scripts are in, and never in the same run. */
export function whenParsed(callback: () => void): void {
  let isCalled = false;
  const call = () => {
    if (isCalled) return;
    isCalled = true;
    callback();
  };
  // `readyState` is "interactive" both before and after the module scripts have run.
  const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const isWaiting =
    document.readyState === 'loading' ||
    (document.readyState === 'interactive' && load?.domContentLoadedEventStart === 0);
  if (!isWaiting) return queueMicrotask(call);
  // On the window, this runs after the page's own listeners on the document.
  addEventListener('DOMContentLoaded', call, { once: true });
  addEventListener('load', call, { once: true });
}
