import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { KNOWN_NAMES, knownNames } from '../../../scripts/write-known-names.js';

it('checks spelling against the names of the manifest and the types', async () => {
  const isFresh = readFileSync(KNOWN_NAMES, 'utf8') === (await knownNames());
  assert.ok(isFresh, 'They are stale. Run: npm run manifest');
});
