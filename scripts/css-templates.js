const TEMPLATE = /(?<=\bcss`)[^`]*/g;

/** Replaces everything but line breaks with spaces, so that what follows keeps its position. */
const blank = (text) => text.replace(/[^\n]/g, ' ');

/** The CSS of a module's css`…` templates, at its own lines and columns. `${…}` becomes `0`. */
function cssIn(source) {
  let css = '';
  for (const { 0: template, index } of source.matchAll(TEMPLATE)) {
    css += blank(source.slice(css.length, index));
    css += template.replace(/\$\{[^}]*\}/g, (expression) => `0${blank(expression.slice(1))}`);
  }
  return css;
}

/** An ESLint processor that lints a module as it is, and then its Lit styles as a style sheet. */
export const cssTemplates = {
  meta: { name: 'css-templates' },
  preprocess: (source) => [source, { filename: 'styles.css', text: cssIn(source) }],
  postprocess: (messages) => messages.flat(),
};
