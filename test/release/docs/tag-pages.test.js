import assert from 'node:assert/strict';
import { readFileSync, statSync } from 'node:fs';
import { describe, it } from 'node:test';
import { inRepo } from '../../../scripts/in-repo.js';
import { withApiTables } from '../../../scripts/manifest/api-tables.js';
import { readManifest, tagsOf } from '../../../scripts/manifest/read-manifest.js';
import { readPage, readPages } from './read-pages.js';

const SECTIONS = ['when-to-use-it', 'accessibility', 'related-tags', 'api'];
const API_KINDS = ['attributes', 'members', 'events', 'slots', 'cssParts', 'cssProperties'];
const MAX_PICTURE_BYTES = 40_000;

for (const tag of tagsOf(readManifest())) {
  describe(`the page of <${tag.tagName}>`, () => {
    const path = `docs/tags/${tag.tagName}.md`;

    it('has a small picture, and the usual sections', () => {
      const { links, anchors } = readPage(path);
      const picture = `media/${tag.tagName}.webp`;
      assert.ok(links.includes(`../${picture}`), `It does not show ${picture}.`);
      assert.ok(statSync(inRepo(`docs/${picture}`)).size < MAX_PICTURE_BYTES);
      assert.deepEqual(
        anchors.filter((anchor) => SECTIONS.includes(anchor)),
        SECTIONS,
      );
    });

    it('has current API tables, with no blank description', () => {
      const page = readFileSync(inRepo(path), 'utf8');
      assert.ok(page === withApiTables(page, tag), 'The tables are old. Run `npm run docs`.');
      const rows = API_KINDS.flatMap((kind) => tag[kind] ?? []);
      assert.deepEqual(
        rows.filter(({ description }) => !description).map(({ name }) => name),
        [],
      );
    });
  });
}

it("the manual's index links to every page", () => {
  const listed = readPage('docs/README.md').links.map((link) => `docs/${link}`);
  const pages = readPages().map(({ path }) => path);
  assert.deepEqual(
    pages.filter((path) => path.startsWith('docs/') && !listed.includes(path)),
    ['docs/README.md'],
  );
});
