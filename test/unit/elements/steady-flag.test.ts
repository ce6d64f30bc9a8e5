import { mock } from 'node:test';
import { expect } from 'chai';
import { SteadyFlag } from '../../../src/elements/nav-host/progress/steady-flag.js';

describe('SteadyFlag', () => {
  beforeEach(() => mock.timers.enable({ apis: ['setTimeout'] }));
  afterEach(() => mock.timers.reset());

  /** The times at which the flag changes, for a condition that changes at the given ones. */
  function changesFor(...times: number[]): number[] {
    const changes: number[] = [];
    let now = 0;
    const flag = new SteadyFlag({ delay: 150, minimum: 400 }, () => changes.push(now));
    while (now < 2000) {
      flag.set(times.filter((time) => time <= now).length % 2 === 1);
      now += 10;
      mock.timers.tick(10);
    }
    return changes;
  }

  it('ignores brief spells, however many there are', () => {
    expect(changesFor(0, 140, 150, 290)).to.eql([]);
  });

  it('is raised after the delay, and lowered as soon as a long spell is over', () => {
    expect(changesFor(0, 1000)).to.eql([150, 1000]);
  });

  it('stays up for the minimum', () => {
    expect(changesFor(0, 160)).to.eql([150, 550]);
  });

  it('stays up for a spell that begins within the minimum', () => {
    expect(changesFor(0, 160, 500, 900)).to.eql([150, 900]);
  });
});
