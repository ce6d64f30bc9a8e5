import { defineTag } from '../../support/define-tag.js';
import { PaletteChangeEvent, PaletteErrorEvent } from './events.js';
import { PaletteScope } from './palette-scope.js';

defineTag('palette-scope', PaletteScope);

export { PaletteChangeEvent, PaletteErrorEvent, PaletteScope };

declare global {
  interface HTMLElementTagNameMap {
    'palette-scope': PaletteScope;
  }

  interface GlobalEventHandlersEventMap {
    palettechange: PaletteChangeEvent;
    paletteerror: PaletteErrorEvent;
  }
}
