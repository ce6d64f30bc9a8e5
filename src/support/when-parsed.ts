/** Calls back once the page is parsed and its module scripts have run. It is never synchronous. */
export function whenParsed(callback: () => void): void {
  if (!isBeforeDomContentLoaded()) return queueMicrotask(callback);
  const listening = new AbortController();
  const handleParsed = () => {
    listening.abort();
    callback();
  };
  // A listener on the window runs after the page's own listeners on the document. If one of those
  // stops the event, `load` still comes.
  addEventListener('DOMContentLoaded', handleParsed, { signal: listening.signal });
  addEventListener('load', handleParsed, { signal: listening.signal });
}

function isBeforeDomContentLoaded(): boolean {
  if (document.readyState !== 'interactive') return document.readyState === 'loading';
  // The state is "interactive" both before and after the module scripts run. The timing tells which.
  const [timing] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return timing?.domContentLoadedEventStart === 0;
}
