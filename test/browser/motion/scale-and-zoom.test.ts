import { expect } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import '../../../src/elements/container-transform/define.js';
import '../../../src/elements/fab-morph/define.js';
import '../../../src/elements/nav-action/define.js';
import '../../../src/elements/reveal-panel/define.js';
import '../../../src/elements/touch-ripple/define.js';
import { convertPoint, convertRect, VIEWPORT } from '../../../src/motion/dom/coordinates.js';
import { boxOf } from '../../../src/motion/dom/measure.js';
import { push } from '../../../src/motion/effects/visibility/push.js';
import {
  capture,
  changeBounds,
  circularReveal,
  explode,
  fade,
  slide,
  transition,
} from '../../../src/motion/index.js';
import { $, at, expectBox, mount, tidy } from '../../support/motion.js';
import { expectSeamlessStart } from '../../support/pictures.js';
import { finishMotion, frames, part, shell } from '../elements/bar-helpers.js';

/** Each of these draws its content at half its size, from the viewport's corner. */
const SURROUNDINGS = {
  transform: 'transform: scale(.5); transform-origin: 0 0',
  zoom: 'zoom: .5',
};

const firstValueOf = (element, name) =>
  element
    .getAnimations()
    .find(({ effect }) => name in effect.getKeyframes()[0])
    .effect.getKeyframes()[0][name];

/** The centre of the circle with which an element is being revealed. */
const revealCenterOf = (element) =>
  /at (\S+)px (\S+)px/.exec(firstValueOf(element, 'clipPath')).slice(1).map(Math.round);

describe('coordinates', () => {
  afterEach(tidy);

  it('convert through a rotation, a scale and a zoom, and back', () => {
    mount(`<div style="rotate: 90deg; translate: 300px; transform-origin: 0 0; scale: .5">
      <div style="zoom: 4; padding: 10px"><div id="a" style="width: 50px; height: 20px"></div></div>
    </div>`);
    const { x, y } = convertPoint({ x: 5, y: 0 }, $('a'), VIEWPORT);
    expect([x, y].map(Math.round)).to.eql([280, 30]);
    const ownBox = convertRect(boxOf($('a')), VIEWPORT, $('a'));
    expectBox(ownBox, { left: 0, top: 0, width: 50, height: 20 }, 0.1);
  });

  it('move an element that has a zoom of its own', () => {
    const root = mount('<div id="root"><div id="a" style="zoom: 2; height: 20px"></div></div>');
    at(
      transition(root, () => (root.style.paddingTop = '100px'), changeBounds()),
      0,
    );
    expectBox(boxOf($('a')), { top: 0 });
  });
});

for (const [name, style] of Object.entries(SURROUNDINGS)) {
  const halved = (markup) => mount(`<div style="width: 400px; ${style}">${markup}</div>`);
  const ROW = '<div id="a" style="height: 40px"></div>';
  const root = (content) => halved(`<div id="root" style="height: 200px">${content}</div>`);

  describe(`under a ${name}`, () => {
    afterEach(tidy);

    it('a move starts in place, also through a parent that has no box', () => {
      const list = root(`<div style="display: contents">${ROW}</div>`);
      at(
        transition(list, () => (list.style.paddingTop = '100px'), changeBounds()),
        0,
      );
      expectBox(boxOf($('a')), { top: 0 });
    });

    it('a move starts in place inside a modal dialog, which escapes a transform', () => {
      const dialog = halved(
        `<dialog id="root" style="margin: 0; padding: 0; border: 0">${ROW}Text</dialog>`,
      );
      dialog.showModal();
      at(
        transition(dialog, () => (dialog.style.paddingTop = '100px'), changeBounds()),
        0,
      );
      expectBox(boxOf($('a')), { top: 0 });
    });

    it('a scroll during a slow update is not taken for a move', async () => {
      const list = root(`<div style="height: 100px"></div>${ROW}<div style="height: 400px"></div>`);
      list.style.overflow = 'auto';
      const captured = capture(list);
      list.scrollTop = 80;
      await new Promise((resolve) => list.addEventListener('scroll', resolve));
      list.style.paddingLeft = '20px';
      at(captured.play(changeBounds()), 0);
      expectBox(boxOf($('a')), { left: 0, top: 10 });
    });

    it('a panel opens from the centre of its <fab-morph>', async () => {
      halved(`<reveal-panel id="panel" style="position: absolute; top: 0; width: 400px; height: 200px"></reveal-panel>
        <fab-morph id="fab" for="panel" label="Add" style="position: absolute; left: 272px; top: 72px"></fab-morph>`);
      await Promise.all([$('fab').updateComplete, $('panel').updateComplete]);
      $('fab').shadowRoot.querySelector('button').click();
      await $('panel').updateComplete;
      expect(revealCenterOf($('panel'))).to.eql([300, 100]);
    });

    it('what is in view animates, however far down it is laid out', () => {
      const list = root(`<div style="height: ${innerHeight * 1.5}px"></div>${ROW}`);
      const row = $('a');
      transition(list, () => row.remove(), fade());
      expect(row.isConnected).to.be.true;
    });

    it('an exit keeps its place and its exact width', () => {
      const list = root('<p id="a" style="margin: 20px; width: 100.4px; height: 40px"></p>');
      const row = $('a');
      const before = boxOf(row);
      at(
        transition(list, () => row.remove(), fade()),
        0,
      );
      expectBox(boxOf(row), before, 0.1);
    });

    it('slides and explosions go as far as the root is large', () => {
      const startOf = (effect) => {
        const list = root('');
        at(
          transition(list, () => (list.innerHTML = ROW), effect),
          0,
        );
        const box = boxOf($('a'));
        tidy();
        return box;
      };
      expectBox(startOf(slide()), { left: 0, top: 100 });
      expectBox(startOf(push()), { left: 200, top: 0 });
      expectBox(startOf(explode()), { left: 0, top: -Math.hypot(100, 50) });
    });

    it('a circular reveal starts at its epicentre, on an element that is scaled itself', () => {
      const list = root('');
      const add = () => {
        list.innerHTML = ROW;
        Object.assign($('a').style, { scale: 2, transformOrigin: '0 0' });
      };
      transition(list, add, circularReveal({ epicenter: { x: 30, y: 10 } }));
      expect(revealCenterOf($('a'))).to.eql([30, 10]);
    });

    it('a ripple and a panel start under the pointer', async () => {
      halved(`<div style="position: relative; height: 200px"><touch-ripple id="ripple"></touch-ripple></div>
        <reveal-panel id="panel" origin="press" style="position: absolute; top: 0; width: 400px; height: 200px"></reveal-panel>`);
      await Promise.all([$('ripple').updateComplete, $('panel').updateComplete]);
      await sendMouse({ type: 'click', position: [150, 20] });
      await resetMouse();
      const wave = $('ripple')
        .shadowRoot.getAnimations()
        .find((animation) => animation.constructor === Animation);
      const centers = wave.effect.getKeyframes().map(({ transform, width }) => {
        const { e, f } = new DOMMatrix(transform);
        return [e, f].map((corner) => Math.round(corner + parseFloat(width) / 2));
      });
      expect(centers).to.eql([
        [300, 40],
        [200, 100],
      ]);

      $('panel').show();
      await $('panel').updateComplete;
      expect(revealCenterOf($('panel'))).to.eql([300, 40]);
    });

    it("the app bar's menu opens at its button", async () => {
      const { appBar } = await shell(
        '<nav-destination route="/"><nav-action label="Share" show="never"></nav-action></nav-destination>',
        { layout: `width: 800px; ${style}` },
      );
      part(appBar, 'more').click();
      await frames();
      finishMotion(appBar);
      const [button, menu] = ['more', 'menu'].map((name) => boxOf(part(appBar, name)));
      expect(menu.left + menu.width).to.be.closeTo(button.left + button.width, 1);
    });

    it('a <container-transform> starts as its card', async function () {
      // WebKit draws the copy in the right place under a zoom, but blurred.
      if (name === 'zoom' && !document.body.currentCSSZoom) this.skip();
      halved(`<container-transform id="tag" style="display: block; margin: 40px">
          <div style="width: 200px; height: 80px; background: red"></div>
          <div slot="open" style="height: 300px; background: blue"></div>
        </container-transform>
        <div style="height: 40px; background: green"></div>`);
      await $('tag').updateComplete;
      await expectSeamlessStart(async () => {
        $('tag').show();
        await $('tag').updateComplete;
        return $('tag').run;
      });
    });
  });
}
