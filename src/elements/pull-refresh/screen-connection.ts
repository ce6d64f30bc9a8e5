import type { ReactiveController, ReactiveElement } from 'lit';
import type { Entry } from '../../navigation/types/index.js';
import { entryOf } from '../../screens/content/context.js';
import { hostsAround, watchHosts, type HostView } from '../../screens/hosts.js';
import { composedAncestors } from '../../support/composed-tree.js';
import { SegueError } from '../../support/segue-error.js';
import { whenParsed } from '../../support/when-parsed.js';

/**
 * Follows the screen that a tag is in. Its host may start later, and a destination's plain children
 * pass from one entry to another.
 */
export class ScreenConnection implements ReactiveController {
  view: HostView | undefined;

  readonly #tag: ReactiveElement;
  readonly #onChange: () => void;
  #unwatchHosts: (() => void) | undefined;
  #unwatchView: (() => void) | undefined;

  /** @param onChange Called whenever the entry, or what the host shows, may have changed. */
  constructor(tag: ReactiveElement, onChange: () => void) {
    this.#tag = tag;
    this.#onChange = onChange;
    tag.addController(this);
  }

  get entry(): Entry | null {
    return entryOf(this.#tag);
  }

  /** Whether the entry is on screen, in every host around it. */
  get isShown(): boolean {
    const { view, entry } = this;
    if (!view || !entry || !view.shown.includes(entry)) return false;
    return hostsAround(this.#tag).every(({ element }) => {
      const lifecycle = entryOf(element)?.lifecycle ?? 'active';
      return lifecycle === 'active' || lifecycle === 'visible';
    });
  }

  hostConnected(): void {
    this.#unwatchHosts = watchHosts(() => this.#connect());
    this.#connect();
    // A framework may still move the tag into its screen.
    whenParsed(() => setTimeout(() => this.#checkPlace()));
  }

  hostDisconnected(): void {
    this.#unwatchHosts?.();
    this.#connect();
  }

  #connect(): void {
    const views = this.#tag.isConnected ? hostsAround(this.#tag) : [];
    this.#unwatchView?.();
    const unwatchers = views.map((view) => view.watch(this.#onChange));
    this.#unwatchView = () => unwatchers.forEach((unwatch) => unwatch());
    this.view = views[0];
    this.#onChange();
  }

  #checkPlace(): void {
    const tag = this.#tag;
    const isDestination = (node: Node) => node.nodeName === 'NAV-DESTINATION';
    if (!tag.isConnected || this.entry || composedAncestors(tag).some(isDestination)) return;
    const message = `<${tag.localName}> is in no screen, so there is nothing to pull. Put it inside a <nav-destination>.`;
    console.error(new SegueError('no-entry', message));
  }
}
