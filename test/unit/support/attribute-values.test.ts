import { expect } from 'chai';
import { parseBoolean } from '../../../src/support/attribute-values.js';
import { parseKeyword } from '../../../src/support/attribute-values.js';
import { SegueError } from '../../../src/support/segue-error.js';

describe('attribute values', () => {
  it('reads a keyword as people type it', () => {
    for (const typed of ['hash', ' HASH ', 'Hash;', 'hash ; ']) {
      expect(parseKeyword('history', typed, ['path', 'hash'])).to.equal('hash');
    }
    expect(parseKeyword('history', ' ', ['path', 'hash'])).to.be.undefined;
  });

  it('refuses an unknown keyword and lists the known ones', () => {
    expect(() => parseKeyword('history', 'push', ['path', 'hash'])).to.throw(
      SegueError,
      'history="push" is not known. Use one of: path, hash.',
    );
  });

  it('takes "false" as off', () => {
    expect(['', 'true', ' False ', null].map(parseBoolean)).to.eql([true, true, false, false]);
  });
});
