// The manual's list of errors, against the codes in the source.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { inRepo } from '../../../scripts/in-repo.js';
import { readErrorCodes } from '../../../scripts/manifest/read-public-api.js';

const page = readFileSync(inRepo('docs/reference/errors.md'), 'utf8');
/** Each code has a heading of its own, and its text runs to the next heading. */
const sections = page
  .split(/^(?=#+ )/m)
  .map((text) => ({ code: /^### `(.+)`/.exec(text)?.[1], text }))
  .filter(({ code }) => code);

describe('the list of errors', () => {
  it('has each code in the source once, and no other', () => {
    const inSource = [...new Set(readErrorCodes())];
    assert.ok(inSource.includes('no-route'), 'The source was not read.');
    assert.deepEqual(sections.map(({ code }) => code).sort(), inSource.sort());
  });

  it('gives the cause of each, what happens, and the fix', () => {
    const hasAllParts = ({ text }) =>
      ['Cause', 'What happens', 'Fix'].every((part) => text.includes(`- **${part}:** `));
    const incomplete = sections.filter((section) => !hasAllParts(section)).map(({ code }) => code);
    assert.deepEqual(incomplete, []);
  });
});
