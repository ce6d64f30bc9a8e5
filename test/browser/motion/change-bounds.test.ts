import { expect } from '@open-wc/testing';
import {
  arc,
  changeBounds,
  changeTransform,
  fade,
  materialArc,
  together,
  transition,
} from '../../../src/motion/index.js';
import {
  $,
  at,
  box,
  expectBox,
  expectColor,
  list,
  mount,
  pixels,
  tidy,
  timings,
} from '../../support/motion.js';

const steady = { duration: 1000, easing: 'linear' };
const reverse = (root) => () => root.append(...[...root.children].reverse());

function textBox(element) {
  const range = new Range();
  range.selectNodeContents(element);
  return range.getBoundingClientRect();
}

describe('changeBounds()', () => {
  afterEach(tidy);

  const ancestors = {
    'a scaled ancestor': 'transform: scale(0.5, 1.25); transform-origin: 0 0',
    'a turned and skewed ancestor':
      'transform: translate(90px, 60px) skewX(10deg); rotate: 25deg; scale: 0.8',
    'a zoomed ancestor': 'zoom: 1.5',
    'a right-to-left ancestor': 'direction: rtl',
  };
  for (const [name, style] of Object.entries(ancestors)) {
    it(`starts within 1 px of the old picture under ${name}, inside two scrollers`, () => {
      const outer =
        mount(`<div style="${style}"><div id="one" style="height: 240px; overflow: auto"><div style="height: 60px"></div>
        <div id="two" style="height: 220px; overflow: auto"><div style="height: 50px"></div><div id="slot" style="height: 400px"></div></div></div></div>`);
      const root = outer.querySelector('#slot').appendChild(list('abcd'));
      [$('one').scrollTop, $('two').scrollTop] = [35, 45];
      const rows = [...root.children];
      const before = rows.map(box);
      const update = () => {
        reverse(root)();
        rows[1].remove();
        rows[2].style.cssText = 'width: 120px; height: 70px';
        $('two').scrollTop = 20;
      };
      const run = at(transition(root, update, together(steady, changeBounds(), fade())), 0);
      rows.forEach((element, index) => expectBox(element, before[index]));
      at(run, 1);
      const last = [rows[0], rows[2]].map(box);
      run.finish();
      [rows[0], rows[2]].forEach((element, index) => expectBox(element, last[index], 0.1));
    });
  }

  it('keeps corners round, borders even and text unsquashed while a box changes size', async () => {
    const root =
      mount(`<div id="root" style="background: white; height: 300px"><div id="a" style="box-sizing: border-box; width: 100px; height: 60px;
      border: 6px solid blue; border-radius: 24px; background: red">Hi</div><div id="b" style="height: 20px"></div></div>`);
    const text = textBox($('a'));
    const grow = () => Object.assign($('a').style, { width: '380px', height: '100px' });
    at(transition(root, grow, changeBounds(steady)), 0.5);
    expectBox($('a'), { left: 0, top: 0, width: 240, height: 80 });
    expectBox($('b'), { top: 80 });
    expectBox(textBox($('a')), text, 0.1);
    const color = await pixels();
    // The corner is a circle of 24 px: its border crosses the diagonal from 7 px to 11.3 px.
    expectColor(color(234, 74), [255, 255, 255], 'outside the corner');
    expectColor(color(230, 70), [0, 0, 255], 'the corner');
    expectColor(color(226, 66), [255, 0, 0], 'inside the corner');
    for (const [x, y] of [
      [235, 40],
      [120, 75],
    ])
      expectColor(color(x, y), [0, 0, 255], 'the border');
    for (const [x, y] of [
      [232, 40],
      [120, 72],
    ])
      expectColor(color(x, y), [255, 0, 0], 'the fill');
  });

  const layouts = {
    'a wrapping flex row': 'display: flex; flex-wrap: wrap; gap: 8px; justify-content: center',
    'a grid': 'display: grid; grid-template-columns: repeat(3, 1fr); gap: 8px',
    'blocks whose margins collapse': '--margin: 12px',
  };
  for (const [name, style] of Object.entries(layouts)) {
    it(`goes from the old boxes to the resting ones when an item grows in ${name}`, () => {
      const items = [...'abcde'].map(
        (id) =>
          `<div id="${id}" style="min-width: 100px; height: 40px; margin: var(--margin, 0)"></div>`,
      );
      const root = mount(`<div id="root" style="${style}">${items.join('')}</div>`);
      const boxes = () => [...root.children].map(box);
      const before = boxes();
      const grow = () =>
        Object.assign($('b').style, { minWidth: '250px', height: '90px', gridColumn: 'span 2' });
      const run = at(transition(root, grow, changeBounds(steady)), 0);
      boxes().forEach((now, index) => expectBox(now, before[index]));
      at(run, 1);
      const last = boxes();
      run.finish();
      boxes().forEach((now, index) => expectBox(now, last[index], 0.1));
    });
  }

  it('does not move a nested target twice', () => {
    const root = mount(`<div id="root"><div style="height: 100px"></div><div id="group">
      <div id="a" style="height: 20px"></div><div id="b" style="height: 20px"></div><div id="c" style="height: 20px"></div></div></div>`);
    const update = () => reverse(root)() ?? reverse($('group'))();
    at(transition(root, update, changeBounds({ ...steady, targets: 'div' })), 0.5);
    expectBox($('a'), { top: 70 });
    expectBox($('b'), { top: 70 });
    expect(timings($('b'))).to.be.empty;
  });

  it("keeps an element's own transform and translate, and shares a move with changeTransform()", () => {
    const root = list('ab');
    $('a').style.cssText += 'translate: 10% 5px; transform: rotate(10deg)';
    const before = box($('a'));
    const update = () => reverse(root)() ?? ($('a').style.transform = 'translateX(80px)');
    const run = at(
      transition(root, update, together(steady, changeBounds(), changeTransform())),
      0,
    );
    expectBox($('a'), before);
    at(run, 1);
    expectBox($('a'), { left: 100, top: 45 });
  });

  it('moves words, which are inline', () => {
    const root = mount('<p id="root"><span id="a">one</span><span>twothree</span></p>');
    const before = box($('a'));
    at(transition(root, reverse(root), changeBounds(steady)), 0);
    expectBox($('a'), { left: before.left, top: before.top });
  });

  it('follows a path', () => {
    const middle = (path) => {
      const root = mount(
        '<div id="root" style="height: 300px"><div id="a" style="width: 10px; height: 10px"></div></div>',
      );
      const move = () => (($('a').style.margin = '0 200px'), (root.style.paddingTop = '200px'));
      at(transition(root, move, changeBounds({ ...steady, path })), 0.5);
      const found = box($('a'));
      tidy();
      return found;
    };
    expectBox(middle(), { left: 100, top: 100 });
    expectBox(middle(materialArc()), { left: 50, top: 150 });
    const sag = (3 / 8) * 100 * Math.tan((35 * Math.PI) / 180);
    expectBox(middle(arc()), { left: 100 - sag, top: 100 + sag });
  });

  it('leaves sticky and fixed elements in their place, and on top, on a scrolled page', () => {
    const rows = [...'abcdefghijklmnopqrstuvwxyz'].map(
      (id) => `<div id="${id}" style="height: 100px; background: red"></div>`,
    );
    const root = mount(
      `<div id="root" style="overflow-anchor: none"><div id="bar" style="position: sticky; top: 0; height: 50px; background: blue"></div>${rows.join('')}</div>`,
    );
    $('e').innerHTML =
      '<div id="badge" style="position: fixed; left: 300px; top: 200px; width: 20px; height: 20px"></div>';
    scrollTo(0, 300);
    const run = transition(root, () => $('bar').after($('h')), changeBounds(steady));
    for (const progress of [0, 0.5, 1]) {
      at(run, progress);
      expectBox($('e'), { top: 150 + 100 * progress });
      expectBox($('bar'), { top: 0 });
      expectBox($('badge'), { left: 300, top: 200 });
      expect(document.elementFromPoint(100, 25).id).to.equal('bar');
    }
  });

  it('leaves a fixed backdrop behind what moves', () => {
    const root = list('ab', 'position: relative; width: 400px; height: 300px');
    root.insertAdjacentHTML(
      'beforebegin',
      '<div style="position: fixed; top: 0; width: 400px; height: 300px"></div>',
    );
    at(transition(root, reverse(root), changeBounds(steady)), 0);
    expect(document.elementFromPoint(100, 20).id).to.equal('a');
  });

  it('clips what is leaving to its scroller', async () => {
    const root = list('abc', 'height: 60px; overflow: hidden');
    root.parentNode.style.cssText += 'background: white; height: 200px';
    $('b').style.background = 'red';
    at(
      transition(root, () => $('b').remove(), fade(steady)),
      0,
    );
    const color = await pixels();
    expectColor(color(100, 50), [255, 0, 0], 'inside');
    expectColor(color(100, 70), [255, 255, 255], 'outside');
  });
});
