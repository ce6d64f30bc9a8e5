import { pageWide } from '../../support/page-wide.js';

/** For each plain link that a tag such as `<container-transform>` stands for, that tag. */
export const linkOwners = (): WeakMap<Element, Element> =>
  pageWide('link-owners', () => new WeakMap());

/** What the user pressed, as they see it: the card or the button that a link belongs to, if any. */
export const ownerOf = (link: Element): Element =>
  linkOwners().get(link) ?? link.closest('nav-action') ?? link;
