import type { TraverseAction } from '../commands/commands.js';
import type { StackEntry } from '../entries/stack-entry.js';
import type { Step } from '../entries/steps.js';
import type { Outcome, ReduceContext } from './reduce-context.js';
import { checkStackDepth, firstTab, type NavState } from './state.js';

/** Cuts `steps` back to `target`, or adds it if it is not among them. With no target, none is left. */
function stepsUpTo(steps: readonly Step[], target: Step | undefined): readonly Step[] {
  const index = steps.findIndex(({ id }) => id === target?.id);
  return target && index < 0 ? [...steps, target] : steps.slice(0, index + 1);
}

/**
 * The reducer for the browser's Back and Forward: undoes pushes and steps, then goes to each target
 * in turn.
 */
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
  const steps = new Map<StackEntry, readonly Step[]>();
  for (const [tab, stack] of before.stacks) {
    const firstUndone = stack.findIndex(({ id }) => undone.has(id));
    // A tab's root is never popped.
    stacks.set(tab, firstUndone > 0 ? stack.slice(0, firstUndone) : [...stack]);
    stack.forEach((entry, index) => {
      indexes.set(entry.id, index);
      const remaining = entry.steps.filter(({ id }) => !undone.has(id));
      steps.set(entry, remaining);
    });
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
    const top = stack.at(-1) as StackEntry;
    steps.set(top, stepsUpTo(steps.get(top) ?? [], target.step));
  }

  const state = { tab, stacks };
  if (tab !== before.tab) return { state, steps, kind: 'tab' };
  return { state, steps, kind: forward ? 'push' : 'pop' };
}
