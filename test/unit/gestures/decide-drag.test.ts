import { expect } from 'chai';
import { decideDrag, directionOf } from '../../../src/gestures/decide-drag.js';

const DIRECTIONS = ['up', 'down', 'left', 'right'];
const PLAIN = {
  optsOut: false,
  isControl: false,
  isInTopLayer: false,
  touchAction: 'auto',
  scroll: {},
};

const gestureAt = (depth, more?) => ({
  depth,
  wants: () => true,
  goesBefore: () => false,
  ...more,
});

/** The facts of a drag, with what is special about each element of its path. */
const factsOf = (path, more?) => ({
  direction: 'down',
  path: path.map((element) => ({ ...PLAIN, ...element })),
  isPrevented: false,
  hasSecondFinger: false,
  isUnstoppable: false,
  viewport: {},
  ...more,
});

/** The directions in which a gesture on the second element of `path` gets the drag. */
const wins = (path, more?, gesture = gestureAt(1)) =>
  DIRECTIONS.filter((direction) => decideDrag(factsOf(path, { ...more, direction }), [gesture]));

describe('who gets a drag', () => {
  it('is a gesture that wants it, on plain content', () => {
    expect(wins([{}, {}])).to.eql(DIRECTIONS);
    expect(wins([{}, {}], {}, gestureAt(1, { wants: () => false }))).to.eql([]);
  });

  it('is the gesture that wins ties, but only among those of one element', () => {
    const [inner, older, preferred] = [
      gestureAt(0),
      gestureAt(1),
      gestureAt(1, { winsTies: true }),
    ];
    expect(decideDrag(factsOf([{}, {}]), [older, preferred])).to.equal(preferred);
    expect(decideDrag(factsOf([{}, {}]), [preferred, inner])).to.equal(inner);
  });

  for (const fact of ['isControl', 'isInTopLayer']) {
    it(`is the content if ${fact}, but not for an element around the gesture`, () => {
      expect(wins([{ [fact]: true }, {}])).to.eql([]);
      expect(wins([{}, {}, { [fact]: true }])).to.eql(DIRECTIONS);
    });
  }

  it('is the content anywhere inside an element that opts out', () => {
    expect(wins([{ optsOut: true }, {}])).to.eql([]);
    expect(wins([{}, {}, { optsOut: true }])).to.eql([]);
  });

  for (const fact of ['isPrevented', 'hasSecondFinger', 'isUnstoppable']) {
    it(`is the content if ${fact}`, () => {
      expect(wins([{}, {}], { [fact]: true })).to.eql([]);
    });
  }

  for (const [touchAction, directions] of Object.entries({
    manipulation: DIRECTIONS,
    none: [],
    'pinch-zoom': [],
    'pan-x': ['left', 'right'],
    'pan-y pinch-zoom': ['up', 'down'],
    'pan-left pan-down': ['up', 'right'],
    'pan-right pan-up': ['down', 'left'],
  })) {
    it(`leaves a gesture only what touch-action: ${touchAction} leaves the browser`, () => {
      expect(wins([{ touchAction }, {}])).to.eql(directions);
      expect(wins([{}, { touchAction }, { touchAction }])).to.eql(DIRECTIONS);
    });
  }

  for (const [place, range, directions] of [
    ['at its start', { position: 0, length: 500 }, ['down', 'right']],
    ['in the middle', { position: 200, length: 500 }, []],
    ['a fraction from its start', { position: 0.5, length: 500 }, ['down', 'right']],
    ['a fraction from its end', { position: 499.25, length: 500 }, ['up', 'left']],
    ['bounced past its start', { position: -30, length: 500 }, ['down', 'right']],
    ['that overflows by rounding', { position: 0, length: 1 }, DIRECTIONS],
    ['reversed, at its start', { position: 0, length: 500, isReversed: true }, ['up', 'left']],
    [
      'reversed, at its end',
      { position: -499.5, length: 500, isReversed: true },
      ['down', 'right'],
    ],
  ]) {
    it(`leaves a gesture only the ways that a scroller ${place} cannot move`, () => {
      expect(wins([{ scroll: { x: range, y: range } }, {}])).to.eql(directions);
    });
  }

  it('lets a gesture go before one scroller, and not before another', () => {
    const scroller = { scroll: { y: { position: 200, length: 500 } } };
    const sheet = gestureAt(2, { goesBefore: (depth) => depth === 1 });
    expect(wins([{}, scroller, {}], {}, sheet)).to.eql(DIRECTIONS);
    expect(wins([scroller, scroller, {}], {}, sheet)).to.eql(['left', 'right']);
  });

  it('pans a zoomed page first, unless the browser may not pan there', () => {
    const viewport = { x: { position: 0, length: 180 }, y: { position: 300, length: 300 } };
    expect(wins([{}, {}], { viewport })).to.eql(['up', 'right']);
    expect(wins([{}, { touchAction: 'none' }], { viewport, isUnstoppable: true })).to.eql(
      DIRECTIONS,
    );
  });

  it('is the innermost gesture that wants it', () => {
    const facts = factsOf([{}, {}, {}, {}]);
    const [outer, middle] = [gestureAt(3), gestureAt(2)];
    const inner = gestureAt(1, { wants: () => false });
    expect(decideDrag(facts, [outer, inner, middle])).to.equal(middle);
  });

  it('is settled without asking a gesture that has lost to the content', () => {
    const gesture = gestureAt(1, { wants: () => expect.fail('It was asked.') });
    expect(wins([{ isControl: true }, {}], {}, gesture)).to.eql([]);
  });
});

describe('the direction of a drag', () => {
  it('is that of its longer side', () => {
    const offsets = [
      { x: 5, y: -9 },
      { x: -5, y: 9 },
      { x: -9, y: 5 },
      { x: 9, y: -5 },
    ];
    expect(offsets.map(directionOf)).to.eql(DIRECTIONS);
  });
});
