import { html, LitElement, nothing, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { findIcon } from '../../icons/find-icon.js';
import { iconStyles, renderIcon } from '../../icons/icons.js';
import { planMorph } from '../../icons/morph/plan-morph.js';
import { MorphPlayer } from '../../icons/morph/play-morph.js';
import { playTracks, type Run } from '../../motion/run/run.js';
import { timingOf } from '../../motion/run/timing.js';
import { away } from '../../motion/run/tracks.js';
import type { RouteLike } from '../../navigation/routes/route.js';
import { parseKeyword } from '../../support/attribute-values.js';
import { isRtl, prefersReducedMotion } from '../../support/environment.js';
import { tryOrReport } from '../../support/segue-error.js';
import { RouteLink } from '../internal/route-link.js';
import { styles } from './styles.js';
import { ToggleTarget } from './toggle-target.js';

const KEYWORDS = {
  size: ['small', 'medium', 'large'],
  variant: ['primary', 'secondary', 'tertiary', 'surface'],
} as const;

/**
 * @summary A floating action button whose icon morphs. It can open a panel, or grow into a screen.
 *
 * @fires {Event} change - The user has changed `active`.
 * @csspart button - The button, or with `route` the link.
 * @csspart icon - The box of the icon.
 * @csspart label - The text of an extended button.
 * @cssprop [--segue-ripple=currentColor] - The colour of the ripple.
 */
export class FabMorph extends LitElement {
  static override styles = [iconStyles, styles];
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  /** The icon at rest: a name, SVG path data or an image URL. Default `add`. */
  @property() from: string | undefined;

  /** The icon while `active`. Default: `check` if `from` is not set either, and else none. */
  @property() to: string | undefined;

  /** Whether it shows `to`. With `for` it is one with the `open` of that element. */
  @property({ type: Boolean, reflect: true }) active = false;

  /** Its name for screen readers, and its text when `extended`. Default: the name of its icon. */
  @property() label: string | undefined;

  /** Shows the label beside the icon. */
  @property({ type: Boolean, reflect: true }) extended = false;

  /** 40, 56 or 96 pixels. Default `medium`. */
  @property() size: (typeof KEYWORDS.size)[number] | undefined;

  /** Its colour roles. Default `primary`. */
  @property() variant: (typeof KEYWORDS.variant)[number] | undefined;

  @property({ type: Boolean, reflect: true }) disabled = false;

  /** The id of the `<reveal-panel>` or `<container-transform>` that it opens and closes. */
  @property() for: string | undefined;

  /** The element that it opens and closes. It wins over `for`. */
  @property({ attribute: false }) forElement: Element | undefined;

  /** The screen that it grows into. */
  @property() route: RouteLike | undefined;

  readonly #states = this.attachInternals().states;
  readonly #link = new RouteLink(this, { transition: () => 'container-transform' });
  readonly #target = new ToggleTarget(this);
  readonly #morph = new MorphPlayer();
  #drawnActive: boolean | undefined;
  #presence: Run | undefined;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden'];
  }

  constructor() {
    super();
    this.addEventListener('click', () => this.#press());
  }

  /** Takes `hidden` off, so that it grows into view. Resolves once it has. */
  show(): Promise<void> {
    return this.#setHidden(false);
  }

  /** Sets `hidden`, so that it shrinks out of view. Resolves once it has. */
  hide(): Promise<void> {
    return this.#setHidden(true);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'hidden' && (old === null) !== (value === null)) this.#comeOrGo();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#morph.stop();
    this.#presence?.finish();
  }

  protected override willUpdate(changed: PropertyValues): void {
    for (const name of ['size', 'variant'] as const) {
      if (!changed.has(name)) continue;
      const chosen = tryOrReport(() => parseKeyword<string>(name, this[name], KEYWORDS[name]));
      for (const word of KEYWORDS[name]) this.#states[word === chosen ? 'add' : 'delete'](word);
    }
  }

  protected override render() {
    const { href } = this.#link;
    const [from, to] = this.#icons;
    const name = this.label || (/^[a-z -]+$/i.test(from) ? from : nothing);
    const content = html`<touch-ripple ?disabled=${this.disabled}></touch-ripple>
      <span id="icons" part="icon" class=${this.active && to ? 'second' : 'first'}>
        ${renderIcon(from)}${renderIcon(to)}
      </span>
      <span id="label" part="label"><span>${this.label}</span></span>`;
    if (href !== undefined && !this.disabled) {
      return html`<a id="button" part="button" href=${href} aria-label=${name}>${content}</a>`;
    }
    const isFor = !this.route && this.#target.element;
    return html`<button
      id="button"
      part="button"
      aria-label=${name}
      aria-expanded=${isFor ? this.active : nothing}
      aria-pressed=${!isFor && !this.route && to ? this.active : nothing}
      .ariaControlsElements=${isFor ? [isFor] : null}
      ?disabled=${this.disabled}
    >
      ${content}
    </button>`;
  }

  protected override updated(changed: PropertyValues): void {
    const turns = this.#drawnActive === !this.active;
    this.#drawnActive = this.active;
    if (changed.has('from') || changed.has('to')) this.#morph.stop();
    const [from, to] = this.#icons.map(findIcon);
    if (!turns || !this.#icons[1] || !this.isConnected) return;
    const hasPaths = from && to && 'path' in from && 'path' in to;
    const morph = hasPaths ? planMorph(from, to, isRtl(this)) : undefined;
    this.#morph.play(this.renderRoot.querySelector('#icons')!, this.active ? 1 : 0, morph);
  }

  get #icons(): [from: string, to: string] {
    return [this.from || 'add', this.to ?? (this.from ? '' : 'check')];
  }

  #press(): void {
    if (this.disabled || this.route) return;
    if (!this.#target.named && !this.#icons[1]) return;
    this.#target.sync(false);
    const before = this.active;
    this.active = !before;
    this.#target.sync(true);
    if (this.active !== before) this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  async #setHidden(hidden: boolean): Promise<void> {
    if (this.isConnected && !this.hasUpdated) this.performUpdate();
    this.hidden = hidden;
    while (this.#presence) await this.#presence.finished;
  }

  #comeOrGo(): void {
    if (!this.hasUpdated || !this.isConnected) return;
    const { hidden } = this;
    const { opacity, scale } = getComputedStyle(this);
    const now = this.#presence ? [{ opacity, scale, offset: 0 }] : [];
    this.#presence?.finish();
    this.#states[hidden ? 'add' : 'delete']('leaving');
    const isStill = prefersReducedMotion();
    const gone = away(hidden ? 'old' : 'new', { opacity: 0, scale: isStill ? 1 : 0.4 });
    const timing = hidden
      ? timingOf(this, {}, 'short3', 'emphasized-accelerate')
      : timingOf(this, {}, isStill ? 'short3' : 'medium4', 'emphasized-decelerate');
    const keyframes = now.length && !hidden ? now : [...now, ...gone];
    const run = (this.#presence = playTracks([{ ...timing, element: this, keyframes }]));
    void run.finished.then(() => {
      if (this.#presence !== run) return;
      this.#presence = undefined;
      this.#states.delete('leaving');
    });
  }
}
