import { css, ReactiveElement, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { RouteLike } from '../../navigation/routes/route.js';
import { parseBoolean } from '../../support/attribute-values.js';
import { readKeyword } from '../internal/read-attributes.js';
import { RouteLink } from '../internal/route-link.js';
import { actionRegistry, type ActionKeywords } from './registry.js';

/**
 * Declares a button for the `<nav-app-bar>`. Put it anywhere in a screen, and the bar draws it for
 * as long as that screen is showing. As a child of the bar, it is on every screen.
 *
 * The tag itself is never displayed, but you can treat it as the button: listen for its `click`,
 * call its `focus()`, and change its attributes at any time.
 *
 * Instead of setting `route`, you can put a plain `<a href>` inside it. The action then follows that
 * link, which also works without JavaScript.
 *
 * @summary A button in the app bar, declared inside the screen that it belongs to.
 *
 * @attr {boolean} hidden - Removes the action from the bar.
 * @fires click - Fires when the user presses the action's button or menu item. Call `preventDefault()` to stop it from navigating to its `route`.
 *
 * @example
 * ```html
 * <nav-destination route="/places" label="Places">
 *   <nav-action icon="search" label="Search" route="/search"></nav-action>
 *   <nav-action label="Settings" route="/settings" show="never"></nav-action>
 * </nav-destination>
 * ```
 */
export class NavAction extends ReactiveElement {
  static override styles = css`
    :host {
      display: none !important;
    }
  `;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden'];
  }

  /**
   * The icon: a built-in or registered name, SVG path data or an image URL. Without an icon, the
   * action is a text button that shows its `label`.
   */
  @property() icon?: string;

  /**
   * The action's tooltip, its text in the overflow menu, and its name for screen readers. Defaults
   * to the text of the link inside the action, if there is one.
   */
  @property() label?: string;

  /**
   * Where to navigate when the action is pressed: a URL in the app, `back` or `up`. A URL makes the
   * button a real link. Without a route, a press only fires `click`.
   */
  @property() route?: RouteLike;

  /** Greys the action out and stops its `click` events. Its button can still be focused. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  /**
   * Makes the action a toggle button, and says whether it is on. A press does not change it: set
   * it in your `click` listener. Write `pressed="false"` for a toggle that starts off.
   */
  @property({ converter: parseBoolean }) pressed?: boolean;

  /**
   * When to show the action in the bar. `if-room` moves it to the overflow menu if it does not fit.
   * `always` keeps it in the bar, and `never` keeps it in the menu. Defaults to `if-room`.
   */
  @property() show: 'if-room' | 'always' | 'never' = 'if-room';

  /** Which side of the bar the action is on. At `start`, it replaces the Up button. Defaults to `end`. */
  @property() place: 'end' | 'start' = 'end';

  // The next three members complete the `BarAction` interface, and with it `FocusDelegate`. They
  // are left out of the published types, so the class cannot say `implements`. The compiler checks
  // them where the action is added to the registry.

  /** @internal */
  readonly keywords: ActionKeywords = { show: 'if-room', place: 'end' };

  /** @internal */
  get href(): string | undefined {
    return this.#link.href ?? this.#anchor?.href;
  }

  /** @internal */
  get standIn(): HTMLElement | undefined {
    return [...actionRegistry().bars].map((bar) => bar.controlFor(this)).find(Boolean);
  }

  readonly #link = new RouteLink(this);

  /** Focuses the action's button, or the overflow menu's button if the action is in the menu. */
  override focus(options?: FocusOptions): void {
    this.standIn?.focus(options);
  }

  /** Presses the action, unless it is disabled. */
  override click(): void {
    if (this.disabled) return;
    if (this.#anchor) this.#anchor.click();
    else super.click();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    actionRegistry().actions.add(this);
    this.label ??= this.querySelector('a')?.textContent?.trim();
    // A bar may render before Lit's first update of this action, and needs its keywords by then.
    if (!this.hasUpdated) this.performUpdate();
    updateBars();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    actionRegistry().actions.delete(this);
    updateBars();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'hidden') this.requestUpdate();
  }

  protected override updated(changed: PropertyValues): void {
    const { keywords } = this;
    if (changed.has('show')) {
      keywords.show = readKeyword('show', this.show, ['if-room', 'always', 'never']) ?? 'if-room';
    }
    if (changed.has('place')) {
      keywords.place = readKeyword('place', this.place, ['end', 'start']) ?? 'end';
    }
    updateBars();
  }

  /** The plain link that the action follows. A `route` takes precedence. */
  get #anchor(): HTMLAnchorElement | null {
    return this.route ? null : this.querySelector('a');
  }
}

function updateBars(): void {
  for (const bar of actionRegistry().bars) bar.update();
}
