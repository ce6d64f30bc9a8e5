/**
 * Makes each record that the browser arrives at `manual` for the task of its `popstate`, until
 * `signal` aborts. Safari restores a scroll position only after that event, so this is enough to
 * stop it, and the records can otherwise stay as the page has set them.
 */
export function holdOffRestoration(signal: AbortSignal): void {
  const atRest = history.scrollRestoration;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function handlePopState(): void {
    history.scrollRestoration = 'manual';
    clearTimeout(timer);
    timer = setTimeout(() => (history.scrollRestoration = atRest));
  }

  addEventListener('popstate', handlePopState, { capture: true, signal });
  signal.addEventListener('abort', () => clearTimeout(timer));
}
