import { ReactiveElement, type PropertyDeclaration } from '@lit/reactive-element';
import { composedAncestors } from '../../support/composed-tree.js';

/**
 * The key of the method that a destination or graph calls on its host when it has changed. The
 * host may come from another copy of the package, so the key must not change.
 */
export const MEMBERS_CHANGED = Symbol.for('segue.members-changed');

/**
 * A `<nav-host>`, which lacks the method until it is upgraded. It then reads its members itself.
 */
interface MemberHost extends Node {
  [MEMBERS_CHANGED]?(): void;
}

/** A tag that declares routes to the host around it, whichever of the two is upgraded first. */
export abstract class RouteMember extends ReactiveElement {
  #host: MemberHost | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    // Lit puts back the properties that were set before the upgrade, such as a guard, only in its
    // first update. In WebKit the host could otherwise start before that.
    if (!this.hasUpdated) this.performUpdate();
    this.#host = composedAncestors(this).find((node) => node.nodeName === 'NAV-HOST');
    this.#notifyHost();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#notifyHost();
    this.#host = undefined;
  }

  /**
   * Tells the host of a changed property at once, so that `host.settled` already waits for it.
   *
   * @internal
   */
  override requestUpdate(
    name?: PropertyKey,
    oldValue?: unknown,
    options?: PropertyDeclaration,
  ): void {
    super.requestUpdate(name, oldValue, options);
    // Lit also calls this from its constructor, before the private members exist.
    const isConstructed = #host in this;
    if (isConstructed && name && oldValue !== this[name as keyof this]) this.#notifyHost();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.replaceChildren(document.createElement('slot'));
    return root;
  }

  #notifyHost(): void {
    this.#host?.[MEMBERS_CHANGED]?.();
  }
}
