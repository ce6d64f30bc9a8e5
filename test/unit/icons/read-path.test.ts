import { expect } from 'chai';
import { readPath } from '../../../src/icons/read-path.js';

describe('the path parser', () => {
  it('spells out implied commands, and reads numbers and flags that run together', () => {
    expect(readPath(' m4,4 16,0-8.5.5a8 4 30 1116 0z')).to.eql([
      ['m', 4, 4],
      ['l', 16, 0],
      ['l', -8.5, 0.5],
      ['a', 8, 4, 30, 1, 1, 16, 0],
      ['z'],
    ]);
  });

  it('says where a bad path goes wrong', () => {
    expect(() => readPath('M4 4L20')).to.throw(/needs a number at character 8/);
    expect(() => readPath('L4 4')).to.throw(/needs "M" at character 1/);
    expect(() => readPath('M4 4a2 2 0 2 0 1 1')).to.throw(/needs 0 or 1/);
    expect(() => readPath('M4 4z 5')).to.throw(/needs a command/);
  });
});
