import { ReactiveElement, type PropertyDeclaration } from '@lit/reactive-element';
import { composedAncestors } from '../../support/composed-tree.js';

/** What a destination or graph calls on its host when it has changed. */
export const MEMBERS_CHANGED = Symbol.for('segue.members-changed');

type Host = Node & { [MEMBERS_CHANGED]?: () => void };

/** A tag that declares routes to the host around it, whichever of the two is upgraded first. */
export abstract class RouteMember extends ReactiveElement {
  #host: Host | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#host = composedAncestors(this).find((node) => node.nodeName === 'NAV-HOST');
    this.#host?.[MEMBERS_CHANGED]?.();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#host?.[MEMBERS_CHANGED]?.();
    this.#host = undefined;
  }

  /** @internal */
  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    // Lit calls this from its constructor, before the private fields are there.
    if (name && #host in this && old !== this[name as keyof this]) {
      this.#host?.[MEMBERS_CHANGED]?.();
    }
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.replaceChildren(document.createElement('slot'));
    return root;
  }
}
