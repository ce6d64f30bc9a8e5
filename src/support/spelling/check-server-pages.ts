// A host whose server pages are set up wrongly does not start, so it cannot report that itself.
import { parseBoolean } from '../attribute-values.js';
import { warnOnce } from './warn-once.js';

/** How long `<nav-page>` may stay undefined before that is taken for a mistake. */
const DEFINITION_TIMEOUT_MS = 5000;

/** Warns of a `fetch` destination whose code is missing, and of a `<nav-page>` that no host has. */
export function checkServerPages(element: Element): void {
  const { localName } = element;
  if (
    localName === 'nav-page' &&
    element.getRootNode() === document &&
    !element.closest('nav-host')
  ) {
    warnOnce(
      'Segue: a <nav-page> is outside every host, so it never becomes a screen. Move it into the <nav-host>.',
    );
  } else if (localName === 'nav-destination' && parseBoolean(element.getAttribute('fetch'))) {
    setTimeout(() => {
      if (customElements.get('nav-page')) return;
      warnOnce(
        'Segue: a host is waiting for the code of <nav-destination fetch>. Import "segue-elements/nav-page.js".',
      );
    }, DEFINITION_TIMEOUT_MS);
  }
}
