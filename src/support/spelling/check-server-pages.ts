// A host whose server pages are set up wrongly does not start, so it cannot report that itself.
import { parseBoolean } from '../attribute-values.js';
import { warnOnce } from './warn-once.js';

/** How long `<nav-page>` may stay undefined before that is taken for a mistake. */
const DEFINITION_TIMEOUT_MS = 5000;

/** Warns of a `fetch` destination whose code is missing, and of a `<nav-page>` that is misplaced or left open. */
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
  } else if (localName === 'nav-bar' && isSwallowed(element)) {
    warnOnce(
      'Segue: a <nav-bar> has ended up inside a <nav-page>. The parser skips </nav-page> while a tag such as <p> or <div> is open. Close that tag, or put a <div> around the content.',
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

/** Whether a tab bar is inside a page that has no host of its own for it. */
function isSwallowed(bar: Element): boolean {
  const page = bar.closest('nav-page');
  return !!page && !page.querySelector('nav-host');
}
