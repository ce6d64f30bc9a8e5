import { LitElement, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { playTracks, type MotionRun, type Run } from '../../motion/run/run.js';
import type { Track } from '../../motion/types.js';
import { deepActiveElement, tryFocus } from '../../support/composed-tree.js';
import { tryOrReport } from '../../support/segue-error.js';
import { losesFocus, watchEscape } from './toggle-focus.js';

export interface ToggleOptions {
  /** The control that asked. The motion starts from it, and the focus goes back to it. */
  source?: Element | undefined;
}

const stateOf = (open: boolean) => (open ? 'open' : 'closed');

/** A tag that opens and closes as a popover does, with motion that can turn round at any point. */
export abstract class ToggleElement extends LitElement {
  /** @internal The control that opened it. */
  protected source: Element | undefined;
  /** @internal */
  protected readonly internals = this.attachInternals();

  #open = false;
  /** The state that is on screen, or that the run is heading for. */
  #goal: boolean | undefined;
  #run: MotionRun | null = null;
  #asker: Element | undefined;
  #opener: Element | null = null;
  #unwatchEscape: (() => void) | undefined;
  #toggleTask: Promise<void> | undefined;

  /** Whether it is open. It changes at once, while the motion catches up. */
  @property({ type: Boolean })
  set open(value: boolean) {
    const open = Boolean(value);
    if (open === this.#open) return;
    const isSeen = this.hasUpdated && this.isConnected;
    // A listener may have vetoed the change, or made it.
    if ((!isSeen || this.#fire('beforetoggle', !open, open)) && open !== this.#open) {
      this.#open = open;
      if (open) this.source = this.#asker;
      if (isSeen) this.#queueToggle(!open);
    }
    this.toggleAttribute('open', this.#open);
  }

  get open(): boolean {
    return this.#open;
  }

  /** The motion in progress, or `null`. */
  get run(): Run | null {
    return this.#run;
  }

  /** Opens it. Resolves once nothing is moving. */
  show(options?: ToggleOptions): Promise<void> {
    return this.#ask(true, options);
  }

  /** Closes it. Resolves once nothing is moving. */
  hide(options?: ToggleOptions): Promise<void> {
    return this.#ask(false, options);
  }

  /** Opens or closes it, as `force` says or else to the other state. Resolves once nothing is moving. */
  toggle(options?: boolean | (ToggleOptions & { force?: boolean })): Promise<void> {
    const { force = !this.open, source } =
      typeof options === 'boolean' ? { force: options, source: undefined } : (options ?? {});
    return this.#ask(force, { source });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#watchEscape();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#run?.finish();
    this.#watchEscape();
  }

  /** @internal Lays the tag out for one state at rest. */
  protected abstract rest(open: boolean): void;

  /** @internal Lays the tag out for its motion, and gives the tracks of that. */
  protected abstract move(open: boolean): Track[];

  /** @internal */
  protected abstract focusInside(): void;

  /** @internal Where the focus goes when what had it before is gone. */
  protected focusOutside(): void {}

  /** @internal */
  protected setState(name: string, isOn: boolean): void {
    this.internals.states[isOn ? 'add' : 'delete'](name);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { open } = this;
    const isFirst = this.#goal === undefined;
    if (open === this.#goal) return;
    this.#goal = open;
    this.#watchEscape();
    if (isFirst || !this.isConnected) return this.#settle();

    const hadFocus = losesFocus(this);
    if (open) this.#opener = hadFocus ? null : deepActiveElement();
    if (this.#run?.over.aborted === false) this.#run.reverse();
    else this.#play(open);
    if (open) this.focusInside();
    else if (hadFocus && !(tryFocus(this.source) || tryFocus(this.#opener))) this.focusOutside();
  }

  #play(open: boolean): void {
    // A run that has just been ended has not been tidied up after yet.
    if (this.#run) this.rest(!open);
    const run = (tryOrReport(() => playTracks(this.move(open))) ?? playTracks([])) as MotionRun;
    this.#run = run;
    void run.finished.then(() => this.#run === run && this.#settle());
  }

  #settle(): void {
    this.#run = null;
    this.rest(Boolean(this.#goal));
  }

  async #ask(open: boolean, options?: ToggleOptions): Promise<void> {
    // What is asked for straight after the tag is added has to be seen to happen.
    if (this.isConnected && !this.hasUpdated) this.performUpdate();
    this.#asker = options?.source instanceof Element ? options.source : undefined;
    this.open = open;
    this.#asker = undefined;
    if (!this.isConnected) return;
    this.performUpdate();
    while (this.#run ?? this.#toggleTask) await (this.#run?.finished ?? this.#toggleTask);
  }

  #watchEscape(): void {
    this.#unwatchEscape?.();
    const isOpen = this.isConnected && this.#goal;
    this.#unwatchEscape = isOpen ? watchEscape(this, () => void this.hide()) : undefined;
  }

  /** Changes that come together make one event, in a task of its own. */
  #queueToggle(wasOpen: boolean): void {
    const source = this.#asker;
    this.#toggleTask ??= new Promise((resolve) =>
      setTimeout(() => {
        this.#toggleTask = undefined;
        this.#fire('toggle', wasOpen, this.#open, source);
        resolve();
      }),
    );
  }

  #fire(type: string, was: boolean, is: boolean, source = this.#asker): boolean {
    const cancelable = type === 'beforetoggle' && is;
    const event = new ToggleEvent(type, {
      cancelable,
      oldState: stateOf(was),
      newState: stateOf(is),
    });
    // Not every browser's event has a `source` yet.
    return this.dispatchEvent(Object.defineProperty(event, 'source', { value: source ?? null }));
  }
}
