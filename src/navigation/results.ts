import type { Change } from './navigator-core.js';

/** Answers whoever waits on the visits that a change removed, and sends on a `result`. */
export function settleResults({ from, to, removed, command }: Change): void {
  const { action, answer } = command;
  const options = action.type === 'back' ? action.options : {};
  const hasResult = 'result' in options;
  // The lowest removed visit is the one that `to` opened.
  const opened = hasResult ? removed.at(-1) : undefined;

  for (const visit of removed) {
    visit.answer?.(visit === opened ? { ok: true, value: options.result } : { ok: false });
  }
  if (hasResult && from && !opened?.answer) {
    to.inbox.post({ route: from.route, value: options.result });
  }
  if (answer) {
    to.answer?.({ ok: false });
    to.answer = answer;
  }
}
