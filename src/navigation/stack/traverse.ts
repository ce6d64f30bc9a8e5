import type { TraverseAction } from '../commands/commands.js';
import type { StackEntry } from '../entries/stack-entry.js';
import type { Outcome, ReduceContext } from './reduce-context.js';
import { checkStackDepth, firstTab, type NavState } from './state.js';

/** The reducer for the browser's Back and Forward: undoes pushes, then goes to each target in turn. */
export function traverse(
  before: NavState,
  { forward, undo, targets }: TraverseAction,
  context: ReduceContext,
): Outcome {
  const { table } = context;
  const undone = new Set(undo);
  // These stacks are copies that grow in place, and `indexes` finds an entry in its stack by id.
  // That keeps a jump over many records linear.
  const stacks = new Map<string, StackEntry[]>();
  const indexes = new Map<string, number>();
  for (const [tab, stack] of before.stacks) {
    const firstUndone = stack.findIndex(({ id }) => undone.has(id));
    // A tab's root is never popped.
    stacks.set(tab, firstUndone > 0 ? stack.slice(0, firstUndone) : [...stack]);
    stack.forEach(({ id }, index) => indexes.set(id, index));
  }

  let { tab } = before;
  for (const target of targets) {
    // The tab that a record names may have been removed from the app since it was written.
    tab = table.graphs.has(target.tab) ? target.tab : firstTab(table);
    let stack = stacks.get(tab) ?? [];
    const index = indexes.get(target.id) ?? -1;
    if (stack[index]?.id !== target.id) {
      checkStackDepth(stack.length + 1);
      indexes.set(target.id, stack.length);
      stack.push(context.createEntry(table.match(target.url), stack, target.id));
    } else if (index < stack.length - 1) {
      stack = stack.slice(0, index + 1);
    }
    stacks.set(tab, stack);
  }

  const state = { tab, stacks };
  if (tab !== before.tab) return { state, kind: 'tab' };
  return { state, kind: forward ? 'push' : 'pop' };
}
