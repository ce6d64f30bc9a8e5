/** What takes a press for itself, inside a link or a card. */
export const INTERACTIVE_SELECTOR =
  'a[href], area[href], button, input, select, textarea, label, summary, audio[controls], video[controls], [contenteditable], [role=button], [role=link], [role=checkbox], [role=switch], [role=slider], [role=menuitem], [role=tab]';

/** Whether a click on a link means "here", and not a new tab, a new window or a download. */
export const isPlainClick = (event: MouseEvent): boolean =>
  !(event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
