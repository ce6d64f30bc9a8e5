import { defineTag } from '../../support/define-tag.js';
import '../nav-action/define.js';
import '../touch-ripple/define.js';
import { NavAppBar } from './nav-app-bar.js';

defineTag('nav-app-bar', NavAppBar);

export { NavAppBar };

declare global {
  interface HTMLElementTagNameMap {
    'nav-app-bar': NavAppBar;
  }
}
