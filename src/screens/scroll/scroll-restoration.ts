/**
 * Keeps the browser from restoring scroll positions, which each screen does for itself once its
 * content is there.
 *
 * @returns A function that puts the page's own setting back.
 */
export function suspendScrollRestoration(): () => void {
  const original = history.scrollRestoration;
  // Safari leaves the preview under its back swipe blank if the record beneath is `manual`
  // (`ViewGestureControllerIOS.mm`), so there `holdOffRestoration()` does the job instead.
  if (!navigator.vendor.startsWith('Apple')) history.scrollRestoration = 'manual';
  return () => {
    history.scrollRestoration = original;
  };
}
