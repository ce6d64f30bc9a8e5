import { expect } from 'chai';
import { placeUpdates } from '../../../src/history/model/follow-commit.js';
import {
  afterMove,
  afterWrite,
  rebase,
  skipUnwritten,
  withUpdates,
} from '../../../src/history/model/history-model.js';
import { createItem } from '../../../src/history/model/item.js';
import { plan } from '../../../src/history/model/plan.js';
import { readTraversal } from '../../../src/history/model/traversal.js';

// Every input is frozen, so a function that changed one would throw.
const { freeze } = Object;
const item = (id, options = {}) =>
  freeze(createItem({ id, tab: '', url: `/${id}`, pushed: true, ...options }));
const model = (actual, index, desired) =>
  freeze({ session: 's', actual: freeze(actual), index, desired: freeze(desired) });
const ids = (items) => items.map(({ id }) => id);

const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((id) => item(id));

describe('the history model', () => {
  it('drops the records ahead on a push, and keeps them on a replace', () => {
    const before = model([a, b, c], 0, [a]);
    expect(afterWrite(before, 'push', d)).to.deep.include({ actual: [a, d], index: 1 });
    expect(afterWrite(before, 'replace', d)).to.deep.include({ actual: [d, b, c], index: 0 });
  });

  it('adds unknown items when the browser moves past the known ones', () => {
    expect(ids(afterMove(model([a], 0, [a]), 2).actual)).to.eql(['a', '', '']);
  });

  it('keeps only the last of the items that are not written yet', () => {
    expect(skipUnwritten(model([a], 0, [a, b, c, d])).desired).to.eql([a, d]);
  });

  it('updates an item in both lists, which still agree afterwards', () => {
    const updates = placeUpdates([a, b], [{ place: { id: 'b', url: '/b?q=1' } }]);
    const after = withUpdates(model([a, b], 1, [a, b]), updates);
    expect([after.actual[1].url, after.desired[1].url]).to.eql(['/b?q=1', '/b?q=1']);
    expect(plan({ ...after, index: 0 })).to.eql({ type: 'go', index: 1 });
  });

  it('leaves the key of an item out of JSON', () => {
    expect(JSON.parse(JSON.stringify(a))).to.eql({ id: 'a', tab: '', url: '/a', pushed: true });
  });
});

describe('planning the next history operation', () => {
  it('pushes for a new item, even if the record ahead looks the same', () => {
    expect(plan(model([a, b], 0, [a, item('b')]))).to.eql({ type: 'push', index: 1 });
  });

  it('goes back before it pushes, to clear a flow that the user has left', () => {
    expect(plan(model([a, b, c], 2, [a, d]))).to.eql({ type: 'go', index: 0 });
  });

  it('only replaces after a rebase, wherever the browser is', () => {
    expect(plan(rebase(model([a, b, c], 1, [a]), d))).to.eql({ type: 'replace', index: 1 });
  });
});

describe('reading a traversal', () => {
  it('skips popped entries on the way back, and undoes the pushes that it passes', () => {
    const { action, desired } = readTraversal(model([a, b, c], 1, [a, b, c]), new Set(['a', 'c']));
    expect(action).to.deep.include({ forward: false, undo: ['b', 'c'], targets: [a] });
    expect(desired).to.eql([a]);
  });

  it('gives a popped entry one new id in all of its records ahead', () => {
    const actual = [a, b, item('b', { fragment: '#part' })];
    const { action, updates } = readTraversal(model(actual, 1, [a]), new Set(['a']));
    const [{ id }] = action.targets;
    expect(id).not.to.equal('b');
    expect(ids(updates)).to.eql([id, id]);
  });
});
