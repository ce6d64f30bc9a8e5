/** Matches elements that handle their own clicks, so a link or card around one leaves those alone. */
export const INTERACTIVE_SELECTOR = /* @__PURE__ */ [
  'a[href]',
  'area[href]',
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
