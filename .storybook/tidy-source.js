import { completeSnippet } from './examples/complete-snippet.js';

/**
 * The code that is shown for a story: the code that plays, formatted. A story that does not return a
 * snippet must give its code with a `docs.source.transform` of its own.
 */
export async function tidySource(renderedHtml, story) {
  const code = completeSnippet(story.originalStoryFn(story.args, story));
  const [{ format }, ...plugins] = await Promise.all([
    import('prettier/standalone'),
    import('prettier/plugins/html'),
    import('prettier/plugins/postcss'),
    import('prettier/plugins/babel'),
    import('prettier/plugins/estree'),
  ]);
  const options = { htmlWhitespaceSensitivity: 'ignore', printWidth: 100, singleQuote: true };
  return (await format(code, { parser: 'html', plugins, ...options })).trim();
}
