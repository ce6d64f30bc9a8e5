import { expect } from 'chai';
import { capacityAt, fitActions } from '../../../src/elements/nav-app-bar/fit-actions.js';

const textButton = (label, show = 'if-room') => ({ label, keywords: { show } });
const iconButton = (label, show?) => ({ ...textButton(label, show), icon: 'edit' });

/** The labels in the bar, and those in the menu. */
function fit(actions, capacity) {
  const { inBar, inMenu } = fitActions(actions, capacity);
  return [inBar, inMenu].map((list) => list.map(({ label }) => label));
}

describe('fitting actions into the app bar', () => {
  it('has room for one more button at 360, 500 and 600 pixels', () => {
    expect([359, 360, 499, 500, 600, 2000].map(capacityAt)).to.eql([2, 3, 3, 4, 5, 5]);
  });

  it('keeps room for the menu’s button only when there is a menu', () => {
    const actions = [iconButton('A'), iconButton('B')];
    expect(fit(actions, 2)).to.eql([['A', 'B'], []]);
    expect(fit([...actions, iconButton('C', 'never')], 2)).to.eql([['A'], ['B', 'C']]);
  });

  it('does not let a small action overtake a wide one that did not fit', () => {
    const actions = [textButton('Export as a calendar'), iconButton('B')];
    expect(fit(actions, 3)).to.eql([[], ['Export as a calendar', 'B']]);
  });
});
