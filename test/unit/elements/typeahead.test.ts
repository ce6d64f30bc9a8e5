import { expect } from 'chai';
import { Typeahead } from '../../../src/elements/nav-app-bar/menu/typeahead.js';

const ITEMS = ['Copy', 'Sort by date', 'Sort by name', 'Share'].map((textContent) => ({
  textContent,
}));

/** Types each key `gapMs` after the last, from the first item, and gives the item that it ends on. */
function typeKeys(keys, gapMs = 100) {
  const typeahead = new Typeahead();
  let current = ITEMS[0];
  for (const [index, key] of [...keys].entries()) {
    const event = { key, timeStamp: index * gapMs };
    current = typeahead.type(event, ITEMS, ITEMS.indexOf(current)) ?? current;
  }
  return current.textContent;
}

describe('typing in the overflow menu', () => {
  it('finds an item by its first words, in any case', () => {
    expect(typeKeys('SORT by n')).to.equal('Sort by name');
  });

  it('steps through the items that begin with a repeated letter, and wraps round', () => {
    expect(typeKeys('sss')).to.equal('Share');
    expect(typeKeys('ssss')).to.equal('Sort by date');
  });

  it('begins a new search after a pause', () => {
    expect(typeKeys('sc')).to.equal('Sort by date');
    expect(typeKeys('sc', 1000)).to.equal('Copy');
  });
});
