import { defineTag } from '../../support/define-tag.js';
import '../touch-ripple/define.js';
import { NavSearch } from './nav-search.js';

defineTag('nav-search', NavSearch);

export { NavSearch };

declare global {
  interface HTMLElementTagNameMap {
    'nav-search': NavSearch;
  }

  interface HTMLElementEventMap {
    search: Event;
  }
}
