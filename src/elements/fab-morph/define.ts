import { defineTag } from '../../support/define-tag.js';
import '../nav-action/define.js';
import '../touch-ripple/define.js';
import { FabMorph } from './fab-morph.js';

defineTag('fab-morph', FabMorph);

export { FabMorph };

declare global {
  interface HTMLElementTagNameMap {
    'fab-morph': FabMorph;
  }
}
