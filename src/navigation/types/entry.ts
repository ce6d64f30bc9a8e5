import type { SegueError } from '../../support/segue-error.js';
import type { Args } from '../routes/route-codec.js';
import type { RouteLike } from '../routes/route.js';

/**
 * What a navigation does to the stack.
 *
 * - `start`: builds the first stack.
 * - `push`: opens a screen on top.
 * - `replace`: opens a screen in place of the top one.
 * - `pop`: returns to an earlier screen.
 * - `tab`: switches to another tab's stack.
 * - `reset`: rewrites the stack, as `setStack()` and `open()` do.
 */
export type NavKind = 'start' | 'push' | 'replace' | 'pop' | 'tab' | 'reset';

/**
 * Where an entry is in its life.
 *
 * - `active`: on top of the current stack.
 * - `visible`: on screen, but under a dialog or sheet, or beside a detail.
 * - `covered`: on a stack, but not on screen.
 * - `leaving`: removed from its stack, and still animating out.
 * - `disposed`: gone for good. Its `signal` has aborted and its models are disposed.
 */
export type Lifecycle = 'active' | 'visible' | 'covered' | 'leaving' | 'disposed';

/**
 * A change of screen.
 *
 * @typeParam A - The type of `to.args`.
 */
export interface Navigation<A = Args> {
  /** The top entry before the change, or `null` when the first stack is being built. */
  readonly from: Entry | null;
  /**
   * The top entry after the change. The `guard` of a destination or graph gets its own entry
   * instead, which may lie beneath an overlay or beside a detail.
   */
  readonly to: Entry<A>;
  /** What the change does to the stack. */
  readonly kind: NavKind;
}

/** What a guard answers: `false` to veto, an app URL or route to redirect, or nothing to allow. */
export type GuardResult = boolean | RouteLike | null | undefined | void;

/**
 * Decides whether a navigation may happen. It returns `false` to veto, an app URL to redirect, or
 * nothing to allow, either directly or through a promise.
 *
 * Only `false` vetoes. `null` and `undefined` allow, so write `!!user?.admin`. The `signal` aborts
 * if another command supersedes the navigation while the guard is pending.
 *
 * @typeParam A - The type of `to.args`. For the `guard` of a destination with a `route()`, that is
 * `ArgsOf<typeof myRoute>`.
 *
 * @example
 * ```ts
 * const requireSession: Guard = async ({ signal }) => {
 *   const { ok } = await fetch('/api/session', { signal });
 *   if (!ok) return '/sign-in';
 * };
 * ```
 */
export type Guard<A = Args> = (
  navigation: Navigation<A> & { readonly signal: AbortSignal },
) => GuardResult | PromiseLike<GuardResult>;

/** State and objects that live as long as an entry does, or as long as any entry of a graph. */
export interface Scope {
  /** Frozen JSON that is saved across reloads. Change it with `setState()`. */
  readonly state: Readonly<Record<string, unknown>>;
  /**
   * Merges `partial` into `state`. A value of `undefined` removes its key.
   *
   * @throws `bad-state` if a value is not JSON, or `state-too-large` if the whole state would be
   * over 1,000,000 characters.
   */
  setState(partial: Record<string, unknown>): void;
  /** Aborts when the scope is disposed. Pass it to `fetch()` or `addEventListener()`. */
  readonly signal: AbortSignal;
  /**
   * Returns this scope's instance for `key`, and calls `create` to make it the first time. When the
   * scope is disposed, the instance's `Symbol.dispose` or `dispose` method is called. Models are
   * not saved across reloads.
   *
   * @throws `disposed` if the scope has been disposed.
   *
   * @example
   * ```ts
   * const cart = entry.graph.model(Cart, (signal) => new Cart(signal));
   * ```
   */
  model<T>(key: unknown, create: (signal: AbortSignal) => T): T;
}

/** The scope that the entries of a graph share. It is disposed with the last of them. */
export interface GraphScope extends Scope {
  /** The scope around this one. It is `null` for the outermost, which is the navigator's own. */
  readonly parent: GraphScope | null;
}

/**
 * One screen on a stack: a destination, opened with particular arguments. A URL that is on the
 * stack twice has two entries, each with its own state.
 *
 * @typeParam A - The type of `args`. For a `route()`, that is `ArgsOf<typeof myRoute>`.
 * @typeParam D - The type of `data`: what the destination's `load` returns or resolves to.
 *
 * @example
 * ```ts
 * entry.setState({ draft: textarea.value });
 * entry.beforeLeave(() => !entry.state.draft || confirm('Discard the draft?'));
 * ```
 */
export interface Entry<A = Args, D = unknown> extends Scope {
  /** Identifies the entry. It stays the same across reloads. */
  readonly id: string;
  /** The app URL, such as `/places/7?tab=map`. It has no base and no leading `#`. */
  readonly url: string;
  /** The destination's route, such as `/places/:id`. */
  readonly route: string;
  /** The arguments from the URL's path and query, converted to their declared types. */
  readonly args: Readonly<A>;
  /** The `extras` option of the `navigate()` call. It is kept in memory, so a reload loses it. */
  readonly extras: unknown;
  /**
   * What the destination's `load` returned or resolved to. It is `undefined` until a `load` has
   * succeeded, so a screen whose first `load` failed is shown without it.
   */
  readonly data: D | undefined;
  /** Why the screen's `load`, module or content failed, if one did. */
  readonly error: SegueError | undefined;
  /** The destination's `meta`, or an empty object. */
  readonly meta: Readonly<Record<string, unknown>>;
  /** The URL that was asked for, if a guard redirected from it to this entry. */
  readonly redirectedFrom: string | undefined;
  /** Whether the entry is on top, on screen, covered or removed. */
  readonly lifecycle: Lifecycle;
  /** The scope of the innermost graph. Outside every graph, it is the navigator's own scope. */
  readonly graph: GraphScope;
  /** The light-DOM element that holds the entry's content, or `null` while it is not mounted. */
  readonly element: HTMLElement | null;
  /**
   * The element that scrolls the entry's content, or `null` while it is not mounted. It is the
   * element with `data-scroller` if the screen has one, or else the screen's own scroller, or else
   * the one around the host, which is usually `document.scrollingElement`.
   *
   * @example
   * ```ts
   * const rows = useVirtualizer({ count, estimateSize, getScrollElement: () => entry.scroller });
   * ```
   */
  readonly scroller: HTMLElement | null;
  /** The screen's title. It is the destination's `label` unless you assign one, which is saved. */
  label: string;
  /**
   * Merges `partial` into `args` and updates the URL in place, with no guard, transition or new
   * history record. The destination's `load` runs again.
   *
   * @throws `bad-value` if a value does not fit its type, or if the new URL would belong to another
   * destination.
   *
   * @example
   * ```ts
   * search.oninput = () => entry.setArgs({ q: search.value || undefined });
   * ```
   */
  setArgs(partial: Partial<A>): void;
  /**
   * Changes `args` and `state`, as `setArgs()` and `setState()` do, in a way that Back undoes. It
   * adds a history record but no entry, and asks no guard. Back restores only the keys named here.
   * The latest 100 steps of an entry can be undone.
   *
   * @throws `not-on-top` if this is not the current entry, or what `setArgs()` and `setState()`
   * throw. Nothing changes then.
   *
   * @example
   * ```ts
   * selectButton.onclick = () => entry.step({ state: { isSelecting: true } });
   * ```
   */
  step(change: { args?: Partial<A>; state?: Record<string, unknown> }): void;
  /**
   * Runs the destination's `load` again, while the screen goes on showing the old `data`. If the
   * destination's module failed to load, that is tried again first.
   *
   * A `load` that fails, or gives no answer in 30 seconds, leaves `data` as it was, sets `error` and
   * is reported. When calls overlap the latest wins, and all of them resolve with it.
   *
   * @returns Whether it worked. It is `false` if the entry has an `error` afterwards, or has been
   * removed. It never rejects.
   *
   * @example
   * ```ts
   * if (!(await entry.reload())) console.log('Still showing the old list.');
   * ```
   */
  reload(): Promise<boolean>;
  /**
   * Adds a guard that is asked before this entry is removed. It is not asked when the entry is only
   * covered by another.
   *
   * @returns A function that removes the guard.
   */
  beforeLeave(guard: Guard): () => void;
  /**
   * Receives the results that screens of `route` send to this entry with `back({ result })`. Each
   * result is delivered once, and waits if there is no callback yet. Unlike `navigateForResult()`,
   * this works across a reload.
   *
   * @returns A function that removes the callback.
   *
   * @example
   * ```ts
   * entry.onResult<string>('/pick-color', (color) => entry.setState({ color }));
   * ```
   */
  onResult<T = unknown>(route: RouteLike, callback: (value: T) => void): () => void;
  /** Delays the screen's entering transition until `promise` settles, for one second at most. */
  waitUntil(promise: PromiseLike<unknown>): void;
  /**
   * Calls `listener` now, and after each change to the entry or to the state of a graph around it.
   *
   * @returns A function that unsubscribes.
   */
  readonly subscribe: (listener: (entry: Entry<A, D>) => void) => () => void;
}
