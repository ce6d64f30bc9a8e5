import { withSpellChecker } from './spelling/index.js';

/**
 * Registers a tag, and has the page's markup checked for mistyped names. Does nothing on a server,
 * or if another copy of the package has registered the tag.
 */
export function defineTag(name: string, element: CustomElementConstructor): void {
  if (typeof customElements !== 'undefined' && !customElements.get(name)) {
    customElements.define(name, element);
    withSpellChecker((checker) => checker.watchMarkup());
  }
}
