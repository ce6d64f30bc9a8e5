import { descendantsOf } from '../../support/composed-tree.js';
import { LINK_SELECTOR } from '../../support/presses.js';
import { navOf } from '../content/context.js';
import type { HostView } from '../hosts.js';
import { findLink, sameOriginUrlOf, shadowHostOf } from '../links/find-link.js';

const CURRENT = 'aria-current';
const CHANGES: MutationObserverInit = {
  subtree: true,
  childList: true,
  attributeFilter: ['href', 'data-route', 'route', CURRENT],
};

/** Says how well an app URL stands for the open detail. It is 0 for one that leads elsewhere. */
export type RateLink = (url: string) => number;

/**
 * Keeps `aria-current="true"` on the links of a list that lead to the detail beside it, however the
 * list is rendered again. It leaves alone any element on which the app has set that attribute.
 */
export class CurrentLinks {
  /** The list that has the marks. */
  list: HTMLElement | null = null;
  readonly #view: HostView;
  readonly #marked = new Set<Element>();
  readonly #observer = new MutationObserver((records) => this.#update(records));
  /** The tags that had no shadow root yet, because they were not defined. */
  readonly #awaitedTags = new Set<string>();
  #rate: RateLink | undefined;

  constructor(view: HostView) {
    this.#view = view;
  }

  /** Marks the links in `list` that rate best, now and whenever they change. */
  follow(list: HTMLElement, rate: RateLink): void {
    this.list = list;
    this.#rate = rate;
    this.#update();
  }

  /** Removes the marks, and stops following the list. */
  clear(): void {
    this.list = null;
    this.#update();
  }

  #update(records: MutationRecord[] = []): void {
    const observer = this.#observer;
    // Whoever wrote the attribute last owns it.
    for (const { attributeName, target } of [...records, ...observer.takeRecords()]) {
      if (attributeName === CURRENT) this.#marked.delete(target as Element);
    }
    observer.disconnect();

    const { list } = this;
    const elements = list ? descendantsOf(list) : [];
    this.#mark(this.#bestLinksAmong(elements));
    if (list) observer.observe(list, CHANGES);
    for (const element of elements) {
      if (element.shadowRoot) observer.observe(element.shadowRoot, CHANGES);
      else if (element.localName.includes('-')) this.#awaitDefinition(element.localName);
    }
  }

  #mark(links: readonly Element[]): void {
    for (const element of this.#marked) {
      if (links.includes(element)) continue;
      element.removeAttribute(CURRENT);
      this.#marked.delete(element);
    }
    // Material's components move the attribute elsewhere, and only `getAttribute()` still finds it.
    for (const link of links.filter((element) => element.getAttribute(CURRENT) === null)) {
      link.setAttribute(CURRENT, 'true');
      this.#marked.add(link);
    }
  }

  #bestLinksAmong(elements: readonly Element[]): Element[] {
    let best: Element[] = [];
    let bestRating = 0;
    for (const element of elements) {
      const url = this.#urlOf(element);
      const rating = url === undefined ? 0 : (this.#rate?.(url) ?? 0);
      if (!rating || rating < bestRating || navOf(element) !== this.#view.nav) continue;
      if (rating > bestRating) best = [];
      bestRating = rating;
      best.push(...this.#partsOf(element));
    }
    return best;
  }

  /** The app URL that pressing this very element would open. */
  #urlOf(element: Element): string | undefined {
    const link = findLink([element]);
    if (!(link instanceof Element)) return link?.route;
    const url = sameOriginUrlOf(link);
    return url && this.#view.claim(url);
  }

  /**
   * A link that is a component has two parts: the tag, which the page styles, and the anchor in its
   * shadow root, which a screen reader meets. If the app has marked the tag, both are its business.
   */
  #partsOf(link: Element): Element[] {
    const wrapper = shadowHostOf(link);
    const tag = wrapper?.hasAttribute('href') ? wrapper : link;
    if (tag.getAttribute(CURRENT) !== null && !this.#marked.has(tag)) return [];
    const anchor = tag === link ? link.shadowRoot?.querySelector(LINK_SELECTOR) : link;
    return anchor ? [tag, anchor] : [tag];
  }

  #awaitDefinition(tag: string): void {
    if (customElements.get(tag) || this.#awaitedTags.has(tag)) return;
    this.#awaitedTags.add(tag);
    customElements.whenDefined(tag).then(
      () => this.#update(),
      // A few names with a hyphen, such as SVG's `font-face`, cannot be defined.
      () => {},
    );
  }
}
