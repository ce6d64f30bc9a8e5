import { readdirSync, readFileSync } from 'node:fs';
import { marked } from 'marked';
import { inRepo } from '../../../scripts/in-repo.js';

/** The id that GitHub gives a heading. */
const slugOf = (text) =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

/** A Markdown file's code blocks, each with the line of its fence; its links; and its anchors. */
export function readPage(path) {
  const text = readFileSync(inRepo(path), 'utf8');
  const fences = [...text.matchAll(/^ *```\w/gm)].map(
    ({ index }) => text.slice(0, index).split('\n').length,
  );
  const page = { path, blocks: [], links: [], anchors: [] };
  marked.walkTokens(marked.lexer(text), (token) => {
    if (token.type === 'code' && token.lang) {
      const [language] = token.lang.split(' ');
      page.blocks.push({ path, line: fences.shift(), language, code: token.text });
    } else if (token.type === 'heading') {
      const slug = slugOf(token.text);
      const twins = page.anchors.filter((anchor) => anchor.replace(/-\d+$/, '') === slug).length;
      page.anchors.push(twins ? `${slug}-${twins}` : slug);
    } else if (token.type === 'html') {
      page.links.push(...[...token.text.matchAll(/\b(?:src|href)="(.*?)"/g)].map(([, url]) => url));
    } else if (token.href) page.links.push(token.href);
  });
  return page;
}

/** The README, the guide for contributors, and the manual. */
export function readPages() {
  const manual = readdirSync(inRepo('docs'), { recursive: true }).map(
    (name) => `docs/${name.replaceAll('\\', '/')}`,
  );
  return ['README.md', 'CONTRIBUTING.md', ...manual.sort()]
    .filter((path) => path.endsWith('.md'))
    .map(readPage);
}
