import { addedSheetsOf } from '../../../screens/layout/shadow-dom.js';
import { importantRule, type Declarations } from '../../../theme/css-text.js';

/** Styles a shadow host from a sheet in its shadow root. Its `style` attribute stays the page's. */
export class HostSheet {
  readonly #root: ShadowRoot;
  readonly #sheet = new CSSStyleSheet();

  constructor(root: ShadowRoot) {
    this.#root = root;
    addedSheetsOf(root.host).add(this.#sheet);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.#sheet];
  }

  write(declarations: Declarations): void {
    this.#sheet.replaceSync(importantRule(':host', declarations));
  }

  remove(): void {
    addedSheetsOf(this.#root.host).delete(this.#sheet);
    const others = this.#root.adoptedStyleSheets.filter((sheet) => sheet !== this.#sheet);
    this.#root.adoptedStyleSheets = others;
  }
}
