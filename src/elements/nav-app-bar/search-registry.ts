import { pageWide } from '../../support/page-wide.js';

/**
 * A `<nav-search>`, as a bar sees it. The two may come from different copies of the package, so
 * this shape cannot be changed.
 */
export interface BarSearch extends HTMLElement {
  /** The search field, which the bar shows in place of its title. */
  readonly field: HTMLElement;
}

/** All connected `<nav-search>` tags. */
export const searchRegistry = (): Set<BarSearch> => pageWide('searches', () => new Set());
