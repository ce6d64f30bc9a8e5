import { Listeners } from '../support/listeners.js';
import { SegueError, wrapError } from '../support/segue-error.js';
import { CommandQueue, type GuardedWork } from './commands/command-queue.js';
import { isBackPress, type Action, type Command, type Commit } from './commands/commands.js';
import { decide, type NavigatorView } from './commands/decide.js';
import { settleResults } from './commands/results.js';
import { GuardList } from './entries/guard-list.js';
import { SharedScope } from './entries/scope.js';
import type { StackEntry } from './entries/stack-entry.js';
import { RouteTable, type DeclarationChecks, type Match } from './routes/route-table.js';
import type { RouteLike } from './routes/route.js';
import type { Outcome } from './stack/reduce-context.js';
import type { SavedState } from './stack/saved-state.js';
import { serializeState } from './stack/serialize.js';
import { createSnapshot, updateLifecycles } from './stack/snapshot.js';
import {
  allEntries,
  EMPTY_STATE,
  removedEntries,
  stackOf,
  topOf,
  visibleEntries,
  type Stack,
} from './stack/state.js';
import type { Navigation, NavigatorOptions, NavSnapshot } from './types/index.js';
import type { PreloadCache } from './types/pages.js';

// Listeners of `commits` import the type of their argument along with the class.
export type { Commit };

/** How a navigator calls out to its host. Without a host, only `onError` is given. */
export interface NavigatorHooks {
  onError(error: SegueError): void;
  /** Asked about each navigation before any guard. Returning `false` vetoes it. */
  beforeNavigate?: (navigation: Navigation) => boolean;
  /** Takes over the disposal of removed entries, so that they can animate out first. */
  deferDisposal?(entries: readonly StackEntry[]): void;
  /** Returns the app URL in a web address that the host serves. */
  toAppUrl?: (link: URL) => string | undefined;
}

/**
 * Owns a navigator's state, which changes only when a command commits. Hosts and history use this
 * class directly, and apps see it through `createNav()`.
 *
 * `CommandQueue` puts commands in order, `decide()` runs the reducer and the guards, and this class
 * commits the outcome and tells its listeners.
 */
export class NavigatorCore implements NavigatorView {
  state = EMPTY_STATE;
  table = new RouteTable([], () => {});
  /** Whether a detail has room beside its parent. Change it with `setWide()`. */
  isWide = false;
  /** The state as apps see it. */
  snapshot: NavSnapshot = createSnapshot(this, null);
  /** What has been loaded ahead of a navigation, once the code for that is here. */
  preloads: PreloadCache | undefined;
  /** The guards that are asked about every navigation. */
  readonly guards = new GuardList();

  /** Emits each commit, before loads start and before the app's subscribers are called. */
  readonly commits = new Listeners<Commit>((error) => this.report(error));
  /** Emits when steps have changed with no commit, with the action that changed them, if one did. */
  readonly stepChanges = new Listeners<Action | undefined>((error) => this.report(error));
  /** Emits when anything that `save()` includes may have changed, or what is visible or pending. */
  readonly updates = new Listeners<void>((error) => this.report(error));
  /** Emits each new snapshot. */
  readonly subscribers = new Listeners<NavSnapshot>((error) => this.report(error));

  readonly #hooks: NavigatorHooks;
  readonly #rootScope = new SharedScope(this, '', null);
  readonly #queue = new CommandQueue({
    run: (command, signal) => this.#run(command, signal),
    onPause: () => this.#handlePause(),
  });
  #startOption: RouteLike | undefined;
  /** The navigation whose guards are being asked. */
  #pending: Navigation | null = null;
  /** The first attempt at building a stack. */
  #firstCommand: Command | undefined;
  /** The actions to try next, for as long as there is no stack. */
  #startFallbacks: Action[] = [];

  constructor(hooks: NavigatorHooks) {
    this.#hooks = hooks;
  }

  /** Whether a command is in progress. Outside a callback, that means that a guard is pending. */
  get isBusy(): boolean {
    return this.#queue.isBusy;
  }

  /** Whether every way to a first stack has been tried, and none led to one. */
  get hasFailedToStart(): boolean {
    return !!this.#firstCommand && !this.isBusy && !topOf(this.state);
  }

  /** The app's first screen. */
  get start(): Match | undefined {
    return this.table.findStart(this.#startOption);
  }

  /** Sets the destinations. If there are entries already, they are matched against the new ones. */
  configure(
    { destinations, start }: NavigatorOptions,
    report = (error: unknown) => this.report(error),
    checks?: DeclarationChecks,
  ): void {
    this.table = new RouteTable(destinations, report, checks);
    this.#startOption = start;
    if (!topOf(this.state)) return;
    this.#moveToCurrentTable(allEntries(this.state));
    void this.reportRejection(this.#queue.dispatchInternal({ action: { type: 'rematch' } }));
  }

  /** Builds the first stack from the first of `actions` that works, or else opens the start. */
  begin(...actions: Action[]): void {
    const openStart: Action = { type: 'open', uri: this.start?.url ?? '/' };
    // A link to the start is left out, so that its guards are not asked twice.
    const others = actions.filter(
      (action) => action.type !== 'open' || action.uri !== openStart.uri,
    );
    const [first = openStart, ...fallbacks] = [...others, openStart];
    this.#startFallbacks = fallbacks;
    this.#firstCommand = { action: first };
    void this.reportRejection(this.#queue.start(this.#firstCommand));
  }

  /** Queues a command, and resolves to whether it changed the stack. */
  dispatch(command: Command): Promise<boolean> {
    // While the start is waiting for a guard there is nothing to pop, and Back must not cancel it.
    if (this.isBusy && !topOf(this.state) && isBackPress(command.action)) {
      return Promise.resolve(false);
    }
    return this.#queue.dispatch(command);
  }

  /** Reports the rejection of a command that has no caller, and resolves to `false` instead. */
  reportRejection(done: Promise<boolean>): Promise<boolean> {
    return done.catch((error) => {
      this.report(error);
      return false;
    });
  }

  /** Passes an error to the `onError` hook. Anything but a `SegueError` came from the app's code. */
  report(error: unknown): void {
    this.#hooks.onError(
      error instanceof SegueError
        ? error
        : wrapError('callback-failed', 'A callback threw', error, 'Fix it or catch the error.'),
    );
  }

  setWide(isWide: boolean): void {
    this.isWide = isWide;
    const visible = visibleEntries(stackOf(this.state), isWide);
    if (visible.length !== this.snapshot.visible.length) this.#queue.batch(() => this.#publish([]));
  }

  save(): SavedState {
    return serializeState(this.state, this.#rootScope);
  }

  notifyUpdate(): void {
    this.updates.emit();
  }

  handleArgsChange(entry: StackEntry): void {
    this.#queue.batch(() => this.#publish([entry]));
  }

  handleStepChange(entry: StackEntry): void {
    this.#queue.batch(() => this.#publishSteps([entry]));
  }

  *#run(command: Command, signal: AbortSignal): GuardedWork<boolean> {
    const tableAtStart = this.table;
    try {
      const decision = yield* decide(this, command, {
        signal,
        rootScope: this.#rootScope,
        toAppUrl: this.#hooks.toAppUrl,
        beforeGuards: (navigation) => {
          this.#pending = navigation;
          return this.#hooks.beforeNavigate?.(navigation);
        },
      });
      if (!decision) {
        this.#reportIfStartRefused();
        return false;
      }
      const { outcome, commit } = decision;
      if (!commit) return this.#updateInPlace(outcome, command);
      // The destinations may have changed while a guard was pending.
      if (this.table !== tableAtStart) {
        this.#moveToCurrentTable(removedEntries(outcome.state, commit.before));
      }
      this.#commit(outcome, commit);
      return true;
    } finally {
      this.#pending = null;
      // If the command that superseded the first one builds no stack, the first is tried again.
      if (signal.aborted && command === this.#firstCommand) {
        this.#startFallbacks.unshift(command.action);
      }
    }
  }

  #reportIfStartRefused(): void {
    if (this.#pending?.kind !== 'start' || this.#startFallbacks.length) return;
    this.report(
      new SegueError(
        'no-start',
        `A guard refused "${this.#pending.to.url}", and there is no screen to stay on. Have it return a URL to go to instead.`,
      ),
    );
  }

  /** Applies an outcome that keeps the same entries. Returns whether a URL or a step changed. */
  #updateInPlace(outcome: Outcome, { action, resolveResult }: Command): boolean {
    const { state, topMatch } = outcome;
    const top = topOf(state) as StackEntry;
    this.state = state;
    resolveResult?.({ ok: false });
    const stepped = applySteps(outcome);
    if (stepped.length) {
      this.#publishSteps(stepped, action);
      return true;
    }
    const hasNewUrl = !!topMatch && topMatch.url !== top.url;
    if (topMatch) reuseEntry(top, topMatch, action);
    if (hasNewUrl || action.type === 'rematch') this.#publish([top]);
    return hasNewUrl;
  }

  #commit(outcome: Outcome, commit: Commit): void {
    const { state, topMatch } = outcome;
    const { to, removed, command } = commit;
    this.state = state;
    this.#pending = null;
    this.#startFallbacks = [];
    if (topMatch) reuseEntry(to, topMatch, command.action);
    for (const entry of removed) entry.lifecycle = 'leaving';
    this.#hooks.deferDisposal?.(removed);
    const changed = [...removed, ...applySteps(outcome)];
    this.#publish(topMatch ? [...changed, to] : changed, commit);
    settleResults(commit, this.snapshot.visible as Stack);
    if (!this.#hooks.deferDisposal) {
      for (const entry of removed) entry.dispose();
    }
  }

  #publishSteps(entries: readonly StackEntry[], action?: Action): void {
    this.stepChanges.emit(action);
    this.#publish(entries);
  }

  /** Brings the snapshot, lifecycles and loads into line with the state, and calls every listener. */
  #publish(changedEntries: readonly StackEntry[], commit?: Commit): void {
    const wasVisible = this.snapshot.visible as Stack;
    this.snapshot = createSnapshot(this, this.#pending);
    const visible = this.snapshot.visible as Stack;
    const toNotify = new Set([...changedEntries, ...updateLifecycles(wasVisible, visible)]);

    if (commit) this.commits.emit(commit);
    for (const entry of visible) entry.load(!wasVisible.includes(entry));
    this.notifyUpdate();
    for (const entry of toNotify) entry.notifySubscribers();
    this.subscribers.emit(this.snapshot);
  }

  #handlePause(): void {
    // `pending` is published only now, so that subscribers never see it for synchronous guards.
    if (this.snapshot.pending !== this.#pending) {
      this.snapshot = Object.freeze({ ...this.snapshot, pending: this.#pending });
      this.subscribers.emit(this.snapshot);
    }
    if (this.isBusy) return;
    const fallback = topOf(this.state) ? undefined : this.#startFallbacks.shift();
    if (fallback) void this.reportRejection(this.#queue.dispatchInternal({ action: fallback }));
    else this.notifyUpdate();
  }

  /** Points each entry at the current table's destination, if its URL still has the same route. */
  #moveToCurrentTable(entries: readonly StackEntry[]): void {
    for (const entry of entries) {
      const match = this.table.find(entry.url);
      if (match?.destination.route === entry.route) entry.match = match;
    }
  }
}

/** Gives entries the steps that an outcome leaves them with, and returns those that changed. */
function applySteps({ steps = new Map() }: Outcome): StackEntry[] {
  const changed = [];
  for (const [entry, remaining] of steps) {
    if (entry.setSteps(remaining)) changed.push(entry);
  }
  return changed;
}

/** Gives an existing entry the arguments and extras of a navigation that pushed no new one. */
function reuseEntry(entry: StackEntry, match: Match, action: Action): void {
  entry.match = match;
  if (action.type === 'navigate' && 'extras' in action.options) {
    entry.extras = action.options.extras;
  }
}
