import { defineTag } from '../../support/define-tag.js';
import { NavAction } from './nav-action.js';

defineTag('nav-action', NavAction);

export { NavAction };

declare global {
  interface HTMLElementTagNameMap {
    'nav-action': NavAction;
  }
}
