import type { Match } from '../routes/route-table.js';
import type { Entry } from '../types/index.js';

/** The members of an entry that are known before there is one. */
type KnownMember = 'args' | 'url' | 'route' | 'meta' | 'signal' | 'data' | 'error';

/** The members that only an entry on a stack has. The type makes a new one be listed here. */
const ENTRY_ONLY_MEMBERS: Record<Exclude<keyof Entry, KnownMember>, true> = {
  beforeLeave: true,
  element: true,
  extras: true,
  graph: true,
  id: true,
  label: true,
  lifecycle: true,
  model: true,
  onResult: true,
  redirectedFrom: true,
  reload: true,
  scroller: true,
  setArgs: true,
  setState: true,
  state: true,
  step: true,
  subscribe: true,
  waitUntil: true,
};

/**
 * One run of a destination's `load`, before its entry exists. The run gets a stand-in, which becomes
 * a view of the real entry once a navigation has taken the run over.
 *
 * What `load` gives must be what it would have given for the real entry. So if it uses a member that
 * only the entry has, it is aborted there and then, and the navigation runs it afresh.
 */
export class EarlyLoad {
  /** What `load` gives. It rejects if `load` fails, or turns out to need its entry. */
  readonly promise: Promise<unknown>;
  readonly #controller = new AbortController();
  readonly #onNeedsEntry: () => void;
  #entry: Entry | undefined;
  #outcome: { readonly data: unknown } | undefined;
  /** Whether `load` has been told that there is no `data` and no `error` yet. */
  #assumesFirstLoad = false;

  /** @param onNeedsEntry Is called if `load` uses a member that only the entry has. */
  constructor(match: Match, signal: AbortSignal, onNeedsEntry: () => void) {
    this.#onNeedsEntry = onNeedsEntry;
    signal.addEventListener('abort', () => this.#controller.abort());
    this.promise = this.#run(match);
  }

  /** Whether this run gives what a run for `entry` itself would. */
  suits({ data, error }: Entry): boolean {
    const isFirstLoad = data === undefined && !error;
    return !this.#controller.signal.aborted && (isFirstLoad || !this.#assumesFirstLoad);
  }

  /**
   * Makes this the load of `entry`, and returns what `load` would. Data that is here already is not
   * wrapped in a promise, so that the screen changes at once.
   *
   * @param loadAfresh Is called if the run fails.
   */
  handTo(entry: Entry, loadAfresh: () => unknown): unknown {
    this.#entry = entry;
    entry.signal.addEventListener('abort', () => this.#controller.abort());
    if (this.#outcome) return this.#outcome.data;
    return this.promise.catch(() => {
      this.#controller.abort();
      return loadAfresh();
    });
  }

  async #run(match: Match): Promise<unknown> {
    const data: unknown = await match.destination.options.load?.(this.#createStandIn(match));
    // A `load` may have caught the abort, and returned something else in place of its data.
    if (!this.#entry) this.#controller.signal.throwIfAborted();
    this.#outcome = { data };
    return data;
  }

  #createStandIn({ args, url, destination }: Match): Entry {
    const { route, options } = destination;
    const readLoadState = (name: 'data' | 'error') => {
      this.#assumesFirstLoad = true;
      return this.#entry?.[name];
    };
    const known: Record<KnownMember, () => unknown> = {
      args: () => this.#entry?.args ?? args,
      url: () => this.#entry?.url ?? url,
      route: () => route,
      meta: () => options.meta ?? {},
      signal: () => this.#controller.signal,
      data: () => readLoadState('data'),
      error: () => readLoadState('error'),
    };

    const standIn = {};
    for (const [name, get] of Object.entries(known)) {
      Object.defineProperty(standIn, name, { get, enumerable: true });
    }
    for (const name of Object.keys(ENTRY_ONLY_MEMBERS)) {
      Object.defineProperty(standIn, name, {
        get: () => {
          const entry = this.#requireEntry(name);
          const value: unknown = Reflect.get(entry, name);
          const isMethod = typeof value === 'function' && name !== 'extras';
          return isMethod ? (value.bind(entry) as unknown) : value;
        },
        set: (value) => Reflect.set(this.#requireEntry(name), name, value),
      });
    }
    return standIn as Entry;
  }

  #requireEntry(member: string): Entry {
    if (this.#entry) return this.#entry;
    const message = `A preload has no entry.${member}, so it was stopped. The navigation will run load itself.`;
    const reason = new DOMException(message, 'AbortError');
    this.#onNeedsEntry();
    this.#controller.abort(reason);
    throw reason;
  }
}
