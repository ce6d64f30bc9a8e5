import { keepNativeLook } from './form-controls.js';
import {
  BOX,
  readDeclarations,
  SIZING,
  TEXT,
  toCssText,
  type Declarations,
} from './painted-properties.js';

/** A first line or letter that has been styled differs from its element in one of these. */
const TELLTALE_PROPERTIES = ['color', 'fontSize', 'fontWeight', 'textTransform'] as const;

/** How many of the elements before a copy are asked what they add to its counters. */
const MAX_COUNTED_ELEMENTS = 2000;

/** The rules that give the elements of one copy the pseudo-elements of their originals. */
export class PseudoElements {
  #sheet: CSSStyleSheet | undefined;
  /** The names of the counters that the copy shows. */
  readonly #counters = new Set<string>();

  get styleSheets(): CSSStyleSheet[] {
    return this.#sheet ? [this.#sheet] : [];
  }

  /** @param style The computed style of `source`. */
  copy(source: Element, style: CSSStyleDeclaration, copy: Element): void {
    for (const pseudoElement of pseudoElementsOf(source, style)) {
      const declarations = readPseudoElement(source, style, pseudoElement);
      if (!declarations) continue;
      for (const [, name] of declarations.content?.matchAll(/counters?\(([^,)]+)/g) ?? []) {
        this.#counters.add(name!);
      }
      this.#sheet ??= new CSSStyleSheet();
      const className = `pseudo-${this.#sheet.cssRules.length}`;
      copy.classList.add(className);
      this.#sheet.insertRule(`.${className}${pseudoElement} { ${toCssText(declarations)} }`);
    }
  }

  /** A `counter-reset` that starts the copy's counters at the values that they have before `root`. */
  inheritedCounters(root: Element): string {
    const resets = [...this.#counters].flatMap((name) => {
      const value = counterBefore(root, name);
      return value === undefined ? [] : `${name} ${value}`;
    });
    return resets.join(' ');
  }
}

/** The pseudo-elements that an element may have. */
function pseudoElementsOf(element: Element, { display }: CSSStyleDeclaration): string[] {
  const names = ['::before', '::after'];
  if (display.includes('list-item')) names.push('::marker');
  if (element.matches('input[placeholder], textarea[placeholder]')) names.push('::placeholder');
  if (element.matches('input[type=file]')) names.push('::file-selector-button');
  const startsWithText = element.firstChild?.nodeValue?.trim();
  if (display === 'block' && startsWithText) names.push('::first-line', '::first-letter');
  return names;
}

/** Returns `undefined` if the element does not have the pseudo-element. */
function readPseudoElement(
  element: Element,
  elementStyle: CSSStyleDeclaration,
  pseudoElement: string,
): Declarations | undefined {
  const style = getComputedStyle(element, pseudoElement);
  const readContent = () => resolveAttributes(style.content, element);
  const isStyled = () => TELLTALE_PROPERTIES.some((name) => style[name] !== elementStyle[name]);
  // WebKit answers for the parts of a field with the style of the field itself.
  const isReported = () => isStyled() || style.width !== elementStyle.width;
  switch (pseudoElement) {
    case '::marker':
      return { ...readDeclarations(style, TEXT), content: readContent() };
    case '::placeholder':
      if (!isReported()) return undefined;
      return { ...readDeclarations(style, TEXT), opacity: style.opacity };
    case '::first-line':
      return isStyled() ? readDeclarations(style, TEXT) : undefined;
    case '::first-letter':
      return isStyled() ? readDeclarations(style, BOX) : undefined;
    case '::file-selector-button': {
      if (!isReported()) return undefined;
      const declarations = readDeclarations(style, BOX);
      keepNativeLook(element, style, declarations, pseudoElement);
      return declarations;
    }
    default: {
      const content = readContent();
      if (['', 'none', 'normal'].includes(content)) return undefined;
      const declarations = readDeclarations(style, [...BOX, ...SIZING]);
      if (style.visibility !== elementStyle.visibility) declarations.visibility = style.visibility;
      return { ...declarations, content };
    }
  }
}

/** Firefox leaves `attr()` in a computed `content`, and a copy does not have the attribute. */
function resolveAttributes(content: string, element: Element): string {
  return content.replace(/"(?:[^"\\]|\\.)*"|attr\(([\w-]+)\)/g, (match, name?: string) =>
    name ? `"${CSS.escape(element.getAttribute(name) ?? '')}"` : match,
  );
}

/** No API gives a counter's value, so this adds up its increments, back to where it was reset. */
function counterBefore(root: Element, name: string): number | undefined {
  const walker = document.createTreeWalker(root.getRootNode(), NodeFilter.SHOW_ELEMENT);
  walker.currentNode = root;
  let total = 0;
  for (let count = 0; count < MAX_COUNTED_ELEMENTS && walker.previousNode(); count++) {
    const element = walker.currentNode as Element;
    if (!element.getClientRects?.().length) continue;
    const style = getComputedStyle(element);
    total += amountIn(getComputedStyle(element, '::before').counterIncrement, name) ?? 0;
    total += amountIn(style.counterIncrement, name) ?? 0;
    const start = amountIn(style.counterReset, name);
    if (start !== undefined && element.parentNode?.contains(root)) return start + total;
  }
  return total || undefined;
}

/** The number of a counter in a computed list such as `figure 1 step 2`. */
function amountIn(list: string, name: string): number | undefined {
  const words = list.split(' ');
  const index = words.indexOf(name);
  return index < 0 ? undefined : Number(words[index + 1]);
}
