import type { Presenter } from '../presenter.js';

/**
 * Drops the second click of a double click whose first click set the screens moving. It would press
 * whatever is arriving in that place, unseen: a button on the next screen, or a dialog's scrim.
 */
export function guardDoubleClicks(host: Element, presenter: Presenter, signal: AbortSignal): void {
  let shownAtLastClick = presenter.shown;
  let hasChangedSinceLastClick = false;

  function handleWindowClick(): void {
    hasChangedSinceLastClick = presenter.shown !== shownAtLastClick;
    shownAtLastClick = presenter.shown;
  }

  function handleHostClick(event: Event): void {
    const isRepeat = (event as MouseEvent).detail > 1;
    if (!isRepeat || !hasChangedSinceLastClick || !presenter.run) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  // The first click may be outside the host, as in a bar.
  window.addEventListener('click', handleWindowClick, { capture: true, signal });
  host.addEventListener('click', handleHostClick, { capture: true, signal });
}
