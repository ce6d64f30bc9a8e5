/** Matches `<a>` and `<area>` with an address, which SVG may give as `href` or as `xlink:href`. */
export const LINK_SELECTOR = ':is(a, area)[*|href]';

/** Matches elements that handle their own clicks, so a link or card around one leaves those alone. */
export const INTERACTIVE_SELECTOR = /* @__PURE__ */ [
  LINK_SELECTOR,
  'button',
  'input',
  'select',
  'textarea',
  'label',
  'summary',
  'audio[controls]',
  'video[controls]',
  '[contenteditable]',
  '[role=button]',
  '[role=link]',
  '[role=checkbox]',
  '[role=switch]',
  '[role=slider]',
  '[role=menuitem]',
  '[role=tab]',
].join();

/** Whether a click on a link asks to open it in this page, and not in a new tab or window, or as a download. */
export const isPlainClick = (event: MouseEvent): boolean =>
  !(event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);

/** Whether a click came from a pointer. Firefox counts Enter on a link as a click, but of no pointer type. */
export const isPointerClick = (click: MouseEvent & Partial<PointerEvent>): boolean =>
  click.detail > 0 && click.pointerType !== '';
