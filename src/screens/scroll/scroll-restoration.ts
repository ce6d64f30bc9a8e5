/**
 * Keeps the browser from restoring scroll positions, which each screen does for itself once its
 * content is there.
 *
 * @returns A function that puts the page's own setting back.
 */
export function suspendScrollRestoration(): () => void {
  const original = history.scrollRestoration;
  // Safari leaves the preview under its back swipe blank if the record beneath is `manual`
  // (`ViewGestureControllerIOS.mm`). It restores a position only after `popstate`, so there it is
  // enough for a record to be `manual` during that event's task.
  const atRest = navigator.vendor.startsWith('Apple') ? original : 'manual';
  let timer: ReturnType<typeof setTimeout> | undefined;

  function handlePopState(): void {
    history.scrollRestoration = 'manual';
    clearTimeout(timer);
    timer = setTimeout(() => (history.scrollRestoration = atRest));
  }

  history.scrollRestoration = atRest;
  addEventListener('popstate', handlePopState, true);
  return () => {
    removeEventListener('popstate', handlePopState, true);
    clearTimeout(timer);
    history.scrollRestoration = original;
  };
}
