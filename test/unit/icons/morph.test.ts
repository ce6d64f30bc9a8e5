import { expect } from 'chai';
import fc from 'fast-check';
import { drawingFromPath, findIcon } from '../../../src/icons/find-icon.js';
import { createMorph } from '../../../src/icons/morph/create-morph.js';
import { iconMorph } from '../../../src/icons/morph/lazy.js';
import { planMorph } from '../../../src/icons/morph/plan-morph.js';
import { readPath } from '../../../src/icons/read-path.js';
import { SegueError } from '../../../src/support/segue-error.js';

describe('path morphing', () => {
  it('turns plus into check as two straight strokes at right angles', () => {
    const { path, fillOpacity, strokeWidth } = createMorph(findIcon('add'), findIcon('check'))(0.5);
    const [m1, c1, m2, c2, ...rest] = readPath(path);
    const [a, b] = [
      [c1[5] - m1[1], c1[6] - m1[2]],
      [c2[5] - m2[1], c2[6] - m2[2]],
    ];
    expect(rest).to.be.empty;
    expect(a[0] * b[0] + a[1] * b[1]).to.be.closeTo(0, 0.1);
    expect({ fillOpacity, strokeWidth }).to.eql({ fillOpacity: 0, strokeWidth: 2 });
  });

  it('gives finite numbers or a SegueError for any text', () => {
    const number = fc.constantFrom('0', '1', '-7', '.5', '24', '1e8', '1e-30', '1e999', '1');
    const command = fc
      .tuple(
        fc.constantFrom(...'MmLlHhVvCcSsQqTtAaZ'),
        fc.array(number, { minLength: 7, maxLength: 7 }),
      )
      .map(([letter, numbers]) => {
        const count = { h: 1, v: 1, c: 6, s: 4, q: 4, a: 7, z: 0 }[letter.toLowerCase()] ?? 2;
        if (count === 7) numbers.splice(3, 2, +(numbers[3] > 0), +(numbers[4] > 0));
        return letter + numbers.slice(0, count).join(' ');
      });
    const text = fc
      .array(fc.oneof({ arbitrary: command, weight: 12 }, { arbitrary: fc.string(), weight: 1 }))
      .map((parts) => `M1 1${parts.join('')}`);
    let morphed = 0;
    const holds = fc.property(text, text, (from, to) => {
      try {
        return (
          /^[MC\d .-]+$/.test(createMorph(drawingFromPath(from), drawingFromPath(to))(0.5).path) &&
          ++morphed > 0
        );
      } catch (error) {
        return error instanceof SegueError;
      }
    });
    fc.assert(holds, { seed: 4, numRuns: 600 });
    expect(morphed).to.be.above(50);
  });

  it('plans no morph until its code has loaded, and asks for that code', async () => {
    const icons = [findIcon('add'), findIcon('check')];
    const { loadInTime } = iconMorph;
    let request;
    iconMorph.loadInTime = () => (request = iconMorph.load());
    try {
      expect(planMorph(...icons)).to.be.undefined;
    } finally {
      iconMorph.loadInTime = loadInTime;
    }
    await request;
    expect(planMorph(...icons)(1).rotation).to.equal(135);
  });
});
