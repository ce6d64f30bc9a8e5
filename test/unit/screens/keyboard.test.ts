import { expect } from 'chai';
import { planLifts } from '../../../src/screens/floating/plan-lifts.js';
import { measureKeyboard } from '../../../src/screens/keyboard/measure-keyboard.js';

const facts = (visual, rest = {}) => ({
  layout: { width: 400, height: 800 },
  visual: { width: 400, height: 800, offsetTop: 0, ...visual },
  overlayHeight: 0,
  ...rest,
});

describe('measuring the on-screen keyboard', () => {
  const keyboard = { height: 300, inset: 300, visibleTop: 0, visibleBottom: 500 };

  it('finds it in the difference between the two viewports', () => {
    expect(measureKeyboard(facts({ height: 500 }))).to.eql(keyboard);
  });

  it('finds one that overlays the content', () => {
    expect(measureKeyboard(facts({}, { overlayHeight: 300 }))).to.eql(keyboard);
  });

  it('finds none when it resizes the content, nor in a scrollbar or an empty viewport', () => {
    const layout = { width: 400, height: 500 };
    expect(measureKeyboard(facts({ height: 500 }, { layout }))).to.equal(undefined);
    expect(measureKeyboard(facts({ height: 783 }))).to.equal(undefined);
    expect(measureKeyboard(facts({ width: 0, height: 0 }))).to.equal(undefined);
  });

  it('takes off how far the browser has panned, but not a bounce beyond that', () => {
    const insetAt = (offsetTop) => measureKeyboard(facts({ height: 500, offsetTop })).inset;
    expect([-20, 120, 300, 340].map(insetAt)).to.eql([300, 180, 0, 0]);
    expect(measureKeyboard(facts({ height: 500, offsetTop: 120 }))).to.include({
      visibleTop: 120,
      visibleBottom: 620,
    });
  });

  it('does not take a zoom for a keyboard', () => {
    expect(measureKeyboard(facts({ width: 200, height: 400 }), keyboard)).to.equal(undefined);
  });

  it('changes nothing while the page is zoomed', () => {
    const zoomed = facts({ width: 200, height: 250, offsetTop: 90 });
    expect(measureKeyboard(zoomed, keyboard)).to.equal(keyboard);
    expect(measureKeyboard(zoomed)).to.equal(undefined);
  });
});

describe('lifting floating buttons', () => {
  const button = (top, left = 328) => ({ top, bottom: top + 56, left, right: left + 56 });
  const snackbar = { top: 656, bottom: 720, left: 16, right: 384 };

  it('leaves 16 pixels above what a button would overlap', () => {
    expect(planLifts([button(648)], [snackbar])).to.eql([64]);
  });

  it('leaves a button that is above, beside or below', () => {
    expect(planLifts([button(500), button(648, 400), button(730)], [snackbar])).to.eql([0, 0, 0]);
  });

  it('clears a snackbar that the keyboard has lifted it into', () => {
    const keyboard = { top: 500, bottom: Infinity, left: -Infinity, right: Infinity };
    const raised = { ...snackbar, top: 436, bottom: 500 };
    expect(planLifts([button(648)], [raised, keyboard])).to.eql([284]);
  });

  it('moves a column of buttons as one', () => {
    expect(planLifts([button(576), button(648)], [snackbar])).to.eql([64, 64]);
  });
});
