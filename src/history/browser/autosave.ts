import type { NavigatorCore } from '../../navigation/navigator-core.js';
import type { HistoryPort } from './port.js';

/** Each save serializes the whole state, so a burst of changes is saved once, after this delay. */
const SAVE_DELAY_MS = 300;

/** Calls `save` soon after the navigator changes. Returns a function that saves at once. */
export function autosave(core: NavigatorCore, port: HistoryPort, save: () => void): () => void {
  let cancelTimer: (() => void) | undefined;
  const saveNow = () => {
    cancelTimer?.();
    cancelTimer = undefined;
    // Before the start there is no stack, and saving would overwrite the one to be restored.
    if (core.snapshot.current) save();
  };
  core.updates.add(() => {
    cancelTimer ??= port.setTimer(SAVE_DELAY_MS, saveNow);
  });
  return saveNow;
}
