import { whenIdle, withFeature } from '../../support/lazy-feature.js';
import type { HostPages } from '../host-pages.js';
import { forms } from './lazy.js';

/** Loads the code for forms: at once if there is a form, and otherwise when the page is idle. */
export function watchFormsOnDemand(pages: HostPages): void {
  const listening = new AbortController();
  function load(): void {
    const watch = (code: NonNullable<typeof forms.loaded>) => {
      listening.abort();
      code.watchForms(pages);
    };
    withFeature(forms, watch, document.forms.length ? undefined : whenIdle);
  }
  // This also makes a request that has failed again.
  pages.host.element.addEventListener('navrender', load, { signal: listening.signal });
  load();
}
