import { baseTheme } from './base.js';
import { flavors, LAYERS } from './flavors.js';

const sheets = new Map<boolean, CSSStyleSheet>();

/**
 * The base theme and every flavour, as one sheet for `adoptedStyleSheets`.
 *
 * In a shadow root it themes the host. With `inherit`, the host keeps the page's theme instead, and
 * the sheet only makes `data-accent`, `data-theme` and `data-flavor` work inside.
 */
export function themeSheet({ inherit = false }: { inherit?: boolean } = {}): CSSStyleSheet {
  let sheet = sheets.get(inherit);
  if (!sheet) {
    sheet = new CSSStyleSheet();
    const base = baseTheme(inherit ? ':root' : ':root, :host');
    sheet.replaceSync([LAYERS, base, ...Object.values(flavors())].join(''));
    sheets.set(inherit, sheet);
  }
  return sheet;
}
