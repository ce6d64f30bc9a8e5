import { defineTag } from '../../support/define-tag.js';
import { TintedIcon } from './tinted-icon.js';

defineTag('tinted-icon', TintedIcon);

export { TintedIcon };

declare global {
  interface HTMLElementTagNameMap {
    'tinted-icon': TintedIcon;
  }
}
