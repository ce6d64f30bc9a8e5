import { ALIAS_MARK } from '../../support/element-ref.js';

/** An attribute that has taken an alias, with the value that it had. */
export interface AliasedValue {
  readonly name: string;
  readonly value: string;
}

/** An attribute selector, an id selector or an escaped character, as the browser writes them out. */
const SELECTOR_PART =
  /\[(?:"(?:\\.|[^"])*"|[^\]"])*\]|#(?:\\[\da-f]+ ?|\\.|[\w-]|\P{ASCII})+|\\./gu;

/**
 * Makes the page's rules for `#name` and `[attribute="name"]` match the aliases of that name too,
 * with the same specificity. An element then looks the same, and has the same size, under its alias.
 */
export function extendSelectors(root: Node, values: readonly AliasedValue[]): void {
  const aliasSelectors = new Map<string, string>();
  for (const { name, value } of values) {
    const aliasSelector = `[${name}^=${quote(value + ALIAS_MARK)}]`;
    aliasSelectors.set(`[${name}=${quote(value)}]`, aliasSelector);
    if (name === 'id') aliasSelectors.set(`#${CSS.escape(value)}`, aliasSelector);
  }

  function extend(selector: string): string {
    return selector.replace(SELECTOR_PART, (part) => {
      const aliasSelector = aliasSelectors.get(part);
      if (!aliasSelector) return part;
      const extended = `:is(${part}, ${aliasSelector})`;
      return selector.includes(extended) ? part : extended;
    });
  }

  // The root of a host that is out of the document is an element, which has no sheets.
  const { styleSheets = [], adoptedStyleSheets = [] } = root as Partial<DocumentOrShadowRoot>;
  for (const sheet of [...styleSheets, ...adoptedStyleSheets]) {
    for (const rule of styleRulesIn(sheet)) {
      const { selectorText } = rule;
      const extended = extend(selectorText);
      if (extended !== selectorText) rule.selectorText = extended;
    }
  }
}

const quote = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

function* styleRulesIn(parent: CSSStyleSheet | CSSRule): Generator<CSSStyleRule> {
  for (const rule of childRulesOf(parent)) {
    if (rule instanceof CSSStyleRule) yield rule;
    const imported = rule instanceof CSSImportRule ? rule.styleSheet : null;
    yield* styleRulesIn(imported ?? rule);
  }
}

function childRulesOf(parent: CSSStyleSheet | CSSRule): Iterable<CSSRule> {
  try {
    return (parent as Partial<CSSGroupingRule>).cssRules ?? [];
  } catch {
    // A sheet from another origin cannot be read unless it was fetched with CORS.
    return [];
  }
}
