import { expect } from 'chai';
import { Trail } from '../../../src/gestures/trail.js';

/** A trail with a slop of 10 pixels, through points that are given as `[x, y, time]`. */
function trailThrough(...points) {
  const trail = new Trail({ point: { x: 100, y: 100 }, time: 0 }, 10);
  for (const [x, y, time = 0] of points) trail.add({ point: { x: 100 + x, y: 100 + y }, time });
  return trail;
}

describe('the trail of a pointer', () => {
  it('is a tap until it has once left the slop, in any direction', () => {
    expect(trailThrough([0, 8], [-9, 0]).isTap).to.equal(true);
    expect(trailThrough([8, 8], [0, 0]).isTap).to.equal(false);
  });

  it('sets off without a jump, and then catches up with the pointer', () => {
    const shown = [9, 10, 20, 30, 200].map((y) => trailThrough([0, y]).easedOffset.y);
    expect(shown).to.eql([0, 0, 15, 30, 200]);
  });

  it('follows exactly once it has caught up, also back through the slop', () => {
    expect(trailThrough([0, 50], [3, -4]).easedOffset).to.eql({ x: 3, y: -4 });
  });

  it('has the velocity of its last moments', () => {
    const trail = trailThrough([0, 300, 500], [20, 280, 520], [40, 260, 540]);
    expect(trail.velocity).to.eql({ x: 1, y: -1 });
  });

  it('has no velocity after a standstill', () => {
    expect(trailThrough([0, 300, 50], [0, 300, 400]).velocity).to.eql({ x: 0, y: 0 });
  });
});
