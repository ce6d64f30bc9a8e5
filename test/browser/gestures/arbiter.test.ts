import { expect, fixtureSync } from '@open-wc/testing';
import { watchDrags } from '../../../src/gestures/arbiter.js';
import { drag } from '../../support/drag.js';
import { imitateTouch } from '../../support/imitate-touch.js';

const FILL = 'display: block; box-sizing: border-box; width: 300px; height: 100px; margin: 0';

describe('the arbiter', () => {
  let root, log, stop;

  /** Puts `content` inside a gesture that wants drags to the right, and gives its first element. */
  function watch(content) {
    root = fixtureSync(`<div style="position: fixed; top: 0; left: 0">${content}</div>`);
    log = [];
    stop = watchDrags(root, {
      wants: (direction) => direction === 'right',
      start: () => ({
        move() {},
        release: ({ x, y }) => log.push(`release ${x} ${y}`),
        cancel: () => log.push('cancel'),
      }),
    });
    root.addEventListener('click', ({ target }) => log.push(`click ${target.localName}`));
    return root.firstElementChild;
  }
  afterEach(() => stop());

  describe('with a mouse', () => {
    async function dragRight(from = [12, 50]) {
      const release = await drag(from, [200, 20]);
      await release();
      return log.filter((line) => line.startsWith('release'));
    }

    it('gives a drag on text to the gesture, in two dimensions, with no click or selection', async () => {
      watch(`<p style="${FILL}; line-height: 100px">Some words that could be selected</p>`);
      await dragRight();
      expect([log, String(getSelection())]).to.eql([['release 200 20'], '']);
    });

    for (const [name, content] of Object.entries({
      'a slider': `<input type="range" value="0" style="${FILL}">`,
      'a text field': `<input value="Some words" style="${FILL}">`,
      'editable text': `<div contenteditable style="${FILL}"><p style="${FILL}">Words</p></div>`,
      'a list box': `<select multiple style="${FILL}"><option>One</option></select>`,
      'a canvas that draws': `<canvas style="${FILL}; touch-action: none"></canvas>`,
      'a listener that prevents the press': `<p style="${FILL}" onmousedown="event.preventDefault()"></p>`,
      'a listener that stops the press': `<p style="${FILL}" onpointerdown="event.stopPropagation()"></p>`,
    })) {
      it(`leaves a drag to ${name}`, async () => {
        watch(content);
        expect(await dragRight()).to.eql([]);
      });
    }

    it('leaves a draggable element its own drag', () => {
      const element = watch(`<p draggable="true" style="${FILL}">Card</p>`);
      const init = { bubbles: true, cancelable: true, isPrimary: true, pointerType: 'mouse' };
      element.dispatchEvent(new PointerEvent('pointerdown', init));
      expect(element.dispatchEvent(new Event('dragstart', init))).to.equal(true);
      element.dispatchEvent(new PointerEvent('pointermove', { ...init, clientX: 100 }));
      element.dispatchEvent(new PointerEvent('pointerup', { ...init, clientX: 100 }));
      expect(log).to.eql([]);
    });

    it('leaves a drag at the rim of a scroller, where its scrollbar is', async () => {
      watch(`<div style="${FILL}; overflow: auto; border-bottom: 20px solid">
        <p style="width: 900px; height: 1px"></p>
      </div>`);
      expect(await dragRight([12, 90])).to.eql([]);
      expect(await dragRight([12, 30])).to.eql(['release 200 20']);
    });

    it('cancels a drag whose gesture is no longer watched', async () => {
      watch(`<p style="${FILL}"></p>`);
      const release = await drag([12, 50], [200, 0]);
      stop();
      expect(log).to.eql(['cancel']);
      await release();
    });
  });

  describe('with a pen that sends no touch events', () => {
    it("allows it a finger's slop", () => {
      const element = watch(`<p style="${FILL}"></p>`);
      const init = { bubbles: true, isPrimary: true, pointerType: 'pen' };
      for (const clientX of [8, 100]) {
        element.dispatchEvent(new PointerEvent('pointerdown', init));
        element.dispatchEvent(new PointerEvent('pointermove', { ...init, clientX }));
        element.dispatchEvent(new PointerEvent('pointerup', { ...init, clientX }));
      }
      expect(log).to.eql(['release 100 0']);
    });
  });

  describe('in a browser that reports the moves within the tap slop, as on iOS', () => {
    it('cancels the first move of what may be its drag, and every later one', () => {
      const finger = imitateTouch(watch(`<p style="${FILL}"></p>`), [12, 50]);
      const cancelled = [2, 6, 100].map((x) => finger.move([x, 0]));
      finger.up();
      expect([cancelled, log]).to.eql([[true, true, true], ['release 100 0']]);
    });

    it("leaves alone a touch that sets off the content's way", () => {
      const finger = imitateTouch(watch(`<p style="${FILL}"></p>`), [12, 50]);
      const cancelled = [finger.move([0, 2]), finger.move([0, 6]), finger.up()];
      expect([cancelled, log]).to.eql([[false, false, false], []]);
    });

    it("makes the click of a tap whose move it has cancelled, in place of the browser's", () => {
      const label = watch(`<label style="${FILL}"><input type="checkbox"></label>`);
      const finger = imitateTouch(label, [12, 50]);
      finger.move([8, 0]);
      expect([finger.up(), label.control.checked]).to.eql([true, true]);
      expect(log).to.eql(['click label', 'click input']);
    });

    it('focuses a field with such a tap', () => {
      const field = watch(`<input style="${FILL}">`);
      const finger = imitateTouch(field, [12, 50]);
      finger.move([8, 0]);
      finger.up();
      expect(document.activeElement).to.equal(field);
    });

    it('makes no click in a disabled button', () => {
      const button = watch(`<button disabled style="${FILL}"><b>Send</b></button>`);
      button.firstChild.addEventListener('click', () => log.push('click b'));
      const finger = imitateTouch(button.firstChild, [12, 50]);
      finger.move([8, 0]);
      finger.up();
      expect(log).to.eql([]);
    });

    it('hears a listener on the document that prevents the move', () => {
      const finger = imitateTouch(watch(`<p style="${FILL}"></p>`), [12, 50]);
      const options = { once: true, passive: false };
      document.addEventListener('touchmove', (event) => event.preventDefault(), options);
      finger.move([100, 0]);
      finger.up();
      expect(log).to.eql([]);
    });
  });
});
