import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import { isOverlay } from '../../navigation/stack/state.js';
import { screenAnimation } from '../animation/lazy.js';
import {
  entriesOf,
  framesOf,
  isPageScreen,
  type PageScreen,
  type Screen,
} from '../content/screen.js';
import { without } from '../lists.js';
import { placeholderParentOf, type PaneFiller } from '../panes/pane-filler.js';
import type { Pinner } from '../pinning/pinner.js';
import { ScrollKeeper } from '../scroll/scroll-keeper.js';
import { ContainedLayout } from './contained-layout.js';
import { FlowLayout } from './flow-layout.js';
import type { Frame } from './frame.js';
import type { Layout, LayoutSettings } from './layout.js';
import { isPageFrame, type PageFrame, type Pane } from './page-frame.js';
import { addPageStyles } from './page-styles.js';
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
  /** Fills the pane beside a list that has no detail, once its code has loaded. */
  filler: PaneFiller | undefined;

  readonly #settings: LayoutSettings;
  #layout: Layout;

  constructor(stage: Stage, settings: LayoutSettings) {
    this.stage = stage;
    this.#settings = settings;
    this.#layout = new FlowLayout(stage, settings);
  }

  /**
   * Lays out a new screen's frame out of sight, so that its content can measure it when it renders.
   *
   * @param visible The entries that it is going to be shown among.
   */
  add(screen: Screen, visible: readonly StackEntry[]): void {
    const { entry, frame } = screen;
    addPageStyles(frame.element);
    if (!this.displayed.has(frame)) {
      const pages = visible.filter((other) => !isOverlay(other));
      if (isPageFrame(frame)) this.#fit(frame, this.paneOf(entry, pages));
      frame.hide();
    }
    this.scroll.add(screen);
  }

  /** The pane of an entry among `pages`. By default those are the ones shown or being moved to. */
  paneOf(entry: StackEntry, pages = entriesOf(this.#pages)): Pane | undefined {
    const hasTwoPanes = pages.length > 1 || (placeholderParentOf(entry) && this.stage.isWide);
    return hasTwoPanes ? PANES[pages.indexOf(entry)] : undefined;
  }

  /** Gets a covered screen ready to return, before anything looks for elements in it. */
  wake(screen: Screen | undefined): void {
    if (screen && !this.displayed.has(screen.frame)) this.#pinner?.wake?.(screen);
  }

  /**
   * Displays the `next` screens. The frames that leave stay just where they are until `settle()`,
   * provided that the pinner has loaded.
   *
   * @param beforeLayout Is called before the new screens are laid out. It may move the host.
   */
  change(next: readonly Screen[], beforeLayout: () => void): void {
    const pinner = this.#pinner;
    const isFirst = this.screens.length === 0;
    const leaving = without(this.screens, next);
    const entering = without(next, this.screens);
    const changesPages = [...leaving, ...entering].some(isPageScreen);

    if (changesPages) {
      this.#layout.prepare?.();
      pinner?.prepare?.(leaving.filter(isPageScreen));
    }
    for (const screen of leaving) this.scroll.release(screen);
    // A bar that takes or leaves its room can make the browser scroll the page.
    const staying = without(this.#pages, leaving);
    if (changesPages) for (const screen of staying) this.scroll.remember(screen);
    this.screens = next;
    if (pinner) pinner.pinLeaving(without(this.#displayedPages, framesOf(next)), beforeLayout);
    else beforeLayout();

    if (changesPages) this.#changePages(staying);
    for (const { frame } of without(entering, this.#pages)) {
      frame.show();
      this.displayed.add(frame);
    }
    for (const screen of entering) this.scroll.restore(screen, isFirst);
    screenAnimation.loaded?.stopCoasting(leaving, entering);

    if (changesPages && !isFirst) pinner?.pinEntering?.(framesOf(entering.filter(isPageScreen)));
  }

  /** Ends a change: returns the frames to the layout, and hides those that have left. */
  settle(): void {
    this.#pinner?.release(this.#displayedPages);
    this.#hideLeaving();
  }

  /** Notes the scroll position of every screen. */
  rememberScroll(): void {
    for (const screen of this.screens) this.scroll.remember(screen);
  }

  /**
   * Picks the layout that suits the host's height, and the panes that suit its width. It must not be
   * called during a change.
   *
   * @returns Whether either is different, so that other elements may scroll the pages.
   */
  updateLayout(): boolean {
    const { stage } = this;
    this.rememberScroll();
    const isContained = stage.hostHasOwnHeight();
    const isChanged = isContained !== stage.isContained;
    stage.isContained = isContained;
    if (isChanged) {
      this.#layout = isContained ? new ContainedLayout() : new FlowLayout(stage, this.#settings);
    }
    this.#layout.prepare?.();
    const isInItsPane = ({ entry, frame }: PageScreen) => frame.pane === this.paneOf(entry);
    if (!isChanged && this.#pages.every(isInItsPane)) return false;

    this.#placePages();
    for (const screen of this.#pages) this.scroll.restore(screen);
    return true;
  }

  /** What holds the frames in place during a transition, once its code has loaded. */
  get #pinner(): Pinner | undefined {
    return screenAnimation.loaded?.pinnerOf(this.#layout, this.stage);
  }

  get #pages(): PageScreen[] {
    return this.screens.filter(isPageScreen);
  }

  get #displayedPages(): PageFrame[] {
    return [...this.displayed].filter(isPageFrame);
  }

  /** Lays out the new pages. The `staying` ones keep their scroll positions. */
  #changePages(staying: readonly PageScreen[]): void {
    const pinner = this.#pinner;
    if (pinner) {
      pinner.rearrange(framesOf(this.#pages), () => this.#placePages());
    } else {
      // Frames that cannot be pinned would get in the way of the new ones' scroll positions.
      this.#hideLeaving();
      this.#placePages();
    }
    for (const screen of staying) this.scroll.restore(screen);
  }

  #placePages(): void {
    for (const { entry, frame } of this.#pages) {
      this.#fit(frame, this.paneOf(entry));
      frame.show();
      this.displayed.add(frame);
    }
    this.filler?.update();
  }

  #fit(frame: PageFrame, pane: Pane | undefined): void {
    frame.pane = pane;
    this.#layout.fit(frame);
  }

  #hideLeaving(): void {
    for (const frame of without([...this.displayed], framesOf(this.screens))) {
      frame.hide();
      this.displayed.delete(frame);
    }
    this.filler?.update();
  }
}
