import { expect } from 'chai';
import {
  AT_REST,
  draggedPose,
  liftOf,
  limitVelocity,
  returningMotion,
  springDrift,
  springProgress,
} from '../../../src/motion/pick-up/pose.js';

const HEIGHT = 800;
const GRIP = { x: 120, y: -250 };

describe('the pose of a screen that is picked up', () => {
  it('keeps the point that was grabbed under the finger, from rest or from a catch', () => {
    for (const start of [AT_REST, { x: 30, y: 140, scale: 0.8 }]) {
      for (const offset of [0, 15, 300, 5000, -200].map((y) => ({ x: -y / 3, y }))) {
        const pose = draggedPose(start, GRIP, offset, HEIGHT);
        for (const axis of ['x', 'y']) {
          const grabbed = (GRIP[axis] - start[axis]) / start.scale;
          expect(pose[axis] + grabbed * pose.scale).to.be.closeTo(GRIP[axis] + offset[axis], 1e-6);
        }
      }
    }
  });

  it('shrinks on the way down, never to half its size, and never grows on the way up', () => {
    const poseAt = (y) => draggedPose(AT_REST, GRIP, { x: 0, y }, HEIGHT);
    const scales = [0, 10, 100, 400, 800].map((y) => poseAt(y).scale);
    expect(scales).to.eql([...new Set(scales)].sort((a, b) => b - a));
    expect([scales[0], poseAt(-300).scale, liftOf(poseAt(0))]).to.eql([1, 1, 0]);
    expect(poseAt(1e6).scale).to.be.above(0.5);
    expect(liftOf(poseAt(1e6))).to.equal(1);
  });
});

describe('the spring of a screen that is let go', () => {
  const start = { pose: { x: -40, y: 200, scale: 0.8 }, velocity: { x: 0.5, y: 1.5 } };

  it('sets off from its pose at its velocity, and ends at rest', () => {
    const first = returningMotion(start, 3000, 0);
    expect(first.pose).to.eql(start.pose);
    expect(first.velocity.x).to.be.closeTo(0.5, 0.02);
    expect(first.velocity.y).to.be.closeTo(1.5, 0.02);
    const { x, y, scale } = returningMotion(start, 3000, 1).pose;
    expect([Math.abs(x), Math.abs(y), scale]).to.eql([0, 0, 1]);
  });

  it('covers the whole way, and its drift ends where it began', () => {
    expect([springProgress(0), springProgress(1)]).to.eql([0, 1]);
    for (const time of [0, 1])
      expect(springDrift(start.velocity, 450, time)).to.eql({ x: 0, y: 0 });
  });

  it('keeps the direction of a throw that is too fast, and leaves a standstill alone', () => {
    expect(limitVelocity({ x: 30, y: 40 })).to.eql({ x: 3, y: 4 });
    expect(limitVelocity({ x: 0, y: 0 })).to.eql({ x: 0, y: 0 });
  });
});
