import { isThenable } from '../../support/is-thenable.js';
import { Listeners } from '../../support/listeners.js';
import { SegueError, wrapError } from '../../support/segue-error.js';
import { addGuard } from '../commands/guards.js';
import { sameJson } from '../json.js';
import { fragmentOf, parseAppUrl } from '../routes/app-url.js';
import type { Args } from '../routes/route-codec.js';
import type { Destination, Match } from '../routes/route-table.js';
import { patternOf, type RouteLike } from '../routes/route.js';
import type { SavedEntry } from '../stack/saved-state.js';
import type { Entry, Guard, Lifecycle, NavResult } from '../types.js';
import { fillBindings, splitBindings } from './bindings.js';
import { Inbox } from './result-queue.js';
import { Lifetime, type GraphLifetime, type ScopeOwner } from './scope.js';

export interface EntryOwner extends ScopeOwner {
  match(url: string): Match;
  /** A visit's URL changed in place. */
  retargeted(visit: StackEntry): void;
}

/** What the screens remember about a visit, so that it can be rebuilt as it was. */
export interface ViewMemory {
  scroll?: [left: number, top: number];
  /** The name of the transition that its push asked for. */
  transition?: string;
}

const NO_META = Object.freeze({});

/** Unique across reloads and documents, since history records outlive both. */
export const newId = (): string =>
  [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join('');

/** An entry, with the members that only the navigator and its host use. */
export class StackEntry extends Lifetime implements Entry {
  readonly id: string;
  readonly graph: GraphLifetime;
  readonly inbox: Inbox;
  readonly view: ViewMemory;
  readonly leaveGuards = new Set<{ guard: Guard }>();
  /** What `waitUntil()` was given since the screen last entered. */
  readonly holds: PromiseLike<unknown>[] = [];
  match: Match;
  extras: unknown;
  data: unknown;
  error: SegueError | undefined;
  redirectedFrom: string | undefined;
  lifecycle: Lifecycle = 'covered';
  element: HTMLElement | null = null;
  /** A label that the app wrote, which stands in for the destination's. */
  ownLabel: string | undefined;
  /** Settles the `navigateForResult()` that opened it. */
  answer: ((result: NavResult<unknown>) => void) | undefined;
  /** The `load` in progress. It never rejects. */
  loading: Promise<void> | undefined;
  #loadedArgs: Args | undefined;
  readonly #owner: EntryOwner;
  readonly #listeners: Listeners<this>;

  constructor(owner: EntryOwner, match: Match, graph: GraphLifetime, saved: Partial<SavedEntry>) {
    super(owner, saved.state);
    const report = (error: unknown) => owner.report(error);
    this.#owner = owner;
    this.#listeners = new Listeners(report);
    this.id = saved.id ?? newId();
    this.match = match;
    this.graph = graph;
    this.inbox = new Inbox(report, saved.results);
    this.view = { ...saved.view };
    this.ownLabel = saved.label;
    this.redirectedFrom = saved.redirectedFrom;
    graph.hold(this);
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

  get meta(): Entry['meta'] {
    return this.destination.options.meta ?? NO_META;
  }

  get isRemoved(): boolean {
    return this.lifecycle === 'leaving' || this.lifecycle === 'disposed';
  }

  get label(): string {
    if (this.ownLabel !== undefined) return this.ownLabel;
    const label = this.destination.options.label ?? '';
    if (typeof label !== 'function') return fillBindings(splitBindings(String(label)), this).trim();
    try {
      return String(label(this) ?? '');
    } catch (error) {
      // A label that reads `data` cannot work until `load` has given some.
      const lacksData = this.destination.options.load !== undefined && this.data === undefined;
      if (!lacksData) this.#owner.report(error);
      return '';
    }
  }

  set label(label: string) {
    this.ownLabel = label == null ? undefined : String(label);
    this.#owner.touch();
    this.changed();
  }

  override setState(partial: Record<string, unknown>): void {
    super.setState(partial);
    this.changed();
  }

  setArgs(partial: Partial<Args>): void {
    if (this.isRemoved) return;
    const { codec } = this.destination;
    const unnamed = parseAppUrl(this.url).segments.slice(codec.segments.length - 1);
    const url = codec.write({ ...this.args, ...partial }, unnamed) + fragmentOf(this.url);
    const match = this.#owner.match(url);
    if (match.destination !== this.destination) {
      throw new SegueError(
        'bad-value',
        `setArgs() would make "${url}", which belongs to "${match.destination.route}". Use navigate() to go there.`,
      );
    }
    if (sameJson(match.args, this.args)) return;
    this.match = match;
    this.#owner.retargeted(this);
  }

  beforeLeave(guard: Guard): () => void {
    return addGuard(this.leaveGuards, guard);
  }

  onResult<T>(route: RouteLike, receive: (value: T) => void): () => void {
    return this.inbox.listen(patternOf(route), (value) => {
      this.#owner.touch();
      receive(value as T);
    });
  }

  waitUntil(promise: PromiseLike<unknown>): void {
    this.holds.push(promise);
  }

  readonly subscribe = (listener: (entry: this) => void): (() => void) => {
    const remove = this.#listeners.add(listener);
    listener(this);
    return remove;
  };

  changed(): void {
    this.#listeners.emit(this);
  }

  fail(error: SegueError): void {
    this.error = error;
    this.changed();
    this.#owner.report(error);
  }

  /** Runs the destination's `load`, unless it has run for these arguments. The latest run wins. */
  load(): void {
    const { args, url } = this;
    const { options } = this.destination;
    if (!options.load || (this.#loadedArgs && sameJson(this.#loadedArgs, args))) return;
    this.#loadedArgs = args;

    const finish = (apply: (outcome: unknown) => void) => (outcome: unknown) => {
      if (this.#loadedArgs !== args) return;
      this.loading = undefined;
      if (!this.isRemoved) apply(outcome);
    };
    const succeed = finish((data) => {
      this.data = data;
      if (this.error?.code === 'load-failed') this.error = undefined;
      this.changed();
    });
    const fail = finish((cause) =>
      this.fail(
        wrapError(
          'load-failed',
          `Loading "${url}" failed`,
          cause,
          'Show entry.error on the screen.',
        ),
      ),
    );
    try {
      const result = options.load(this);
      if (isThenable(result)) this.loading = Promise.resolve(result).then(succeed, fail);
      else succeed(result);
    } catch (error) {
      fail(error);
    }
  }

  override dispose(): void {
    if (this.lifecycle === 'disposed') return;
    this.lifecycle = 'disposed';
    super.dispose();
    this.graph.release(this);
    this.changed();
    this.#listeners.clear();
    this.leaveGuards.clear();
  }
}
