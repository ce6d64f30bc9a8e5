import type { Entry, Nav, Navigation, NavKind } from '../navigation/types/index.js';
import type { SegueError } from '../support/segue-error.js';

/** The `<nav-host>` that an event belongs to. */
export type EventHost = HTMLElement & { readonly nav: Nav };

const BUBBLING = { bubbles: true, composed: true };

/**
 * The event of `beforenavigate` and `navchange`. `preventDefault()` on `beforenavigate` vetoes the
 * navigation.
 *
 * @example
 * host.addEventListener('navchange', ({ to, kind }) => console.log(kind, to.url));
 */
export class NavigationEvent extends Event {
  /** The host that is navigating. Events of a nested host bubble through the outer one too. */
  readonly host: EventHost;
  /** The top entry before the navigation, or `null` at the start. */
  readonly from: Entry | null;
  /** The top entry after the navigation. */
  readonly to: Entry;
  /** How the stack changes, such as `push` or `pop`. */
  readonly kind: NavKind;

  constructor(type: 'beforenavigate' | 'navchange', host: EventHost, navigation: Navigation) {
    super(type, { ...BUBBLING, cancelable: type === 'beforenavigate' });
    this.host = host;
    this.from = navigation.from;
    this.to = navigation.to;
    this.kind = navigation.kind;
  }
}

/**
 * The event of `naverror`. `preventDefault()` keeps the error out of the console.
 *
 * @example
 * host.addEventListener('naverror', (event) => {
 *   if (event.error.code === 'load-failed') showOfflineNotice();
 * });
 */
export class NavErrorEvent extends Event {
  /** The host in which something failed. */
  readonly host: EventHost;
  /** What failed. Its `code` names the cause, and its message says how to fix it. */
  readonly error: SegueError;

  constructor(host: EventHost, error: SegueError) {
    super('naverror', { ...BUBBLING, cancelable: true });
    this.host = host;
    this.error = error;
  }
}

/** Fires `naverror` on the host, and logs the error unless a listener prevents that. */
export function dispatchNavError(host: EventHost, error: SegueError): void {
  if (host.dispatchEvent(new NavErrorEvent(host, error))) console.error(error);
}

/**
 * The event of `naventer`, `navleave` and `navdispose`, which fire on an entry's screen, and of a
 * `<nav-page>`'s `navrender`.
 *
 * @example
 * host.addEventListener('naventer', async ({ entry, finished }) => {
 *   if ((await finished) === 'finished') entry.element.querySelector('video')?.play();
 * });
 */
export class NavEntryEvent extends Event {
  /** The host that the entry is in. Events of a nested host bubble through the outer one too. */
  readonly host: EventHost;
  /** The entry that is entering, leaving, being drawn or about to be disposed of. */
  readonly entry: Entry;
  /** Resolves when the screens stop moving: to `'cancelled'` if another change interrupted them. */
  readonly finished: Promise<'finished' | 'cancelled'>;

  constructor(
    type: 'naventer' | 'navleave' | 'navdispose' | 'navrender',
    host: EventHost,
    entry: Entry,
    finished: NavEntryEvent['finished'] = Promise.resolve('finished'),
  ) {
    super(type, BUBBLING);
    this.host = host;
    this.entry = entry;
    this.finished = finished;
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    beforenavigate: NavigationEvent;
    navchange: NavigationEvent;
    naverror: NavErrorEvent;
    naventer: NavEntryEvent;
    navleave: NavEntryEvent;
    navdispose: NavEntryEvent;
    navrender: NavEntryEvent;
  }
}
