// A fast server answers between the two clicks of a double click, or while Enter is still held. The
// form is then ready again, and the rest of that one press would send it a second time.

/** Whether the press that began last has sent a form. */
let hasPressSent = false;
/** Whether the event that is being handled continues a press, instead of beginning one. */
let isInRepeat = false;

export function watchPresses(): void {
  addEventListener('click', handlePress, { capture: true });
  addEventListener('keydown', handlePress, { capture: true });
}

/** Notes that a form is to be sent now, and returns `false` if the same press has sent one already. */
export function claimPress(): boolean {
  if (isInRepeat && hasPressSent) return false;
  hasPressSent = true;
  return true;
}

function handlePress(event: MouseEvent | KeyboardEvent): void {
  const isKey = event instanceof KeyboardEvent;
  // The click that Enter causes has no count, and belongs to that key's press.
  if (!isKey && !event.detail) return;
  isInRepeat = isKey ? event.repeat : event.detail > 1;
  if (!isInRepeat) hasPressSent = false;
  // A script that sends a form later is no part of the press.
  else setTimeout(() => (isInRepeat = false));
}
