import { styles as materialStyles } from '@material/web/ripple/internal/ripple-styles.cssresult.js';
import { Ripple } from '@material/web/ripple/internal/ripple.js';
import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { composedAncestors } from '../../support/composed-tree.js';
import { elementFor } from '../../support/element-ref.js';
import { SegueError } from '../../support/segue-error.js';
import { waveMeasuring } from './lazy.js';
import { styles } from './styles.js';
import type { Wave } from './wave.js';

/** The events of the control that Material's `handleEvent()` responds to. */
const CONTROL_EVENTS = [
  'click',
  'contextmenu',
  'pointercancel',
  'pointerdown',
  'pointerenter',
  'pointerleave',
  'pointerup',
];

/** The private members of Material's `Ripple` that this class has to reach. */
interface RipplePrivates {
  attachableController: { hostConnected(): void; hostDisconnected(): void };
  hovered: boolean;
  pressed: boolean;
  rippleSize: string;
  rippleScale: string;
  getTranslationCoordinates(event?: Event): Wave;
}

const privatesOf = (ripple: Ripple) => ripple as unknown as RipplePrivates;

const isPositioned = (node: Node) =>
  node instanceof Element && getComputedStyle(node).position !== 'static';

/**
 * Adds Material's ripple and hover tint to any control. Put it inside the control, and give the
 * control `position: relative`: the ripple fills its nearest positioned ancestor.
 *
 * It responds to presses on its parent, or on the element that `for` names. It is the ripple of
 * Material Web under another tag name, so your app is still free to define `<md-ripple>`.
 *
 * @summary Material's ripple and hover tint, for any control.
 *
 * @attr {boolean} disabled - Turns the ripple and the hover tint off. Defaults to `false`.
 * @cssprop [--segue-ripple=currentColor] - The colour of the ripple and of the tint.
 * @cssprop [--md-ripple-hover-opacity=0.08] - The opacity of the tint while a mouse is over the control.
 * @cssprop [--md-ripple-pressed-opacity=0.12] - The opacity of the ripple.
 *
 * @example
 * ```html
 * <button style="position: relative">
 *   <touch-ripple></touch-ripple>
 *   Save
 * </button>
 * ```
 */
export class TouchRipple extends Ripple {
  static override styles = [materialStyles, styles];

  /**
   * The id of the control whose presses start the ripple, in the same document or shadow root.
   * Defaults to the ripple's parent.
   */
  @property({ reflect: true }) for: string | undefined;

  /** The control whose presses start the ripple, as an element. Takes precedence over `for`. */
  @property({ attribute: false }) forElement: HTMLElement | undefined;

  #control: HTMLElement | null = null;

  constructor() {
    super();
    // This class finds its control itself, so Material's controller for that is switched off. It
    // puts `for` into a selector unescaped, which throws on an id such as React's ":r1:", and it
    // finds no parent at the top of a shadow root.
    const privates = privatesOf(this);
    privates.attachableController.hostConnected = () => {};
    privates.attachableController.hostDisconnected = () => {};

    // Material measures its wave in the viewport, which is wrong under a transform. This is the last
    // of its measurements, so it can replace them all.
    const measureInViewport = privates.getTranslationCoordinates.bind(this);
    privates.getTranslationCoordinates = (event) => {
      const wave = waveMeasuring.loaded?.waveOf(this, event);
      if (!wave) return measureInViewport(event);
      privates.rippleSize = `${wave.size}px`;
      privates.rippleScale = `${wave.scale}`;
      return wave;
    };
  }

  /** @internal */
  override attach(control: HTMLElement): void {
    this.forElement = control;
  }

  /** @internal */
  override get control(): HTMLElement | null {
    return this.#control;
  }

  override set control(control: HTMLElement | null) {
    this.forElement = control ?? undefined;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    waveMeasuring.prefetch();
    // After a move the ripple has a new parent, which `updated()` looks up.
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listenTo(null);
    // An element that is removed from under the mouse gets no `pointerleave` to end these states.
    privatesOf(this).hovered = false;
    privatesOf(this).pressed = false;
  }

  /** @internal */
  override handleEvent(event: Event): Promise<void> {
    if (event.type === 'click') this.#reportIfCoveringPage();

    // Material divides by the ripple's size when a press starts, and a menu item has no size once
    // its click has closed the menu. A `contextmenu` event ends the press and starts no new one.
    const startsPress = event.type === 'click' || event.type === 'pointerdown';
    if (startsPress && this.offsetWidth === 0) return super.handleEvent(new Event('contextmenu'));
    return super.handleEvent(event);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (!this.isConnected) return;
    if (!this.#control || changed.has('for') || changed.has('forElement')) this.#findControl();
  }

  /** Listens to the element that `for` names, and falls back to the parent. */
  #findControl(): void {
    if (!this.isConnected) return;
    const parent = this.parentElement ?? (this.parentNode as ShadowRoot).host;
    try {
      this.#listenTo(elementFor(this) ?? parent);
    } catch (error) {
      this.#listenTo(parent);
      if (document.readyState === 'loading') {
        // The parser may not have reached the named element yet.
        document.addEventListener('DOMContentLoaded', () => this.#findControl(), { once: true });
      } else {
        console.error(error);
      }
    }
  }

  #listenTo(control: Element | null): void {
    for (const type of CONTROL_EVENTS) {
      this.#control?.removeEventListener(type, this);
      control?.addEventListener(type, this);
    }
    this.#control = control as HTMLElement | null;
  }

  /** With no positioned ancestor, the ripple fills the viewport instead of its control. */
  #reportIfCoveringPage(): void {
    const control = this.#control;
    const [, ...ancestors] = composedAncestors(this);
    if (!control || ancestors.some(isPositioned)) return;
    if (this.offsetHeight <= control.offsetHeight) return;
    const message = `<touch-ripple> covers the whole page. Give its <${control.localName}> position: relative.`;
    console.error(new SegueError('bad-markup', message));
  }
}
