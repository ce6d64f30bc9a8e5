import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { fitPicture } from '../../../src/motion/geometry/object-fit.js';
import { samplePath } from '../../../src/motion/geometry/path.js';
import { isSameSize, isSignificant, touches } from '../../../src/motion/geometry/rect.js';
import {
  arc,
  circularPropagation,
  fade,
  materialArc,
  sidePropagation,
  slide,
  spring,
} from '../../../src/motion/index.js';

const reference = (name) =>
  JSON.parse(readFileSync(new URL(`reference/${name}.json`, import.meta.url), 'utf8'));
const point = (pair) => pair && { x: pair[0], y: pair[1] };

function expectPoint(actual, [x, y], what) {
  expect(Math.hypot(actual.x - x, actual.y - y), JSON.stringify(what)).to.be.below(0.002);
}

describe('paths', () => {
  it("bend as Android's ArcMotion does, in all 64 reference cases", () => {
    const { arcMotion } = reference('arc-motion');
    expect(arcMotion).to.have.length(64);
    for (const example of arcMotion) {
      const [one, two] = arc(example)(point(example.start), point(example.end));
      expectPoint(one, example.platform.control1, example);
      expectPoint(two, example.platform.control2, example);
    }
  });

  it("bend as Material's arc does, in all 13 reference cases", () => {
    const { materialArcMotion } = reference('arc-motion');
    expect(materialArcMotion).to.have.length(13);
    for (const { start, end, control } of materialArcMotion) {
      const [one, two] = materialArc()(point(start), point(end));
      // A cubic's controls lie two thirds of the way to those of the same quadratic.
      const raised = (from) => from.map((value, axis) => value + ((control[axis] - value) * 2) / 3);
      expectPoint(one, raised(start));
      expectPoint(two, raised(end));
    }
  });

  it('are travelled at an even speed', () => {
    const points = samplePath((from) => [from, from], { x: 0, y: 0 }, { x: 100, y: 0 });
    for (const { x, offset } of points) expect(x).to.be.closeTo(offset * 100, 1e-9);
  });
});

describe('propagation', () => {
  for (const [kind, create] of [
    ['circular', circularPropagation],
    ['side', sidePropagation],
  ]) {
    it(`gives Android's delay in all 60 ${kind} reference cases`, () => {
      const examples = reference('propagation')[kind];
      expect(examples).to.have.length(60);
      for (const example of examples) {
        const input = {
          ...example,
          center: point(example.viewCenter),
          epicenter: point(example.epicenter),
        };
        expect(create(example)(input), JSON.stringify(example)).to.equal(example.startDelay);
      }
    });
  }
});

describe('rectangles', () => {
  const square = (left, top, side = 10) => ({ left, top, width: side, height: side });

  it('touch when they overlap or share an edge, and not when they are apart', () => {
    expect(touches(square(0, 0), square(5, 5))).to.be.true;
    expect(touches(square(0, 0), square(10, 0))).to.be.true;
    expect(touches(square(0, 0), square(11, 0))).to.be.false;
    expect(touches(square(0, 0), square(0, -11))).to.be.false;
  });

  it('count a difference of up to half a pixel as rounding', () => {
    expect(isSignificant({ x: 0.5, y: 0 })).to.be.false;
    expect(isSignificant({ x: 0, y: -0.6 })).to.be.true;
    expect(isSameSize(square(0, 0), square(50, 50, 10.25))).to.be.true;
    expect(isSameSize(square(0, 0), square(0, 0, 11))).to.be.false;
  });
});

describe('a picture', () => {
  it('is placed as object-fit and object-position place it', () => {
    const fit = (mode, position = '50% 50%') =>
      Object.values(
        fitPicture({ width: 200, height: 100 }, { width: 100, height: 100 }, mode, position),
      );
    expect(fit('cover')).to.eql([-50, 0, 200, 100]);
    expect(fit('contain')).to.eql([0, 25, 100, 50]);
    expect(fit('fill')).to.eql([0, 0, 100, 100]);
    expect(fit('scale-down', 'calc(100% - 10px) 4px')).to.eql([-10, 4, 100, 50]);
  });
});

describe('a bad option', () => {
  const cases = {
    maximumAngle: () => arc({ maximumAngle: 91 }),
    minimumVerticalAngle: () => arc({ minimumVerticalAngle: -1 }),
    minimumHorizontalAngle: () => arc({ minimumHorizontalAngle: NaN }),
    speed: () => circularPropagation({ speed: 0 }),
    side: () => sidePropagation({ side: 'north' }),
    duration: () => fade({ duration: -1 }),
    delay: () => fade({ delay: Infinity }),
    mode: () => fade({ mode: 'sideways' }),
    path: () => fade({ path: 'arc' }),
    edge: () => slide({ edge: 'up' }),
    spring: () => spring('boing'),
    stiffness: () => spring({ stiffness: 0 }),
  };
  for (const [name, create] of Object.entries(cases)) {
    it(`is refused by name: ${name}`, () => {
      expect(create).to.throw(`${name} cannot be`).with.property('code', 'bad-option');
    });
  }
});
