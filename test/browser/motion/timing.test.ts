import { expect } from '@open-wc/testing';
import { anticipate, bounce, fade, overshoot, spring } from '../../../src/motion/index.js';
import { resolveTiming } from '../../../src/motion/run/timing.js';
import { mount, tidy } from '../../support/motion.js';

/** What the browser makes of an easing at a share of the time. */
function eased(easing, time, element = document.body) {
  const animation = new Animation(
    new KeyframeEffect(null, null, {
      ...resolveTiming(element, { easing, duration: 1000 }),
      fill: 'both',
    }),
  );
  animation.currentTime = time * 1000;
  return animation.effect.getComputedTiming().progress;
}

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
      expect(resolveTiming(document.body, { easing: ease }).duration).to.equal(ease.duration);
    }
    expect(spring('expressive-fast')(0.3)).to.equal(
      spring({ stiffness: 800, dampingRatio: 0.6 })(0.3),
    );
  });

  it('reads tokens from the page, and falls back when they are missing or broken', () => {
    const root =
      mount(`<div style="--md-sys-motion-duration-long1: .2s; --md-sys-motion-easing-standard: ease-in;
      --md-sys-motion-duration-long2: soon; --md-sys-motion-easing-legacy: wobbly"></div>`);
    expect(resolveTiming(root, { duration: 'long1' })).to.eql({
      duration: 200,
      delay: 0,
      easing: 'ease-in',
    });
    expect(resolveTiming(root, { duration: 'long2', easing: 'legacy' })).to.include({
      duration: 500,
      easing: 'cubic-bezier(.4,0,.2,1)',
    });
    const lengths = ['short1', 'medium4', 'long4', 'extra-long1', 'extra-long4'].map(
      (duration) => resolveTiming(root, { duration }).duration,
    );
    expect(lengths).to.eql([50, 400, 600, 700, 1000]);
  });

  // Only a browser can say which CSS easings are valid.
  it('refuses an unknown easing by name', () => {
    expect(() => fade({ easing: 'wobbly' }))
      .to.throw('easing cannot be')
      .with.property('code', 'bad-option');
  });
});
