import { addedSheetsOf } from './shadow-dom.js';

/**
 * Adds rules to the shadow roots of a host and its frames, on behalf of a tag outside them. Unlike
 * an inline style, such a rule leaves the light DOM as the app or the server wrote it.
 */
export class AddedStyles {
  readonly #added = new Map<Element, { readonly sheet: CSSStyleSheet; text: string }>();

  /** Replaces the rules that this has added to `element`. */
  set(element: Element, text: string): void {
    const root = element.shadowRoot;
    let added = this.#added.get(element);
    if (!root || text === (added?.text ?? '')) return;
    if (!added) {
      for (const other of this.#added.keys()) if (!other.isConnected) this.#remove(other);
      added = { sheet: new CSSStyleSheet(), text };
      this.#added.set(element, added);
      addedSheetsOf(element).add(added.sheet);
      root.adoptedStyleSheets = [added.sheet, ...root.adoptedStyleSheets];
    }
    added.text = text;
    added.sheet.replaceSync(text);
  }

  /** Takes back the rules of every element. */
  clear(): void {
    for (const element of this.#added.keys()) this.#remove(element);
  }

  #remove(element: Element): void {
    const { sheet } = this.#added.get(element)!;
    const root = element.shadowRoot!;
    this.#added.delete(element);
    addedSheetsOf(element).delete(sheet);
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  }
}
