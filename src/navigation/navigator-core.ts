import { Listeners } from '../support/listeners.js';
import { SegueError, wrapError } from '../support/segue-error.js';
import { CommandQueue, type Attempt } from './commands/command-queue.js';
import { isPlainBack, type Action, type Command } from './commands/commands.js';
import { decide } from './commands/decide.js';
import { settleResults } from './commands/results.js';
import { GraphLifetime } from './entries/scope.js';
import type { EntryOwner, StackEntry } from './entries/stack-entry.js';
import { checkParents } from './routes/parents.js';
import { isNotFound, isPlain, RouteTable, type Match } from './routes/route-table.js';
import { urlOf, type RouteLike } from './routes/route.js';
import { type Outcome } from './stack/reduce.js';
import { saveState, type SavedState } from './stack/saved-state.js';
import type { NavState } from './stack/state.js';
import {
  allEntries,
  backTab,
  EMPTY_STATE,
  removedEntries,
  stackOf,
  topOf,
  visibleEntries,
} from './stack/state.js';
import type { Guard, Navigation, NavigatorOptions, NavSnapshot } from './types.js';

/** A committed navigation. */
export interface Commit extends Navigation {
  readonly from: StackEntry | null;
  readonly to: StackEntry;
  readonly command: Command;
  readonly before: NavState;
  readonly removed: readonly StackEntry[];
  /** Whether this is a Back from a tab's root: a `pop` that switches tab and removes nothing. */
  readonly isBackToFirstTab: boolean;
}

/** What a host lends to the navigator. */
export interface Surroundings {
  onError(error: SegueError): void;
  /** The first check of a navigation. `false` vetoes it. */
  allows?: (navigation: Navigation) => boolean;
  /** Takes on the disposal of removed visits, which is otherwise done at once. */
  retire?(visits: readonly StackEntry[]): void;
  toAppUrl?: (link: URL) => string | undefined;
}

/** The navigator's state and its one way of changing. `Nav` is the face that apps see. */
export class NavigatorCore implements EntryOwner {
  state = EMPTY_STATE;
  table = new RouteTable([], () => {});
  snapshot!: NavSnapshot;
  /** Whether a detail has room beside its parent. */
  isWide = false;
  readonly guards = new Set<{ guard: Guard }>();
  /** The host's own listeners, which hear of a change before the app does. */
  readonly commits = new Listeners<Commit>((error) => this.report(error));
  /** Told of anything that `save()` includes, and of what is visible or pending. */
  readonly touches = new Listeners<void>((error) => this.report(error));
  readonly subscribers = new Listeners<NavSnapshot>((error) => this.report(error));

  readonly #surroundings: Surroundings;
  readonly #root = new GraphLifetime(this, '', null);
  readonly #queue = new CommandQueue({
    attempt: (command, signal) => this.#attempt(command, signal),
    rest: () => this.#rest(),
  });
  #start: RouteLike | undefined;
  #asking: Navigation | null = null;
  /** Where to try next while there is no stack. */
  #fallbacks: Action[] = [];
  /** The first try at a stack. It is tried again if the command that supersedes it builds none. */
  #opening: Command | undefined;

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
    this.#takeSnapshot();
  }

  get isBusy(): boolean {
    return this.#queue.active !== undefined;
  }

  /** Whether every way to a first stack has been tried, and none led to one. */
  get isStranded(): boolean {
    return !!this.#opening && !this.isBusy && !topOf(this.state);
  }

  /** The entry that `back()` would show. A tab that has not been opened yet has none. */
  get backTarget(): StackEntry | undefined {
    const tab = backTab(this.state, this.table);
    return tab === undefined ? stackOf(this.state).at(-2) : stackOf(this.state, tab).at(-1);
  }

  /** The first screen: the one named, or else `/`, the first tab or the first plain route. */
  get start(): Match | undefined {
    const plain = [...this.table.destinations.keys()].find(isPlain);
    const urls = [this.#start && urlOf(this.#start), '/', this.table.tabs[0]?.start, plain];
    const matches = urls.map((url) => this.table.find(url ?? ''));
    return matches.find((match) => match && !isNotFound(match)) ?? matches.find(Boolean);
  }

  /** Sets the destinations. Once started, visits follow their routes into the new table. */
  configure(
    { destinations, start }: NavigatorOptions,
    report = (error: unknown) => this.report(error),
  ): void {
    this.table = new RouteTable(destinations, report);
    this.#start = start;
    checkParents(this.table, report);
    const named = start && this.table.find(urlOf(start));
    if (start && destinations.length && (!named || isNotFound(named))) {
      const problem = `The start "${urlOf(start)}" matches no destination.`;
      report(new SegueError('no-route', `${problem} Declare its route, or start elsewhere.`));
    }
    if (!topOf(this.state)) return;
    this.#follow(allEntries(this.state));
    void this.reporting(this.#queue.runNext({ action: { type: 'rematch' } }));
  }

  /** Builds the first stack from the first of `actions` that works, or else at the start. */
  begin(...actions: Action[]): void {
    const start: Action = { type: 'open', uri: this.start?.url ?? '/' };
    const distinct = actions.filter((action) => action.type !== 'open' || action.uri !== start.uri);
    const [first = start, ...fallbacks] = [...distinct, start];
    this.#fallbacks = fallbacks;
    void this.reporting(this.#queue.start((this.#opening = { action: first })));
  }

  dispatch(command: Command): Promise<boolean> {
    // With nothing to pop yet, a back must not abort the start.
    if (this.isBusy && !topOf(this.state) && isPlainBack(command.action)) {
      return Promise.resolve(false);
    }
    return this.#queue.dispatch(command);
  }

  /** For a command that has no caller to reject. */
  reporting(done: Promise<boolean>): Promise<boolean> {
    return done.catch((error) => {
      this.report(error);
      return false;
    });
  }

  setWide(wide: boolean): void {
    const before = this.snapshot.visible.length;
    this.isWide = wide;
    if (visibleEntries(stackOf(this.state), wide).length === before) return;
    this.#queue.batch(() => this.refresh());
  }

  save(): SavedState {
    return saveState(this.state, this.#root);
  }

  match(url: string): Match {
    return this.table.match(url);
  }

  touch(): void {
    this.touches.emit();
  }

  retargeted(visit: StackEntry): void {
    this.#queue.batch(() => this.refresh([visit]));
  }

  report(error: unknown): void {
    this.#surroundings.onError(
      error instanceof SegueError
        ? error
        : wrapError('callback-failed', 'A callback threw', error, 'Mend it or catch the error.'),
    );
  }

  /** Brings the snapshot, lifecycles and loads into line with the state, and tells everyone. */
  refresh(changed: readonly StackEntry[] = [], change?: Commit): void {
    const wasVisible = this.snapshot.visible as readonly StackEntry[];
    this.#takeSnapshot();
    const visible = this.snapshot.visible as readonly StackEntry[];
    const affected = new Set(changed);
    const onScreen = new Set(visible);
    for (const visit of [...wasVisible, ...visible]) {
      const shown = visit === visible.at(-1) ? 'active' : 'visible';
      const lifecycle = onScreen.has(visit) ? shown : 'covered';
      if (visit.isRemoved || visit.lifecycle === lifecycle) continue;
      visit.lifecycle = lifecycle;
      affected.add(visit);
    }
    if (change) this.commits.emit(change);
    for (const visit of visible) visit.load();
    this.touch();
    for (const visit of affected) visit.changed();
    this.subscribers.emit(this.snapshot);
  }

  /** Gives visits their destinations as the table has them now. */
  #follow(visits: readonly StackEntry[]): void {
    for (const visit of visits) {
      const match = this.table.find(visit.url);
      if (match?.destination.route === visit.route) visit.match = match;
    }
  }

  #takeSnapshot(): void {
    const { tab } = this.state;
    const stack = Object.freeze([...stackOf(this.state)]);
    this.snapshot = Object.freeze({
      stack,
      current: stack.at(-1) ?? null,
      visible: Object.freeze(visibleEntries(stack, this.isWide)),
      currentTab: tab || null,
      canGoBack: stack.length > 1 || (!!tab && backTab(this.state, this.table) !== undefined),
      pending: this.#asking,
    });
  }

  #rest(): void {
    if (this.snapshot.pending !== this.#asking) {
      this.snapshot = Object.freeze({ ...this.snapshot, pending: this.#asking });
      this.subscribers.emit(this.snapshot);
    }
    if (this.isBusy) return;
    const fallback = !topOf(this.state) && this.#fallbacks.shift();
    if (fallback) void this.reporting(this.#queue.runNext({ action: fallback }));
    else this.touch();
  }

  *#attempt(command: Command, signal: AbortSignal): Attempt {
    const { table } = this;
    const { allows, toAppUrl } = this.#surroundings;
    try {
      const decision = yield* decide(this, command, signal, {
        root: this.#root,
        toAppUrl,
        allows: (navigation) => {
          this.#asking = navigation;
          return allows?.(navigation);
        },
      });
      if (!decision && this.#asking?.kind === 'start' && !this.#fallbacks.length) {
        const problem = `A guard refused "${this.#asking.to.url}", and there is no screen to stay on.`;
        this.report(
          new SegueError('no-start', `${problem} Have it return a URL to go to instead.`),
        );
      }
      if (!decision) return false;
      const { outcome, change } = decision;
      if (!change) return this.#stay(outcome, command);
      // The destinations may have changed while a guard was thinking.
      if (table !== this.table) this.#follow(removedEntries(outcome.state, change.before));
      this.#commit(outcome, change);
      return true;
    } finally {
      this.#asking = null;
      if (signal.aborted && command === this.#opening) this.#fallbacks.unshift(command.action);
    }
  }

  /** The same visits stay, though the top one may take new arguments. */
  #stay({ state, retarget }: Outcome, { action, answer }: Command): boolean {
    const top = topOf(state) as StackEntry;
    this.state = state;
    answer?.({ ok: false });
    const isNew = retarget !== undefined && retarget.url !== top.url;
    if (retarget) this.#retarget(top, retarget, action);
    if (isNew || action.type === 'rematch') this.refresh([top]);
    return isNew;
  }

  #retarget(visit: StackEntry, match: Match, action: Action): void {
    visit.match = match;
    if (action.type === 'navigate' && 'extras' in action.options) {
      visit.extras = action.options.extras;
    }
  }

  #commit({ state, retarget }: Outcome, change: Commit): void {
    const { to, removed, command } = change;
    this.state = state;
    this.#asking = null;
    this.#fallbacks = [];
    if (retarget) this.#retarget(to, retarget, command.action);
    for (const visit of removed) visit.lifecycle = 'leaving';
    this.#surroundings.retire?.(removed);
    this.refresh([...removed, ...(retarget ? [to] : [])], change);
    settleResults(change);
    if (!this.#surroundings.retire) for (const visit of removed) visit.dispose();
  }
}
