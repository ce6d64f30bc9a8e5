// Turns a Markdown file of the manual into data that `prose.jsx` can show.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { Marked } from 'marked';
import { inRepo } from '../../scripts/in-repo.js';
import { pageIdOf } from './page-ids.js';

/** The id that GitHub gives a heading, so that the manual's links to headings work here too. */
const slugOf = (text) =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

/**
 * Where a URL in the page at `from` leads in the catalogue, as `{ url }`. For a file that only the
 * repository has, such as an example's source, it gives `{ path }`.
 */
function resolve(href, from) {
  if (URL.canParse(href) || href.startsWith('#')) return { url: href };
  const [file, anchor] = href.split('#');
  const path = posix.join(posix.dirname(from), file);
  if (path.startsWith('docs/media/')) return { url: path.replace('docs/', '') };
  if (!/^docs\/.*\.md$/.test(path)) return { path };
  return { url: `./?path=/docs/${pageIdOf(path)}--overview${anchor ? `#${anchor}` : ''}` };
}

function markedFor(from) {
  return new Marked({
    renderer: {
      link({ href, text, tokens }) {
        const { url, path } = resolve(href, from);
        const label = this.parser.parseInline(tokens);
        if (url) return `<a href="${url}" target="_top">${label}</a>`;
        return text.includes(path) ? label : `${label} (<code>${path}</code> in the repository)`;
      },
      image: ({ href, text }) =>
        `<img src="${resolve(href, from).url}" alt="${text.replaceAll('"', '&quot;')}" />`,
      html: ({ text }) =>
        text.replace(
          /\b(src|href)="(.*?)"/g,
          (_, name, href) => `${name}="${resolve(href, from).url}"`,
        ),
    },
  });
}

/**
 * Reads a page as `{ title, blocks }`. A block is a `heading`, a piece of `code`, or the `html` of
 * anything else.
 */
export function readPage(path) {
  const marked = markedFor(path);
  const slugCounts = new Map();

  function headingOf({ depth, text }) {
    const slug = slugOf(text);
    const count = slugCounts.get(slug) ?? 0;
    slugCounts.set(slug, count + 1);
    const id = count ? `${slug}-${count}` : slug;
    const html = marked.parseInline(text);
    return { type: 'heading', depth, id, html, text: text.replaceAll('`', '') };
  }

  function blockOf(token) {
    if (token.type === 'heading') return headingOf(token);
    if (token.type === 'code') {
      return { type: 'code', language: token.lang?.split(' ')[0], code: token.text };
    }
    return { type: 'html', isTable: token.type === 'table', html: marked.parser([token]) };
  }

  const blocks = marked
    .lexer(readFileSync(inRepo(path), 'utf8'))
    .filter(({ type, raw }) => type !== 'space' && !raw.startsWith('<!--'))
    .map(blockOf);
  return { title: blocks[0].text, blocks };
}

/** A Vite plug-in with which `import page from './file.md?page'` gives the result of `readPage()`. */
export const manualPlugin = {
  name: 'segue-manual',
  enforce: 'pre',
  load(id) {
    const [, path] = /.*\/(docs\/.+\.md)\?page$/.exec(id) ?? [];
    if (!path) return undefined;
    this.addWatchFile(inRepo(path));
    return { code: `export default ${JSON.stringify(readPage(path))};`, moduleType: 'js' };
  },
};
