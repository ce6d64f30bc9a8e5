import type { CSSResult } from '@lit/reactive-element';
import { pageWide } from '../../support/page-wide.js';
import { sameItems } from '../lists.js';

export type Styles = CSSResult | CSSStyleSheet;

/** Creates an element with a class and a CSS part of the same name. */
export function createPart(tag: string, name: string, ...children: Node[]): HTMLElement {
  const element = document.createElement(tag);
  element.className = name;
  element.part.add(name);
  element.append(...children);
  return element;
}

/** The element's shadow root, which is attached on first use. */
export function shadowRootOf(element: HTMLElement): ShadowRoot {
  return element.shadowRoot ?? element.attachShadow({ mode: 'open' });
}

/** The sheets that other tags, from any copy of the package, have added to an element's shadow root. */
export function addedSheetsOf(element: Element): Set<CSSStyleSheet> {
  const registry = pageWide('added-sheets', () => new WeakMap<Element, Set<CSSStyleSheet>>());
  const sheets = registry.get(element) ?? new Set();
  registry.set(element, sheets);
  return sheets;
}

/** Replaces the style sheets of an element's shadow root, apart from those that were added to it. */
export function adoptStyles(element: HTMLElement, styles: readonly Styles[]): void {
  const root = shadowRootOf(element);
  const sheets = [...addedSheetsOf(element), ...styles].flatMap(
    (style) => ('styleSheet' in style ? style.styleSheet : style) ?? [],
  );
  // Adopting the same sheets again would make the browser recalculate styles.
  if (!sameItems(sheets, root.adoptedStyleSheets)) root.adoptedStyleSheets = sheets;
}
