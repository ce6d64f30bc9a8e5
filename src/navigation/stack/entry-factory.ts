import { GraphLifetime } from '../entries/scope.js';
import { StackEntry, type EntryOwner } from '../entries/stack-entry.js';
import type { Match, RouteTable } from '../routes/route-table.js';
import type { SavedEntry, SavedState } from './saved-state.js';
import { EMPTY_STATE, NO_TAB, stackOf, withStack, type NavState } from './state.js';

type Scopes = Map<string, GraphLifetime>;

/** Makes the visits of one attempt at a command, and disposes of those that it did not keep. */
export class EntryFactory {
  readonly #owner: EntryOwner;
  readonly #root: GraphLifetime;
  /** The scopes in the first `length` visits of a stack. A stack being built only grows. */
  readonly #seen = new WeakMap<readonly StackEntry[], { length: number; scopes: Scopes }>();
  readonly made = new Set<StackEntry>();

  constructor(owner: EntryOwner, root: GraphLifetime) {
    this.#owner = owner;
    this.#root = root;
  }

  create(match: Match, beneath: readonly StackEntry[], id?: string): StackEntry {
    return this.#make(match, { id }, (route, parent) => {
      return this.#scopeIn(beneath, route) ?? new GraphLifetime(this.#owner, route, parent);
    });
  }

  /** Rebuilds saved stacks. An entry whose URL no longer matches is left out. */
  revive(saved: SavedState, table: RouteTable): NavState {
    const scopes = new Map<unknown, GraphLifetime>();
    const reviveEntry = (entry: SavedEntry, tab: string) => {
      const match = table.find(entry.url);
      if (!match) return [];
      return this.#make(match, entry, (route, parent) => {
        const stored = entry.graphs
          ?.map((at) => saved.graphs?.[at])
          .find((g) => g?.route === route);
        const key = stored ?? `${tab} ${route}`;
        const scope =
          scopes.get(key) ?? new GraphLifetime(this.#owner, route, parent, stored?.state);
        scopes.set(key, scope);
        return scope;
      });
    };

    const tabs = table.tabs.map(({ route }) => route);
    let state = EMPTY_STATE;
    // The current tab comes last: it ends up current, and wins a tab that two stacks map to.
    const isCurrent = ({ tab }: { tab: string }) => Number(tab === saved.tab);
    for (const stack of saved.stacks.toSorted((a, b) => isCurrent(a) - isCurrent(b))) {
      const visits = stack.entries.flatMap((entry) => reviveEntry(entry, stack.tab));
      const tab = tabs.includes(stack.tab) ? stack.tab : visits[0]?.destination.tab?.route;
      if (visits.length) state = withStack(state, visits, tab ?? tabs[0] ?? NO_TAB);
    }
    if (stackOf(state).length) this.#root.setState(saved.state ?? {});
    return state;
  }

  /** Disposes of every visit made so far, except those in `kept`. */
  discard(kept: readonly StackEntry[] = []): void {
    for (const visit of kept) this.made.delete(visit);
    for (const visit of this.made) visit.dispose();
    this.made.clear();
  }

  /** The topmost scope of a graph in `stack`. Building a stack reads each visit only once. */
  #scopeIn(stack: readonly StackEntry[], route: string): GraphLifetime | undefined {
    const find = (visit?: StackEntry) => visit?.graph.chain.find((scope) => scope.route === route);
    const onTop = find(stack.at(-1));
    if (onTop) return onTop;
    const { length = 0, scopes = new Map() as Scopes } = this.#seen.get(stack) ?? {};
    for (const { graph } of stack.slice(length)) {
      for (const scope of graph.chain) scopes.set(scope.route, scope);
    }
    this.#seen.set(stack, { length: stack.length, scopes });
    return scopes.get(route);
  }

  #make(
    match: Match,
    saved: Partial<SavedEntry>,
    scopeFor: (route: string, parent: GraphLifetime) => GraphLifetime,
  ): StackEntry {
    const graph = match.destination.graphs.reduce(
      (parent, { route }) => scopeFor(route, parent),
      this.#root,
    );
    const visit = new StackEntry(this.#owner, match, graph, saved);
    this.made.add(visit);
    return visit;
  }
}
