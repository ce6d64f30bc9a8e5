import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { measureElement } from '../../motion/dom/measure.js';
import { checkEffectOptions } from '../../motion/effects/check-options.js';
import type { Point } from '../../motion/geometry/rect.js';
import { revealKeyframes } from '../../motion/geometry/reveal.js';
import { briefFadeTiming, resolveTiming } from '../../motion/run/timing.js';
import { enterOrExitKeyframes } from '../../motion/run/tracks.js';
import type { ElementState, Timing, Track } from '../../motion/types.js';
import { normalizeKeyword } from '../../support/attribute-values.js';
import { tryFocus } from '../../support/composed-tree.js';
import { prefersReducedMotion } from '../../support/environment.js';
import { tryOrReport } from '../../support/segue-error.js';
import { withStateFallback } from '../internal/custom-states.js';
import { hasValue, readDuration } from '../internal/read-attributes.js';
import { ToggleElement } from '../internal/toggle-element.js';
import { focusPanel } from '../internal/toggle-focus.js';
import { centerOfPanel, locateAnchor, readOrigin, type Anchor } from './origin.js';
import { styles } from './styles.js';

/**
 * A panel that opens as a circle grows from its origin to its farthest corner, and closes as the
 * circle shrinks. It has no look of its own, so give it a position and a background.
 *
 * It opens and closes like a popover: set `open`, call `show()`, `hide()` or `toggle()`, or name it
 * in the `for` of a `<fab-morph>`. It takes the focus while it is open, and Escape closes it.
 *
 * @summary A panel that opens and closes with a circular reveal.
 *
 * @slot - The panel's content.
 * @fires {ToggleEvent} beforetoggle - The panel is about to open or close. Call `preventDefault()` to stop it from opening.
 * @fires {ToggleEvent} toggle - The panel has started to open or close.
 *
 * @example
 * ```html
 * <reveal-panel id="note" style="position: fixed; inset: 0; background: lavender">
 *   <textarea aria-label="Note"></textarea>
 * </reveal-panel>
 * <fab-morph for="note" label="Add a note" style="position: fixed; inset: auto 16px 16px auto"></fab-morph>
 * ```
 */
export class RevealPanel extends ToggleElement {
  static override styles = withStateFallback(styles);

  /**
   * The circle's centre: the id of an element, a point (`24px 50%`), a corner or side
   * (`bottom end`), or `press` for the user's last press. Defaults to the control that opened the
   * panel, or else to `center`.
   */
  @property() origin: string | undefined;

  /** The element to centre the circle on. Takes precedence over `origin`. */
  @property({ attribute: false }) originElement: Element | undefined;

  /** How long opening takes: `500`, `.5s` or a Material token. Defaults to `long2`, 500 ms. */
  @property({ attribute: 'show-duration' }) showDuration: string | number | undefined;

  /** How long closing takes: `400`, `.4s` or a Material token. Defaults to `medium4`, 400 ms. */
  @property({ attribute: 'hide-duration' }) hideDuration: string | number | undefined;

  /**
   * The easing of the circle: a CSS easing, or a Material token such as `emphasized`. Defaults to
   * `legacy`.
   */
  @property() easing: string | undefined;

  /** Where the pointer last went down, or the element on which a key was last pressed. */
  #lastPress: Anchor | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener('pointerdown', this.#handlePointerDown, { capture: true });
    addEventListener('keydown', this.#handleKeyDown, { capture: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('pointerdown', this.#handlePointerDown, { capture: true });
    removeEventListener('keydown', this.#handleKeyDown, { capture: true });
    this.#lastPress = undefined;
  }

  protected override render(): TemplateResult {
    return html`<span id="focus-fallback"></span><slot></slot>`;
  }

  /** @internal */
  protected layOutAtRest(open: boolean): void {
    this.customStates.toggle('shown', open);
  }

  /** @internal */
  protected prepareMotion(open: boolean): Track[] {
    this.customStates.toggle('shown', true);
    const panel = measureElement(this);
    if (!panel) return [];

    // The origin is read under reduced motion too, so that a mistake in it is always logged.
    const origin = this.#readOrigin(panel) ?? locateAnchor(this.source, panel);
    if (prefersReducedMotion()) {
      const keyframes = enterOrExitKeyframes(open ? 'new' : 'old', { opacity: 0 });
      return [{ ...briefFadeTiming(this), element: this, keyframes }];
    }
    const keyframes = revealKeyframes(panel, origin ?? centerOfPanel(panel));
    if (!open) keyframes.reverse();
    return [{ ...this.#readTiming(open), element: this, keyframes }];
  }

  /** @internal */
  protected focusOpenContent(): void {
    focusPanel(this, this.renderRoot.querySelector('#focus-fallback') ?? this);
  }

  /** @internal A panel that a reload has reopened had no opener, so its control takes the focus. */
  protected override focusClosedContent(): void {
    const root = this.getRootNode() as ParentNode;
    if (this.id) tryFocus(root.querySelector(`fab-morph[for="${CSS.escape(this.id)}"]`));
  }

  /** The point that `originElement` or `origin` names, if either does. A bad `origin` is logged. */
  #readOrigin(panel: ElementState): Point | undefined {
    const { origin, originElement } = this;
    if (originElement) return locateAnchor(originElement, panel);
    if (!origin?.trim()) return undefined;
    return tryOrReport(() => readOrigin(origin, panel, this.#lastPress));
  }

  /** The duration and easing are checked separately, so that a bad one does not cost the other. */
  #readTiming(open: boolean): Timing {
    const duration = open ? this.showDuration : this.hideDuration;
    const { easing } = this;
    const durationOption = hasValue(duration)
      ? tryOrReport(() => checkEffectOptions({ duration: readDuration(duration) }))
      : undefined;
    const easingOption = easing
      ? tryOrReport(() => checkEffectOptions({ easing: normalizeKeyword(easing) }))
      : undefined;
    const defaultDuration = open ? 'long2' : 'medium4';
    return resolveTiming(this, { ...durationOption, ...easingOption }, defaultDuration, 'legacy');
  }

  readonly #handlePointerDown = ({ clientX, clientY }: PointerEvent) => {
    this.#lastPress = { x: clientX, y: clientY };
  };

  readonly #handleKeyDown = (event: KeyboardEvent) => {
    // Escape is not counted as a press, so that the panel closes to the point that it opened from.
    if (event.key !== 'Escape') this.#lastPress = event.composedPath()[0] as Element;
  };
}
