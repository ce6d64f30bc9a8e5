import { composedAncestors } from '../../support/composed-tree.js';
import { isShown } from '../../support/environment.js';

interface CloseWatcher extends EventTarget {
  destroy(): void;
}

/** Whether the user can see and use `panel`. In a screen that is leaving or covered, they cannot. */
const isInUse = (panel: Element): boolean =>
  isShown(panel) && !composedAncestors(panel).some((node) => (node as HTMLElement).inert);

/**
 * Calls `listener` for each of the platform's close requests, such as Android's Back, that comes
 * while `panel` is in use. Escape is not passed on: its `keydown` tells which panel it is meant for.
 *
 * @returns A function to call once the panel has closed.
 */
export function watchCloseRequests(panel: Element, listener: () => void): () => void {
  // Safari has no `CloseWatcher`, and no close request other than Escape.
  const { CloseWatcher } = globalThis as { CloseWatcher?: new () => CloseWatcher };
  if (!CloseWatcher) return () => {};
  const controller = new AbortController();
  const { signal } = controller;
  let watcher: CloseWatcher | undefined;

  function pause(): void {
    watcher?.destroy();
    watcher = undefined;
  }

  /** A watcher takes the request whether or not it acts on it, so a hidden panel must have none. */
  const update = () => {
    if (signal.aborted || !isInUse(panel)) return pause();
    if (watcher) return;
    watcher = new CloseWatcher();
    watcher.addEventListener('cancel', handleRequest);
    // Before version 126, Chrome skips a `cancel` that cannot be prevented.
    watcher.addEventListener('close', handleRequest);
  };
  const updateSoon = () => queueMicrotask(update);

  function handleRequest(event: Event): void {
    // Otherwise the request would also close a dialog that opened together with the panel.
    event.preventDefault();
    pause();
    if (isInUse(panel)) listener();
    updateSoon();
  }

  function handleKeyDown({ key }: KeyboardEvent): void {
    if (key !== 'Escape') return;
    pause();
    setTimeout(update);
  }

  addEventListener('keydown', handleKeyDown, { capture: true, signal });
  addEventListener('naventer', updateSoon, { capture: true, signal });
  addEventListener('navleave', updateSoon, { capture: true, signal });
  updateSoon();
  return () => {
    controller.abort();
    pause();
  };
}
