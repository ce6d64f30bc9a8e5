import type { ReactiveController, ReactiveElement } from 'lit';
import { elementById } from '../../support/element-ref.js';
import { SegueError } from '../../support/segue-error.js';
import { whenParsed } from '../../support/when-parsed.js';
import type { ToggleElement } from '../internal/toggle-element.js';

interface Fab extends ReactiveElement {
  for: string | undefined;
  forElement: Element | undefined;
  active: boolean;
}

/** A panel has both members. A `<details>` has only `open`, and a tag that is not upgraded neither. */
type Target = Element & Partial<Pick<ToggleElement, 'open' | 'toggle'>>;

/** Keeps a FAB's `active` equal to the `open` of the element that it controls, whichever changes. */
export class ToggleTarget implements ReactiveController {
  /** The element that the FAB opens and closes, if it has been found. */
  element: Target | undefined;

  readonly #fab: Fab;
  /** The state after the last sync. If `active` differs from it, the FAB is the one that changed. */
  #syncedOpen = false;
  #toggleListeners: AbortController | undefined;
  /** The reference that was checked last, so that a mistake is not logged on every update. */
  #checkedReference: Element | string | undefined;

  constructor(fab: Fab) {
    this.#fab = fab;
    fab.addController(this);
  }

  /**
   * The target as the page gave it: an element or an id. Without `for` or `forElement`, a FAB that
   * is the closed content of a `<container-transform>` with no route opens that.
   */
  get reference(): Element | string | undefined {
    const { forElement, for: id, parentElement: parent, slot } = this.#fab;
    if (forElement) return forElement;
    if (id) return id;
    const isClosedContent = parent?.localName === 'container-transform' && !slot;
    return isClosedContent && !hasRoute(parent) ? parent : undefined;
  }

  hostConnected(): void {
    this.#fab.requestUpdate();
  }

  hostDisconnected(): void {
    this.#toggleListeners?.abort();
  }

  hostUpdate(): void {
    this.#toggleListeners?.abort();
    this.element = undefined;
    const { reference } = this;
    if (!reference || !this.#fab.isConnected) return;

    // The target may come later in the markup, so its absence is an error only after parsing.
    this.sync();
    if (reference !== this.#checkedReference) whenParsed(() => this.#checkReference());
    this.#checkedReference = reference;
    this.#listenForToggles();
  }

  /**
   * Passes a change of `active` to the target, and then copies the target's state back, since the
   * target may have refused the change or made one of its own.
   */
  sync({ logErrors = false } = {}): void {
    try {
      this.element = this.#findTarget();
    } catch (error) {
      this.element = undefined;
      if (logErrors) console.error(error);
    }
    const target = this.element;
    if (!target) return;

    const fab = this.#fab;
    if (fab.active !== this.#syncedOpen) {
      if (target.toggle) void target.toggle({ force: fab.active, source: fab });
      else target.toggleAttribute('open', fab.active);
    }
    this.#syncedOpen = target.open ?? target.hasAttribute('open');
    fab.active = this.#syncedOpen;
  }

  #checkReference(): void {
    if (!this.#fab.isConnected) return;
    const previous = this.element;
    this.sync({ logErrors: true });
    if (this.element !== previous) this.#fab.requestUpdate();
  }

  /**
   * Toggle events do not bubble, but they can be captured at the root. Listening there also covers
   * a target that is added or replaced later.
   */
  #listenForToggles(): void {
    const fab = this.#fab;
    const eventTarget = fab.forElement ?? fab.getRootNode();
    this.#toggleListeners = new AbortController();
    const { signal } = this.#toggleListeners;
    for (const type of ['beforetoggle', 'toggle']) {
      eventTarget.addEventListener(type, () => fab.requestUpdate(), { capture: true, signal });
    }
  }

  /** Throws if the reference names no element, or one that cannot open. */
  #findTarget(): Target | undefined {
    const { reference } = this;
    const target =
      typeof reference === 'string' ? elementById(this.#fab, 'for', reference) : reference;
    // A custom element that has not been upgraded yet may still gain an `open` property.
    if (!target || 'open' in target || !target.matches(':defined')) return target;
    throw new SegueError(
      'bad-attribute',
      `The "for" of <fab-morph> names a <${target.localName}>, which cannot open. Name a <reveal-panel> or a <container-transform>.`,
    );
  }
}

/** The attribute is the only sign of a route on a tag that has not been upgraded yet. */
function hasRoute(element: Element & { route?: unknown }): boolean {
  return Boolean(element.route ?? element.getAttribute('route'));
}
