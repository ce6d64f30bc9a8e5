import { html } from 'lit';
import { property } from 'lit/decorators.js';
import { stateOf } from '../../motion/dom/measure.js';
import type { Point } from '../../motion/geometry/rect.js';
import { revealKeyframes } from '../../motion/geometry/reveal.js';
import { briefTiming, checkOptions, timingOf } from '../../motion/run/timing.js';
import { away } from '../../motion/run/tracks.js';
import type { ElementState, Track } from '../../motion/types.js';
import { normalizeKeyword } from '../../support/attribute-values.js';
import { prefersReducedMotion } from '../../support/environment.js';
import { tryOrReport } from '../../support/segue-error.js';
import { isGiven, readDuration } from '../internal/motion-attributes.js';
import { ToggleElement } from '../internal/toggle-element.js';
import { focusInto } from '../internal/toggle-focus.js';
import { pointIn, readOrigin, type Spot } from './origin.js';
import { styles } from './styles.js';

/**
 * @summary A panel that is uncovered by a growing circle, and covered by a shrinking one.
 *
 * @slot - The panel's content.
 * @fires {ToggleEvent} beforetoggle - It is about to open or close. Opening can be cancelled.
 * @fires {ToggleEvent} toggle - It has begun to open or close.
 */
export class RevealPanel extends ToggleElement {
  static override styles = styles;

  /**
   * The circle's centre: the id of an element, a point (`24px 50%`), a corner or side (`bottom end`),
   * or `press` for the last press. Default: the control that opened the panel, or else `center`.
   */
  @property() origin: string | undefined;

  /** The element at the circle's centre. It wins over `origin`. */
  @property({ attribute: false }) originElement: Element | undefined;

  /** How long it takes to open: `500`, `.5s` or a Material token. Default `long2`, 500 ms. */
  @property({ attribute: 'show-duration' }) showDuration: string | number | undefined;

  /** How long it takes to close. Default `medium4`, 400 ms. */
  @property({ attribute: 'hide-duration' }) hideDuration: string | number | undefined;

  /** A CSS easing, or a Material token such as `emphasized`. Default `legacy`. */
  @property() easing: string | undefined;

  #press: Spot | undefined;

  readonly #notePress = (event: PointerEvent | KeyboardEvent) => {
    if ('clientX' in event) this.#press = { x: event.clientX, y: event.clientY };
    // Escape closes the panel the way that it opened.
    else if (event.key !== 'Escape') this.#press = event.composedPath()[0] as Element;
  };

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener('pointerdown', this.#notePress, true);
    addEventListener('keydown', this.#notePress, true);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('pointerdown', this.#notePress, true);
    removeEventListener('keydown', this.#notePress, true);
    this.#press = undefined;
  }

  protected override render() {
    return html`<span id="start"></span><slot></slot>`;
  }

  /** @internal */
  protected rest(open: boolean): void {
    this.setState('shown', open);
  }

  /** @internal */
  protected move(open: boolean): Track[] {
    this.setState('shown', true);
    const state = stateOf(this);
    if (!state) return [];
    const circle = revealKeyframes(state, this.#originIn(state));
    if (prefersReducedMotion()) {
      const keyframes = away(open ? 'new' : 'old', { opacity: 0 });
      return [{ ...briefTiming(this), element: this, keyframes }];
    }
    const length = open ? this.showDuration : this.hideDuration;
    const { easing } = this;
    const options = {
      ...(isGiven(length) && tryOrReport(() => checkOptions({ duration: readDuration(length) }))),
      ...(easing && tryOrReport(() => checkOptions({ easing: normalizeKeyword(easing) }))),
    };
    const timing = timingOf(this, options, open ? 'long2' : 'medium4', 'legacy');
    return [{ ...timing, element: this, keyframes: open ? circle : circle.reverse() }];
  }

  /** @internal */
  protected focusInside(): void {
    focusInto(this, this.renderRoot.querySelector('#start')!);
  }

  #originIn(state: ElementState): Point {
    const { origin, originElement } = this;
    const named = originElement
      ? pointIn(state, originElement)
      : origin?.trim() && tryOrReport(() => readOrigin(origin, state, this.#press));
    return named || (pointIn(state, this.source) ?? { x: state.width / 2, y: state.height / 2 });
  }
}
