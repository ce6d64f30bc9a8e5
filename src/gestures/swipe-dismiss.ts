import type { Point } from '../motion/geometry/rect.js';
import { PickedScreen } from '../motion/pick-up/picked-screen.js';
import type { ChangeDriver } from '../motion/screen-change/types.js';
import { watchDrags, type Drag } from './arbiter.js';
import type { Press } from './follow-press.js';
import { scaleOf } from './read-facts.js';
import type { BackPreview } from './swipe-back.js';

/** What the gesture needs of the screen that it is on. */
export interface SwipeDismissTarget {
  /** Whether the screen is on top, has one beneath it, and no navigation is under way. */
  canDismiss(): boolean;
  isScrolledToTop(): boolean;
  /** Without a preview nothing follows the finger, but the drag still dismisses the screen. */
  startPreview(driver: ChangeDriver): BackPreview | undefined;
  /** Asks to dismiss the screen. A guard may refuse, or agree only later. */
  dismiss(): void;
  /** Calls `listener` at each navigation, whatever its cause, until `signal` aborts. */
  watchNavigation(listener: () => void, signal: AbortSignal): void;
  /** Calls `listener` once the screen has handed over to another, unless `signal` aborts first. */
  watchLeaving(listener: () => void, signal: AbortSignal): void;
}

/** From this speed on, a release is decided by its direction alone. */
const FLICK_SPEED_PX_PER_MS = 0.35;
/** How far down a slower release has to be, to dismiss the screen. */
const DISMISS_DISTANCE_PX = 96;
/** What a mouse can pick a screen up by. Anywhere else, it selects text. */
const PICTURE_SELECTOR = 'img, video';

/**
 * Lets a drag down pick up the screen that `surface` holds, and dismiss it.
 *
 * @returns A function that stops watching.
 */
export function watchSwipeDismiss(surface: HTMLElement, target: SwipeDismissTarget): () => void {
  let pickUp: PickUp | undefined;
  return watchDrags(surface, {
    accepts: ({ pointerType, path }) =>
      pointerType !== 'mouse' || !!path[0]?.matches(PICTURE_SELECTOR),
    wants(direction) {
      if (direction !== 'down' || !target.canDismiss()) return false;
      // While a screen springs back, a page that scrolls is at the position of the one beneath.
      return !!pickUp?.isInTheAir || target.isScrolledToTop();
    },
    start(press) {
      // The arbiter gives offsets in the surface's own pixels, whose size is about to change.
      const scale = scaleOf(surface);
      if (!pickUp?.isInTheAir) pickUp = new PickUp(surface, target);
      return pickUp.grab(press, scale);
    },
  });
}

/** Whether a drag that is let go with this offset and velocity asks to dismiss its screen. */
function dismisses(offset: Point, velocity: Point): boolean {
  const isFlick = Math.abs(velocity.y) >= FLICK_SPEED_PX_PER_MS;
  return isFlick ? velocity.y > 0 : offset.y >= DISMISS_DISTANCE_PX;
}

/** The time from when a screen is picked up until it has landed or is back, over one drag or several. */
class PickUp {
  readonly #target: SwipeDismissTarget;
  readonly #screen: PickedScreen;
  readonly #preview: BackPreview | undefined;
  readonly #listeners = new AbortController();
  #isUnderFinger = false;
  #hasNavigated = false;

  constructor(surface: HTMLElement, target: SwipeDismissTarget) {
    this.#target = target;
    this.#screen = new PickedScreen(surface);
    this.#preview = target.startPreview(this.#screen);

    const { signal } = this.#listeners;
    target.watchNavigation(() => this.#handleNavigation(), signal);
    // If the screens have not adopted the preview, they have ended its run, and nothing lands.
    target.watchLeaving(() => this.#screen.land(), signal);
  }

  /** Whether the screen is out of its place, and a finger can catch it. */
  get isInTheAir(): boolean {
    return this.#screen.isDrawn && !this.#hasNavigated;
  }

  /** @param scale How many pixels of the viewport each pixel of the drag's offsets is. */
  grab({ point }: Press, scale: number): Drag {
    const toViewport = ({ x, y }: Point) => ({ x: x * scale, y: y * scale });
    this.#isUnderFinger = true;
    this.#screen.grab(point);
    return {
      move: (offset) => {
        if (this.#isUnderFinger) this.#screen.drag(toViewport(offset));
      },
      release: (offset, velocity) => {
        if (!this.#isUnderFinger) return;
        this.#screen.drag(toViewport(offset), toViewport(velocity));
        this.#letGo(dismisses(toViewport(offset), toViewport(velocity)));
      },
      cancel: () => {
        if (this.#isUnderFinger) this.#letGo(false);
      },
    };
  }

  #letGo(isDismissed: boolean): void {
    this.#isUnderFinger = false;
    if (!isDismissed) return this.#springBack();
    this.#target.dismiss();
    // If the screen is not landing by the next task, a guard has refused or has yet to answer.
    setTimeout(() => this.#springBack());
  }

  /** Any navigation takes the screen from the finger: its own, Back, or one that a guard held up. */
  #handleNavigation(): void {
    this.#hasNavigated = true;
    this.#isUnderFinger = false;
    this.#screen.hold();
    // The next screen may take a while to load.
    setTimeout(() => this.#springBack());
  }

  #springBack(): void {
    if (this.#isUnderFinger) return;
    const preview = this.#preview;
    if (this.#screen.isDrawn) this.#screen.springBack();
    else if (preview?.isPlaying()) preview.cancel();
    const stopListening = () => this.#listeners.abort();
    void Promise.resolve(preview?.run.finished).then(stopListening, stopListening);
  }
}
