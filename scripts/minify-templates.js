// A JavaScript minifier takes html`…` and css`…` for text, so an app's bundler would leave them as
// they are. The build minifies them in dist/ instead.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { defaultStrategy, minifyHTMLLiterals } from '@literals/html-css-minifier';

/**
 * The minifier writes `[route='/']` as `[route=\/]`, straight into the template, where JavaScript
 * would swallow the backslash. So the CSS is unescaped on its way in, and escaped on its way out.
 */
const strategy = {
  ...defaultStrategy,
  minifyCSS: (css) =>
    defaultStrategy.minifyCSS(css.replaceAll('\\\\', '\\')).replaceAll('\\', '\\\\'),
};

/** Returns the code of a module with its templates minified. */
export async function minifyTemplates(code, fileName) {
  if (!/\b(html|css|svg) ?`/.test(code)) return code;
  const result = await minifyHTMLLiterals(code, { fileName, strategy, generateSourceMap: false });
  return result?.code ?? code;
}

/** Minifies the templates of every module in a folder, in place. */
export async function minifyTemplatesIn(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.js'));
  for (const path of paths.map((name) => join(folder, name))) {
    writeFileSync(path, await minifyTemplates(readFileSync(path, 'utf8'), path));
  }
}
