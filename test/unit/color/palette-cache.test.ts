import { expect } from 'chai';
import { cachedPalette, extractOnce } from '../../../src/color/palette-cache.js';

const reasonOf = (promise) => promise.catch((reason) => reason);

describe('the palette cache', () => {
  it('stops the work when its last caller leaves', async () => {
    const callers = [new AbortController(), new AbortController()];
    const works = [];
    const extract = (signal) => new Promise(() => works.push(signal));
    const results = callers.map(({ signal }) => reasonOf(extractOnce('slow', extract, signal)));
    for (const [index, caller] of callers.entries()) {
      expect(works.map(({ aborted }) => aborted)).to.eql([false]);
      caller.abort();
      await results[index];
    }
    expect(works[0].aborted).to.be.true;
  });

  it('tries again after a failure', async () => {
    await reasonOf(extractOnce('flaky', () => Promise.reject(new Error('offline'))));
    expect(await extractOnce('flaky', async () => 'palette')).to.equal('palette');
  });

  it('keeps the 256 most recently used palettes, and fewer of long data URLs', async () => {
    const add = (key) => extractOnce(key, async () => 'palette');
    for (let index = 0; index < 256; index++) await add(`key ${index}`);
    await add('key 0');
    await add('key 256');
    expect(['key 0', 'key 1', 'key 2'].map(cachedPalette)).to.eql([
      'palette',
      undefined,
      'palette',
    ]);
    await add('x'.repeat(4_000_000));
    expect(['key 100', 'key 200'].map(cachedPalette)).to.eql([undefined, 'palette']);
  });
});
