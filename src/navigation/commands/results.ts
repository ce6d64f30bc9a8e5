import type { Stack } from '../stack/state.js';
import type { Commit } from './commands.js';

/**
 * Does what a commit means for results: it resolves the `navigateForResult()` of each screen that
 * was closed, delivers the `result` of a `back()`, and lets a new screen answer its opener.
 *
 * @param visible The entries that are on screen after the commit, bottom first.
 */
export function settleResults({ from, to, removed, command }: Commit, visible: Stack): void {
  const { action, resolveResult } = command;
  const isBack = action.type === 'back';
  const options = isBack ? action.options : {};
  const hasResult = 'result' in options;

  // To whoever awaits it, the screen that `back()` leaves is closed even if it stays on its stack.
  const closed = isBack && from && !removed.length ? [from] : removed;
  // The result answers for the lowest of the closed screens, which is the one that `to` opened.
  const answering = hasResult ? closed.at(-1) : undefined;
  const isAwaited = answering?.resolveResult !== undefined;

  for (const entry of closed) {
    entry.resolveResult?.(
      entry === answering ? { ok: true, value: options.result } : { ok: false },
    );
    entry.resolveResult = undefined;
  }
  if (hasResult && from && !isAwaited) {
    // A list can open a sheet while its detail is on top, so the opener is not always `to`.
    const receiver = visible.findLast(({ results }) => results.hasReceiver(from.route)) ?? to;
    receiver.results.add({ route: from.route, value: options.result });
  }

  if (resolveResult) {
    // A tab switch can reach an entry that is already awaited. The newer caller takes over.
    to.resolveResult?.({ ok: false });
    to.resolveResult = resolveResult;
  }
}
