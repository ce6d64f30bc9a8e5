import { checkOptionNames } from '../support/spelling/index.js';
import { baseTheme } from './base.js';
import { joinRules } from './css-text.js';
import { flavors, LAYER_ORDER } from './flavors.js';

const sheetsByRoot = new Map<string, CSSStyleSheet>();

/**
 * The base theme and every flavour, as one style sheet for `adoptedStyleSheets`. Calls with the same
 * options share one sheet.
 *
 * @param options.inherit By default the sheet gives the host of a shadow root the default theme.
 * With `true`, the host keeps the page's theme, and the sheet only makes `data-accent`, `data-theme`
 * and `data-flavor` work inside.
 * @example
 * shadowRoot.adoptedStyleSheets = [themeSheet({ inherit: true })];
 */
export function themeSheet(options: { inherit?: boolean } = {}): CSSStyleSheet {
  checkOptionNames('themeSheet', options);
  const root = options.inherit ? ':root' : ':root, :host';
  let sheet = sheetsByRoot.get(root);
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(joinRules([LAYER_ORDER, baseTheme(root), ...Object.values(flavors())]));
    sheetsByRoot.set(root, sheet);
  }
  return sheet;
}
