/** The attributes of `<img>` and `<source>` that can make an image load another file. */
const SOURCE_ATTRIBUTES = ['src', 'srcset', 'sizes', 'media', 'crossorigin'];

/** `element` if it is an image, or else the first image inside it or slotted into it. */
export function firstImage(element: Element): HTMLImageElement | undefined {
  if (element.localName === 'img') return element as HTMLImageElement;
  for (const imageOrSlot of element.querySelectorAll('img, slot')) {
    const slotted = (imageOrSlot as Partial<HTMLSlotElement>).assignedElements?.({ flatten: true });
    const image = (slotted ?? [imageOrSlot]).map(firstImage).find(Boolean);
    if (image) return image;
  }
  return undefined;
}

/** Calls back when an image loads, fails or gets a new source, or when another may replace it. */
export class ImageWatcher {
  readonly #callback: () => void;
  readonly #observer: MutationObserver;
  #listeners?: AbortController;
  #container?: Node;
  #image?: HTMLImageElement;

  constructor(callback: () => void) {
    this.#callback = callback;
    this.#observer = new MutationObserver(callback);
  }

  /** Watches only `image`, and the `container` in which it was looked for. */
  watch(container: Node | undefined, image: HTMLImageElement | undefined): void {
    if (container === this.#container && image === this.#image) return;
    this.#container = container;
    this.#image = image;
    this.#observer.disconnect();
    this.#listeners?.abort();
    this.#listeners = new AbortController();
    const { signal } = this.#listeners;

    // Only the parent sees the removal of an image that is slotted or that `for` names. This comes
    // first because the parent may be the container, whose wider options must then replace these.
    if (image?.parentNode) this.#observer.observe(image.parentNode, { childList: true });
    const options = { childList: true, subtree: true, attributeFilter: SOURCE_ATTRIBUTES };
    if (container) {
      this.#observer.observe(container, options);
      container.addEventListener('slotchange', this.#callback, { signal });
    }
    if (image) {
      this.#observer.observe(image, options);
      image.addEventListener('load', this.#callback, { signal });
      image.addEventListener('error', this.#callback, { signal });
    }
  }

  stop(): void {
    this.watch(undefined, undefined);
  }
}
