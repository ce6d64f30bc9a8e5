import type { NavigatorCore } from '../../navigation/navigator-core.js';
import type { HistoryPort } from './port.js';

/** Saving costs as much as the whole state, so a burst of changes is saved once. */
const SAVE_DELAY = 300;

/** Calls `save` soon after the navigator changes. Returns a function that calls it now. */
export function autosave(core: NavigatorCore, port: HistoryPort, save: () => void): () => void {
  let cancel: (() => void) | undefined;
  const flush = () => {
    cancel?.();
    cancel = undefined;
    if (core.snapshot.current) save();
  };
  core.touches.add(() => (cancel ??= port.after(SAVE_DELAY, flush)));
  return flush;
}
