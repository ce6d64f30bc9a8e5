import { defineTag } from '../../support/define-tag.js';
import { RevealPanel } from './reveal-panel.js';

defineTag('reveal-panel', RevealPanel);

export { RevealPanel };

declare global {
  interface HTMLElementTagNameMap {
    'reveal-panel': RevealPanel;
  }
}
