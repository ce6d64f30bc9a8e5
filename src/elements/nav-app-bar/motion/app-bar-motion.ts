import type { LitElement } from 'lit';
import type { HostView } from '../../../screens/hosts.js';
import { ContentFade } from './content-fade.js';
import { SurfaceMotion } from './surface-motion.js';

/** How long the bar takes to change its colour when the screen starts or stops being scrolled. */
const SCROLL_TINT_MS = 200;

/** Everything that moves in the app bar while the screens change. */
export class AppBarMotion {
  readonly #content: ContentFade;
  readonly #surface: SurfaceMotion;

  constructor(bar: LitElement, getView: () => HostView | undefined) {
    this.#content = new ContentFade(bar, () => getView()?.run);
    this.#surface = new SurfaceMotion(bar, getView);
  }

  /** Notes how the bar looks, before it is rendered for other screens. */
  start(): void {
    // A bar that is out of view slides in with its new content complete.
    if (this.#surface.isOutOfView) this.#content.stop();
    else this.#content.start();
    this.#surface.start();
  }

  /** Follows the run, once the bar has been rendered and the screens have been laid out. */
  play(): void {
    this.#content.play();
    this.#surface.play();
  }

  /**
   * Eases a pane's colour into the one that the next render gives. A CSS transition would also ease,
   * and so delay, colours that are already being animated.
   */
  easeColor(pane: HTMLElement): void {
    if (this.#surface.isActive || pane.matches('.overlay')) return;
    const { backgroundColor } = getComputedStyle(pane);
    pane.animate([{ backgroundColor, offset: 0 }], SCROLL_TINT_MS);
  }
}
