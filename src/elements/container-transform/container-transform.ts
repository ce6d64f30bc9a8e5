import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { containerTransformCode } from '../../motion/container-transform/lazy.js';
import type { ContainerTransformOptions as Options } from '../../motion/container-transform/options.js';
import { lazyContainerTransform } from '../../motion/effects/lazy-container-transform.js';
import type { Track } from '../../motion/types.js';
import type { RouteLike } from '../../navigation/routes/route.js';
import type { TransitionChoice } from '../../navigation/types/index.js';
import { parseBoolean } from '../../support/attribute-values.js';
import { tryFocus } from '../../support/composed-tree.js';
import { SegueError } from '../../support/segue-error.js';
import { withStateFallback } from '../internal/custom-states.js';
import { renderEarly } from '../internal/render-early.js';
import { RouteLink } from '../internal/route-link.js';
import { ToggleElement } from '../internal/toggle-element.js';
import { focusPanel } from '../internal/toggle-focus.js';
import { CardLink } from './card-link.js';
import { closedElements, hasClosedContent, isSingleButton, openElements } from './content.js';
import { ContainerLayout } from './layout.js';
import { panelMotion } from './motion/lazy.js';
import { activateOnClick, hidesFocusRing, linkUnderPointer } from './presses.js';
import { findFromElement, readOptions } from './read-options.js';
import { styles } from './styles.js';

/**
 * Material's container transform: a card, list item, FAB or search bar grows into something larger,
 * while the two contents scale and fade inside it.
 *
 * With `route`, the content is a link that grows into that screen, and shrinks back on return.
 * Without, it is a button that grows into the child with `slot="open"`. That panel opens and closes
 * like a popover, through `open`, `show()`, `hide()` and `toggle()`. With neither, it is the card of
 * the plain `<a href>` inside or around it, and grows into that link's screen.
 *
 * In the names of the options, "start" is always the closed side and "end" the open side.
 *
 * @summary Content that grows into a screen or a panel, with Material's container transform.
 *
 * @slot - The closed content: a card, a list item, a FAB or a search bar.
 * @slot open - The panel that the content grows into. Position and style it as you would any element.
 * @fires {ToggleEvent} beforetoggle - The panel is about to open or close. Call `preventDefault()` to stop it from opening.
 * @fires {ToggleEvent} toggle - The panel has started to open or close.
 * @csspart scrim - The layer that dims the page while the panel is open, if `scrim-color` is set.
 *
 * @example A card that grows into a screen
 * ```html
 * <container-transform route="/places/7">
 *   <img src="lisbon.jpg" alt="Lisbon" />
 * </container-transform>
 * ```
 *
 * @example A card whose link also works without script
 * ```html
 * <container-transform>
 *   <img src="lisbon.jpg" alt="" />
 *   <h2><a href="/places/7">Lisbon</a></h2>
 * </container-transform>
 * ```
 *
 * @example A FAB that grows into a panel
 * ```html
 * <container-transform scrim-color="#0005">
 *   <fab-morph from="share" label="Share"></fab-morph>
 *   <div slot="open" style="position: fixed; inset: auto 16px 16px; background: Canvas">
 *     <input aria-label="Share with" />
 *   </div>
 * </container-transform>
 * ```
 */
export class ContainerTransform extends ToggleElement {
  static override styles = withStateFallback(styles);

  /**
   * The app URL of the screen to grow into. Without it, the tag grows into its `slot="open"` child,
   * or follows the plain link inside or around it.
   */
  @property() route: RouteLike | undefined;

  /** The name of the link or button, for screen readers. Defaults to the closed content's text. */
  @property() label: string | undefined;

  /** The part of the closed content that grows, as a selector or an element. Defaults to all of it. */
  @property() from: Options['from'];

  /**
   * With `route`, the part of the screen to grow into, as a selector or an element. Defaults to the
   * whole screen.
   */
  @property() to: Options['to'];

  /**
   * How long the animation takes: `500`, `.5s` or a Material token. Defaults to `long2` (500 ms) to
   * grow and `medium4` (400 ms) to shrink.
   */
  @property() duration: string | number | undefined;

  /** A CSS easing, a Material token or an easing function. Defaults to `emphasized`. */
  @property() easing: Options['easing'];

  /**
   * The path that the container travels: `linear` (the default), `arc` or `material-arc`. The
   * property also takes a path function.
   */
  @property() path: 'linear' | 'arc' | 'material-arc' | Options['path'];

  /**
   * Chooses the default duration and thresholds, and whether the scrim fades in or out: `enter`,
   * `return` or `auto`. Defaults to `auto`, which means `enter` when the area grows.
   */
  @property() direction: Options['direction'];

  /**
   * How the two contents fade. `in` (the default) fades the open content in on top. `out` fades the
   * closed content out on top. `cross` fades both at once, and `through` fades one after the other.
   */
  @property({ attribute: 'fade-mode' }) fadeMode: Options['fadeMode'];

  /**
   * Whether the two contents are scaled to the same `width` or the same `height`. Defaults to
   * `auto`, which chooses one of the two.
   */
  @property({ attribute: 'fit-mode' }) fitMode: Options['fitMode'];

  /**
   * When each change starts and ends, as fractions of the eased progress. Defaults to Material's
   * values, which for growing are `fade: 0 .25; scale: 0 1; scale-mask: 0 1; shape-mask: 0 .75`.
   */
  @property() thresholds: string | Options['thresholds'];

  /**
   * The colour that dims the rest of the page. A panel's scrim stays while the panel is open, and
   * pressing it closes the panel. Defaults to 32% black behind a screen, and otherwise to none.
   */
  @property({ attribute: 'scrim-color' }) scrimColor: string | undefined;

  /**
   * A colour that fills the container beneath both contents. It is useful with the fade modes
   * `cross` and `through`. Defaults to none.
   */
  @property({ attribute: 'container-color' }) containerColor: string | undefined;

  /**
   * A colour behind the closed content, which fades with that content. Defaults to the closed
   * content's background, if that is opaque.
   */
  @property({ attribute: 'start-container-color' }) startContainerColor: string | undefined;

  /** A colour behind the open content, which fades with that content. Defaults to none. */
  @property({ attribute: 'end-container-color' }) endContainerColor: string | undefined;

  /**
   * The corners of the closed container: one to four radii, in pixels or as percentages of the
   * shorter side. Defaults to the closed content's `border-radius`.
   */
  @property({ attribute: 'start-shape' }) startShape: Options['startShape'];

  /**
   * The corners of the open container: one to four radii, in pixels or as percentages of the
   * shorter side. Defaults to the open content's `border-radius`.
   */
  @property({ attribute: 'end-shape' }) endShape: Options['endShape'];

  /**
   * The Material elevation of the closed container, in dp, which sets its shadow. Defaults to the
   * closed content's `box-shadow`.
   */
  @property({ attribute: 'start-elevation' }) startElevation: string | number | undefined;

  /**
   * The Material elevation of the open container, in dp, which sets its shadow. Defaults to the
   * open content's `box-shadow`.
   */
  @property({ attribute: 'end-elevation' }) endElevation: string | number | undefined;

  /** Pauses the animation on its last frame, until you call `run.finish()`. Defaults to `false`. */
  @property({ type: Boolean, converter: parseBoolean, attribute: 'hold-at-end' }) holdAtEnd = false;

  /**
   * Draws the path, and outlines the container and both contents, during the animation. Defaults to
   * `false`.
   */
  @property({ type: Boolean }) debug = false;

  readonly #link = new RouteLink(this, { transition: () => this.#routeTransition() });
  readonly #cardLink = new CardLink(this, () => this.#routeTransition());
  readonly #layout = new ContainerLayout(this, this.customStates);

  constructor() {
    super();
    linkUnderPointer(this, () => this.#link.href ?? this.#cardLink.href);
    activateOnClick(this, () => this.#cardLink.element);
  }

  override focus(options?: FocusOptions): void {
    const control =
      this.#control ??
      this.#cardLink.element ??
      (closedElements(this)[0] as HTMLElement | undefined);
    control?.focus(hidesFocusRing() ? { focusVisible: false, ...options } : options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    renderEarly(this, () => this.render());
    panelMotion.prefetch();
    // The first chunk imports most of this one. Asking for both together saves a round trip.
    containerTransformCode.prefetch();
  }

  protected override render(): TemplateResult {
    // `#closed` is given its `href` by `linkUnderPointer()`.
    return html`${this.#renderControl()}
      <a id="closed"><slot @slotchange=${() => this.requestUpdate()}></slot></a>
      <div id="scrim" part="scrim" @click=${() => this.hide()}></div>
      <div id="open"><slot name="open" @slotchange=${this.#refreshLayout}></slot></div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.customStates.toggle('pressable', !!(this.#control ?? this.#cardLink.element));
    if (changed.has('scrimColor')) this.#refreshLayout();
  }

  /** @internal */
  protected layOutAtRest(open: boolean): void {
    this.#layout.rest(open);
  }

  /** @internal */
  protected override loadMotion(): Promise<unknown> | undefined {
    if (panelMotion.loaded || !this.#hasPanel) return undefined;
    return panelMotion.loadInTime();
  }

  /** @internal */
  protected prepareMotion(open: boolean): Track[] {
    const motion = panelMotion.loaded;
    if (motion && this.#hasPanel) return motion.panelTracks(this, this.#layout, open, this.source);

    if (open && !this.#hasPanel) {
      const message =
        '<container-transform> has nothing to open. Give it a route, a link, or a child with slot="open".';
      console.error(new SegueError('no-element', message));
    }
    this.#layout.rest(open);
    return [];
  }

  /** @internal */
  protected focusOpenContent(): void {
    const { openBox } = this.#layout;
    focusPanel(openBox, openBox);
  }

  /** @internal */
  protected override focusClosedContent(): void {
    tryFocus(this);
  }

  get #control(): HTMLElement | null {
    return this.shadowRoot?.getElementById('control') ?? null;
  }

  get #hasPanel(): boolean {
    return openElements(this).length > 0;
  }

  /** The link or button that stands for the closed content, unless that has one of its own. */
  #renderControl(): unknown {
    if (this.#cardLink.element) return nothing;
    if (isSingleButton(this) || !(this.route || hasClosedContent(this))) return nothing;
    const { href } = this.#link;
    const label = this.label || nothing;
    const labelledBy = this.label ? nothing : 'closed';
    if (href !== undefined) {
      return html`<a
        id="control"
        href=${href}
        aria-label=${label}
        aria-labelledby=${labelledBy}
      ></a>`;
    }
    return html`<button
      id="control"
      aria-label=${label}
      aria-labelledby=${labelledBy}
      aria-expanded=${this.route ? nothing : this.open}
    ></button>`;
  }

  /** Applies a change of panel or scrim. During a run, that is left until the run settles. */
  #refreshLayout(): void {
    if (!this.run) this.#layout.rest(this.open);
  }

  /**
   * An effect is needed only to carry the tag's options. Otherwise the transition's name is better:
   * it is saved with the entry, so the way back still plays after a reload.
   */
  #routeTransition(): TransitionChoice {
    const options = readOptions(this);
    if (Object.keys(options).length === 0) return 'container-transform';
    return lazyContainerTransform({ ...options, from: findFromElement(this, options.from) });
  }
}
