import { VIEWPORT } from '../../motion/screen-change/coordinates.js';
import { descendantsOf } from '../../support/composed-tree.js';
import { tryOrReport } from '../../support/segue-error.js';
import { unrenderedElementsOf } from '../content/holds.js';
import type { PageScreen, Screen } from '../content/screen.js';
import { findAgain } from '../focus/find-again.js';
import type { Frame } from '../layout/frame.js';
import type { Stage } from '../layout/stage.js';
import { scrollEventTargetOf } from '../scroll/scroll-events.js';
import { scrollInstantly } from '../scroll/scrolling.js';
import { scrollPortIn } from './geometry.js';

/** In a longer list, an even sample of the rows stands for them all. */
const MAX_MEASURED_ROWS = 50;

/** An element that was in view when its screen was covered, and how far down the screen it was. */
interface Anchor {
  readonly element: Element;
  readonly offset: number;
}

/**
 * Looks after the virtual lists in pages that share one scroller. Such a list renders the rows for
 * wherever that scroller is, even when another page has moved it there.
 */
export class VirtualLists {
  readonly #stage: Stage;
  readonly #getScroller: () => Element;
  /** The screens that had a virtual list when they were last covered. */
  readonly #anchors = new WeakMap<Screen, Anchor>();
  #isListLeaving = false;
  /** Aborts when the page may hear of scrolling again. */
  #muting: AbortController | undefined;
  #hasMutedEvents = false;

  constructor(stage: Stage, getScroller: () => Element) {
    this.#stage = stage;
    this.#getScroller = getScroller;
  }

  /** Notes where the leaving pages' lists are, before anything has moved. */
  noteLeaving(leaving: readonly PageScreen[]): void {
    const port = scrollPortIn(this.#getScroller(), VIEWPORT);
    for (const screen of leaving) {
      const { frame } = screen;
      const hasList = !frame.scrollsItself && hasVirtualList(frame, port.height);
      this.#isListLeaving ||= hasList;
      // A page that is still arriving has not moved since it was last covered.
      if (frame.isPinned) continue;
      this.#anchors.delete(screen);
      if (!hasList) continue;
      const element = elementNearest(frame, port.top + port.height / 2);
      if (element) this.#anchors.set(screen, { element, offset: offsetIn(frame, element) });
    }
  }

  /**
   * Keeps a leaving list from hearing that the scroller has jumped, which would empty it in full
   * view. An entering list has to hear it, and comes first.
   */
  muteJump(entering: readonly Frame[]): void {
    this.#muting?.abort();
    const scroller = this.#getScroller();
    const { clientHeight, scrollTop } = scroller;
    if (!this.#isListLeaving || entering.some((frame) => hasVirtualList(frame, clientHeight)))
      return;

    const target = scrollEventTargetOf(scroller);
    const mute = (event: Event) => {
      // The user may scroll the new page before it has arrived.
      if (event.target !== target || !event.isTrusted || scroller.scrollTop !== scrollTop) return;
      event.stopImmediatePropagation();
      this.#hasMutedEvents = true;
    };
    this.#muting = new AbortController();
    const options = { signal: this.#muting.signal, capture: true };
    for (const type of ['scroll', 'scrollend']) {
      (target === document ? window : target).addEventListener(type, mute, options);
    }
  }

  /** Lets the page hear what was kept from it, now that the leaving pages are out of sight. */
  release(): void {
    this.#muting?.abort();
    if (this.#hasMutedEvents) fireScroll(this.#getScroller());
    this.#hasMutedEvents = false;
    this.#isListLeaving = false;
  }

  /**
   * Has a covered list render the rows that the user left, so that a transition and the focus can
   * find them.
   */
  wake(screen: Screen): void {
    const { entry, frame } = screen;
    if (!this.#anchors.has(screen)) return;
    this.#feignScroll(screen);
    if (this.#realign(screen)) return;
    // Most frameworks render in a microtask. A gesture's preview does not wait for that.
    entry.waitUntil(Promise.resolve().then(() => frame.isHidden && this.#realign(screen)));
  }

  /**
   * Corrects a screen's saved position, since rows that its list has measured in the meantime may
   * have moved all those after them.
   *
   * @returns Whether the anchor has been rendered.
   */
  #realign(screen: Screen): boolean {
    const { entry, frame } = screen;
    renderLitElements(screen);
    const anchor = this.#anchors.get(screen);
    const element = anchor && findAgain(anchor.element, frame.element);
    if (!element) return false;

    const offset = offsetIn(frame, element);
    if (element !== anchor.element && Math.abs(offset - anchor.offset) >= 1) {
      const [left, top] = entry.viewState.scroll ?? [0, 0];
      entry.viewState.scroll = [left, top + offset - anchor.offset];
      this.#anchors.set(screen, { element, offset });
      this.#feignScroll(screen);
    }
    return true;
  }

  /** Fires a scroll event at a screen's saved position, and scrolls back before anything is painted. */
  #feignScroll(screen: Screen): void {
    const top = screen.entry.viewState.scroll?.[1] ?? 0;
    const scroller = this.#getScroller();
    const { scrollLeft, scrollTop, clientHeight } = scroller;
    const { style } = this.#stage.element;
    style.paddingBottom = `${top + clientHeight}px`;
    scrollInstantly(scroller, [scrollLeft, top]);
    fireScroll(scroller);
    style.paddingBottom = '';
    scrollInstantly(scroller, [scrollLeft, scrollTop]);
    renderLitElements(screen);
  }
}

/** A new row's Lit elements, such as its card, would stay empty until a microtask. */
function renderLitElements(screen: Screen, done = new Set<Element>()): void {
  const elements = unrenderedElementsOf(screen).filter((element) => !done.has(element));
  for (const element of elements) {
    done.add(element);
    tryOrReport(() => element.performUpdate?.());
  }
  // What those elements render may contain more of them.
  if (elements.length) renderLitElements(screen, done);
}

function fireScroll(scroller: Element): void {
  const target = scrollEventTargetOf(scroller);
  target.dispatchEvent(new Event('scroll', { bubbles: target === document }));
}

/**
 * Whether a page has a long element that is mostly empty, as a virtual list is. Taking something
 * else for one costs only a scroll event that comes early or late.
 */
function hasVirtualList({ element }: Frame, portHeight: number): boolean {
  const minHeight = 2 * portHeight;
  function holdsList(parent: Element): boolean {
    // Most of a page is in short boxes, which need no closer look. An inline element, or one with
    // no box, has no scroll height whatever is in it.
    const { scrollHeight } = parent;
    if (scrollHeight && scrollHeight < minHeight) return false;
    if (childrenOf(parent).some(holdsList)) return true;
    return parent.clientHeight >= minHeight && isMostlyEmpty(parent);
  }
  return [...element.children].some(holdsList);
}

function isMostlyEmpty(list: Element): boolean {
  const children = childrenOf(list);
  const stride = Math.ceil(children.length / MAX_MEASURED_ROWS);
  let unfilled = list.clientHeight / 2;
  let hasRows = false;
  for (const row of boxesOf(children.filter((_, index) => index % stride === 0))) {
    hasRows = true;
    unfilled -= row.getBoundingClientRect().height * stride;
    if (unfilled <= 0) return false;
  }
  return hasRows || !list.textContent.trim();
}

/** The elements of a page, without those of its frame's own shadow root. */
const contentOf = (frame: Element): Element[] =>
  descendantsOf(frame).filter((element) => element.getRootNode() !== frame.shadowRoot);

/** The children of `parent` as it is rendered, through shadow roots and slots. */
function childrenOf(parent: Element): Element[] {
  const assigned = parent instanceof HTMLSlotElement ? parent.assignedElements() : [];
  return assigned.length ? assigned : [...(parent.shadowRoot ?? parent).children];
}

/** The elements that are laid out in the place of these. */
function* boxesOf(elements: readonly Element[]): Generator<Element> {
  for (const element of elements) {
    if (getComputedStyle(element).display === 'contents') yield* boxesOf(childrenOf(element));
    else yield element;
  }
}

/** The outermost element of a page whose top edge is nearest to `y` in the viewport. */
function elementNearest({ element }: Frame, y: number): Element | undefined {
  let nearest: Element | undefined;
  let leastDistance = Infinity;
  for (const candidate of contentOf(element)) {
    const distance = Math.abs(candidate.getBoundingClientRect().top - y);
    if (distance >= leastDistance) continue;
    nearest = candidate;
    leastDistance = distance;
  }
  return nearest;
}

/** How far down a page's content an element is. */
function offsetIn({ scroller }: Frame, element: Element): number {
  // This is read first: in a covered page, Chromium may give a new element no box at the first read.
  const start = scroller.getBoundingClientRect().top;
  return element.getBoundingClientRect().top - start;
}
