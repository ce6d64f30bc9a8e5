import type { Commit } from './commands.js';

/**
 * Does what a commit means for results: it resolves the `navigateForResult()` of each screen that
 * was closed, delivers the `result` of a `back()`, and lets a new screen answer its opener.
 */
export function settleResults({ from, to, removed, command }: Commit): void {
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
  if (hasResult && from && !isAwaited) to.results.add({ route: from.route, value: options.result });

  if (resolveResult) {
    // A tab switch can reach an entry that is already awaited. The newer caller takes over.
    to.resolveResult?.({ ok: false });
    to.resolveResult = resolveResult;
  }
}
