// Builds style sheets as text.

/** CSS property names with their values. */
export type Declarations = Record<string, string>;

/**
 * A rule or an at-rule. Each of its `contents` is declarations, or the text of a nested rule.
 *
 * @example
 * rule('@media print', rule('nav', { display: 'none' }));
 */
export function rule(prelude: string, ...contents: (Declarations | string)[]): string {
  const texts = contents.map((part) => (typeof part === 'string' ? part : declarationText(part)));
  return `${prelude}{${joinRules(texts)}}`;
}

/** A rule whose declarations are all important. Only so does a `:host` rule win over the page's. */
export function importantRule(prelude: string, declarations: Declarations): string {
  const entries = Object.entries(declarations);
  return rule(prelude, ...entries.map(([name, value]) => ({ [name]: `${value}!important` })));
}

/** Joins rules with a blank line, which the formatter keeps in the files of `themes/`. */
export function joinRules(rules: string[]): string {
  return rules.join('\n\n');
}

/** The same declarations, with `prefix` before each name. */
export function prefixed(prefix: string, declarations: Declarations): Declarations {
  return Object.fromEntries(
    Object.entries(declarations).map(([name, value]) => [prefix + name, value]),
  );
}

function declarationText(declarations: Declarations): string {
  return Object.entries(declarations)
    .map(([name, value]) => `${name}:${value};`)
    .join('');
}
