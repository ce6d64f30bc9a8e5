// Decides which page of the catalogue shows each page of the manual.
import { readdirSync, readFileSync } from 'node:fs';
import { sanitize } from 'storybook/internal/csf';
import { inRepo } from '../../scripts/in-repo.js';

/** The files in a folder and its subfolders, as paths from the repository's root. */
export const filesIn = (folder, extension) =>
  readdirSync(inRepo(folder), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
    .sort();

/** The tag that a page such as `docs/tags/nav-host.md` is about. */
export const tagOf = (path) => /^docs\/tags\/(.+)\.md$/.exec(path)?.[1];

function storyTitleOf(tag) {
  const pattern = new RegExp(`title: '(.+/<${tag}>)'`);
  for (const path of filesIn('stories', '.stories.ts')) {
    const [, title] = pattern.exec(readFileSync(inRepo(path), 'utf8')) ?? [];
    if (title) return title;
  }
  throw new Error(`<${tag}> has no stories. Add a file with the title 'Group/<${tag}>'.`);
}

/** The Storybook id of a Markdown file's page. A tag's Markdown is shown among its stories. */
export function pageIdOf(path) {
  const tag = tagOf(path);
  return sanitize(tag ? storyTitleOf(tag) : path.replace(/^docs\/(.*)\.md$/, 'manual/$1'));
}
