import { LitElement, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { Playback } from '../../motion/run/playback.js';
import { MotionRun, type Run } from '../../motion/run/run.js';
import type { Track } from '../../motion/types.js';
import { parseBoolean } from '../../support/attribute-values.js';
import { tryFocus } from '../../support/composed-tree.js';
import { tryOrReport } from '../../support/segue-error.js';
import { checkOptionNames } from '../../support/spelling/index.js';
import { CloseOnBack } from './close-on-back.js';
import { closeOnEscape } from './close-on-escape.js';
import { CustomStates } from './custom-states.js';
import { focusedOutside } from './toggle-focus.js';

export interface ToggleOptions {
  /** The control that asked for the change. The motion starts from it, and the focus returns to it. */
  source?: Element | undefined;
}

/**
 * The base class of tags that open and close. It has the events of a popover, manages the focus,
 * Escape and Back, and plays a motion that can be reversed at any point.
 *
 * A subclass provides the layout of each state and the tracks of the motion between them.
 */
export abstract class ToggleElement extends LitElement {
  /** @internal The control that opened the tag, if one was given. */
  protected source: Element | undefined;
  /** @internal */
  protected readonly customStates = new CustomStates(this);

  #isOpen = false;
  /**
   * The state that is on screen, or that the run is heading for. It follows `open` with each of
   * Lit's updates, and is `undefined` before the first.
   */
  #renderedOpen: boolean | undefined;
  #run: MotionRun | null = null;
  /** The `source` of the `show()`, `hide()` or `toggle()` call that is setting `open` right now. */
  #requestSource: Element | undefined;
  /** The element that had the focus before the tag opened. */
  #previousFocus: Element | undefined;
  #removeEscapeListener: (() => void) | undefined;
  /** Resolves once the queued `toggle` event has been fired. */
  #pendingToggleEvent: Promise<void> | undefined;
  readonly #back = new CloseOnBack(this, {
    isOpen: () => this.open,
    wantsStep: () => this.closeOnBack,
    setOpen: (open) => {
      // Forward opens the tag from where it last opened. A new tag starts in the state, with no motion.
      if (this.hasUpdated) void this.#request(open, open ? this.source : undefined);
      else this.open = open;
    },
  });

  /**
   * Makes Back close the panel before it leaves the screen. If the tag has an `id`, the panel also
   * reopens after a reload. Defaults to `false`.
   *
   * @example
   * ```html
   * <reveal-panel id="note" close-on-back></reveal-panel>
   * ```
   */
  @property({ type: Boolean, converter: parseBoolean, attribute: 'close-on-back' })
  closeOnBack = false;

  /**
   * Whether the panel is open. The value changes immediately, without waiting for the animation.
   * Defaults to `false`.
   */
  @property({ type: Boolean })
  set open(value: boolean) {
    const open = Boolean(value);
    if (open === this.#isOpen) return;

    const firesEvents = this.hasUpdated && this.isConnected;
    const isAllowed =
      !firesEvents ||
      this.dispatchEvent(createToggleEvent('beforetoggle', !open, open, this.#requestSource));
    // A `beforetoggle` listener may already have made the change itself.
    if (isAllowed && open !== this.#isOpen) {
      this.#isOpen = open;
      if (open) this.source = this.#requestSource;
      if (firesEvents) this.#queueToggleEvent(!open);
    }
    // This also takes the attribute off again if it was set, and the opening was cancelled.
    this.toggleAttribute('open', this.#isOpen);
    // A `nav.back()` that follows at once must find the step there, or gone.
    if (firesEvents) this.#back.sync();
  }

  get open(): boolean {
    return this.#isOpen;
  }

  /**
   * The animation in progress, which you can pause, seek or finish. It is `null` when nothing is
   * moving.
   */
  get run(): Run | null {
    return this.#run;
  }

  /**
   * Opens the panel. Pass the pressed control as `{ source }`, so that the animation starts there
   * and the focus returns there. Resolves when the panel has stopped moving.
   */
  show(options?: ToggleOptions): Promise<void> {
    checkOptionNames('show', options);
    return this.#request(true, options?.source);
  }

  /** Closes the panel. Also takes `{ source }`. Resolves when the panel has stopped moving. */
  hide(options?: ToggleOptions): Promise<void> {
    checkOptionNames('hide', options);
    return this.#request(false, options?.source);
  }

  /**
   * Opens the panel if it is closed, and closes it if it is open. Takes `{ source, force }`, or
   * `force` alone as a boolean: `true` always opens, and `false` always closes. Resolves when the
   * panel has stopped moving.
   */
  toggle(options?: boolean | (ToggleOptions & { force?: boolean })): Promise<void> {
    if (typeof options === 'boolean') return this.#request(options);
    checkOptionNames('toggle', options);
    const { force = !this.open, source } = options ?? {};
    return this.#request(force, source);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#updateEscapeListener();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#run?.finish();
    this.#updateEscapeListener();
  }

  /** @internal Lays the tag out as it is when nothing is moving. */
  protected abstract layOutAtRest(open: boolean): void;

  /** @internal Lays the tag out for the motion to this state, and returns that motion's tracks. */
  protected abstract prepareMotion(open: boolean): Track[];

  /**
   * @internal Starts to load any code that `prepareMotion()` still lacks. The motion waits for the
   * promise, which must resolve soon even if the code never comes.
   */
  protected loadMotion(): Promise<unknown> | undefined {
    return undefined;
  }

  /** @internal Moves the focus into the open content. */
  protected abstract focusOpenContent(): void;

  /** @internal Takes the focus on closing, if the element that should get it back is gone. */
  protected focusClosedContent(): void {}

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { open } = this;
    if (open === this.#renderedOpen) return;
    const isFirstUpdate = this.#renderedOpen === undefined;
    this.#renderedOpen = open;
    this.#updateEscapeListener();

    const run = this.#run;
    if (isFirstUpdate || !this.isConnected) this.#settle();
    else if (run && !run.endSignal.aborted) this.#moveFocusAfter(open, () => run.reverse());
    else this.#play(open);
  }

  async #request(open: boolean, source?: Element): Promise<void> {
    // A tag that has just been added first renders its old state, so that the change is animated.
    if (this.isConnected && !this.hasUpdated) this.performUpdate();
    this.#requestSource = source instanceof Element ? source : undefined;
    this.open = open;
    this.#requestSource = undefined;
    if (!this.isConnected) return;

    this.performUpdate();
    // The tag may be toggled again during the wait, which starts another run or queues an event.
    while (this.#run || this.#pendingToggleEvent) {
      await (this.#run?.finished ?? this.#pendingToggleEvent);
    }
  }

  #play(open: boolean): void {
    // A run that ended a moment ago has not settled yet, and has left the tag laid out for motion.
    if (this.#run) this.layOutAtRest(!open);

    const run = new MotionRun();
    this.#run = run;
    void run.finished.then(() => {
      if (this.#run === run) this.#settle();
    });

    const loading = this.loadMotion();
    if (loading) void this.#startWhenLoaded(run, open, loading);
    else this.#start(run, open);
  }

  /** Until the code comes, the tag stays as it was, and the run can be paused, reversed or ended. */
  async #startWhenLoaded(run: MotionRun, open: boolean, loading: Promise<unknown>): Promise<void> {
    await Promise.race([loading, run.finished]);
    // A tag that was toggled back during the wait already shows the right state.
    if (open === this.#renderedOpen) this.#start(run, open);
    else run.finish();
  }

  #start(run: MotionRun, open: boolean): void {
    this.#moveFocusAfter(open, () => {
      if (run.endSignal.aborted) return;
      // If the motion cannot be set up, the run has nothing to play and finishes at once.
      run.start(tryOrReport(() => new Playback(this.prepareMotion(open))));
    });
  }

  #settle(): void {
    this.#run = null;
    this.layOutAtRest(this.#renderedOpen ?? false);
  }

  /**
   * Moves the focus in or back out. The focus is read before `changeLayout`, which may hide the
   * element that has it, and moved afterwards, when its new place is displayed.
   */
  #moveFocusAfter(open: boolean, changeLayout: () => void): void {
    const focused = focusedOutside(this);
    changeLayout();
    if (open) {
      this.#previousFocus = focused;
      this.focusOpenContent();
      return;
    }
    // If the user has already taken the focus elsewhere, it stays there.
    if (focused) return;
    const isRestored = tryFocus(this.source) || tryFocus(this.#previousFocus);
    if (!isRestored) this.focusClosedContent();
  }

  #updateEscapeListener(): void {
    this.#removeEscapeListener?.();
    const isListening = this.isConnected && this.#renderedOpen;
    this.#removeEscapeListener = isListening
      ? closeOnEscape(this, () => void this.hide())
      : undefined;
  }

  /** As on a popover, `toggle` comes in a later task, and once for changes that are made together. */
  #queueToggleEvent(wasOpen: boolean): void {
    const source = this.#requestSource;
    this.#pendingToggleEvent ??= new Promise((resolve) => {
      setTimeout(() => {
        this.#pendingToggleEvent = undefined;
        this.dispatchEvent(createToggleEvent('toggle', wasOpen, this.#isOpen, source));
        resolve();
      });
    });
  }
}

function createToggleEvent(
  type: 'beforetoggle' | 'toggle',
  wasOpen: boolean,
  isOpen: boolean,
  source: Element | undefined,
): ToggleEvent {
  const cancelable = type === 'beforetoggle' && isOpen;
  const states = { oldState: wasOpen ? 'open' : 'closed', newState: isOpen ? 'open' : 'closed' };
  // Safari has `ToggleEvent` from 17.
  const event = globalThis.ToggleEvent
    ? new ToggleEvent(type, { cancelable, ...states })
    : (Object.assign(new Event(type, { cancelable }), states) as ToggleEvent);
  // `source` is a recent addition to `ToggleEvent`, and older browsers ignore it in the options.
  return Object.defineProperty(event, 'source', { value: source ?? null });
}
