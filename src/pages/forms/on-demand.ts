import { withFeature } from '../../support/lazy-feature.js';
import type { HostPages } from '../host-pages.js';
import { forms } from './lazy.js';

/** Loads the code for forms as soon as there is a form, so that a site without any never does. */
export function watchFormsOnDemand(pages: HostPages): void {
  const { element } = pages.host;
  const root = element.getRootNode() as Document | ShadowRoot;
  const listening = new AbortController();
  function check(): void {
    if (!root.querySelector('form')) return;
    withFeature(forms, (code) => {
      listening.abort();
      code.watchForms(pages);
    });
  }
  // A script may add a form at any time, but the user focuses it before sending it.
  for (const type of ['navrender', 'focusin']) {
    element.addEventListener(type, check, { signal: listening.signal });
  }
  check();
}
