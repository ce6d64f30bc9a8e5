/*
 * The pages lie side by side and share one outer scroller, usually the screen's. Only the current
 * page gives the pager its height. Two things keep a change of page from showing that:
 *
 * - The other pages are shifted up or down, so that each slides in at the place where it was left.
 *   When one becomes current, its shift is traded for the same distance of scrolling.
 * - A strut keeps a short page just tall enough for the scroller to stay where it is.
 */
import { scaleOf } from '../../gestures/read-facts.js';
import { shiftScroll } from '../../screens/scroll/scroll-shift.js';
import { isShown } from '../../support/environment.js';
import {
  findOuterScroller,
  isLastIn,
  PROBE_HEIGHT_PX,
  stickyPaddingOf,
  visibleHeightOf,
  visibleTopOf,
} from './outer-scroller.js';

/** Browsers round scroll positions and sizes. */
const TOLERANCE_PX = 1;

interface Parts {
  readonly pager: HTMLElement;
  readonly strip: HTMLElement;
  /** The row of pages. Its first child is the strut, and each page's first child is its spacer. */
  readonly row: HTMLElement;
  /** The element that holds the pager's screen, if it is in one. */
  getScreen(): Element | undefined;
}

/** Where a page was left. */
interface Place {
  /** How much of the page had scrolled under the tabs. */
  readonly depth: number;
  readonly contentHeight: number;
}

/** The scroller, and how tall the pages must be for it to stay where it is. */
interface Room {
  readonly scroller: Element;
  readonly height: number;
}

/** Lets pages of different heights share a scroller, with no jump when the page changes. */
export class PageHeights {
  readonly #parts: Parts;
  #places = new WeakMap<Element, Place>();
  #scroller: Element | undefined;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** Forgets where the pages were left, as when they are about to show another entry. */
  reset(): void {
    this.#places = new WeakMap();
    for (const panel of this.#panels) setShift(panel, 0);
  }

  /** Finds the scroller, and fits the strut to it. */
  fit(): void {
    const room = this.#measureRoom();
    if (room) this.#setStrut(room.height, parseFloat(this.#strut.style.height) || 0);
  }

  /** Shifts the other pages to where they should be when they slide in beside `current`. */
  lineUp(current: HTMLElement): void {
    const depth = this.#measureDepth();
    const others = this.#panels.filter((panel) => panel !== current);
    // Until the tabs reach the top, every page begins right below them. A page that is scrolled
    // itself is one that the browser is bringing into view, for a link to a fragment.
    const shifts = others.map((panel) =>
      depth === undefined || panel.scrollTop > 0 ? 0 : depth - this.#depthOf(panel),
    );
    others.forEach((panel, index) => setShift(panel, shifts[index]!));
  }

  /** Calls `render`, which makes `to` the current page, and keeps every page where it is seen. */
  change(from: HTMLElement, to: HTMLElement, render: () => void): void {
    const heightBefore = this.#parts.row.offsetHeight;
    // This is read first, since measuring the room makes a page too tall to stay scrolled.
    const distance = to.scrollTop - shiftOf(to);
    const room = this.#measureRoom();
    if (!room) {
      for (const panel of this.#panels) setShift(panel, 0);
      return render();
    }

    const depth = this.#measureDepth();
    const top = room.scroller.scrollTop + distance;
    this.#places.set(from, { depth: depth ?? 0, contentHeight: contentHeightOf(from) });
    // The strut need not hold the part that is scrolled away, since the page's content does.
    this.#setStrut(room.height - (depth ?? 0), heightBefore);
    for (const panel of this.#panels) setShift(panel, panel === to ? 0 : shiftOf(panel) + distance);
    render();
    if (depth !== undefined || distance !== 0) shiftScroll(room.scroller, top);
  }

  /** Scrolls an element out from under the tabs. A browser does not know that they cover it. */
  uncover(element: Element): void {
    const { strip, row } = this.#parts;
    const { top, height } = element.getBoundingClientRect();
    const overlap = strip.getBoundingClientRect().bottom - top;
    // What is taller than the screen, as a page may be, is in view even though its top is not.
    if (overlap <= 0 || !this.#scroller || height > visibleHeightOf(this.#scroller)) return;
    this.#scroller.scrollBy({ top: -overlap / scaleOf(row), behavior: 'instant' });
  }

  get #strut(): HTMLElement {
    return this.#parts.row.firstElementChild as HTMLElement;
  }

  get #panels(): HTMLElement[] {
    return [...this.#parts.row.children].slice(1) as HTMLElement[];
  }

  #measureRoom(): Room | undefined {
    const { pager, strip, row } = this.#parts;
    // While a screen is covered, the page's scroller is in use for another.
    if (!isShown(pager)) return undefined;

    const { style } = this.#strut;
    const { height } = style;
    style.height = `${PROBE_HEIGHT_PX}px`;
    const scroller = row.offsetHeight < PROBE_HEIGHT_PX ? undefined : findOuterScroller(pager);
    const heightOfTheRest = (scroller?.scrollHeight ?? 0) - PROBE_HEIGHT_PX;
    style.height = height;

    this.#scroller = scroller;
    if (!scroller) return undefined;
    strip.style.setProperty('--_scroller-padding', `${stickyPaddingOf(scroller)}px`);
    const { scrollTop } = scroller;
    // A screen that fits must not get a scrollbar from a rounding error.
    const margin = scrollTop > 0 ? 0 : TOLERANCE_PX;
    return { scroller, height: scrollTop + visibleHeightOf(scroller) - heightOfTheRest - margin };
  }

  /**
   * A pager that ends its screen fills it, so that the space below a short page can be swiped. Any
   * other does not grow beyond `heightBefore`, which would push away what follows it.
   */
  #setStrut(neededHeight: number, heightBefore: number): void {
    const screen = this.#parts.getScreen();
    const fillsScreen = !!screen && isLastIn(screen, this.#parts.pager);
    const limit = Math.min(fillsScreen ? Infinity : heightBefore, innerHeight);
    this.#strut.style.height = `${Math.max(Math.min(neededHeight, limit), 0)}px`;
  }

  /** How much of the current page is scrolled under the tabs, if they have reached the top. */
  #measureDepth(): number | undefined {
    const { pager, strip, row } = this.#parts;
    const scroller = this.#scroller;
    if (!scroller || !isShown(pager)) return undefined;
    const inset = (parseFloat(getComputedStyle(strip).top) || 0) + stickyPaddingOf(scroller);
    const rowTop = (row.getBoundingClientRect().top - visibleTopOf(scroller)) / scaleOf(row);
    const depth = inset + strip.offsetHeight - rowTop;
    return depth > -TOLERANCE_PX && depth < row.offsetHeight ? Math.max(depth, 0) : undefined;
  }

  /** The depth at which a page comes back. It is less if the page has become shorter meanwhile. */
  #depthOf(panel: HTMLElement): number {
    const place = this.#places.get(panel);
    if (!place?.depth) return 0;
    const lostHeight = Math.max(place.contentHeight - contentHeightOf(panel), 0);
    return Math.max(place.depth - lostHeight, 0);
  }
}

const spacerOf = (panel: Element) => panel.firstElementChild as HTMLElement;

const shiftOf = (panel: Element): number => parseFloat(spacerOf(panel).style.marginTop) || 0;

/** A transform would be simpler, but would carry a page's fixed children along. */
function setShift(panel: Element, shift: number): void {
  spacerOf(panel).style.marginTop = shift ? `${shift}px` : '';
}

function contentHeightOf(panel: Element): number {
  const [content] = panel.querySelector('slot')!.assignedElements();
  return content?.scrollHeight ?? 0;
}
