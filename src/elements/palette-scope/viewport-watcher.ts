/** How far beyond the viewport, or a scroller, counts as near: this much of its size. */
const MARGIN = '50%';

/** Tells whether any of a few elements is near the viewport. */
export class Nearness {
  readonly #near = new Set<Element>();
  readonly #observer: IntersectionObserver;
  #watched: Element[] = [];
  /** Whether a frame has been rendered since watching began. */
  isKnown = false;

  constructor(onChange: () => void) {
    const record = (entries: IntersectionObserverEntry[]) => {
      for (const { target, isIntersecting } of entries) {
        if (isIntersecting && this.#watched.includes(target)) this.#near.add(target);
        else this.#near.delete(target);
      }
      this.isKnown = this.#watched.length > 0;
      onChange();
    };
    // Where `scrollMargin` is known it applies to the viewport as well.
    const margin = 'scrollMargin' in IntersectionObserver.prototype ? 'scrollMargin' : 'rootMargin';
    this.#observer = new IntersectionObserver(record, { [margin]: MARGIN });
  }

  get isNear(): boolean {
    return this.#near.size > 0;
  }

  watch(elements: Element[]): void {
    for (const element of this.#watched) {
      if (elements.includes(element)) continue;
      this.#observer.unobserve(element);
      this.#near.delete(element);
    }
    for (const element of elements) this.#observer.observe(element);
    this.#watched = elements;
    this.isKnown &&= elements.length > 0;
  }
}

/** Whether any part of an element is in the viewport now. */
export function isOnScreen(element: Element): boolean {
  const { top, right, bottom, left } = element.getBoundingClientRect();
  return bottom > 0 && right > 0 && top < innerHeight && left < innerWidth;
}
