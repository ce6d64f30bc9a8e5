import { deepActiveElement } from '../../support/composed-tree.js';

/** The focused element, if it may bring up a keyboard. A frame hides what has the focus in it. */
export function focusedField(): Element | undefined {
  const focused = deepActiveElement();
  return focused?.matches(':read-write, select, iframe') ? focused : undefined;
}
