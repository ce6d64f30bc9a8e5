import { defineTag } from '../../support/define-tag.js';
import { TouchRipple } from './touch-ripple.js';

defineTag('touch-ripple', TouchRipple);

export { TouchRipple };

declare global {
  interface HTMLElementTagNameMap {
    'touch-ripple': TouchRipple;
  }
}
