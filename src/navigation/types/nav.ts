import type { SegueError } from '../../support/segue-error.js';
import type { RouteLike } from '../routes/route.js';
import type { SavedState } from '../stack/saved-state.js';
import type { DestinationOptions, GraphOptions, TransitionChoice } from './destination.js';
import type { Entry, Guard, Navigation } from './entry.js';

/** The options of `createNavigator()`. */
export interface NavigatorOptions {
  /** The app's destinations and graphs. There must be at least one. */
  destinations: readonly (DestinationOptions | GraphOptions)[];
  /** The first screen. The default is `/`, then the first tab, then the first static route. */
  start?: RouteLike;
  /** What `nav.save()` returned, as an object or as JSON text. It is opened instead of `start`. */
  restore?: SavedState | string | null;
  /** Receives the errors that have no caller to reject. The default is `console.error`. */
  onError?: (error: SegueError) => void;
}

/** The options of `nav.navigate()` and `nav.navigateForResult()`. */
export interface NavigateOptions {
  /** Opens the screen in place of the top entry. The default is `false`. */
  replace?: boolean;
  /**
   * If the top entry has the same route, gives it the new arguments and pushes nothing. The
   * default is `false`.
   */
  singleTop?: boolean;
  /**
   * First pops down to an entry, or to the topmost entry of a route or URL. A graph's route pops
   * that graph's screens, and `'*'` empties every tab. A target that is not on the stack pops nothing.
   */
  popUpTo?: RouteLike | Entry<unknown>;
  /** Pops the `popUpTo` entry too. The default is `false`. */
  inclusive?: boolean;
  /** Any value, which the new entry keeps in memory as `entry.extras`. */
  extras?: unknown;
  /** The transition for this push, and for the pop that undoes it. */
  transition?: TransitionChoice;
}

/** The options of `nav.back()`. */
export interface BackOptions {
  /** The route, URL or entry to return to, or a graph to leave. The default pops one entry. */
  to?: RouteLike | Entry<unknown>;
  /** Pops the `to` entry too. The default is `false`. */
  inclusive?: boolean;
  /** A value for the `navigateForResult()` or `onResult()` of the entry that is returned to. */
  result?: unknown;
  /** The transition for this pop. The default reverses that of the push. */
  transition?: TransitionChoice;
}

/** What `navigateForResult()` resolves to. `ok` is `false` if the screen gave no result. */
export type NavResult<T> = { ok: true; value: T } | { ok: false };

/** The navigator's state at one moment. */
export interface NavSnapshot {
  /** The current tab's entries, bottom first. */
  readonly stack: readonly Entry[];
  /** The top entry. It is `null` until the first screen has passed its guards. */
  readonly current: Entry | null;
  /** The entries on screen, bottom first: a detail's parent, the top screen, and its overlays. */
  readonly visible: readonly Entry[];
  /** The current tab's route, or `null` in an app with no tabs. */
  readonly currentTab: string | null;
  /** Whether `back()` has somewhere to go, or a step to undo. */
  readonly canGoBack: boolean;
  /** The navigation that is waiting for a guard, or `null`. */
  readonly pending: Navigation | null;
}

/**
 * A back stack, from `createNavigator()` or a host's `nav`. Its functions are bound, so they can be
 * destructured or passed as callbacks.
 *
 * A command changes the stack before it returns, unless a guard returns a promise. It resolves to
 * `true` if the stack changed, and to `false` if it was vetoed, superseded or had nothing to do. It
 * rejects with a `SegueError` on a bad URL or option, or when a guard throws.
 *
 * @example
 * ```ts
 * await nav.navigate('/places/7');
 * nav.current?.url; // '/places/7'
 * await nav.back();
 * ```
 */
export interface Nav extends NavSnapshot {
  /**
   * Opens a screen on top of the stack. A URL that does not begin with `/` is relative to the
   * current entry's.
   *
   * @example
   * ```ts
   * nav.navigate('/places/7');
   * nav.navigate('/receipt', { popUpTo: '/checkout' }); // Back now skips the checkout.
   * ```
   */
  readonly navigate: (url: RouteLike, options?: NavigateOptions) => Promise<boolean>;
  /**
   * Opens a screen and waits for its `back({ result })`. It resolves to `{ ok: false }` if the
   * screen is dismissed, replaced or never opens. For a result that survives a reload, use
   * `entry.onResult()`.
   *
   * @example
   * ```ts
   * const picked = await nav.navigateForResult<string>('/pick-color');
   * if (picked.ok) console.log(picked.value);
   * ```
   */
  readonly navigateForResult: <T = unknown>(
    url: RouteLike,
    options?: NavigateOptions,
  ) => Promise<NavResult<T>>;
  /**
   * Pops the top entry, or down to `to`. It never pops the last entry: from a tab's root, it
   * switches to the first tab. If the top entry has steps, a call with neither `to` nor `result`
   * undoes the latest of them instead.
   *
   * @example
   * ```ts
   * nav.back();
   * nav.back({ to: '/places', result: 'saved' });
   * ```
   */
  readonly back: (options?: BackOptions) => Promise<boolean>;
  /** Pops the top entry with its steps or, if it is the only one, opens its parent. It never changes tab. */
  readonly up: (options?: Pick<BackOptions, 'transition'>) => Promise<boolean>;
  /**
   * Rewrites the stack as one change, bottom first. Entries at the bottom that already have the
   * right URLs are kept, with their state.
   *
   * @example
   * ```ts
   * nav.setStack(['/', '/orders', '/orders/42']);
   * ```
   */
  readonly setStack: (
    urls: readonly RouteLike[],
    options?: Pick<NavigateOptions, 'transition'>,
  ) => Promise<boolean>;
  /** Switches to a tab's own stack. Selecting the current tab pops it to its root. */
  readonly selectTab: (route: RouteLike) => Promise<boolean>;
  /**
   * Opens a deep link of any scheme, and builds the stack of its parents beneath it.
   *
   * @example
   * ```ts
   * nav.open('myapp://places/7'); // The stack is now /, /places and /places/7.
   * ```
   */
  readonly open: (uri: string | URL) => Promise<boolean>;
  /**
   * Starts a screen's `src`, `fetch` and `load` ahead of time. A navigation to that URL within 30
   * seconds uses the result, once. It asks no guard, so for a guarded destination it only imports
   * `src`. It does nothing for a screen that is showing, or if the user has asked to save data.
   *
   * @returns A promise that resolves when the preload is over, even if it has failed. It rejects
   * only for a bad URL: with `no-route` if no destination matches.
   *
   * @example
   * ```ts
   * nav.preload('/checkout/pay'); // The user is still typing their address.
   * ```
   */
  readonly preload: (url: RouteLike) => Promise<void>;
  /** Returns the real URL for an app URL, with the host's base or hash, for use in a link. */
  readonly href: (url: RouteLike) => string;
  /**
   * Adds a guard that is asked about every navigation.
   *
   * @returns A function that removes the guard.
   *
   * @example
   * ```ts
   * nav.guard(({ to }) => (to.meta.private && !user ? '/sign-in' : true));
   * ```
   */
  readonly guard: (guard: Guard) => () => void;
  /**
   * Calls `listener` with a frozen snapshot, now and after each change. It fits Svelte's store
   * contract and React's `useSyncExternalStore()`.
   *
   * @returns A function that unsubscribes.
   */
  readonly subscribe: (listener: (snapshot: NavSnapshot) => void) => () => void;
  /** Returns every stack as versioned JSON, for the `restore` option of `createNavigator()`. */
  readonly save: () => SavedState;
}
