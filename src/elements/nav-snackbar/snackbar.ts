import { html, nothing, render } from 'lit';
import { briefFadeTiming, resolveTiming } from '../../motion/run/timing.js';
import { deepActiveElement, tryFocus } from '../../support/composed-tree.js';
import { prefersReducedMotion } from '../../support/environment.js';
import { withFeature } from '../../support/lazy-feature.js';
import { Countdown } from './countdown.js';
import { snackbarSwipe } from './lazy.js';
import type { MessageContent } from './message.js';
import { topModal } from './top-layer.js';

/** The scale that a message grows from. */
const START_SCALE = 0.85;
/** Escape has a meaning of its own in a field, and while a popover is open. */
const FIELD_SELECTOR = ':read-write, select';
const OPEN_POPOVER_SELECTOR = ":is(:popover-open):not([popover='manual' i])";

/** One message while it is on screen: its element, its timer, and the ways to end it. */
export class Snackbar {
  readonly element = document.createElement('div');
  readonly #onEnd: (ok: boolean) => void;
  readonly #countdown: Countdown;
  readonly #showing = new AbortController();
  /** What had the focus before the user moved it into the message. */
  #focusedBefore: Element | null = null;
  #swipeExit: Animation | undefined;

  /** @param onEnd Is called when the user or the timer ends the message. */
  constructor(message: MessageContent, closeLabel: string, onEnd: (ok: boolean) => void) {
    this.#onEnd = onEnd;
    this.#countdown = new Countdown(message.duration, () => onEnd(false));
    this.element.className = 'snackbar';
    this.#render(message, closeLabel);
    this.#listen();
    withFeature(snackbarSwipe, ({ watchSwipes }) => this.#watchSwipes(watchSwipes));
  }

  /** Plays its entrance. It has to be on the page by then, to inherit the theme's durations. */
  enter(): void {
    const { element } = this;
    const text = element.querySelector<HTMLElement>('.text')!;
    if (text.scrollHeight > text.clientHeight) text.tabIndex = 0;

    element.animate({ opacity: [0, 1] }, briefFadeTiming(element));
    if (prefersReducedMotion()) return;
    const timing = resolveTiming(element, {}, 'medium2', 'emphasized-decelerate');
    element.animate({ scale: [START_SCALE, 1] }, timing);
  }

  /** Stops taking input, gives the focus back, and resolves once it has faded out. */
  async leave(): Promise<void> {
    const { element } = this;
    const hadFocus = element.matches(':focus-within');
    this.#showing.abort();
    this.#countdown.cancel();
    if (hadFocus) tryFocus(this.#focusedBefore);
    element.inert = true;

    const timing = briefFadeTiming(element);
    const exit =
      this.#swipeExit ?? element.animate({ opacity: 0 }, { ...timing, fill: 'forwards' });
    // A hidden tab finishes no animation, and the messages behind this one must not wait for it.
    if (!document.hidden) await exit.finished.catch(() => {});
  }

  /** Focuses its first button, if it has one. */
  focus(options?: FocusOptions): void {
    if (!this.element.matches(':focus-within')) this.#focusedBefore = deepActiveElement();
    this.element.querySelector('button')?.focus(options);
  }

  /** An element that is moved in the DOM gets no `pointerleave`, and not always a `focusout`. */
  handleMove(): void {
    this.#countdown.setHold('pointer', false);
    this.#countdown.setHold('focus', false);
  }

  #render({ text, action, duration }: MessageContent, closeLabel: string): void {
    const actionButton = html`<button
      class="action"
      aria-describedby="text"
      @click=${() => this.#onEnd(true)}
    >
      <touch-ripple></touch-ripple>${action}
    </button>`;
    const closeButton = html`<button
      class="close"
      aria-label=${closeLabel}
      aria-describedby="text"
      @click=${() => this.#onEnd(false)}
    >
      <touch-ripple></touch-ripple>
      <svg width="24" height="24" aria-hidden="true"><path d="M6 6l12 12M18 6L6 18"></path></svg>
    </button>`;
    // A press leaves the focus where it is, so that the on-screen keyboard stays up.
    const keepFocus = (event: Event) => event.preventDefault();
    render(
      html`<div id="text" class="text" .textContent=${text}></div>
        <div class="buttons" @mousedown=${keepFocus}>
          ${action ? actionButton : nothing}${duration === Infinity ? closeButton : nothing}
        </div>`,
      this.element,
    );
  }

  #listen(): void {
    const { element } = this;
    const countdown = this.#countdown;
    const options = { signal: this.#showing.signal };
    const holdIfHidden = () => countdown.setHold('hidden-tab', document.hidden);
    holdIfHidden();
    document.addEventListener('visibilitychange', holdIfHidden, options);
    element.addEventListener('pointerover', () => countdown.setHold('pointer', true), options);
    element.addEventListener('pointerleave', () => countdown.setHold('pointer', false), options);
    element.addEventListener('focusin', (event) => this.#handleFocusIn(event), options);
    element.addEventListener('focusout', () => countdown.setHold('focus', false), options);
    element.addEventListener('keydown', (event) => this.#handleKeyDown(event), options);
    addEventListener('keydown', (event) => this.#handlePageKeyDown(event), options);
    // A `relatedTarget` in a shadow root is replaced by its host, which may not take the focus.
    addEventListener('focusout', (event) => this.#handlePageFocusOut(event), options);
  }

  #watchSwipes(watchSwipes: NonNullable<typeof snackbarSwipe.loaded>['watchSwipes']): void {
    const { signal } = this.#showing;
    if (signal.aborted) return;
    const stop = watchSwipes(this.element, {
      onDrag: (isDragging) => this.#countdown.setHold('drag', isDragging),
      onDismiss: (exit) => {
        this.#swipeExit = exit;
        this.#onEnd(false);
      },
    });
    signal.addEventListener('abort', stop);
  }

  #handleFocusIn({ relatedTarget }: FocusEvent): void {
    this.#countdown.setHold('focus', true);
    this.#focusedBefore ??= relatedTarget as Element | null;
  }

  #handlePageFocusOut(event: FocusEvent): void {
    const path = event.composedPath();
    if (!path.includes(this.element)) this.#focusedBefore = path[0] as Element;
  }

  #handleKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    // Otherwise the same key press would also close a dialog that the message is above.
    event.preventDefault();
    this.#onEnd(false);
  }

  /** From elsewhere on the page, Escape dismisses a message only if nothing else has a use for it. */
  #handlePageKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented || event.repeat) return;
    const isTaken =
      topModal() ??
      deepActiveElement()?.closest(`${FIELD_SELECTOR}, ${OPEN_POPOVER_SELECTOR}`) ??
      document.querySelector(OPEN_POPOVER_SELECTOR);
    if (!isTaken) this.#onEnd(false);
  }
}
