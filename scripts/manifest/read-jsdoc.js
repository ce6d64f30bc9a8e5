// Reads the prose and the examples of a class's JSDoc. The manifest's analyzer drops `@example`,
// and TypeScript ends a tag at any ` @`, such as the one in Lit's `@click`.

const CODE_BLOCK = /(```[^]*?```)/;
const LIST_ITEM = /^\s*([-*]|\d+\.) /;

/** Joins the lines of each paragraph. Paragraph breaks, list items and code blocks are kept. */
export function unwrapLines(markdown) {
  const unwrap = (paragraph) =>
    paragraph.split('\n').reduce((text, line) => {
      if (!text || !line || LIST_ITEM.test(line)) return `${text}\n${line}`;
      return `${text} ${line.trim()}`;
    });
  return markdown
    .split(CODE_BLOCK)
    .map((part) => (CODE_BLOCK.test(part) ? part : part.split('\n\n').map(unwrap).join('\n\n')))
    .join('');
}

/** Splits a comment at its block tags, as `{ tag, text }`. The text before the first has no tag. */
function sectionsOf(comment) {
  const lines = comment
    .replace(/^\/\*\*|\*\/$/g, '')
    .split(/\r?\n/)
    .map((line) => line.replace(/^\s*\* ?/, ''));
  const sections = [{ tag: undefined, text: '' }];
  let isInCode = false;
  for (const line of lines) {
    const tagLine = /^ ?@(\w+) ?(.*)/.exec(line);
    if (tagLine && !isInCode) sections.push({ tag: tagLine[1], text: tagLine[2] });
    else sections.at(-1).text += `\n${line}`;
    if (line.includes('```')) isInCode = !isInCode;
  }
  return sections.map(({ tag, text }) => ({ tag, text: text.trim() }));
}

/** The code blocks of an `@example`. With no fence, all of its text is the code. */
function examplesIn(text) {
  const blocks = [...text.matchAll(/```(\w*)\n([^]*?)\n```/g)];
  const found = blocks.length ? blocks : [[text, '', text]];
  return found.map(([, language, code]) => ({
    language: language || (code.startsWith('<') ? 'html' : 'js'),
    code,
  }));
}

/** Markdown has no `{@link Name}`, so that becomes code. */
const linksAsCode = (text) => text.replace(/\{@link ([^\s|}]+)[^}]*\}/g, '`$1`');

/**
 * Reads the JSDoc comment of a class.
 *
 * @returns `summary`, the first paragraph of `@summary`; `description`, which is the summary
 * followed by the rest of the prose; and `examples`, each `{ language, code }`.
 */
export function readJsDoc(comment) {
  const sections = sectionsOf(comment);
  const textsOf = (wanted) => sections.filter(({ tag }) => tag === wanted).map(({ text }) => text);
  const proseOf = (tag) => unwrapLines(linksAsCode(textsOf(tag).join('\n\n')));

  const [summary, ...afterSummary] = proseOf('summary').split('\n\n');
  const paragraphs = new Set([summary, proseOf(undefined), ...afterSummary].filter(Boolean));
  return {
    summary,
    description: [...paragraphs].join('\n\n'),
    examples: textsOf('example').flatMap(examplesIn),
  };
}
