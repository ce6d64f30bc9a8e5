import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { describe, it } from 'node:test';
import { inRepo } from '../../../scripts/in-repo.js';
import { readPage, readPages } from './read-pages.js';

function resolves(link, from) {
  const [file, anchor] = decodeURI(link).split('#');
  const path = file ? posix.join(posix.dirname(from), file) : from;
  if (path.startsWith('..') || !existsSync(inRepo(path))) return false;
  return !anchor || !path.endsWith('.md') || readPage(path).anchors.includes(anchor);
}

describe('every relative link leads to a file, and to a heading in it', () => {
  for (const { path, links } of readPages()) {
    it(path, () => {
      const isBroken = (link) => !URL.canParse(link) && !resolves(link, path);
      assert.deepEqual(links.filter(isBroken), []);
    });
  }
});
