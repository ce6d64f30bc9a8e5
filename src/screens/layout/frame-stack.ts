import { settleTiming } from '../../motion/screen-change/index.js';
import { isOverlay } from '../../navigation/stack/state.js';
import type { Screen } from '../content/screen-pool.js';
import { OverlayFrame } from '../overlays/overlay-frame.js';
import { ScrollKeeper } from '../scroll/scroll-keeper.js';
import { onScroll } from '../scroll/scrolling.js';
import type { Frame } from './frame.js';
import type { HostLayout } from './stage.js';

const isPage = ({ visit }: Screen) => !isOverlay(visit);

/** Which frames are displayed, and where, before, during and after a change of screens. */
export class FrameStack {
  /** The screens that the frames are showing or heading for, bottom first. */
  screens: readonly Screen[] = [];
  /** Their frames, and those that are still on their way out. */
  readonly displayed = new Set<Frame>();
  readonly scroll: ScrollKeeper;
  readonly #layout: HostLayout;
  #moving: AbortController | undefined;
  /** The animations of panes that are changing their width. */
  readonly #resizes = new WeakMap<Frame, Animation>();

  constructor(layout: HostLayout) {
    this.#layout = layout;
    this.scroll = new ScrollKeeper(layout);
  }

  /**
   * Displays `next`, and keeps the frames that it lacks just where they are, until `settle()`.
   * `between` may change the layout around the host.
   */
  change(next: readonly Screen[], between?: () => void): void {
    const layout = this.#layout;
    const before = this.screens;
    const left = before.filter((screen) => !next.includes(screen));
    const entering = next.filter((screen) => !before.includes(screen));
    const turnsPage = [...left, ...entering].some(isPage);
    const flows = turnsPage && !layout.isContained;
    if (flows) this.scroll.outer = layout.outerScroller;

    for (const screen of left) this.scroll.release(screen);
    // A contained frame is pinned to the host, so it needs a new pin each time that the host moves.
    const toPin = [...this.displayed]
      .filter(
        (frame) =>
          !(frame instanceof OverlayFrame) &&
          (layout.isContained || !frame.isPinned) &&
          next.every((screen) => screen.frame !== frame),
      )
      .map((frame) => ({ frame, box: layout.boxOf(frame) }));
    const pinLeaving = () =>
      toPin.forEach(({ frame, box }) => layout.pin(frame, box, this.scroll.outer));
    const placeOf = () => JSON.stringify(toPin.length && layout.stage.getBoundingClientRect());
    const place = placeOf();

    this.screens = next;
    if (flows) {
      this.#holdHeight();
      pinLeaving();
    }
    between?.();
    if (!flows && placeOf() !== place) pinLeaving();
    if (turnsPage) this.arrange(entering);
    for (const { frame } of entering.filter((screen) => !isPage(screen))) this.#display(frame);
    if (flows) this.#stopMoving();
    for (const screen of entering) this.scroll.restore(screen, !before.length);
    if (flows && before.length) this.#pinEntering(entering.filter(isPage));
  }

  /** Gives each page its pane and its scroller. Those that stay keep their scroll position. */
  arrange(entering: readonly Screen[], remembers = true): void {
    const layout = this.#layout;
    const pages = this.screens.filter(isPage);
    if (pages.length > 1 && !layout.isContained) layout.fitListPane(this.scroll.outer);
    const staying = pages.filter((screen) => !entering.includes(screen));
    const widths = staying.map(({ frame }) => frame.element.offsetWidth);
    if (remembers) for (const screen of staying) this.scroll.remember(screen);

    pages.forEach(({ frame }, at) => {
      frame.pane = pages.length < 2 ? undefined : at ? 'detail' : 'list';
      frame.scrollsItself = layout.isContained || frame.pane === 'list';
      this.#release(frame);
      this.#display(frame);
    });
    if (!layout.isContained) this.#stopMoving();
    staying.forEach((screen, at) => {
      const { element } = screen.frame;
      this.scroll.restore(screen);
      const width = [widths[at], element.offsetWidth].map((pixels) => `${pixels}px`);
      const isPaneChange = width[0] !== width[1] && this.displayed.size > 1;
      // The list is out of the way by the time that its detail has faded in.
      const easing = pages.length > 1 ? 'emphasized-decelerate' : undefined;
      // It starts once the transition has measured where everything will end.
      const resize = () =>
        this.#resizes.set(screen.frame, element.animate({ width }, settleTiming(element, easing)));
      if (isPaneChange) queueMicrotask(resize);
    });
  }

  /** Hides the frames that have left, and lets the rest back into the layout. */
  settle(): void {
    for (const frame of this.displayed) {
      this.#release(frame);
      if (this.screens.every((screen) => screen.frame !== frame)) {
        frame.hide();
        this.displayed.delete(frame);
      }
    }
    this.#layout.reachUpTo();
    this.#stopMoving();
  }

  /** Lets the layout alone say where a frame is, and how wide. */
  #release(frame: Frame): void {
    frame.unpin();
    this.#resizes.get(frame)?.cancel();
  }

  #display(frame: Frame): void {
    frame.show();
    this.displayed.add(frame);
  }

  /** Keeps the page as long as it is, while the frames that make it so are pinned. */
  #holdHeight(): void {
    const { stage } = this.#layout;
    stage.style.height = `${stage.getBoundingClientRect().height}px`;
  }

  #stopMoving(): void {
    this.#layout.stage.style.height = '';
    this.#moving?.abort();
  }

  #pinEntering(entering: readonly Screen[]): void {
    const { outer } = this.scroll;
    const frames = entering.map(({ frame }) => frame);
    const boxes = frames.map((frame) => ({ frame, box: this.#layout.boxOf(frame) }));
    this.#holdHeight();
    for (const { frame, box } of boxes) this.#layout.pin(frame, box, outer);

    const pinned = [...this.displayed];
    const lowest = Math.max(...pinned.map(({ contentBottom }) => contentBottom));
    for (const frame of pinned) frame.extendTo(Math.min(lowest, outer.clientHeight));

    // The page takes input while it moves, and the pinned content must scroll with it.
    const { scrollTop } = outer;
    const follow = () => {
      for (const frame of frames)
        if (!frame.scrollsItself) frame.shift(outer.scrollTop - scrollTop);
    };
    this.#moving = new AbortController();
    onScroll(outer, follow, this.#moving.signal);
  }
}
