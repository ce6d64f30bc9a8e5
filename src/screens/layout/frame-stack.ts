import { settleTiming } from '../../motion/screen-change/index.js';
import { framesOf, isPageScreen, type PageScreen, type Screen } from '../content/screen.js';
import { without } from '../lists.js';
import { ScrollKeeper } from '../scroll/scroll-keeper.js';
import { ContainedLayout } from './contained-layout.js';
import { FlowLayout, type LayoutSettings } from './flow-layout.js';
import type { Frame } from './frame.js';
import type { Layout } from './layout.js';
import { isPageFrame, type PageFrame, type Pane } from './page-frame.js';
import type { Stage } from './stage.js';

const PANES: readonly Pane[] = ['list', 'detail'];

/** Decides which frames are displayed, and where, before, during and after a change of screens. */
export class FrameStack {
  readonly stage: Stage;
  readonly scroll = new ScrollKeeper(() => this.#layout);
  /** The screens that the frames are showing or moving to, bottom first. */
  screens: readonly Screen[] = [];
  /** The frames of those screens, and the frames that are still on their way out. */
  readonly displayed = new Set<Frame>();

  readonly #settings: LayoutSettings;
  #layout: Layout;
  /** The animations of the panes that are changing their width. */
  readonly #resizes = new WeakMap<Frame, Animation>();

  constructor(stage: Stage, settings: LayoutSettings) {
    this.stage = stage;
    this.#settings = settings;
    this.#layout = new FlowLayout(stage, settings);
  }

  /**
   * Displays the `next` screens. The frames that leave stay just where they are until `settle()`.
   *
   * @param beforeLayout Is called before the new screens are laid out. It may move the host.
   */
  change(next: readonly Screen[], beforeLayout: () => void): void {
    const layout = this.#layout;
    const isFirst = this.screens.length === 0;
    const leaving = without(this.screens, next);
    const entering = without(next, this.screens);
    const changesPages = [...leaving, ...entering].some(isPageScreen);

    if (changesPages) layout.prepare?.();
    for (const screen of leaving) this.scroll.release(screen);
    this.screens = next;
    layout.holdLeaving(without(this.#displayedPages, framesOf(next)), beforeLayout);

    if (changesPages) {
      const staying = without(this.#pages, entering);
      for (const screen of staying) this.scroll.remember(screen);
      this.#placePages(staying);
    }
    for (const { frame } of without(entering, this.#pages)) {
      frame.show();
      this.displayed.add(frame);
    }
    for (const screen of entering) this.scroll.restore(screen, isFirst);

    if (changesPages && !isFirst) {
      layout.holdEntering?.(framesOf(entering.filter(isPageScreen)), this.#displayedPages);
    }
  }

  /** Ends a change: hides the frames that have left, and returns the rest to the layout. */
  settle(): void {
    for (const frame of this.#displayedPages) {
      frame.unpin();
      this.#resizes.get(frame)?.cancel();
    }
    for (const frame of without([...this.displayed], framesOf(this.screens))) {
      frame.hide();
      this.displayed.delete(frame);
    }
    this.#layout.release();
  }

  /** Notes the scroll position of every screen. */
  rememberScroll(): void {
    for (const screen of this.screens) this.scroll.remember(screen);
  }

  /**
   * Picks the layout that suits the host's height. It must not be called during a change.
   *
   * @returns Whether the layout is a different one, so that other elements scroll the pages.
   */
  updateLayout(): boolean {
    const { stage } = this;
    this.rememberScroll();
    const isContained = stage.hostHasOwnHeight();
    if (isContained === stage.isContained) return false;

    stage.isContained = isContained;
    this.#layout = isContained ? new ContainedLayout(stage) : new FlowLayout(stage, this.#settings);
    this.#layout.prepare?.();
    this.#placePages(this.#pages);
    return true;
  }

  get #pages(): PageScreen[] {
    return this.screens.filter(isPageScreen);
  }

  get #displayedPages(): PageFrame[] {
    return [...this.displayed].filter(isPageFrame);
  }

  /** Puts each page in its pane. The `staying` ones get their scroll positions back. */
  #placePages(staying: readonly PageScreen[]): void {
    const frames = framesOf(this.#pages);
    const oldWidths = new Map(staying.map((screen) => [screen, screen.frame.element.offsetWidth]));

    for (const [index, frame] of frames.entries()) {
      frame.pane = frames.length > 1 ? PANES[index] : undefined;
      this.#resizes.get(frame)?.cancel();
      this.displayed.add(frame);
    }
    this.#layout.place(frames);

    for (const [screen, oldWidth] of oldWidths) {
      this.scroll.restore(screen);
      if (this.displayed.size > 1) this.#animateWidth(screen.frame, oldWidth);
    }
  }

  /** Eases a page to its new width, when a detail has opened or closed beside it. */
  #animateWidth(frame: PageFrame, oldWidth: number): void {
    const { element, pane } = frame;
    const newWidth = element.offsetWidth;
    if (newWidth === oldWidth) return;
    // A list that makes room must be out of the way by the time that its detail has faded in.
    const easing = pane ? 'emphasized-decelerate' : undefined;
    // The transition must first measure where everything will end.
    queueMicrotask(() => {
      const keyframes = { width: [`${oldWidth}px`, `${newWidth}px`] };
      this.#resizes.set(frame, element.animate(keyframes, settleTiming(element, easing)));
    });
  }
}
