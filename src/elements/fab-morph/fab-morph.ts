import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { findIcon } from '../../icons/find-icon.js';
import { iconStyles, renderIcon } from '../../icons/icons.js';
import { iconMorph } from '../../icons/morph/lazy.js';
import { MorphPlayer } from '../../icons/morph/morph-player.js';
import { planMorph } from '../../icons/morph/plan-morph.js';
import type { RouteLike } from '../../navigation/routes/route.js';
import { floatingRegistry } from '../../screens/floating/registry.js';
import { adoptLink } from '../../screens/links/adopt-link.js';
import { parseBoolean } from '../../support/attribute-values.js';
import { isRtl } from '../../support/environment.js';
import { isPlainClick } from '../../support/presses.js';
import { CustomStates, withStateFallback } from '../internal/custom-states.js';
import { readKeyword } from '../internal/read-attributes.js';
import { RouteLink } from '../internal/route-link.js';
import { actionRegistry } from '../nav-action/registry.js';
import { MenuLoader } from './menu/menu-loader.js';
import { styles } from './styles.js';
import { ToggleTarget } from './toggle-target.js';
import { VisibilityMotion } from './visibility-motion.js';

const SIZES = ['small', 'medium', 'large'] as const;
const VARIANTS = ['primary', 'secondary', 'tertiary', 'surface'] as const;

/**
 * A Material floating action button (FAB) whose icon morphs into a second one. It sits in the flow
 * until you position it. What a press does depends on its attributes:
 *
 * - With `route` it is a link, and grows into that screen. A plain `<a href>` child does the same,
 *   and also works without script.
 * - With `for`, or inside a `<container-transform>`, it opens and closes that panel.
 * - With `menu` it opens its `<nav-action>` children as a menu.
 * - With two icons it is a toggle button, and changes `active`.
 * - With only `from` it is a plain button.
 *
 * Once you have fixed it in place, it rises above a `<nav-snackbar>` and the on-screen keyboard.
 *
 * @summary A floating action button whose icon morphs. It can open a menu or a panel, or grow into a screen.
 *
 * @attr {boolean} hidden - Hides the button. It shrinks out of view, and grows back when the attribute is removed.
 * @fires {Event} change - The user has changed `active`, by pressing the button or by closing its menu. The event bubbles.
 * @csspart button - The button, which is a link if there is a `route`.
 * @csspart icon - The box around the icon.
 * @csspart label - The text of an extended button.
 * @csspart menu - The menu, which holds the items in a column.
 * @csspart menu-item - Each item of the menu.
 * @cssprop [--segue-ripple=currentColor] - The colour of the ripple.
 *
 * @example
 * ```html
 * <fab-morph from="play" to="pause" label="Play"></fab-morph>
 * <fab-morph from="edit" label="Compose" route="/compose" extended></fab-morph>
 * <fab-morph menu label="Create">
 *   <nav-action icon="edit" label="Note" route="/notes/new"></nav-action>
 *   <nav-action icon="photo" label="Album" route="/albums/new"></nav-action>
 * </fab-morph>
 * ```
 */
export class FabMorph extends LitElement {
  static override styles = [iconStyles, withStateFallback(styles)];
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden'];
  }

  /**
   * The icon while the button is not `active`: a built-in or registered name, SVG path data or an
   * image URL. Defaults to `add`.
   */
  @property() from: string | undefined;

  /**
   * The icon while the button is `active`. Defaults to `close` if the button has a `menu`, and to
   * `check` if `from` is not set. Otherwise, the button has no second icon.
   */
  @property() to: string | undefined;

  /**
   * Whether the button shows its `to` icon. With `for`, it stays in sync with the panel's `open`.
   * With `menu`, it says whether the menu is open. Defaults to `false`.
   */
  @property({ type: Boolean, reflect: true }) active = false;

  /**
   * The button's accessible name, which is also its visible text when it is `extended`. Defaults to
   * the text of its link, or to the name of the `from` icon.
   */
  @property() label: string | undefined;

  /** Shows the label beside the icon. Defaults to `false`. */
  @property({ type: Boolean, reflect: true }) extended = false;

  /** The size: `small` (40px), `medium` (56px, the default) or `large` (96px). */
  @property() size: (typeof SIZES)[number] | undefined;

  /** The theme colours to use: `primary` (the default), `secondary`, `tertiary` or `surface`. */
  @property() variant: (typeof VARIANTS)[number] | undefined;

  /** Greys the button out, so that it cannot be pressed or focused. Defaults to `false`. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  /**
   * The id of the `<reveal-panel>` or `<container-transform>` that the button opens and closes, in
   * the same document or shadow root.
   */
  @property() for: string | undefined;

  /** The element that the button opens and closes. Takes precedence over `for`. */
  @property({ attribute: false }) forElement: Element | undefined;

  /** The app URL of a screen. The button becomes a link to it, and grows into it when pressed. */
  @property() route: RouteLike | undefined;

  /**
   * Makes a press open the button's `<nav-action>` children as a menu. It is ignored if `route` or
   * `for` is set. Defaults to `false`.
   */
  @property({ type: Boolean, reflect: true }) menu = false;

  /** Makes Back close the menu before it leaves the screen. Defaults to `false`. */
  @property({ type: Boolean, converter: parseBoolean, attribute: 'close-on-back' })
  closeOnBack = false;

  readonly #states = new CustomStates(this);
  readonly #link = new RouteLink(this, { transition: () => 'container-transform' });
  readonly #target = new ToggleTarget(this);
  readonly #visibilityMotion = new VisibilityMotion(this, this.#states);
  readonly #menuLoader = new MenuLoader(this, this.#states);
  readonly #morphPlayer = new MorphPlayer();
  /** The value of `active` at the last render. It is `undefined` before the first. */
  #renderedActive: boolean | undefined;
  #isUpdating = false;

  constructor() {
    super();
    this.addEventListener('click', (event) => this.#passToLink(event), { capture: true });
    this.addEventListener('click', (event) => this.#handleClick(event));
  }

  // The next two members complete the `MenuOwner` interface, and are left out of the published types.

  /** @internal */
  get opensMenu(): boolean {
    return this.menu && !this.#isLink && !this.#target.reference;
  }

  /** @internal */
  toggleMenu(isOpen: boolean): void {
    if (this.active === isOpen) return;
    this.active = isOpen;
    // Back may change the state during an update, as when a step is restored.
    if (!this.#isUpdating) this.performUpdate();
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  /** Removes `hidden`, so that the button grows into view. Resolves when the animation ends. */
  show(): Promise<void> {
    return this.#setHidden(false);
  }

  /** Sets `hidden`, so that the button shrinks out of view. Resolves when the animation ends. */
  hide(): Promise<void> {
    return this.#setHidden(true);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    floatingRegistry().buttons.add(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    floatingRegistry().buttons.delete(this);
    this.#morphPlayer.stop();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    const isHiddenToggled = name === 'hidden' && (old === null) !== (value === null);
    if (!isHiddenToggled || !this.hasUpdated || !this.isConnected) return;
    this.#visibilityMotion.play();
    this.requestUpdate();
  }

  protected override performUpdate(): void {
    this.#isUpdating = true;
    try {
      super.performUpdate();
    } finally {
      this.#isUpdating = false;
    }
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('size')) this.#reflectAsState('size', SIZES);
    if (changed.has('variant')) this.#reflectAsState('variant', VARIANTS);
    if (this.opensMenu && (this.disabled || this.hidden)) this.active = false;
    this.#menuLoader.prepare();
  }

  protected override render(): TemplateResult {
    const href = this.#link.href ?? this.#anchor?.href;
    const name = this.#accessibleName ?? nothing;
    const content = this.#renderContent();
    // A link cannot be disabled, so a disabled FAB is always a button.
    if (href !== undefined && !this.disabled) {
      return html`<a id="button" part="button" href=${href} aria-label=${name}>${content}</a>`;
    }

    const panel = this.#isLink ? undefined : this.#target.element;
    const { opensMenu } = this;
    const isToggleButton = !this.#isLink && !panel && !opensMenu && this.#toIcon !== '';
    return html`<button
        id="button"
        part="button"
        aria-label=${name}
        aria-haspopup=${opensMenu ? 'menu' : nothing}
        aria-expanded=${panel || opensMenu ? this.active : nothing}
        aria-pressed=${isToggleButton ? this.active : nothing}
        .ariaControlsElements=${panel ? [panel] : null}
        ?disabled=${this.disabled}
      >
        ${content}</button
      >${this.#menuLoader.render()}`;
  }

  protected override updated(changed: PropertyValues): void {
    floatingRegistry().update?.();
    // The app bar shows the actions of a button that has no menu.
    if (changed.has('menu') && this.firstElementChild)
      for (const bar of actionRegistry().bars) bar.update();

    const isToggled = this.#renderedActive === !this.active;
    this.#renderedActive = this.active;
    if (changed.has('from') || changed.has('to')) this.#morphPlayer.stop();
    if (!this.#toIcon || !this.isConnected) return;

    if (isToggled) this.#morphIcon();
    else iconMorph.prefetch();
  }

  /** The plain link that the button follows. A `route` takes precedence. */
  get #anchor(): HTMLAnchorElement | null {
    return this.route ? null : this.querySelector(':scope > a[href]');
  }

  get #isLink(): boolean {
    return !!(this.route || this.#anchor);
  }

  get #label(): string | undefined {
    const link = this.querySelector(':scope > a');
    return this.label || link?.getAttribute('aria-label') || link?.textContent?.trim();
  }

  get #fromIcon(): string {
    return this.from || 'add';
  }

  /** The second icon, or `''` if there is none. */
  get #toIcon(): string {
    if (this.opensMenu) return this.to ?? 'close';
    return this.to ?? (this.from ? '' : 'check');
  }

  /** The label, or else the icon's name. Path data and URLs would mean nothing if read out. */
  get #accessibleName(): string | undefined {
    if (this.#label) return this.#label;
    return /^[a-z -]+$/i.test(this.#fromIcon) ? this.#fromIcon : undefined;
  }

  #renderContent(): TemplateResult {
    const showsToIcon = this.active && this.#toIcon !== '';
    return html`<touch-ripple ?disabled=${this.disabled}></touch-ripple>
      <span id="icons" part="icon" class=${showsToIcon ? 'shows-to' : 'shows-from'}>
        ${renderIcon(this.#fromIcon)}${renderIcon(this.#toIcon)}
      </span>
      <span id="label" part="label"><span>${this.#label}</span></span>`;
  }

  /** The styles select a custom state, because the attribute may be typed in any case. */
  #reflectAsState(name: 'size' | 'variant', keywords: readonly string[]): void {
    const chosen = readKeyword(name, this[name], keywords);
    for (const keyword of keywords) this.#states.toggle(keyword, keyword === chosen);
  }

  #morphIcon(): void {
    const from = findIcon(this.#fromIcon);
    const to = findIcon(this.#toIcon);
    // Only paths can morph. Without a morph, the player cross-fades.
    const arePaths = from && to && 'path' in from && 'path' in to;
    const morph = arePaths ? planMorph(from, to, isRtl(this)) : undefined;
    const icons = this.renderRoot.querySelector('#icons');
    if (icons) this.#morphPlayer.play(icons, this.active ? 1 : 0, morph);
  }

  /** Makes a plain click on the button a click on its link, which the page then hears instead. */
  #passToLink(event: MouseEvent): void {
    const anchor = this.#anchor;
    if (!anchor || this.disabled || event.target !== this) return;
    if (event.defaultPrevented || !isPlainClick(event)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    adoptLink(anchor, () => ({ owner: this, transition: 'container-transform' }));
    anchor.click();
  }

  #handleClick({ target }: Event): void {
    // A click on a FAB that is a link is the host's to follow.
    if (this.disabled || this.#isLink) return;
    if (this.opensMenu) {
      // The click of one of the menu's actions passes through here too.
      if (target === this) this.toggleMenu(!this.active);
      return;
    }
    if (!this.#target.reference && !this.#toIcon) return;

    // The target may have changed since the last render, and it may refuse to open.
    this.#target.sync();
    const wasActive = this.active;
    this.active = !wasActive;
    this.#target.sync({ logErrors: true });
    if (this.active !== wasActive) this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  async #setHidden(hidden: boolean): Promise<void> {
    // A FAB that has just been added first renders its old state, so that the change is animated.
    if (this.isConnected && !this.hasUpdated) this.performUpdate();
    this.hidden = hidden;
    await this.#visibilityMotion.whenSettled();
  }
}
