import { normalizeValue, parseKeyword } from '../../../support/attribute-values.js';
import { SegueError, tryOrReport } from '../../../support/segue-error.js';
import { HISTORY_MODES, type HistoryMode } from '../history-mode.js';
import type { HostElement } from '../host-settings.js';

const PERSIST_VALUES = ['session', 'none'] as const;

/** Reports the mistakes in `history`, `base` and `persist`, which the host ignored as it chose `mode`. */
export function checkHistoryAttributes(
  host: HostElement,
  mode: HistoryMode,
  report: (error: unknown) => void,
): void {
  tryOrReport(() => parseKeyword('history', host.history, HISTORY_MODES), report);
  if (mode.isOutsideBase) {
    const problem = `This page, ${location.pathname}, is not under base="${normalizeValue(host.base ?? '')}", so hash URLs are used.`;
    report(new SegueError('bad-base', `${problem} Set base to the path that serves the app.`));
  }

  const persist = tryOrReport(() => parseKeyword('persist', host.persist, PERSIST_VALUES), report);
  if (persist === 'session' && mode.name === 'memory' && !host.id) {
    const message = 'A <nav-host> with no history needs an id to persist under. Give it one.';
    report(new SegueError('bad-attribute', message));
  }
}
