import { css, ReactiveElement, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { RouteLike } from '../../navigation/routes/route.js';
import { parseBoolean, parseKeyword } from '../../support/attribute-values.js';
import { tryOrReport } from '../../support/segue-error.js';
import { RouteLink } from '../internal/route-link.js';
import { registry } from './registry.js';

const KEYWORDS = { show: ['if-room', 'always', 'never'], place: ['end', 'start'] } as const;
type Keyword<Name extends keyof typeof KEYWORDS> = (typeof KEYWORDS)[Name][number];

/**
 * @summary A button of the `<nav-app-bar>`, for as long as the screen that holds it is showing.
 * It draws nothing where it stands.
 *
 * @attr {boolean} hidden - Takes it out of the bar.
 * @fires click - Its button or menu item was pressed. `preventDefault()` stops its `route`.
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

  /** A built-in or registered name, SVG path data or an image URL. Without it, the label shows. */
  @property() icon?: string;
  /** Its name: the tooltip, the text in the menu, and what a screen reader says. */
  @property() label?: string;
  /** Where a press navigates: an app URL, `back` or `up`. */
  @property() route?: RouteLike;
  /** Greys it out, and stops its `click`. */
  @property({ type: Boolean, reflect: true }) disabled = false;
  /** Makes it a toggle, which the app switches. Write `pressed="false"` for one that starts off. */
  @property({ converter: parseBoolean }) pressed?: boolean;
  /** Whether it is in the bar or in the overflow menu. */
  @property() show: Keyword<'show'> = 'if-room';
  /** With `start`, it stands in for the Up button. */
  @property() place: Keyword<'place'> = 'end';

  /** @internal `show` and `place`, however they were typed. */
  readonly keywords = { show: 'if-room' as Keyword<'show'>, place: 'end' as Keyword<'place'> };
  readonly #link = new RouteLink(this);

  /** @internal The real URL of its route. */
  get href(): string | undefined {
    return this.#link.href;
  }

  /** @internal Its button in the bar or, while it is in the menu, the menu's. */
  get standIn(): HTMLElement | undefined {
    return [...registry().bars].map((bar) => bar.controlFor(this)).find(Boolean);
  }

  /** Focuses its button in the bar. */
  override focus(options?: FocusOptions): void {
    this.standIn?.focus(options);
  }

  /** Presses it, unless it is disabled. */
  override click(): void {
    if (!this.disabled) super.click();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    registry().actions.add(this);
    // A bar may draw it before its first update.
    if (!this.hasUpdated) this.performUpdate();
    this.#tellBars();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    registry().actions.delete(this);
    this.#tellBars();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'hidden') this.requestUpdate();
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('show')) this.keywords.show = this.#read('show');
    if (changed.has('place')) this.keywords.place = this.#read('place');
    this.#tellBars();
  }

  #read<Name extends keyof typeof KEYWORDS>(name: Name): Keyword<Name> {
    const keywords: readonly Keyword<Name>[] = KEYWORDS[name];
    return tryOrReport(() => parseKeyword(name, this[name], keywords)) ?? KEYWORDS[name][0];
  }

  #tellBars(): void {
    for (const bar of registry().bars) bar.update();
  }
}
