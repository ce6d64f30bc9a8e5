import type { Presenter } from '../presenter.js';

/**
 * Drops the second half of a double click whose first half set the screens moving. It would press
 * whatever is arriving in that place, unseen: another screen's button, or a dialog's scrim.
 */
export function guardDoubleClicks(host: Element, presenter: Presenter, signal: AbortSignal): void {
  const options = { capture: true, signal };
  let shownAtLastClick = presenter.shown;
  let hasChanged = false;
  // The first half may be outside the host, in a bar.
  const note = () => {
    hasChanged = presenter.shown !== shownAtLastClick;
    shownAtLastClick = presenter.shown;
  };
  const drop = (event: Event) => {
    if ((event as MouseEvent).detail < 2 || !hasChanged || !presenter.run) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  addEventListener('click', note, options);
  host.addEventListener('click', drop, options);
}
