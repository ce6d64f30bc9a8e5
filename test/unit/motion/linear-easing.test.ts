import { expect } from 'chai';
import { emphasizedCurve } from '../../../src/motion/easing/curves.js';
import { sampleCurve, simplifyCurve, toLinearEasing } from '../../../src/motion/easing/linear.js';

describe('linear() easings', () => {
  it('start where their curve does, and always end on 1', () => {
    const points = sampleCurve((time) => [time, 0.25 + time / 3], 2);
    expect(toLinearEasing(points)).to.equal('linear(0.25, 0.4167 50%, 1)');
  });

  it('need only the corners of a curve that is made of straight lines', () => {
    const points = sampleCurve((time) => [time, Math.min(1, time * 4)], 100);
    expect(toLinearEasing(simplifyCurve(points, 0.002))).to.equal('linear(0, 1 25%, 1)');
  });

  it('stay within the tolerance of a curve that has been simplified', () => {
    const points = sampleCurve(emphasizedCurve, 400);
    const corners = simplifyCurve(points, 0.002);
    expect(corners.length).to.be.below(points.length / 10);
    for (const [time, progress] of points.slice(1)) {
      const next = corners.findIndex(([cornerTime]) => cornerTime >= time);
      const [[x0, y0], [x1, y1]] = corners.slice(next - 1);
      expect(y0 + ((time - x0) * (y1 - y0)) / (x1 - x0)).to.be.closeTo(progress, 0.002);
    }
  });
});
