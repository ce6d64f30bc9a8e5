import type { ReactiveController, ReactiveElement } from 'lit';
import { elementById } from '../../support/element-ref.js';
import { SegueError } from '../../support/segue-error.js';
import { whenParsed } from '../../support/when-parsed.js';
import type { ToggleElement } from '../internal/toggle-element.js';

type Fab = ReactiveElement & {
  for: string | undefined;
  forElement: Element | undefined;
  active: boolean;
};

const routeOf = (element: Element) =>
  (element as { route?: unknown }).route ?? element.getAttribute('route');

/** Keeps a FAB's `active` and the `open` of what it is `for` the same, whichever changes. */
export class ToggleTarget implements ReactiveController {
  element: Element | undefined;
  readonly #fab: Fab;
  /** The state that both last agreed on. */
  #agreed = false;
  #listening: AbortController | undefined;
  #checked: unknown;

  constructor(fab: Fab) {
    this.#fab = fab;
    fab.addController(this);
  }

  /** With no `for`, a FAB that is the content of a `<container-transform>` opens that. */
  get named(): Element | string | undefined {
    const { forElement, for: id, parentElement: parent, slot } = this.#fab;
    const isContent = parent?.localName === 'container-transform' && !slot && !routeOf(parent);
    return forElement ?? (id || (isContent ? parent : undefined));
  }

  hostConnected(): void {
    this.#fab.requestUpdate();
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  hostUpdate(): void {
    const fab = this.#fab;
    this.#listening?.abort();
    const { named } = this;
    this.element = undefined;
    if (!named || !fab.isConnected) return;
    this.sync(false);
    if (named !== this.#checked) whenParsed(() => fab.isConnected && this.#check());
    this.#checked = named;

    // The event does not bubble, but passes the root on its way down, to a late panel as well.
    const { signal } = (this.#listening = new AbortController());
    const above = fab.forElement ?? fab.getRootNode();
    for (const type of ['beforetoggle', 'toggle']) {
      above.addEventListener(type, () => fab.requestUpdate(), { capture: true, signal });
    }
  }

  /** Tells the target of a change to `active`, and then takes the target's word for it. */
  sync(reports: boolean): void {
    const fab = this.#fab;
    try {
      this.element = this.#find();
    } catch (error) {
      this.element = undefined;
      if (reports) console.error(error);
    }
    const target = this.element as Partial<ToggleElement> & Element;
    if (!target) return;
    if (fab.active !== this.#agreed) {
      if (target.toggle) void target.toggle({ force: fab.active, source: fab });
      else target.toggleAttribute('open', fab.active);
    }
    fab.active = this.#agreed = target.open ?? target.hasAttribute('open');
  }

  #check(): void {
    const before = this.element;
    this.sync(true);
    if (this.element !== before) this.#fab.requestUpdate();
  }

  #find(): Element | undefined {
    const { named } = this;
    const target = typeof named === 'string' ? elementById(this.#fab, 'for', named) : named;
    // A custom element may not have been upgraded yet.
    if (!target || 'open' in target || !target.matches(':defined')) return target;
    throw new SegueError(
      'bad-attribute',
      `The "for" of <fab-morph> names a <${target.localName}>, which cannot open. Name a <reveal-panel> or a <container-transform>.`,
    );
  }
}
