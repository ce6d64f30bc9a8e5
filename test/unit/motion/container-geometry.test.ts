import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { materialArc } from '../../../src/motion/geometry/arc.js';
import { containerGeometry } from '../../../src/motion/container-transform/container-geometry.js';

const reference = JSON.parse(
  readFileSync(
    new URL('../../support/reference/container-transform.json', import.meta.url),
    'utf8',
  ),
);

const rect = ([left, top, right, bottom]) => ({
  left,
  top,
  width: right - left,
  height: bottom - top,
});
const edges = ({ left, top, width, height }) => [left, top, left + width, top + height];

function geometryOf(pair, options) {
  const { start, end, startRadius, endRadius } = reference.pairs[pair];
  return containerGeometry({
    start: rect(start),
    end: rect(end),
    startCorners: Array(4).fill(startRadius),
    endCorners: Array(4).fill(endRadius),
    ...options,
  });
}

function expectCases(cases, slack) {
  for (const { pair, path, fadeMode, fitMode, entering, resolvedFit, endOnTop, frames } of cases) {
    const geometry = geometryOf(pair, {
      fadeMode,
      fitMode,
      path: path === 'arc' ? materialArc() : undefined,
    });
    expect(geometry).to.include({ entering, fit: resolvedFit, endOnTop });
    for (const android of frames) {
      const { start, end, mask, scrim } = geometry.at(android.progress);
      const near = (name, values, within) =>
        values.forEach((value, i) => {
          const where = `${name} of pair ${pair}, ${fadeMode}, ${fitMode}, at ${android.progress}`;
          expect(value, where).to.be.closeTo([android[name]].flat()[i], within);
        });
      near('startBounds', edges(start.box), slack);
      near('endBounds', edges(end.box), slack);
      near('mask', edges(mask), slack);
      near('startScale', [start.scale], 1e-4);
      near('endScale', [end.scale], 1e-4);
      near('cornerRadius', [start.corners[0], end.corners[0]], 0.01);
      // Android truncates to a whole number, and lets the scrim's wrap round past either end.
      near('startAlpha', [start.opacity * 255 - 0.5], 0.501);
      near('endAlpha', [end.opacity * 255 - 0.5], 0.501);
      if (android.progress >= 0 && android.progress <= 1)
        near('scrimAlpha', [scrim * 255 - 0.5], 0.501);
    }
  }
}

describe('container geometry', () => {
  it("equals Android's for every fade mode and fit mode", () => {
    expect(reference.cases).to.have.length(144);
    expectCases(reference.cases, 0.01);
  });

  it("follows Android's along an arc", () => {
    expect(reference.arcCases).to.have.length(12);
    expectCases(reference.arcCases, 0.5);
  });

  it("equals Android's when the easing overshoots", () => {
    expect(reference.overshootCases).to.have.length(12);
    expectCases(reference.overshootCases, 0.02);
  });

  it('takes the thresholds and fades of a return when told that it is one', () => {
    const geometry = geometryOf(0, { direction: 'return' });
    expect(geometry).to.include({ entering: false, endOnTop: false });
    expect(geometry.at(0.75).start.opacity).to.be.closeTo(0.5, 1e-9);
  });

  it('replaces only the thresholds that it is given', () => {
    const { end, mask } = geometryOf(0, { thresholds: { fade: [0.4, 0.8] } }).at(0.5);
    expect(end.opacity).to.be.closeTo(0.25, 1e-9);
    expect(mask).to.eql(geometryOf(0).at(0.5).mask);
  });

  it('steps at a threshold of no length, and still starts and ends at rest', () => {
    for (const step of [0, 0.5, 1]) {
      const { at } = geometryOf(0, {
        thresholds: { scale: [step, step], shapeMask: [step, step] },
      });
      expect([at(0).start.scale, at(1).end.scale, at(0).corners[0], at(1).corners[0]]).to.eql([
        1, 1, 12, 0,
      ]);
    }
  });

  it('changes each corner by itself', () => {
    const { at } = geometryOf(0, { startCorners: [0, 20, 40, 0], endCorners: [8, 0, 0, 0] });
    expect(at(0).corners).to.eql([0, 20, 40, 0]);
    const [a, b, c, d] = at(0.375).corners;
    expect([a > 0, c / b, d]).to.eql([true, 2, 0]);
    expect(at(1).corners).to.eql([8, 0, 0, 0]);
  });
});
