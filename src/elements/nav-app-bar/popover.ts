// Opens and closes the overflow menu's popover. Safari has popovers from 17. Before that, a class
// marks the open menu, and the bar's styles do the rest.

/** Selects an open popover. Outside `:is()`, an unknown pseudo-class would throw. */
export const OPEN_POPOVER = ':is(:popover-open, .popover-open)';

/** Opens or closes a popover, which must be in the other state. It fires `beforetoggle`. */
export function togglePopover(popover: HTMLElement, open: boolean): void {
  if ('popover' in HTMLElement.prototype) {
    if (open) popover.showPopover();
    else popover.hidePopover();
    return;
  }
  const newState = open ? 'open' : 'closed';
  popover.dispatchEvent(Object.assign(new Event('beforetoggle'), { newState }));
  popover.classList.toggle('popover-open', open);
}

/** Closes the open popover that `element` is, or is in, if there is one. */
export function closePopover(element: Element | null): void {
  const popover = element?.closest<HTMLElement>(OPEN_POPOVER);
  if (popover) togglePopover(popover, false);
}
