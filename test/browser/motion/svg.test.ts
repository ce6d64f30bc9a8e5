import { expect } from '@open-wc/testing';
import {
  changeBounds,
  circularReveal,
  elevationScale,
  explode,
  fade,
  scale,
  sharedAxis,
  slide,
  transition,
} from '../../../src/motion/index.js';
import { $, at, box, expectBox, mount, tidy } from '../../support/motion.js';
import { expectSeamlessStart } from '../../support/pictures.js';

const linear = { easing: 'linear' };

/** A drawing of 100 by 100 units, each of which is four pixels long before `style` applies. */
const drawing = (shapes, style = '') =>
  mount(
    `<div style="transform-origin: 0 0; ${style}">
      <svg id="root" viewBox="0 0 100 100" width="400" height="400" style="display: block">${shapes}</svg>
    </div>`,
  );

function set(id, attributes) {
  for (const [name, value] of Object.entries(attributes)) $(id).setAttribute(name, value);
}

const SQUARE = '<rect id="a" x="10" y="10" width="20" height="20" fill="red"/>';
const inGroups = (shapes) =>
  `<g id="outer" transform="translate(40 10) scale(.5)"><g id="inner" transform="rotate(90 30 30)">${shapes}</g></g>`;

describe('transition() in an <svg>', () => {
  afterEach(tidy);

  for (const [style, unit] of [
    ['', 4],
    ['scale: .5', 2],
  ]) {
    it(`moves a shape under a viewBox, at ${unit} pixels to the unit`, () => {
      const svg = drawing(SQUARE, style);
      const run = transition(svg, () => set('a', { x: 70 }), changeBounds(linear));
      for (const progress of [0, 0.5]) {
        at(run, progress);
        expectBox($('a'), { left: (10 + 60 * progress) * unit, top: 10 * unit, width: 20 * unit });
      }
    });
  }

  it('moves a shape in a viewBox that is stretched', () => {
    const svg = drawing(SQUARE);
    set('root', { viewBox: '0 0 100 200', preserveAspectRatio: 'none' });
    at(
      transition(svg, () => set('a', { x: 70, y: 110 }), changeBounds(linear)),
      0.5,
    );
    expectBox($('a'), { left: 160, top: 120 });
  });

  it('starts every kind of shape where it was, and as large', async () => {
    const svg = drawing(`
      <rect id="bar" x="5" y="80" width="10" height="15" rx="3" stroke="blue" fill="red"/>
      <circle id="dot" cx="30" cy="80" r="4"/>
      <path id="path" d="M50 70h10v10z" fill="green"/>
      <text id="text" x="70" y="80" font-size="8">Text</text>
      <g id="group" transform="translate(5 5)"><rect width="8" height="8"/></g>
      ${inGroups(SQUARE)}`);
    const update = () => {
      set('bar', { y: 30, height: 65 });
      set('dot', { r: 12 });
      set('path', { d: 'M50 40h30v20z' });
      set('text', { y: 95 });
      set('group', { transform: 'translate(20 20)' });
      set('outer', { transform: 'translate(60 0) scale(.5)' });
      set('a', { x: 40, width: 40 });
    };
    const effect = changeBounds({ ...linear, targets: ':not(#group *)' });
    at(await expectSeamlessStart(() => transition(svg, update, effect)), 0.5);
    const center = ({ left, width }) => left + width / 2;
    expect($('bar').getBBox().height).to.be.closeTo(40, 0.1);
    expectBox($('dot'), { width: 64 });
    expect(center(box($('dot')))).to.be.closeTo(120, 1);
  });

  it('leaves a group in place when only its content grows', () => {
    const svg = drawing(`<g id="group">${SQUARE}</g>`);
    const grow = () =>
      $('group').insertAdjacentHTML('beforeend', '<circle cx="80" cy="80" r="9"/>');
    at(transition(svg, grow, changeBounds()), 0);
    expectBox($('a'), { left: 40, top: 40, width: 80 });
  });

  it('continues from the size on screen when it is interrupted', () => {
    const svg = drawing('<circle id="dot" cx="50" cy="50" r="10"/>');
    const resize = (r) => transition(svg, () => set('dot', { r }), changeBounds(linear));
    at(resize(30), 0.5);
    at(resize(5), 0);
    expectBox($('dot'), { left: 120, top: 120, width: 160 });
  });

  it('starts every exit from the picture on screen, and leaves nothing behind', async () => {
    for (const effect of [fade, slide, explode, circularReveal, elevationScale, sharedAxis]) {
      const svg = drawing(SQUARE + inGroups('<circle id="dot" cx="50" cy="50" r="20"/>'));
      const [square, dot] = [$('a'), $('dot')];
      const before = [box(square), box(dot)];
      const remove = () => [square, dot].forEach((shape) => shape.remove());
      const run = at(transition(svg, remove, effect({ targets: 'rect, circle' })), 0);
      [square, dot].forEach((shape, index) => expectBox(shape, before[index]));
      run.finish();
      expect(svg.querySelector('rect, circle'), effect.name).to.be.null;
      tidy();
    }
    const svg = drawing(SQUARE);
    await expectSeamlessStart(() => transition(svg, () => $('a').remove(), circularReveal()));
  });

  it('keeps the transforms of groups that are removed around an exiting shape', () => {
    const svg = drawing(inGroups(SQUARE));
    const square = $('a');
    const before = box(square);
    at(
      transition(svg, () => $('outer').remove(), fade({ targets: 'rect' })),
      0,
    );
    expectBox(square, before);
  });

  it('slides a shape by the height of the drawing', () => {
    const svg = drawing('', 'scale: .5');
    const add = () => (svg.innerHTML = SQUARE);
    at(transition(svg, add, slide()), 0);
    expectBox($('a'), { left: 20, top: 220 });
  });

  it('scales an entering shape about its centre, with or without a transform of its own', () => {
    const svg = drawing('');
    const add = () => {
      svg.innerHTML = `${SQUARE}
        <rect id="b" width="20" height="20" transform="translate(70 50) rotate(90)"/>
        <rect id="c" x="10" y="70" width="20" height="20" style="transform-box: fill-box; transform-origin: center"/>`;
    };
    at(transition(svg, add, scale({ from: 0.5 })), 0);
    expectBox($('a'), { left: 60, top: 60, width: 40 });
    expectBox($('b'), { left: 220, top: 220, width: 40 });
    expectBox($('c'), { left: 60, top: 300, width: 40 });
  });

  it('moves HTML inside a <foreignObject>', () => {
    drawing(
      '<foreignObject width="100" height="100"><div id="list"><p id="a" style="margin: 0; height: 10px"></p></div></foreignObject>',
    );
    const push = () => ($('a').style.marginLeft = '50px');
    $('a').style.width = '10px';
    at(transition($('list'), push, changeBounds(linear)), 0.5);
    expect(parseFloat(getComputedStyle($('a')).translate)).to.be.closeTo(-25, 0.1);
  });

  it('plays the exit of a whole <svg> at its size, under a scaled ancestor', () => {
    const svg = drawing(SQUARE, 'scale: .5');
    at(
      transition(svg.parentNode, () => svg.remove(), fade()),
      0,
    );
    expectBox(svg, { left: 0, top: 0, width: 200, height: 200 });
  });
});
