import { defineTag } from '../../support/define-tag.js';
import '../touch-ripple/define.js';
import { NavBar } from './nav-bar.js';

defineTag('nav-bar', NavBar);

export { NavBar };

declare global {
  interface HTMLElementTagNameMap {
    'nav-bar': NavBar;
  }
}
