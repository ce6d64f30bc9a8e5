import { expect } from 'chai';
import { nearestName } from '../../../src/support/spelling/nearest-name.js';

const KNOWN = ['to', 'for', 'from', 'transition', 'swipe-back', 'nav-destination'];

describe('nearestName', () => {
  it('sees through a letter that is added, left out, replaced or swapped', () => {
    for (const typed of ['transittion', 'transtion', 'transision', 'transiiton', 'rtansition']) {
      expect(nearestName(typed, KNOWN), typed).to.equal('transition');
    }
  });

  it('ignores case, hyphens and underscores', () => {
    for (const typed of ['swipeBack', 'swipe_back', 'SWIPEBAK']) {
      expect(nearestName(typed, KNOWN), typed).to.equal('swipe-back');
    }
  });

  it('allows two mistakes only in a long name, and none in a very short one', () => {
    expect(nearestName('nav-destnaton', KNOWN)).to.equal('nav-destination');
    for (const typed of ['trnstion', 'top', ''])
      expect(nearestName(typed, KNOWN)).to.equal(undefined);
  });

  it('picks the nearest of several', () => {
    expect(nearestName('fromm', KNOWN, 4)).to.equal('from');
  });
});
