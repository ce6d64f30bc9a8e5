import assert from 'node:assert/strict';
import { it } from 'node:test';
import { runInNode } from '../../e2e/frameworks/bundle.js';

for (const name of ['react', 'vue', 'svelte']) {
  it(`imports the ${name} helpers with no DOM and no compiler`, async () => {
    const helpers = await runInNode(`src/frameworks/${name}/index.ts`);
    assert.deepEqual(Object.keys(helpers).toSorted(), ['Destination', 'useEntry', 'useNav']);
  });
}

it('says what is missing when Svelte’s Destination was not compiled', async () => {
  const { Destination } = await runInNode('src/frameworks/svelte/index.ts');
  assert.throws(Destination, { code: 'not-compiled', message: /"svelte" export condition/ });
});
