import type { Revisit } from '../commands/commands.js';
import type { StackEntry } from '../entries/stack-entry.js';
import type { Outcome, World } from './reduce.js';
import { checkDepth, NO_TAB, type NavState } from './state.js';

/** The state at which a traversal of the browser's history arrives. */
export function revisit(before: NavState, action: Revisit, world: World): Outcome {
  const { table } = world;
  const undone = new Set(action.undo);
  const stacks = new Map<string, StackEntry[]>();
  const depths = new Map<string, number>();
  for (const [tab, stack] of before.stacks) {
    const first = stack.findIndex(({ id }) => undone.has(id));
    stacks.set(tab, stack.slice(0, first > 0 ? first : undefined));
    stack.forEach(({ id }, index) => depths.set(id, index + 1));
  }

  let { tab } = before;
  for (const stop of action.stops) {
    tab = table.graphs.has(stop.tab) ? stop.tab : (table.tabs[0]?.route ?? NO_TAB);
    let stack = stacks.get(tab) ?? [];
    const depth = depths.get(stop.id) ?? 0;
    if (stack[depth - 1]?.id !== stop.id) {
      checkDepth(stack.length + 1);
      depths.set(stop.id, stack.push(world.create(table.match(stop.url), stack, stop.id)));
    } else if (depth < stack.length) {
      stack = stack.slice(0, depth);
    }
    stacks.set(tab, stack);
  }
  const kind = tab !== before.tab ? 'tab' : action.forward ? 'push' : 'pop';
  return { state: { tab, stacks }, kind };
}
