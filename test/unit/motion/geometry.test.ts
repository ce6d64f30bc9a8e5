import { expect } from '@open-wc/testing';
import { fitPicture } from '../../../src/motion/geometry/object-fit.js';
import { samplePath } from '../../../src/motion/geometry/path.js';
import {
  anticipate,
  arc,
  bounce,
  circularPropagation,
  fade,
  materialArc,
  overshoot,
  sidePropagation,
  slide,
  spring,
} from '../../../src/motion/index.js';
import { timingOf } from '../../../src/motion/run/timing.js';
import { mount, tidy } from '../../support/motion.js';

const reference = async (name) =>
  (await fetch(new URL(`reference/${name}.json`, import.meta.url))).json();
const point = (pair) => pair && { x: pair[0], y: pair[1] };

function expectPoint(actual, [x, y], what) {
  expect(Math.hypot(actual.x - x, actual.y - y), JSON.stringify(what)).to.be.below(0.002);
}

/** What the browser makes of an easing at a share of the time. */
function eased(easing, time, element = document.body) {
  const animation = new Animation(
    new KeyframeEffect(null, null, {
      ...timingOf(element, { easing, duration: 1000 }),
      fill: 'both',
    }),
  );
  animation.currentTime = time * 1000;
  return animation.effect.getComputedTiming().progress;
}

describe('paths', () => {
  it("bend as Android's ArcMotion does, in all 64 reference cases", async () => {
    const { arcMotion } = await reference('arc-motion');
    expect(arcMotion).to.have.length(64);
    for (const example of arcMotion) {
      const [one, two] = arc(example)(point(example.start), point(example.end));
      expectPoint(one, example.platform.control1, example);
      expectPoint(two, example.platform.control2, example);
    }
  });

  it("bend as Material's arc does, in all 13 reference cases", async () => {
    const { materialArcMotion } = await reference('arc-motion');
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
    it(`gives Android's delay in all 60 ${kind} reference cases`, async () => {
      const examples = (await reference('propagation'))[kind];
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

describe('timing', () => {
  afterEach(tidy);

  it('draws the emphasized curve as its two cubics', () => {
    expect(eased('emphasized', 1 / 6)).to.be.closeTo(0.4, 0.002);
    // The middle of each cubic.
    expect(eased('emphasized', 0.089583)).to.be.closeTo(0.0725, 0.002);
    expect(eased('emphasized', 0.317708)).to.be.closeTo(0.8575, 0.002);
  });

  it("follows Android's formulas for bounce, overshoot and anticipate", () => {
    expect(anticipate()(0.5)).to.equal(-0.125);
    expect(overshoot()(0.5)).to.equal(1.125);
    expect(bounce()(0.54719 / 1.1226)).to.be.closeTo(0.7, 1e-9);
    for (const [name, ease] of Object.entries({ bounce, overshoot, anticipate })) {
      for (const time of [0.13, 0.5, 0.77])
        expect(eased(name, time)).to.be.closeTo(ease()(time), 0.002);
      expect(eased(name, 1)).to.equal(1);
    }
  });

  it('moves a spring as integrating its equation does, and lasts until it rests', () => {
    for (const [stiffness, dampingRatio] of [
      [800, 0.6],
      [1600, 1],
      [300, 2],
    ]) {
      const ease = spring({ stiffness, dampingRatio });
      let [position, speed] = [0, 0];
      for (let step = 0; step < 10_000; step++) {
        speed +=
          (stiffness * (1 - position) - 2 * dampingRatio * Math.sqrt(stiffness) * speed) * 1e-5;
        position += speed * 1e-5;
      }
      expect(ease(100 / ease.duration)).to.be.closeTo(position, 0.001);
      expect(ease(0.999)).to.be.closeTo(1, 0.002);
      expect(timingOf(document.body, { easing: ease }).duration).to.equal(ease.duration);
    }
    expect(spring('expressive-fast')(0.3)).to.equal(
      spring({ stiffness: 800, dampingRatio: 0.6 })(0.3),
    );
  });

  it('reads tokens from the page, and falls back when they are missing or broken', () => {
    const root =
      mount(`<div style="--md-sys-motion-duration-long1: .2s; --md-sys-motion-easing-standard: ease-in;
      --md-sys-motion-duration-long2: soon; --md-sys-motion-easing-legacy: wobbly"></div>`);
    expect(timingOf(root, { duration: 'long1' })).to.eql({
      duration: 200,
      delay: 0,
      easing: 'ease-in',
    });
    expect(timingOf(root, { duration: 'long2', easing: 'legacy' })).to.include({
      duration: 500,
      easing: 'cubic-bezier(.4,0,.2,1)',
    });
    const lengths = ['short1', 'medium4', 'long4', 'extra-long1', 'extra-long4'].map(
      (duration) => timingOf(root, { duration }).duration,
    );
    expect(lengths).to.eql([50, 400, 600, 700, 1000]);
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
    easing: () => fade({ easing: 'wobbly' }),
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
