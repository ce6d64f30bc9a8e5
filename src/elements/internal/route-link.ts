import type { ReactiveController, ReactiveElement } from 'lit';
import type { RouteLike } from '../../navigation/routes/route.js';
import type { TransitionChoice } from '../../navigation/types.js';
import { nearestHost, routeTags, watchHosts } from '../../screens/hosts.js';
import { SegueError } from '../../support/segue-error.js';

type RouteTag = ReactiveElement & { route?: RouteLike | null; disabled?: boolean };

/** Makes a tag with a `route` navigate when a plain click bubbles through it. */
export class RouteLink implements ReactiveController {
  readonly #tag: RouteTag;
  #rendered: string | undefined;
  #unwatch: (() => void) | undefined;

  constructor(tag: RouteTag, options: { transition?: () => TransitionChoice | undefined } = {}) {
    this.#tag = tag;
    tag.addController(this);
    routeTags().set(tag, () => {
      const route = this.#route;
      return route && !tag.disabled ? { route, transition: options.transition?.() } : undefined;
    });
    tag.addEventListener('click', ({ defaultPrevented }) => {
      if (defaultPrevented || !this.#route || tag.disabled || nearestHost(tag)) return;
      const message = `<${tag.localName} route="${this.#route}"> has no <nav-host> to navigate. Add one, or leave "route" out.`;
      console.error(new SegueError('no-host', message));
    });
  }

  /** The real URL, for a link that can open in a new tab. `back` and `up` have none. */
  get href(): string | undefined {
    const route = this.#route;
    if (!route || /^(back|up);?$/i.test(route)) return undefined;
    try {
      return nearestHost(this.#tag)?.nav.href(route);
    } catch {
      // The host reports a bad route when it is followed.
      return undefined;
    }
  }

  get #route(): string {
    const { route } = this.#tag;
    return (typeof route === 'string' ? route : (route?.pattern ?? '')).trim();
  }

  hostConnected(): void {
    const refresh = () => this.href === this.#rendered || this.#tag.requestUpdate();
    this.#unwatch = watchHosts(refresh);
    if (this.#tag.hasUpdated) refresh();
  }

  hostUpdated(): void {
    this.#rendered = this.href;
  }

  hostDisconnected(): void {
    this.#unwatch?.();
  }
}
