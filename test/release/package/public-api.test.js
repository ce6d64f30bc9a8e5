import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compareWithSnapshot } from '../../../scripts/manifest/read-public-api.js';

describe('the public API', () => {
  const { removed, added } = compareWithSnapshot();

  it('still has everything in its snapshot', () => {
    assert.ok(!removed.length, `Apps that use these would break:\n${removed.join('\n')}`);
  });

  it('has nothing that its snapshot lacks', () => {
    assert.ok(
      !added.length,
      `To promise these for good, run \`npm run api\`:\n${added.join('\n')}`,
    );
  });
});
