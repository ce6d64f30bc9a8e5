import { expect } from 'chai';
import { indicatorPath, spanAt } from '../../../src/elements/nav-pager/indicator-path.js';
import { tabForKey } from '../../../src/elements/nav-pager/tab-keys.js';

const LABELS = [
  { left: 20, right: 60 },
  { left: 120, right: 200 },
  { left: 260, right: 290 },
];

describe("a pager's indicator", () => {
  it('lies exactly under each label when its page is at rest', () => {
    expect(LABELS.map((_, index) => spanAt(LABELS, index))).to.deep.equal(LABELS);
  });

  it('stretches between two tabs, in either writing direction', () => {
    for (const labels of [LABELS, LABELS.toReversed()]) {
      const { left, right } = spanAt(labels, 0.5);
      expect(right - left).to.be.above(80);
    }
  });

  it('never moves backwards on its way from the first tab to the last', () => {
    const path = indicatorPath(LABELS);
    expect([path[0], path.at(-1)]).to.deep.equal([LABELS[0], LABELS[2]]);
    for (const end of ['left', 'right'] as const) {
      const places = path.map((span) => span[end]);
      expect(places).to.deep.equal(places.toSorted((a, b) => a - b));
    }
  });
});

describe("the keys of a pager's tabs", () => {
  const from = (index: number, isRtl: boolean) =>
    ['ArrowLeft', 'ArrowRight', 'Home', 'End', 'ArrowDown'].map((key) =>
      tabForKey(key, { index, count: 4, isRtl }),
    );

  it('wrap round at both ends', () => {
    expect(from(0, false)).to.deep.equal([3, 1, 0, 3, undefined]);
    expect(from(3, false)).to.deep.equal([2, 0, 0, 3, undefined]);
  });

  it('follow the writing direction', () => {
    expect(from(1, true)).to.deep.equal([2, 0, 0, 3, undefined]);
  });
});
