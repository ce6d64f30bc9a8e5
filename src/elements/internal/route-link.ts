import type { ReactiveController, ReactiveElement } from 'lit';
import type { RouteLike } from '../../navigation/routes/route.js';
import type { TransitionChoice } from '../../navigation/types/index.js';
import { nearestHost, routeTags, watchHosts } from '../../screens/hosts.js';
import { SegueError } from '../../support/segue-error.js';

interface RouteTag extends ReactiveElement {
  route?: RouteLike | null;
  disabled?: boolean;
}

export interface RouteLinkOptions {
  /** Chooses the transition. It is called on each press. */
  transition?: () => TransitionChoice | undefined;
}

/** The value of a `route` property as text. It is empty if there is no route. */
export const routeText = (route: RouteLike | null | undefined): string =>
  typeof route === 'string' ? route : (route?.pattern ?? '');

/**
 * Turns a tag with a `route` property into a link. The host does the navigating, when a plain
 * click bubbles through the tag. This controller registers the tag for that, and re-renders it
 * when its `href` changes.
 */
export class RouteLink implements ReactiveController {
  readonly #tag: RouteTag;
  #renderedHref: string | undefined;
  #unwatchHosts: (() => void) | undefined;

  constructor(tag: RouteTag, { transition }: RouteLinkOptions = {}) {
    this.#tag = tag;
    tag.addController(this);
    tag.addEventListener('click', (event) => this.#reportMissingHost(event));
    routeTags().set(tag, () =>
      this.#isEnabled ? { route: this.#route, transition: transition?.() } : undefined,
    );
  }

  /** The route's real URL, so that the link can open in a new tab. `back` and `up` have none. */
  get href(): string | undefined {
    const route = this.#route;
    if (!route || /^(back|up);?$/i.test(route)) return undefined;
    try {
      return nearestHost(this.#tag)?.nav.href(route);
    } catch {
      // The route is malformed. The host reports that when the link is followed.
      return undefined;
    }
  }

  hostConnected(): void {
    const renderIfStale = () => {
      if (this.href !== this.#renderedHref) this.#tag.requestUpdate();
    };
    this.#unwatchHosts = watchHosts(renderIfStale);
    if (this.#tag.hasUpdated) renderIfStale();
  }

  hostUpdated(): void {
    this.#renderedHref = this.href;
  }

  hostDisconnected(): void {
    this.#unwatchHosts?.();
  }

  get #route(): string {
    return routeText(this.#tag.route).trim();
  }

  get #isEnabled(): boolean {
    return this.#route !== '' && !this.#tag.disabled;
  }

  #reportMissingHost(click: Event): void {
    if (click.defaultPrevented || !this.#isEnabled || nearestHost(this.#tag)) return;
    const message = `<${this.#tag.localName} route="${this.#route}"> has no <nav-host> to navigate. Add one, or leave "route" out.`;
    console.error(new SegueError('no-host', message));
  }
}
