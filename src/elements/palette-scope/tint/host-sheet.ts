import { importantRule, type Declarations } from '../../../theme/css-text.js';

/** Styles a shadow host from a sheet in its shadow root. Its `style` attribute stays the page's. */
export class HostSheet {
  readonly #root: ShadowRoot;
  // A screen's frame replaces its own sheets as it changes state, and keeps those with this mark.
  readonly #sheet = Object.assign(new CSSStyleSheet(), { isGuest: true });

  constructor(root: ShadowRoot) {
    this.#root = root;
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.#sheet];
  }

  write(declarations: Declarations): void {
    this.#sheet.replaceSync(importantRule(':host', declarations));
  }

  remove(): void {
    const others = this.#root.adoptedStyleSheets.filter((sheet) => sheet !== this.#sheet);
    this.#root.adoptedStyleSheets = others;
  }
}
