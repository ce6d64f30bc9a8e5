import { Listeners } from '../../support/listeners.js';
import { describeUnknownOption, SegueError, tryOrReport } from '../../support/segue-error.js';
import { isPlainObject, isSameJson } from '../json.js';
import { MAX_STEPS } from '../limits.js';
import { formatAppUrl, parseAppUrl } from '../routes/app-url.js';
import type { Args } from '../routes/route-codec.js';
import type { Destination, Match, RouteTable } from '../routes/route-table.js';
import { patternOf, type RouteLike } from '../routes/route.js';
import type { SavedEntry, ViewState } from '../stack/saved-state.js';
import type { Entry, Guard, Lifecycle, NavResult } from '../types/index.js';
import type { PreloadCache } from '../types/pages.js';
import { fillBindings, splitBindings } from './bindings.js';
import { DataLoader } from './data-loader.js';
import { GuardList } from './guard-list.js';
import { ResultQueue } from './result-queue.js';
import { DisposableScope, type ScopeOwner, type SharedScope } from './scope.js';
import { readValues, toObject, type Place, type Step } from './steps.js';

/** What an entry needs from its navigator. */
export interface EntryOwner extends ScopeOwner {
  readonly table: RouteTable;
  readonly preloads: PreloadCache | undefined;
  /** Called when `setArgs()` has changed an entry's URL. */
  handleArgsChange(entry: StackEntry): void;
  /** Called when an entry has taken or undone a step, with no command. */
  handleStepChange(entry: StackEntry): void;
}

const EMPTY_META = Object.freeze({});

/** Creates an id that is unique across reloads and documents, since history records outlive both. */
export const createId = (): string =>
  [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join('');

/**
 * The implementation of `Entry`, which documents the public members. The rest are for the navigator
 * and its host.
 *
 * A scenario, an app bar or a panel from another copy of the package may use `loading`,
 * `destination`, `steps` and `undoStepThatSet()`, so those must keep their names too.
 */
export class StackEntry extends DisposableScope implements Entry {
  readonly id: string;
  readonly graph: SharedScope;
  extras: unknown;
  data: unknown;
  error: SegueError | undefined;
  redirectedFrom: string | undefined;
  lifecycle: Lifecycle = 'covered';
  element: HTMLElement | null = null;

  /** Set by the host, for as long as the entry has a screen. */
  findScroller: (() => HTMLElement) | undefined;
  /** The destination, arguments and URL. It is replaced when the arguments or destinations change. */
  match: Match;
  /** The steps that can be undone, oldest first, each with the values from before it. */
  steps: readonly Step[];
  readonly results: ResultQueue;
  readonly leaveGuards = new GuardList();
  /** What the host records about the screen, to rebuild it as it was. It is saved with the entry. */
  readonly viewState: ViewState;
  /** The promises given to `waitUntil()`. The host takes them out when the screen enters. */
  readonly waitUntilPromises: PromiseLike<unknown>[] = [];
  /** A label that the app assigned, which overrides the destination's. */
  customLabel: string | undefined;
  /** The document's title while the entry is on top, if that is not to be its label. */
  documentTitle: string | undefined;
  /** Resolves the `navigateForResult()` that opened this entry. */
  resolveResult: ((result: NavResult<unknown>) => void) | undefined;
  /** Imports the destination's module again. The host sets it for as long as that has failed. */
  retryModule: (() => Promise<void>) | undefined;

  readonly #loader = new DataLoader(this);
  readonly #owner: EntryOwner;
  readonly #listeners: Listeners<this>;

  constructor(owner: EntryOwner, match: Match, graph: SharedScope, saved: Partial<SavedEntry>) {
    super(owner, saved.state);
    const report = (error: unknown) => owner.report(error);
    this.#owner = owner;
    this.#listeners = new Listeners(report);
    this.id = saved.id ?? createId();
    this.match = match;
    this.graph = graph;
    this.steps = saved.steps ?? [];
    this.results = new ResultQueue(report, saved.results);
    this.viewState = { ...saved.view };
    this.customLabel = saved.label;
    this.redirectedFrom = saved.redirectedFrom;
    graph.retain(this);
  }

  get destination(): Destination {
    return this.match.destination;
  }

  get url(): string {
    return this.match.url;
  }

  get route(): string {
    return this.destination.route;
  }

  get args(): Args {
    return this.match.args;
  }

  /** Where the entry is now, with what it takes to redo its latest step. */
  get place(): Place {
    const latest = this.steps.at(-1);
    return { id: this.id, url: this.url, step: latest && this.#withCurrentValues(latest) };
  }

  get meta(): Entry['meta'] {
    return this.destination.options.meta ?? EMPTY_META;
  }

  get scroller(): HTMLElement | null {
    return (this.element && this.findScroller?.()) ?? null;
  }

  /** The destination's `load`, while it is in progress. It never rejects. */
  get loading(): Promise<void> | undefined {
    return this.#loader.loading;
  }

  /** Whether the screen must wait for `loading`. During a reload, it can show the old data. */
  get isAwaitingData(): boolean {
    return this.#loader.isAwaitingData;
  }

  /** Whether the entry has left its stack, even if it is still animating out. */
  get isRemoved(): boolean {
    return this.lifecycle === 'leaving' || this.lifecycle === 'disposed';
  }

  get label(): string {
    if (this.customLabel !== undefined) return this.customLabel;
    const { options } = this.destination;
    const label = options.label ?? '';
    if (typeof label !== 'function') return fillBindings(splitBindings(String(label)), this).trim();
    try {
      return String(label(this) ?? '');
    } catch (error) {
      // A label that reads `data` is expected to throw until `load` has provided some.
      const isAwaitingData = options.load !== undefined && this.data === undefined;
      if (!isAwaitingData) this.#owner.report(error);
      return '';
    }
  }

  set label(label: string) {
    this.customLabel = label == null ? undefined : String(label);
    this.#owner.notifyUpdate();
    this.notifySubscribers();
  }

  override setState(partial: Record<string, unknown>): void {
    super.setState(partial);
    this.notifySubscribers();
  }

  setArgs(partial: Partial<Args>): void {
    if (this.isRemoved) return;
    const match = this.#matchWith(partial);
    if (match !== this.match) this.setMatch(match);
  }

  /** The match for the entry's arguments with `partial` merged in. If none changes, it is the same one. */
  #matchWith(partial: Partial<Args>): Match {
    const { codec, options } = this.destination;
    // If the route ends in a bare `*`, the segments that it matched are kept as they are.
    const { segments, hasTrailingSlash, hash } = parseAppUrl(this.url);
    const wildcardSegments = segments.slice(codec.segments.length - 1);
    const written = parseAppUrl(codec.write({ ...this.args, ...partial }, wildcardSegments));
    const url = formatAppUrl({ ...written, hasTrailingSlash, hash }, !!options.pages);
    const match = this.#owner.table.match(url);
    if (match.destination !== this.destination) {
      throw new SegueError(
        'bad-value',
        `The new arguments would make "${url}", which belongs to "${match.destination.route}". Use navigate() to go there.`,
      );
    }
    return isSameJson(match.args, this.args) ? this.match : match;
  }

  /** Gives the entry another URL of the same destination, with no navigation. */
  setMatch(match: Match): void {
    this.match = match;
    this.#owner.handleArgsChange(this);
  }

  step(change: { args?: Partial<Args>; state?: Record<string, unknown> } = {}): void {
    const { args = {}, state = {} } = { ...change };
    const problem = [change, args, state].every(isPlainObject)
      ? describeUnknownOption(change, ['args', 'state'])
      : 'step() takes objects, such as { args: { page: 2 } }.';
    if (problem) throw new SegueError('bad-option', problem);
    if (this.lifecycle !== 'active') {
      throw new SegueError(
        'not-on-top',
        `"${this.url}" is not on top, so Back could not undo a step. Use setArgs() or setState().`,
      );
    }
    this.#takeStep({ id: createId(), args: Object.entries(args), state: Object.entries(state) });
    this.#owner.handleStepChange(this);
  }

  /** Undoes the step that set this key of `state`, even if later steps stay. */
  undoStepThatSet(key: string): void {
    const others = this.steps.filter(({ state }) => !Object.hasOwn(toObject(state), key));
    if (this.setSteps(others)) this.#owner.handleStepChange(this);
  }

  /**
   * Undoes each step that `steps` lacks, latest first, and takes each one that is new. It tells
   * nobody, and returns whether there was any.
   */
  setSteps(steps: readonly Step[]): boolean {
    if (this.isRemoved) return false;
    const undone = this.steps.filter((step) => !steps.includes(step)).reverse();
    const added = steps.filter((step) => !this.steps.includes(step));
    this.steps = this.steps.filter((step) => steps.includes(step));
    // Stored values may no longer fit, if the app's routes have changed since.
    const report = (error: unknown) => this.#owner.report(error);
    for (const step of undone) tryOrReport(() => this.#assign(step), report);
    for (const step of added) tryOrReport(() => this.#takeStep(step), report);
    return undone.length + added.length > 0;
  }

  #takeStep(step: Step): void {
    const before = this.#withCurrentValues(step);
    this.#assign(step);
    this.steps = [...this.steps, before].slice(-MAX_STEPS);
  }

  /** Gives the entry a step's values. If one of them is refused, nothing changes. */
  #assign({ args, state }: Step): void {
    const match = args.length ? this.#matchWith(toObject(args)) : this.match;
    this.assignState(toObject(state));
    this.match = match;
  }

  #withCurrentValues({ id, args, state }: Step): Step {
    return { id, args: readValues(args, this.args), state: readValues(state, this.state) };
  }

  beforeLeave(guard: Guard): () => void {
    return this.leaveGuards.add(guard);
  }

  onResult<T>(route: RouteLike, callback: (value: T) => void): () => void {
    return this.results.listen(patternOf(route), (value) => {
      // A result that has been delivered is no longer part of the saved state.
      this.#owner.notifyUpdate();
      callback(value as T);
    });
  }

  waitUntil(promise: PromiseLike<unknown>): void {
    this.waitUntilPromises.push(promise);
  }

  // This is an arrow function because frameworks call a store's `subscribe` without its object.
  readonly subscribe = (listener: (entry: this) => void): (() => void) => {
    const unsubscribe = this.#listeners.add(listener);
    listener(this);
    return unsubscribe;
  };

  /** Calls the entry's subscribers. */
  notifySubscribers(): void {
    this.#listeners.emit(this);
  }

  /** Sets `error` and reports it. */
  fail(error: SegueError): void {
    this.error = error;
    this.notifySubscribers();
    this.#owner.report(error);
  }

  /** Clears `error` if it has this code. */
  recoverFrom(code: SegueError['code']): void {
    if (this.error?.code !== code) return;
    this.error = undefined;
    this.notifySubscribers();
  }

  /**
   * Runs the destination's `load`, unless it has already run for the current arguments.
   *
   * @param retriesFailure Whether to run it again if it has failed.
   */
  load(retriesFailure = false): void {
    const isRetry = retriesFailure && this.error?.code === 'load-failed' && !this.loading;
    if (this.#hasLoad && (!this.#loader.hasRun || isRetry)) {
      this.#loader.run(() => this.#callLoad(this.#owner.preloads));
    }
  }

  async reload(): Promise<boolean> {
    const { retryModule } = this;
    const load = () => this.#callLoad();
    if (!this.isRemoved && (retryModule || this.#hasLoad)) {
      this.#loader.run(retryModule ? () => retryModule().then(load) : load, true);
      this.#owner.notifyUpdate();
    }
    await this.loading;
    return !this.isRemoved && !this.error;
  }

  get #hasLoad(): boolean {
    const { options } = this.destination;
    return !!(options.load ?? options.pages);
  }

  /**
   * `load` is looked up only now, because a module may have given it to the destination.
   *
   * @param preloads Where the data may be waiting. A reload asks for fresh data, and passes none.
   */
  #callLoad(preloads?: PreloadCache): unknown {
    const { options } = this.destination;
    const loadAfresh = () => options.load?.(this);
    const loadData = () => (preloads ? preloads.load(this, loadAfresh) : loadAfresh());
    return options.pages ? options.pages.load(this, loadData) : loadData();
  }

  /** Takes what `load` gave. */
  receive(data: unknown): void {
    this.data = data;
    if (this.error?.code === 'load-failed') this.error = undefined;
    this.notifySubscribers();
  }

  override dispose(): void {
    if (this.lifecycle === 'disposed') return;
    this.lifecycle = 'disposed';
    super.dispose();
    this.#loader.stopWaiting();
    this.graph.release(this);
    this.notifySubscribers();
    this.#listeners.clear();
    this.leaveGuards.clear();
  }
}
