import { createProbe } from '../../../color/variables/resolve-roles.js';

/** Calls back when either of two CSS colours comes to another value in a shadow root, for any reason. */
export class ColorWatcher {
  readonly #probe: HTMLElement;

  constructor(root: ShadowRoot, color: string, otherColor: string, callback: () => void) {
    // The transition is there for its event. With `step-start`, it hides no value from a reader.
    this.#probe = createProbe({
      position: 'absolute',
      visibility: 'hidden',
      color,
      'background-color': otherColor,
      transition: 'color 500ms step-start, background-color 500ms step-start',
      'forced-color-adjust': 'none',
    });
    this.#probe.addEventListener('transitionrun', callback);
    root.prepend(this.#probe);
  }

  /** The computed value of the first colour. */
  get color(): string {
    return getComputedStyle(this.#probe).color;
  }

  /** A paused watcher does not call back, not even later for what has changed meanwhile. */
  set isPaused(isPaused: boolean) {
    this.#probe.hidden = isPaused;
  }

  stop(): void {
    this.#probe.remove();
  }
}
