import { completeSnippet } from './examples/complete-snippet.js';

/** The HTML that Lit has rendered for a story, without its empty values and with its styles last. */
function tidyRendered(source) {
  const styles = /<style>[^]*?<\/style>/g;
  const markup = source.replace(styles, '').replace(/(?<!\b(?:alt|value|badge))=""/g, '');
  return [markup.replace(/\n\s*\n/g, '\n'), ...new Set(source.match(styles))].join('\n\n');
}

/** Earlier results. A docs page transforms its source twice. */
const tidied = new Set();

/** The code that is shown for a story. For a snippet, that is the code that plays, formatted. */
export async function tidySource(source, story) {
  if (tidied.has(source)) return source;
  const code = source.includes('<live-example')
    ? completeSnippet(story.originalStoryFn(story.args, story))
    : tidyRendered(source);
  const [{ format }, ...plugins] = await Promise.all([
    import('prettier/standalone'),
    import('prettier/plugins/html'),
    import('prettier/plugins/postcss'),
    import('prettier/plugins/babel'),
    import('prettier/plugins/estree'),
  ]);
  const options = { htmlWhitespaceSensitivity: 'ignore', printWidth: 100, singleQuote: true };
  const tidy = (await format(code, { parser: 'html', plugins, ...options })).trim();
  tidied.add(tidy);
  return tidy;
}
