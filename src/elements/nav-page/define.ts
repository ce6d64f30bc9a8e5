import { allHosts } from '../../screens/hosts.js';
import { defineTag } from '../../support/define-tag.js';
import { MEMBERS_CHANGED } from '../internal/route-member.js';
import { NavPage } from './nav-page.js';
import '../nav-host/define.js';

defineTag('nav-page', NavPage);

// A host that has a `fetch` destination has been waiting for this tag.
for (const { element } of allHosts()) {
  (element as { [MEMBERS_CHANGED]?(): void })[MEMBERS_CHANGED]?.();
}

export { NavPage };
export { NavFetchEvent } from '../../pages/events.js';

declare global {
  interface HTMLElementTagNameMap {
    'nav-page': NavPage;
  }
}
