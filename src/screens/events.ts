import type { Entry, Nav, Navigation, NavKind } from '../navigation/types.js';
import type { SegueError } from '../support/segue-error.js';

/** The `<nav-host>` that an event belongs to. Events from a host inside it bubble through it too. */
export type EventHost = HTMLElement & { readonly nav: Nav };

const BUBBLING = { bubbles: true, composed: true };

/** `beforenavigate`, which `preventDefault()` vetoes, and `navchange`. */
export class NavigationEvent extends Event {
  readonly host: EventHost;
  readonly from: Entry | null;
  readonly to: Entry;
  readonly kind: NavKind;

  constructor(type: 'beforenavigate' | 'navchange', host: EventHost, navigation: Navigation) {
    super(type, { ...BUBBLING, cancelable: type === 'beforenavigate' });
    this.host = host;
    this.from = navigation.from;
    this.to = navigation.to;
    this.kind = navigation.kind;
  }
}

/** `naverror`. `preventDefault()` keeps the error out of the console. */
export class NavErrorEvent extends Event {
  readonly host: EventHost;
  readonly error: SegueError;

  constructor(host: EventHost, error: SegueError) {
    super('naverror', { ...BUBBLING, cancelable: true });
    this.host = host;
    this.error = error;
  }
}

/** Fires `naverror`, and logs the error unless a listener has taken it. */
export function reportTo(host: EventHost, error: SegueError): void {
  if (host.dispatchEvent(new NavErrorEvent(host, error))) console.error(error);
}

/** `naventer`, `navleave` and `navdispose`. */
export class NavEntryEvent extends Event {
  readonly host: EventHost;
  readonly entry: Entry;
  /** Resolves when the screens have stopped moving, or `'cancelled'` when another change cut in. */
  readonly finished: Promise<'finished' | 'cancelled'>;

  constructor(
    type: 'naventer' | 'navleave' | 'navdispose',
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
  }
}
