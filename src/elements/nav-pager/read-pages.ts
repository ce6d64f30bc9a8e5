import { normalizeKeyword, normalizeValue } from '../../support/attribute-values.js';

/** The attributes of a pager's children that `readPages()` depends on. */
export const PAGE_ATTRIBUTES = ['data-page', 'data-label', 'hidden'];

/** A child of a pager that has a tab. */
export interface Page {
  readonly name: string;
  readonly label: string;
  readonly element: Element;
}

export interface PagerContent {
  readonly pages: readonly Page[];
  /** The children that are not pages. They are shown below whichever page is current. */
  readonly others: readonly (Element | Text)[];
  /** What is wrong with the markup, and how to fix it. */
  readonly mistakes: readonly string[];
}

/** Sorts a pager's children. One that cannot be a page joins the others, so that it is not lost. */
export function readPages(pager: Element): PagerContent {
  const pages: Page[] = [];
  const others: (Element | Text)[] = [];
  const mistakes: string[] = [];

  for (const node of pager.childNodes) {
    if (node instanceof Text) others.push(node);
    if (!(node instanceof Element)) continue;
    const name = normalizeValue(node.getAttribute('data-page') ?? '');
    const label = node.getAttribute('data-label')?.trim();
    const isMeantAsPage = node.matches('[data-page], [data-label]');

    if (!isMeantAsPage || node.hasAttribute('hidden')) {
      others.push(node);
    } else if (!name) {
      mistakes.push('A page of <nav-pager> has no name. Give it one, as in data-page="about".');
      others.push(node);
    } else if (findPage(pages, name)) {
      mistakes.push(`<nav-pager> has two pages named "${name}". Give each its own data-page.`);
      others.push(node);
    } else {
      pages.push({ name, label: label || name, element: node });
    }
  }
  return { pages, others, mistakes };
}

/** The page with this name, whatever its letter case and the spaces around it. */
export function findPage(pages: readonly Page[], name: string): Page | undefined {
  const wanted = normalizeKeyword(name);
  return pages.find((page) => page.name.toLowerCase() === wanted);
}
