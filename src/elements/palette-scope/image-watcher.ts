const SOURCE_ATTRIBUTES = ['src', 'srcset', 'sizes', 'media', 'crossorigin'];

/** `element` if it is an image, or else the first one inside it or slotted into it. */
export function firstImage(element: Element): HTMLImageElement | undefined {
  if (element.localName === 'img') return element as HTMLImageElement;
  for (const found of element.querySelectorAll('img, slot')) {
    const candidates = (found as Partial<HTMLSlotElement>).assignedElements?.({ flatten: true });
    const image = (candidates ?? [found]).map(firstImage).find(Boolean);
    if (image) return image;
  }
  return undefined;
}

/** The URLs that an image which is still loading may end up with. */
export const candidateUrls = (image: HTMLImageElement): string[] =>
  [image.src, ...image.srcset.split(/,\s+/).map((item) => item.trim().split(/\s/)[0]!)].filter(
    Boolean,
  );

/** Calls back when an image loads, fails or gets a new source, or when another may have replaced it. */
export class ImageWatcher {
  readonly #onChange: () => void;
  readonly #observer: MutationObserver;
  #listening?: AbortController;
  #container?: Node;
  #image?: HTMLImageElement;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    this.#observer = new MutationObserver(onChange);
  }

  /** Watches `image`, and the `container` in which it was looked for. Without either it stops. */
  watch(container?: Node, image?: HTMLImageElement): void {
    if (container === this.#container && image === this.#image) return;
    [this.#container, this.#image] = [container, image];
    this.#observer.disconnect();
    this.#listening?.abort();
    const { signal } = (this.#listening = new AbortController());

    if (image?.parentNode) this.#observer.observe(image.parentNode, { childList: true });
    for (const node of [container, image]) {
      if (!node) continue;
      this.#observer.observe(node, {
        childList: true,
        subtree: true,
        attributeFilter: SOURCE_ATTRIBUTES,
      });
    }
    container?.addEventListener('slotchange', this.#onChange, { signal });
    image?.addEventListener('load', this.#onChange, { signal });
    image?.addEventListener('error', this.#onChange, { signal });
  }
}
