import type { SegueError } from '../support/segue-error.js';
import type { Arg } from './routes/arg-types.js';
import type { Args } from './routes/route-codec.js';
import type { RouteLike } from './routes/route.js';
import type { SavedState } from './stack/saved-state.js';

export type NavKind = 'start' | 'push' | 'replace' | 'pop' | 'tab' | 'reset';
export type Lifecycle = 'active' | 'visible' | 'covered' | 'leaving' | 'disposed';
export type Presentation = 'screen' | 'dialog' | 'sheet' | 'detail';

/** A transition's name, or an effect. The navigator only carries it to the host. */
export type TransitionChoice = string | object;

/** A change of screen. `from` is `null` at the start. */
export interface Navigation {
  readonly from: Entry | null;
  readonly to: Entry;
  readonly kind: NavKind;
}

export type Verdict = boolean | RouteLike | null | undefined | void;

/** Returns `false` to veto, a URL to redirect, or nothing to allow. */
export type Guard = (
  navigation: Navigation & { readonly signal: AbortSignal },
) => Verdict | PromiseLike<Verdict>;

/** What lives as long as an entry, or as long as any entry of a graph. */
export interface Scope {
  /** JSON that is saved across reloads. */
  readonly state: Readonly<Record<string, unknown>>;
  /** Merges into `state`. `undefined` removes a key. */
  setState(partial: Record<string, unknown>): void;
  /** Aborts on disposal. */
  readonly signal: AbortSignal;
  /** One instance for each key. Its `dispose` or `Symbol.dispose` method is called on disposal. */
  model<T>(key: unknown, create: (signal: AbortSignal) => T): T;
}

export interface GraphScope extends Scope {
  /** The scope of the graph around this one; `null` for the navigator's own. */
  readonly parent: GraphScope | null;
}

/** One visit to a destination. */
export interface Entry<A = Args> extends Scope {
  readonly id: string;
  /** The app URL: no base, and no leading `#`. */
  readonly url: string;
  readonly route: string;
  readonly args: Readonly<A>;
  /** The in-memory value given to `navigate()`. A reload loses it. */
  readonly extras: unknown;
  /** What the destination's `load` gave. */
  readonly data: unknown;
  /** Why the screen's `load`, module or content failed. */
  readonly error: SegueError | undefined;
  readonly meta: Readonly<Record<string, unknown>>;
  /** The URL that a guard turned away from, on the way to this entry. */
  readonly redirectedFrom: string | undefined;
  readonly lifecycle: Lifecycle;
  /** The innermost graph's scope or, outside every graph, the navigator's. */
  readonly graph: GraphScope;
  /** The light-DOM element that holds its content, while it is mounted. */
  readonly element: HTMLElement | null;
  label: string;
  /** Changes the arguments and the URL in place, with no guard or transition. */
  setArgs(partial: Partial<A>): void;
  /** Guards this entry's removal. Returns its remover. */
  beforeLeave(guard: Guard): () => void;
  /** Takes the results that `route` sends back to this entry, each once. Returns its remover. */
  onResult<T = unknown>(route: RouteLike, receive: (value: T) => void): () => void;
  /** Holds the entering transition until `promise` settles, for one second at most. */
  waitUntil(promise: PromiseLike<unknown>): void;
  /** Calls `listener` now and after each change. Returns its remover. */
  readonly subscribe: (listener: (entry: Entry<A>) => void) => () => void;
}

export interface DestinationOptions {
  route: RouteLike;
  args?: string | Readonly<Record<string, Arg>>;
  /** Text in which `[[id]]` and `[[data.name]]` are filled, or a function of the entry. */
  label?: string | { bivariant(entry: Entry): string }['bivariant'];
  /** The screen beneath this one after a deep link. */
  parent?: RouteLike;
  /** Further patterns that lead here, such as `/p/:id` or `myapp://place/:id`. */
  deepLinks?: string | readonly string[];
  presentation?: Presentation;
  transition?: TransitionChoice;
  guard?: Guard;
  meta?: Readonly<Record<string, unknown>>;
  /** Runs when the entry is first shown and when its arguments change. Gives `entry.data`. */
  load?(entry: Entry): unknown;
}

export interface GraphOptions {
  route: RouteLike;
  destinations: readonly (DestinationOptions | GraphOptions)[];
  /** Where the graph opens. The default is its own route, or else its first destination. */
  start?: RouteLike;
  guard?: Guard;
  /** Makes the graph a tab, with a stack of its own. */
  tab?: boolean;
}

export interface NavigatorOptions {
  destinations: readonly (DestinationOptions | GraphOptions)[];
  /** The first screen. The default is `/`. */
  start?: RouteLike;
  /** What `save()` gave, as it is or as JSON text. */
  restore?: SavedState | string | null;
  /** Takes the errors that have no caller to reject. The default logs them. */
  onError?: (error: SegueError) => void;
}

export interface NavigateOptions {
  replace?: boolean;
  /** When the top entry has the same route, it takes the new arguments and nothing is pushed. */
  singleTop?: boolean;
  /** Pops first, down to a route, URL or graph. `'*'` pops everything. */
  popUpTo?: RouteLike | Entry<unknown>;
  /** Pops the `popUpTo` entry too. */
  inclusive?: boolean;
  extras?: unknown;
  transition?: TransitionChoice;
}

export interface BackOptions {
  /** The route, URL, graph or entry to return to. */
  to?: RouteLike | Entry<unknown>;
  /** Pops the `to` entry too. */
  inclusive?: boolean;
  /** A value for the entry that is returned to. */
  result?: unknown;
  transition?: TransitionChoice;
}

export type NavResult<T> = { ok: true; value: T } | { ok: false };

export interface NavSnapshot {
  /** The current tab's entries, bottom first. */
  readonly stack: readonly Entry[];
  /** The top entry; `null` until the navigator has started. */
  readonly current: Entry | null;
  /** The entries on screen, bottom first. */
  readonly visible: readonly Entry[];
  /** The current tab's route; `null` in an app with no tabs. */
  readonly currentTab: string | null;
  readonly canGoBack: boolean;
  /** The navigation that is waiting on a guard. */
  readonly pending: Navigation | null;
}

/** A back stack. Commands resolve to whether the stack changed. */
export interface Nav extends NavSnapshot {
  readonly navigate: (url: RouteLike, options?: NavigateOptions) => Promise<boolean>;
  /** Opens a screen, and resolves when it answers with `back({ result })` or is dismissed. */
  readonly navigateForResult: <T = unknown>(
    url: RouteLike,
    options?: NavigateOptions,
  ) => Promise<NavResult<T>>;
  readonly back: (options?: BackOptions) => Promise<boolean>;
  /** Pops or, from the last entry of a stack, goes to its parent. It never changes tab. */
  readonly up: (options?: Pick<BackOptions, 'transition'>) => Promise<boolean>;
  /** Rewrites the stack as one change. Entries in a common prefix live on. */
  readonly setStack: (
    urls: readonly RouteLike[],
    options?: Pick<NavigateOptions, 'transition'>,
  ) => Promise<boolean>;
  /** Switches to a tab's own stack. The current tab pops to its root. */
  readonly selectTab: (route: RouteLike) => Promise<boolean>;
  /** Takes an outside link, of any scheme, as a deep link. */
  readonly open: (uri: string | URL) => Promise<boolean>;
  /** The real URL for an app URL, with the base or hash. */
  readonly href: (url: RouteLike) => string;
  /** Guards every navigation. Returns its remover. */
  readonly guard: (guard: Guard) => () => void;
  /** Calls `listener` now and after each change. Returns its remover. */
  readonly subscribe: (listener: (snapshot: NavSnapshot) => void) => () => void;
  /** The whole state as versioned JSON, for `restore`. */
  readonly save: () => SavedState;
}
