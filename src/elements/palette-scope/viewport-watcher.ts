/** How far beyond the viewport or a scroller still counts as near, as a share of its size. */
const NEAR_MARGIN = '50%';

/** Tells whether any of a few elements is in the viewport or near it, and calls back on a change. */
export class ViewportWatcher {
  readonly #observer: IntersectionObserver;
  readonly #nearElements = new Set<Element>();
  #elements: Element[] = [];
  #hasRendered = false;

  constructor(callback: () => void) {
    const handleEntries = (entries: IntersectionObserverEntry[]) => {
      for (const { target, isIntersecting } of entries) {
        // An entry can still arrive for an element that is no longer watched.
        if (isIntersecting && this.#elements.includes(target)) this.#nearElements.add(target);
        else this.#nearElements.delete(target);
      }
      this.#hasRendered = this.#elements.length > 0;
      callback();
    };
    // Where `scrollMargin` exists it widens the viewport too, so `rootMargin` would count twice.
    const margin = 'scrollMargin' in IntersectionObserver.prototype ? 'scrollMargin' : 'rootMargin';
    this.#observer = new IntersectionObserver(handleEntries, { [margin]: NEAR_MARGIN });
  }

  get isNear(): boolean {
    return this.#nearElements.size > 0;
  }

  /** Whether the browser has rendered a frame since watching began. */
  get hasRendered(): boolean {
    return this.#hasRendered;
  }

  /** Watches only these elements. */
  watch(elements: Element[]): void {
    for (const element of this.#elements) {
      if (elements.includes(element)) continue;
      this.#observer.unobserve(element);
      this.#nearElements.delete(element);
    }
    for (const element of elements) this.#observer.observe(element);
    this.#elements = elements;
  }

  stop(): void {
    this.watch([]);
    this.#hasRendered = false;
  }
}
