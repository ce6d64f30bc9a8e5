import type { Match, RouteTable } from './route-table.js';
import type { SavedEntry, SavedState } from './saved-state.js';
import { GraphLifetime } from './scope.js';
import { EMPTY_STATE, NO_TAB, stackOf, withStack, type NavState } from './state.js';
import { Visit, type VisitOwner } from './visit.js';

/** Makes the visits of one attempt at a command, and disposes of those that it did not keep. */
export class VisitFactory {
  readonly #owner: VisitOwner;
  readonly #root: GraphLifetime;
  readonly made = new Set<Visit>();

  constructor(owner: VisitOwner, root: GraphLifetime) {
    this.#owner = owner;
    this.#root = root;
  }

  create(match: Match, beneath: readonly Visit[], id?: string): Visit {
    return this.#make(match, { id }, (route, parent) => {
      const find = (visit?: Visit) => visit?.graph.chain.find((scope) => scope.route === route);
      return find(beneath.findLast(find)) ?? new GraphLifetime(this.#owner, route, parent);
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
  discard(kept: readonly Visit[] = []): void {
    for (const visit of kept) this.made.delete(visit);
    for (const visit of this.made) visit.dispose();
    this.made.clear();
  }

  #make(
    match: Match,
    saved: Partial<SavedEntry>,
    scopeFor: (route: string, parent: GraphLifetime) => GraphLifetime,
  ): Visit {
    const graph = match.destination.graphs.reduce(
      (parent, { route }) => scopeFor(route, parent),
      this.#root,
    );
    const visit = new Visit(this.#owner, match, graph, saved);
    this.made.add(visit);
    return visit;
  }
}
