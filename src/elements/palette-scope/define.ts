import { defineTag } from '../../support/define-tag.js';
import { whenIdle } from '../../support/lazy-feature.js';
import { PaletteChangeEvent, PaletteErrorEvent } from './events.js';
import { PaletteScope } from './palette-scope.js';
import { prefetchForTemplatesIn } from './prefetch.js';

defineTag('palette-scope', PaletteScope);
if (typeof document !== 'undefined') whenIdle(() => prefetchForTemplatesIn(document));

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
