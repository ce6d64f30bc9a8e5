import type { Commit } from '../navigator-core.js';

/** Answers whoever waits on the visits that a change removed, and sends on a `result`. */
export function settleResults({ from, to, removed, command }: Commit): void {
  const { action, answer } = command;
  const options = action.type === 'back' ? action.options : {};
  const hasResult = 'result' in options;
  // A back from the root of a tab removes nothing, but it ends that screen's turn all the same.
  const ended = removed.length || action.type !== 'back' || !from ? removed : [from];
  // The lowest of them is the one that `to` opened.
  const opened = hasResult ? ended.at(-1) : undefined;
  const isAwaited = opened?.answer !== undefined;

  for (const visit of ended) {
    visit.answer?.(visit === opened ? { ok: true, value: options.result } : { ok: false });
    visit.answer = undefined;
  }
  if (hasResult && from && !isAwaited) to.inbox.post({ route: from.route, value: options.result });
  if (answer) {
    to.answer?.({ ok: false });
    to.answer = answer;
  }
}
