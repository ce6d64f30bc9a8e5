import { composedContains, deepActiveElement, tryFocus } from '../../support/composed-tree.js';
import { isShown } from '../../support/environment.js';
import { PageHeights } from './page-heights.js';
import { PageScroller } from './page-scroller.js';
import type { PagerContent } from './read-pages.js';
import { TabStrip } from './tab-strip.js';

interface PagerViewOptions {
  /** The element that holds the pager's screen, if it is in one. */
  readonly getScreen: () => Element | undefined;
  /** Is called when a swipe has come to rest on another page. */
  readonly onSwipe: (index: number) => void;
}

/** Everything about a pager that depends on layout: what is scrolled where, and how tall it is. */
export class PagerView {
  readonly #pager: HTMLElement;
  readonly #root: ShadowRoot;
  readonly #strip: TabStrip;
  readonly #scroller: PageScroller;
  readonly #heights: PageHeights;
  readonly #resizeObserver = new ResizeObserver(() => this.#handleResize());
  #observed: readonly Element[] = [];
  #current: HTMLElement | undefined;
  #index = -1;
  /** Whether the page is changing because a swipe has already brought it into place. */
  #isEndingSwipe = false;
  #fitRequest = 0;

  /** The pager must have rendered its template. */
  constructor(pager: HTMLElement, { getScreen, onSwipe }: PagerViewOptions) {
    this.#pager = pager;
    this.#root = pager.shadowRoot!;
    const strip = this.#root.querySelector<HTMLElement>('.strip')!;
    const row = this.#root.querySelector<HTMLElement>('.row')!;
    this.#strip = new TabStrip(strip, row);
    this.#heights = new PageHeights({ pager, strip, row, getScreen });
    row.addEventListener('keyup', (event) => this.#handleKeyUp(event));
    this.#scroller = new PageScroller(row, {
      onSwipeStart: () => {
        // A change of writing direction moves the tabs, and resizes nothing.
        this.#strip.measure(this.#index);
        if (this.#current) this.#heights.lineUp(this.#current);
      },
      onProgress: (progress) => this.#strip.follow(progress),
      onSwipe: (index) => this.#strip.highlight(index),
      onSwipeEnd: (index) => {
        this.#isEndingSwipe = true;
        if (index !== this.#index) onSwipe(index);
        this.#isEndingSwipe = false;
      },
    });
  }

  /**
   * Puts the children into the panels that were rendered for them, and shows the one at `index`.
   *
   * @param isFresh Whether the pages are about something else now, and so start anew with no motion.
   */
  show({ pages, others }: PagerContent, index: number, isFresh: boolean): void {
    const panels = this.#panels;
    panels.forEach((panel, at) => assign(panel.querySelector('slot')!, [pages[at]!.element]));
    assign(this.#root.querySelector<HTMLSlotElement>('.others')!, others);

    const [from, to] = [this.#current, panels[index]];
    const hasMoved = index !== this.#index;
    const continues = !isFresh && !!from?.isConnected;
    this.#current = to;
    this.#index = index;

    const activate = () => this.#activate(panels, from);
    if (isFresh) this.#heights.reset();
    if (continues && from && to && to !== from) {
      if (!this.#isEndingSwipe) this.#heights.lineUp(from);
      this.#heights.change(from, to, activate);
    } else {
      activate();
    }

    if (!isShown(this.#pager)) return this.#alignWhenShown();
    this.#observe();
    const { isResized } = this.#scroller;
    this.#measure();
    if (!continues || isResized) {
      this.#scroll(true);
      this.fitSoon();
    } else if (to !== from || hasMoved) {
      // If it is the same page, others have come or gone before it, and it must not seem to move.
      this.#scroll(to === from);
    }
  }

  /** Puts the pages in place now, if they have changed while their screen was covered. */
  align(): void {
    if (this.#scroller.isResized) this.#handleResize();
  }

  focusTab(options?: FocusOptions): void {
    this.#strip.tabs[this.#index]?.focus(options);
  }

  /** Fits the pages to their scroller in the next frame, where that upsets no size observer. */
  fitSoon(): void {
    cancelAnimationFrame(this.#fitRequest);
    this.#fitRequest = requestAnimationFrame(() => {
      if (this.#scroller.isAtRest) this.#heights.fit();
    });
  }

  disconnect(): void {
    cancelAnimationFrame(this.#fitRequest);
    this.#resizeObserver.disconnect();
    this.#observed = [];
  }

  get #panels(): HTMLElement[] {
    return [...this.#root.querySelectorAll<HTMLElement>('.panel')];
  }

  /** Makes every panel but the current one inert. If the focus was in the old one, it follows. */
  #activate(panels: readonly HTMLElement[], from: HTMLElement | undefined): void {
    const to = this.#current;
    const hadFocus = !!from && from !== to && composedContains(from, deepActiveElement());
    for (const panel of panels) panel.toggleAttribute('inert', panel !== to);
    if (hadFocus) tryFocus(to);
  }

  /** The pager's own height changes with its content, so it is the strip that is observed. */
  #observe(): void {
    const elements = [...this.#root.querySelectorAll('.strip, .label')];
    for (const element of this.#observed) {
      if (!elements.includes(element)) this.#resizeObserver.unobserve(element);
    }
    for (const element of elements) {
      if (!this.#observed.includes(element)) this.#resizeObserver.observe(element);
    }
    this.#observed = elements;
  }

  /** A covered screen cannot be scrolled. A new observer reports when it shows, before it is painted. */
  #alignWhenShown(): void {
    this.#scroller.invalidate();
    this.disconnect();
    this.#observe();
  }

  #measure(): void {
    this.#scroller.measure(this.#panels.length);
    this.#strip.measure(this.#index);
  }

  #scroll(isInstant: boolean): void {
    this.#scroller.scrollTo(Math.max(this.#index, 0), isInstant);
    this.#strip.highlight(this.#index, isInstant);
  }

  /** By the time that Tab is released, the browser has scrolled to what it has focused. */
  #handleKeyUp({ key }: KeyboardEvent): void {
    const focused = deepActiveElement();
    if (key === 'Tab' && focused) this.#heights.uncover(focused);
  }

  #handleResize(): void {
    const { isResized, isAtRest } = this.#scroller;
    this.#measure();
    if (isResized) this.#scroll(true);
    else if (isAtRest) this.#strip.highlight(this.#index, true);
    this.fitSoon();
  }
}

/** Assigning a slot's nodes again would discard their layout, and with it their scroll positions. */
function assign(slot: HTMLSlotElement, nodes: readonly (Element | Text)[]): void {
  const assigned = slot.assignedNodes();
  const isSame =
    assigned.length === nodes.length && nodes.every((node, at) => node === assigned[at]);
  if (!isSame) slot.assign(...nodes);
}
