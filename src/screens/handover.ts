import { isOverlay } from '../navigation/stack/state.js';
import type { Screen } from './content/screen-pool.js';

/** Lets the `entering` ones of `screens` take input, with the overlays in the order of the stack. */
export function activate(screens: readonly Screen[], entering: readonly Screen[]): void {
  let isAboveNew = false;
  for (const screen of screens) {
    const isNew = entering.includes(screen);
    // A dialog opens on top of all others, so those that belong above it have to open again.
    if (isAboveNew && !isNew) screen.frame.setActive(false);
    if (isAboveNew || isNew) screen.frame.setActive(true);
    isAboveNew ||= isNew && isOverlay(screen.visit);
  }
}
