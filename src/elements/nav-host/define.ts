import { defineTag } from '../../support/define-tag.js';
import { NavHost } from './nav-host.js';
import '../nav-destination/define.js';
import '../nav-graph/define.js';

defineTag('nav-host', NavHost);

export { NavHost };
export { entryContext, entryOf, navContext, navOf } from '../../screens/content/context.js';
export { NavEntryEvent, NavErrorEvent, NavigationEvent } from '../../screens/events.js';

declare global {
  interface HTMLElementTagNameMap {
    'nav-host': NavHost;
  }
}
