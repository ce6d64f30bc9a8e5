import { SharedScope } from '../entries/scope.js';
import { StackEntry, type EntryOwner } from '../entries/stack-entry.js';
import type { Match, RouteTable } from '../routes/route-table.js';
import type { SavedEntry, SavedState } from './saved-state.js';
import { EMPTY_STATE, tabForStack, topOf, withStack, type NavState, type Stack } from './state.js';

/** The topmost scope of each graph among the first `length` entries of a stack. */
interface ScopeIndex {
  length: number;
  scopes: Map<string, SharedScope>;
}

/**
 * Creates the entries for one command. Guards are shown those entries before the command commits,
 * so the factory keeps track of them, and disposes of any that do not end up on a stack.
 */
export class EntryFactory {
  /** The entries that have been created, and not yet kept or discarded. */
  readonly created = new Set<StackEntry>();
  readonly #owner: EntryOwner;
  readonly #rootScope: SharedScope;
  readonly #scopeIndexes = new WeakMap<Stack, ScopeIndex>();

  constructor(owner: EntryOwner, rootScope: SharedScope) {
    this.#owner = owner;
    this.#rootScope = rootScope;
  }

  /** Creates an entry that shares the scopes of its graphs with the entries `beneath` it. */
  create(match: Match, beneath: Stack, id?: string): StackEntry {
    const scopeFor = (route: string, parent: SharedScope) =>
      this.#findScope(beneath, route) ?? new SharedScope(this.#owner, route, parent);
    return this.#createEntry(match, { id }, scopeFor);
  }

  /** Rebuilds saved stacks. An entry whose URL no longer matches a destination is left out. */
  restore(saved: SavedState, table: RouteTable): NavState {
    const scopes = new Map<object | string, SharedScope>();
    const restoreEntry = (savedEntry: SavedEntry, tab: string) => {
      const match = table.find(savedEntry.url);
      if (!match) return [];
      return this.#createEntry(match, savedEntry, (route, parent) => {
        const savedScope = savedEntry.graphs
          ?.map((index) => saved.graphs?.[index])
          .find((graph) => graph?.route === route);
        // The entries of a graph for which no scope was saved share a new one in each tab.
        const key = savedScope ?? `${tab} ${route}`;
        const scope =
          scopes.get(key) ?? new SharedScope(this.#owner, route, parent, savedScope?.state);
        scopes.set(key, scope);
        return scope;
      });
    };

    // The current tab comes last, so that it ends up current, and wins if two stacks map to one tab.
    const ordered = [
      ...saved.stacks.filter(({ tab }) => tab !== saved.tab),
      ...saved.stacks.filter(({ tab }) => tab === saved.tab),
    ];
    let state = EMPTY_STATE;
    for (const { tab, entries } of ordered) {
      const stack = entries.flatMap((entry) => restoreEntry(entry, tab));
      if (stack.length) state = withStack(state, stack, tabForStack(table, tab, stack));
    }
    if (topOf(state)) this.#rootScope.setState(saved.state ?? {});
    return state;
  }

  /** Disposes of every entry that has been created so far, except those in `kept`. */
  discardExcept(kept: Stack): void {
    for (const entry of kept) this.created.delete(entry);
    for (const entry of this.created) entry.dispose();
    this.created.clear();
  }

  /** Finds the topmost scope that the graph `route` has in `stack`. */
  #findScope(stack: Stack, route: string): SharedScope | undefined {
    const onTop = stack.at(-1)?.graph.chain.find((scope) => scope.route === route);
    if (onTop) return onTop;

    // A stack that is being built is one array that only grows. Indexing just its new entries
    // keeps a `setStack()` of thousands of URLs linear.
    const index = this.#scopeIndexes.get(stack);
    const scopes = index?.scopes ?? new Map<string, SharedScope>();
    for (const { graph } of stack.slice(index?.length)) {
      for (const scope of graph.chain) scopes.set(scope.route, scope);
    }
    this.#scopeIndexes.set(stack, { length: stack.length, scopes });
    return scopes.get(route);
  }

  #createEntry(
    match: Match,
    saved: Partial<SavedEntry>,
    scopeFor: (route: string, parent: SharedScope) => SharedScope,
  ): StackEntry {
    let scope = this.#rootScope;
    for (const { route } of match.destination.graphs) scope = scopeFor(route, scope);
    const entry = new StackEntry(this.#owner, match, scope, saved);
    this.created.add(entry);
    return entry;
  }
}
