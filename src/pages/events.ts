import type { EventHost } from '../screens/events.js';

/**
 * The event of `beforefetch`, which a host fires before it requests a page or sends a form. A
 * listener can change the `headers`. After `preventDefault()`, nothing is sent.
 *
 * @example
 * host.addEventListener('beforefetch', ({ headers }) => headers.set('X-Time-Zone', timeZone));
 */
export class NavFetchEvent extends Event {
  /** The host that is making the request. */
  readonly host: EventHost;
  /** The absolute URL that is requested. */
  readonly url: string;
  /** The request's headers. `Segue-Request` is `navigate`, `preload` or, for a POST, `submit`. */
  readonly headers: Headers;

  constructor(host: EventHost, url: string, headers: Headers) {
    super('beforefetch', { bubbles: true, composed: true, cancelable: true });
    this.host = host;
    this.url = url;
    this.headers = headers;
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    beforefetch: NavFetchEvent;
  }
}
