import { expect } from 'chai';
import { isOn } from '../../../src/support/attribute-values.js';
import { readKeyword } from '../../../src/support/attribute-values.js';
import { SegueError } from '../../../src/support/segue-error.js';

describe('attribute values', () => {
  it('reads a keyword as people type it', () => {
    for (const typed of ['hash', ' HASH ', 'Hash;', 'hash ; ']) {
      expect(readKeyword('history', typed, ['path', 'hash'])).to.equal('hash');
    }
    expect(readKeyword('history', ' ', ['path', 'hash'])).to.be.undefined;
  });

  it('refuses an unknown keyword and lists the known ones', () => {
    expect(() => readKeyword('history', 'push', ['path', 'hash'])).to.throw(
      SegueError,
      'history="push" is not known. Use one of: path, hash.',
    );
  });

  it('takes "false" as off', () => {
    expect(['', 'true', ' False ', null].map(isOn)).to.eql([true, true, false, false]);
  });
});
