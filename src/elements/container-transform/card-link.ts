import type { ReactiveController, ReactiveElement } from 'lit';
import type { TransitionChoice } from '../../navigation/types/index.js';
import { adoptLink, appUrlOf } from '../../screens/links/adopt-link.js';
import { hasText, openElements } from './content.js';

type Tag = ReactiveElement & { route?: unknown };

/** A link inside one of these belongs to the nearest of them. */
const OWNER_SELECTOR = 'container-transform, fab-morph, nav-action';
const HEADING_SELECTOR = 'h1, h2, h3, h4, h5, h6, [role=heading]';

/**
 * Finds the plain link that a `<container-transform>` with no route and no panel is the card of, and
 * makes a press on that link grow the card.
 */
export class CardLink implements ReactiveController {
  readonly #tag: Tag;
  readonly #getTransition: () => TransitionChoice;
  #observer: MutationObserver | undefined;
  #wasRenderedAsLink = false;

  constructor(tag: Tag, getTransition: () => TransitionChoice) {
    this.#tag = tag;
    this.#getTransition = getTransition;
    tag.addController(this);
    tag.addEventListener('click', () => this.#adopt(this.#innerLinks), { capture: true });
  }

  /** The link around the tag, or else the one of its heading, or else its first. */
  get element(): HTMLAnchorElement | undefined {
    const tag = this.#tag;
    if (tag.route || openElements(tag).length > 0) return undefined;
    const links = this.#innerLinks;
    const isHeading = (link: Element) =>
      tag.contains(link.closest(HEADING_SELECTOR) ?? link.querySelector(HEADING_SELECTOR));
    return tag.closest<HTMLAnchorElement>('a[href]') ?? links.find(isHeading) ?? links[0];
  }

  /** The URL that the rest of the card stands for, if the link is inside it and stays in the app. */
  get href(): string | undefined {
    const link = this.element;
    return link && this.#tag.contains(link) && appUrlOf(link) ? link.href : undefined;
  }

  hostConnected(): void {
    // A press by keyboard on a link around the tag does not pass through the tag.
    const outerLink = this.#tag.closest('a');
    if (outerLink) this.#adopt([outerLink]);
    if (this.#tag.hasUpdated) this.#renderIfStale();
  }

  hostUpdated(): void {
    this.#wasRenderedAsLink = !!this.element;
    if (this.#tag.route || this.#observer) return;
    // The link may come later, deep in the content, where no `slotchange` tells of it.
    this.#observer = new MutationObserver(() => this.#renderIfStale());
    this.#observer.observe(this.#tag, {
      subtree: true,
      childList: true,
      attributeFilter: ['href'],
    });
  }

  get #innerLinks(): HTMLAnchorElement[] {
    const links = [...this.#tag.querySelectorAll<HTMLAnchorElement>('a[href]')];
    return links.filter((link) => link.closest(OWNER_SELECTOR) === this.#tag);
  }

  #renderIfStale(): void {
    if (!!this.element !== this.#wasRenderedAsLink) this.#tag.requestUpdate();
  }

  /** A card often has several links to one place, such as its photo and its heading. All count. */
  #adopt(links: readonly HTMLAnchorElement[]): void {
    const tag = this.#tag;
    for (const link of links) {
      adoptLink(link, () => {
        if (link.href !== this.element?.href) return undefined;
        // A link that holds nothing but the tag may be what the page has painted as the card.
        const isCard = tag.parentNode === link && link.childElementCount === 1 && !hasText(link);
        return { owner: isCard ? link : tag, transition: this.#getTransition() };
      });
    }
  }
}
