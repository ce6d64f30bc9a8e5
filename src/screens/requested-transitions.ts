// What must be known of a navigation's transition before the code that picks one has arrived.
import type { StackEntry } from '../navigation/entries/stack-entry.js';
import type { Commit } from '../navigation/navigator-core.js';
import { allEntries } from '../navigation/stack/state.js';
import type { Navigation, TransitionChoice } from '../navigation/types/index.js';
import { normalizeKeyword } from '../support/attribute-values.js';

/** What a host says about transitions. */
export interface TransitionSettings {
  readonly transition?: TransitionChoice | undefined;
  readonly player?: string | undefined;
  readonly resolveTransition?:
    ((navigation: Navigation) => TransitionChoice | null | undefined | void) | undefined;
}

const requestedAtPush = new WeakMap<StackEntry, TransitionChoice>();

/** Remembers the transition that a push names, so that the pop can play it backwards. */
export function recordRequest({ to, command, before }: Commit): void {
  const { transition, action } = command;
  const canPush = action.type === 'navigate' || action.type === 'setStack';
  if (!transition || !canPush || allEntries(before).includes(to)) return;
  requestedAtPush.set(to, transition);
  // A name, unlike an effect, can be saved across a reload.
  if (typeof transition === 'string') to.viewState.transition = transition;
}

/** The transition that the command which pushed an entry named. */
export const requestOf = (entry: StackEntry): TransitionChoice | undefined =>
  requestedAtPush.get(entry) ?? entry.viewState.transition;

/** Whether the command, its destination or the host asks for `none`, so that no code is worth a wait. */
export function asksForNone(commit: Commit, settings: TransitionSettings): boolean {
  const { command, kind, from, to } = commit;
  const entry = kind === 'pop' && from ? from : to;
  const choice =
    command.transition ??
    requestOf(entry) ??
    entry.destination.options.transition ??
    settings.resolveTransition ??
    settings.transition;
  return typeof choice === 'string' && normalizeKeyword(choice) === 'none';
}
