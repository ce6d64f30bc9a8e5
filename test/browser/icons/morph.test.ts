import { expect } from '@open-wc/testing';
import { createMorph } from '../../../src/icons/morph/create-morph.js';
import { BUILT_IN_ICONS } from '../../../src/icons/built-in.js';
import { drawingFromPath, findIcon } from '../../../src/icons/find-icon.js';

const SIZE = 96;
const STAR = 'M12 2l3 7h7l-5.5 5 2 8-6.5-4.5L5.5 22l2-8L2 9h7z';
const RING = 'M2 12a10 10 0 1 0 20 0 10 10 0 1 0-20 0zm5 0a5 5 0 1 1 10 0 5 5 0 1 1-10 0z';

/** One path for each corner of SVG's grammar. */
const PATHS = [
  STAR,
  RING,
  'M3 3h7v7H3zM14 3h7v7h-7zM3 14h18Q12 28 3 14',
  'M2 12C2 2 12 2 12 12s10 10 10 0V22H2',
  'M2 14q5-12 10 0t10 0T22 22z',
  'M4 12a8 4 30 1116 0A1 1 0 0 1 4 12',
  'm4,4 16,0-8.5.5 1e0,1.5E1z l4 8-6 0z',
  'M4 4A0 5 0 0 0 20 4 5 5 0 0 0 20 4L12 20',
  'M480-80 80-480l400-400 400 400z',
];

const context = new OffscreenCanvas(SIZE, SIZE).getContext('2d', { willReadFrequently: true });

/** The alpha of each pixel, as the browser itself paints the path. */
function paintedAlpha(path, fillOpacity, strokeWidth, place) {
  context.reset();
  place();
  const shape = new Path2D(path);
  Object.assign(context, { lineCap: 'round', lineJoin: 'round', lineWidth: strokeWidth });
  if (strokeWidth) context.stroke(shape);
  context.globalAlpha = fillOpacity;
  context.fill(shape);
  return context.getImageData(0, 0, SIZE, SIZE).data.filter((_, i) => i % 4 === 3);
}

const alphaOfIcon = ({ path, filled, stroked, mirrored, grid: [top, size] }, rtl = false) =>
  paintedAlpha(path, +filled, stroked ? 2 : 0, () => {
    if (rtl && mirrored) context.transform(-1, 0, 0, 1, SIZE, 0);
    context.scale(SIZE / size, SIZE / size);
    context.translate(0, -top);
  });

const alphaOfFrame = ({ path, fillOpacity, strokeWidth, rotation }) =>
  paintedAlpha(path, fillOpacity, strokeWidth, () => {
    context.setTransform(SIZE / 24, 0, 0, SIZE / 24, SIZE / 2, SIZE / 2);
    context.rotate((rotation * Math.PI) / 180);
  });

const differing = (a, b) => a.filter((alpha, i) => Math.abs(alpha - b[i]) > 140).length;

function expectTrueEnds(from, to, rtl = false) {
  const [a, b] = [findIcon(from), findIcon(to)];
  const morph = createMorph(a, b, rtl);
  const name = `${from} to ${to}`;
  expect(differing(alphaOfFrame(morph(0)), alphaOfIcon(a, rtl)), `start of ${name}`).to.be.below(4);
  expect(differing(alphaOfFrame(morph(1)), alphaOfIcon(b, rtl)), `end of ${name}`).to.be.below(4);
  const commands = (progress) => morph(progress).path.replace(/[^MC]/g, '');
  expect(commands(0)).to.equal(commands(1));
}

describe('path morphing', () => {
  it('starts and ends on the very icons, for every pair of built-in ones', () => {
    const names = Object.keys(BUILT_IN_ICONS);
    for (const from of names) for (const to of names) expectTrueEnds(from, to);
  });

  it('starts and ends on the very shapes, whatever their commands, points and holes', () => {
    const icons = [...PATHS, 'add', 'favorite'];
    for (const from of icons) for (const to of icons) expectTrueEnds(from, to);
  });

  it('mirrors an arrow right to left, and leaves a check as it is', () => {
    expectTrueEnds('menu', 'back', true);
    expectTrueEnds('add', 'check', true);
    expectTrueEnds('check', 'forward', true);
  });

  it('does not twist a shape that was drawn from another corner, the other way round', () => {
    const square = drawingFromPath('M4 4H20V20H4z');
    const middle = createMorph(square, drawingFromPath('M20 20V4H4V20z'))(0.5);
    expect(differing(alphaOfFrame(middle), alphaOfIcon(square))).to.equal(0);
  });

  it('opens a hole from a point', () => {
    const morph = createMorph(drawingFromPath(STAR), drawingFromPath(RING));
    const centre = (progress) => alphaOfFrame(morph(progress))[(SIZE / 2) * (SIZE + 1)];
    expect([centre(0), centre(0.5)]).to.eql([255, 0]);
  });
});
