import type { Entry } from '../../../navigation/types/index.js';
import { entriesOf, isPageScreen, type Screen } from '../../../screens/content/screen.js';
import { sameItems } from '../../../screens/lists.js';
import type { Presenter } from '../../../screens/presenter.js';
import { contentRootsOf } from '../../../screens/scroll/declared-scroller.js';
import { scrollToFragment } from '../../../screens/scroll/fragment.js';
import { glideUpTo } from '../../../screens/scroll/glide.js';
import { holdScrollPosition } from '../../../screens/scroll/hold-position.js';
import { listenToScroll } from '../../../screens/scroll/scroll-events.js';
import { scrollInstantly } from '../../../screens/scroll/scrolling.js';
import { prefersReducedMotion } from '../../../support/environment.js';

/** The fragments that HTML defines to mean the top of the page. */
const TOP_FRAGMENT = /^#?(top)?$/i;

/** Scrolls a host's pages for its bars and for fragment links, and tells the bars of scrolling. */
export class HostScroll {
  readonly #presenter: Presenter;
  readonly #onChange: () => void;
  #reported: Entry[] = [];

  /** @param onChange Is called when `scrolledPages` changes. */
  constructor(presenter: Presenter, onChange: () => void) {
    this.#presenter = presenter;
    this.#onChange = onChange;
    const { scroll, screens } = presenter.frames;
    scroll.onHold = (screen) => {
      if (screen.scrollHold) holdScrollPosition(() => scroll.scrollerOf(screen), screen.scrollHold);
    };
    screens.forEach(scroll.onHold);
  }

  /** Those of the pages that the frames display which are scrolled away from their start. */
  get scrolledPages(): Entry[] {
    const pages = entriesOf(this.#presenter.frames.screens.filter(isPageScreen));
    return pages.filter(({ viewState }) => (viewState.scroll?.[1] ?? 0) > 0);
  }

  /** Follows the scroll positions of the pages that are on screen, until `signal` aborts. */
  watchPages(signal: AbortSignal): void {
    const { frames } = this.#presenter;
    const pages = this.#pages;
    for (const page of pages) {
      const handleScroll = ({ isTrusted, timeStamp }: Event) => {
        // Under a preview, the page's scroller is at the position of the screen beneath.
        if (!isTrusted || !frames.screens.includes(page)) return;
        page.scrolledAt = timeStamp;
        frames.scroll.remember(page);
        this.#reportChange();
      };
      listenToScroll(frames.scroll.frameScrollerOf(page), handleScroll, signal);
      // The screen may declare a scroller of its own, now or later.
      for (const root of contentRootsOf(page.frame.element)) {
        root.addEventListener('scroll', handleScroll, { signal, capture: true });
      }
    }
    this.#reportChange();
  }

  /** Scrolls the top page to its start. */
  scrollToTop(behavior: ScrollBehavior): void {
    const { scroll } = this.#presenter.frames;
    const page = this.#pages.at(-1);
    if (!page) return;
    scroll.release(page);
    const scroller = scroll.scrollerOf(page);
    const top = scroll.startOf(page);
    if (behavior === 'instant' || prefersReducedMotion()) {
      scrollInstantly(scroller, [scroller.scrollLeft, top]);
    } else {
      glideUpTo(scroller, top, () => this.#presenter.frames.screens.includes(page));
    }
  }

  /**
   * Scrolls to a fragment in the topmost screen that has it.
   *
   * @param fragment The fragment with its `#`, or `''` when the URL no longer has one.
   * @param isTraversal Whether the browser's Back or Forward led here, and not a link.
   */
  showFragment(fragment: string, isTraversal: boolean): void {
    const { shown, frames } = this.#presenter;
    const page = this.#pages.at(-1);
    if (!page) return;
    if (!isTraversal) page.scrollBeforeFragment ??= page.entry.viewState.scroll ?? [0, 0];
    for (const { frame } of shown.toReversed()) {
      if (scrollToFragment(frame.element, fragment)) return;
    }

    if (isTraversal && !fragment) {
      scrollInstantly(frames.scroll.scrollerOf(page), page.scrollBeforeFragment ?? [0, 0]);
    } else if (TOP_FRAGMENT.test(fragment)) {
      this.scrollToTop('instant');
    }
    if (!fragment) page.scrollBeforeFragment = undefined;
  }

  get #pages(): Screen[] {
    return this.#presenter.shown.filter(isPageScreen);
  }

  #reportChange(): void {
    const { scrolledPages } = this;
    if (sameItems(scrolledPages, this.#reported)) return;
    this.#reported = scrolledPages;
    this.#onChange();
  }
}
