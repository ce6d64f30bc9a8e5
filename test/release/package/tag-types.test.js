import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { TAG_TYPES, tagTypes } from '../../../scripts/write-tag-types.js';

it('has tag typings that match the manifest', async () => {
  const isFresh = readFileSync(TAG_TYPES, 'utf8') === (await tagTypes());
  assert.ok(isFresh, 'They are stale. Run: node scripts/write-tag-types.js');
});
