import type { NavigatorCore } from '../../navigation/navigator-core.js';
import type { PageSource } from '../../navigation/types/pages.js';
import type { HostView } from '../hosts.js';

/**
 * The key under which the class of `<nav-page>` offers the code for server pages, so that the host
 * need not import it. Its version stands for all that the code reads of a host and its navigator.
 */
export const CREATE_PAGES = Symbol.for('segue.create-pages.v1');

interface PageElementClass extends CustomElementConstructor {
  [CREATE_PAGES]?(host: HostView, core: NavigatorCore): PageSource;
}

/** Creates the source of a host's server pages, if `<nav-page>` has been defined. */
export function createPages(host: HostView, core: NavigatorCore): PageSource | undefined {
  const pageElement: PageElementClass | undefined = customElements.get('nav-page');
  return pageElement?.[CREATE_PAGES]?.(host, core);
}
