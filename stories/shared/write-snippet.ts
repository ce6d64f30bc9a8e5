/** The three parts of an example that is written as text, so that it can be both shown and copied. */
export interface Snippet {
  script: string;
  markup: string;
  css: string;
}

export const indent = (text: string): string => text.replace(/^(?=.)/gm, '  ');

/** An element whose children each have a line of their own. */
export const block = (tag: string, attributes: string, children: string[]): string =>
  `<${[tag, attributes].join(' ').trim()}>\n${indent(children.join('\n'))}\n</${tag}>`;

/** The example as HTML to paste into a page. */
export const writeSnippet = ({ script, markup, css }: Snippet): string =>
  [block('script', 'type="module"', [script]), markup, block('style', '', [css])].join('\n\n');
