import { styles as materialStyles } from '@material/web/ripple/internal/ripple-styles.cssresult.js';
import { Ripple } from '@material/web/ripple/internal/ripple.js';
import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { composedAncestors } from '../../support/composed-tree.js';
import { elementFor } from '../../support/element-ref.js';
import { SegueError } from '../../support/segue-error.js';
import { styles } from './styles.js';

const EVENTS = [
  'click',
  'contextmenu',
  'pointercancel',
  'pointerdown',
  'pointerenter',
  'pointerleave',
  'pointerup',
];

const isPositioned = (node: Node) =>
  node instanceof Element && getComputedStyle(node).position !== 'static';

/**
 * @summary Material's ripple and hover tint. It fills the nearest positioned ancestor, and answers
 * presses on its parent or on the element that `for` names.
 *
 * @attr {boolean} disabled - Shows no ripple and no tint.
 * @cssprop [--segue-ripple=currentColor] - The colour of the ripple and of the tint.
 * @cssprop [--md-ripple-hover-opacity=0.08] - The strength of the tint under a mouse.
 * @cssprop [--md-ripple-pressed-opacity=0.12] - The strength of the ripple.
 */
export class TouchRipple extends Ripple {
  static override styles = [materialStyles, styles];

  /** The id of the element whose presses it answers, in the same root. Default: its parent. */
  @property({ reflect: true }) for: string | undefined;

  /** The element whose presses it answers. It wins over `for`. */
  @property({ attribute: false }) forElement: HTMLElement | undefined;

  #control: Element | null = null;

  constructor() {
    super();
    // Material's own controller puts `for` into a selector unescaped, so it throws on an id such
    // as React's ":r1:", and it finds no parent at the top of a shadow root.
    const { attachableController } = this as unknown as { attachableController: object };
    Object.assign(attachableController, { hostConnected() {}, hostDisconnected() {} });
  }

  /** @internal */
  override attach(control: HTMLElement): void {
    this.forElement = control;
  }

  /** @internal */
  override get control(): HTMLElement | null {
    return this.#control as HTMLElement | null;
  }

  override set control(control: HTMLElement | null) {
    this.forElement = control ?? undefined;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listenTo(null);
    // No `pointerleave` comes to an element that was removed from under the mouse.
    Object.assign(this, { hovered: false, pressed: false });
  }

  /** @internal */
  override handleEvent(event: Event): Promise<void> {
    // Material divides by the size, and a menu item has none once its click has closed the menu.
    // A `contextmenu` ends any press, and starts none.
    const isPress = event.type === 'click' || event.type === 'pointerdown';
    if (event.type === 'click') this.#checkPlace();
    return super.handleEvent(isPress && !this.offsetWidth ? new Event('contextmenu') : event);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (!this.isConnected) return;
    if (!this.#control || changed.has('for') || changed.has('forElement')) this.#attach();
  }

  #checkPlace(): void {
    if (composedAncestors(this).some((node) => node !== this && isPositioned(node))) return;
    if (this.offsetHeight <= (this.#control as HTMLElement).offsetHeight) return;
    const message = `<touch-ripple> covers the whole page. Give its <${this.#control?.localName}> position: relative.`;
    console.error(new SegueError('bad-markup', message));
  }

  #attach(): void {
    const parent = this.parentElement ?? (this.parentNode as ShadowRoot).host;
    try {
      this.#listenTo(elementFor(this) ?? parent);
    } catch (error) {
      this.#listenTo(parent);
      if (document.readyState !== 'loading') return console.error(error);
      // The parser may not have reached the element yet.
      const retry = () => this.isConnected && this.#attach();
      document.addEventListener('DOMContentLoaded', retry, { once: true });
    }
  }

  #listenTo(control: Element | null): void {
    for (const type of EVENTS) {
      this.#control?.removeEventListener(type, this);
      control?.addEventListener(type, this);
    }
    this.#control = control;
  }
}
