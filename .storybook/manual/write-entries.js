// Storybook lists only MDX files as pages. This writes a small one, which Git ignores, for each page
// of the manual.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { inRepo } from '../../scripts/in-repo.js';
import { filesIn, pageIdOf, tagOf } from './page-ids.js';
import { readPage } from './read-page.js';

const FOLDER = 'stories/manual';
const INDEX = 'docs/README.md';

/** The manual's pages, in the order in which its index links to them. */
function orderedPages() {
  const index = readFileSync(inRepo(INDEX), 'utf8');
  const linked = [...index.matchAll(/\]\((.+?\.md)/g)].map(([, url]) => posix.join('docs', url));
  const all = filesIn('docs', '.md').filter((path) => !tagOf(path));
  return [...new Set([INDEX, ...linked, ...all])].filter((path) => all.includes(path));
}

const capitalize = (word) => word[0].toUpperCase() + word.slice(1);
const escapeMarkdown = (text) => text.replace(/[^\p{L}\p{N} ]/gu, (c) => `&#${c.codePointAt(0)};`);

function entryOf(path) {
  const { title, blocks } = readPage(path);
  const folders = path.split('/').slice(1, -1).map(capitalize);
  const name = path === INDEX ? 'Contents' : title.replace(/[/"]/g, ' ');
  // Storybook's search finds the headings that are written in an MDX file. `Prose` ignores them.
  const headings = blocks
    .filter(({ depth }) => depth > 1)
    .map(({ depth, text }) => `${'#'.repeat(depth)} ${escapeMarkdown(text)}`);
  return `import { Meta } from '@storybook/addon-docs/blocks';
import { Prose } from '../../.storybook/manual/prose.jsx';
import page from '../../${path}?page';

<Meta id="${pageIdOf(path)}" title="${['Manual', ...folders, name].join('/')}" tags={['manual']} />

<Prose blocks={page.blocks}>

${headings.join('\n\n')}

</Prose>
`;
}

/** Writes the files. Their names are numbered, because the sidebar follows the order of the files. */
export function writeManualEntries() {
  rmSync(inRepo(FOLDER), { recursive: true, force: true });
  mkdirSync(inRepo(FOLDER));
  for (const [index, path] of orderedPages().entries()) {
    const name = `${String(index).padStart(3, '0')}-${posix.basename(path, '.md')}.mdx`;
    writeFileSync(inRepo(`${FOLDER}/${name}`), entryOf(path));
  }
}
