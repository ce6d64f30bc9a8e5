import { defineTag } from '../../support/define-tag.js';
import { NavDestination } from './nav-destination.js';

defineTag('nav-destination', NavDestination);

export { NavDestination };

declare global {
  interface HTMLElementTagNameMap {
    'nav-destination': NavDestination;
  }
}
