import { defineTag } from '../../support/define-tag.js';
import '../touch-ripple/define.js';
import { NavPager } from './nav-pager.js';

defineTag('nav-pager', NavPager);

export { NavPager };

declare global {
  interface HTMLElementTagNameMap {
    'nav-pager': NavPager;
  }
}
