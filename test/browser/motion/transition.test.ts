import { expect } from '@open-wc/testing';
import {
  capture,
  changeBounds,
  changeClip,
  fade,
  sequence,
  sidePropagation,
  slide,
  together,
  transition,
} from '../../../src/motion/index.js';
import {
  $,
  at,
  box,
  expectBox,
  frame,
  list,
  mount,
  opacity,
  row,
  tidy,
  timings,
  withReducedMotion,
} from '../../support/motion.js';

const steady = { duration: 1000, easing: 'linear' };
const both = () => together(steady, changeBounds(), fade());
const reverse = (root) => () => root.append(...[...root.children].reverse());
const animated = () =>
  [...new Set(document.getAnimations().map(({ effect }) => effect.target.id))].sort();

function eventsOf(run) {
  const events = [];
  for (const type of ['start', 'end', 'cancel', 'pause', 'resume'])
    run.addEventListener(type, () => events.push(type));
  return events;
}

describe('transition()', () => {
  afterEach(tidy);

  it('runs the update once, plays to the end by itself, and leaves nothing behind', async () => {
    const root = list();
    const removed = $('b');
    let calls = 0;
    const run = transition(root, () => {
      calls++;
      removed.remove();
      root.prepend(row('d'));
    });
    const events = eventsOf(run);
    expect(await run.finished).to.equal('finished');
    expect([calls, run.player, run.progress, events]).to.eql([1, 'live', 1, ['start', 'end']]);
    expect(root.innerHTML).to.equal([...'dac'].map((id) => row(id).outerHTML).join(''));
    expect(removed.outerHTML).to.equal(row('b').outerHTML);
    expect(document.getAnimations()).to.be.empty;
  });

  it('fades out, then moves, then fades in, unless told otherwise', () => {
    const root = list();
    const removed = $('a');
    transition(root, () => removed.replaceWith('') ?? root.append(row('d')));
    const spans = [removed, $('b'), $('d')]
      .map(timings)
      .map(([{ delay, duration }]) => [delay, duration]);
    expect(spans).to.eql([
      [0, 150],
      [150, 300],
      [450, 150],
    ]);
  });

  describe('matching', () => {
    for (const attribute of ['id', 'data-key', 'data-shared']) {
      it(`matches a replaced element by ${attribute}`, async () => {
        const item = (key) =>
          `<p ${attribute}="${key}" class="${key}" style="margin: 0; height: 40px"></p>`;
        const root = mount(`<div id="root">${item('x')}${item('y')}</div>`);
        const run = transition(root, () => (root.innerHTML = item('y') + item('x')), both());
        await at(run, 0.25).ready;
        expectBox(root.querySelector('.x'), { top: 10 });
        expect(root.children).to.have.length(2);
      });
    }

    it('follows matchOrder when an instance and a key disagree', () => {
      for (const [matchOrder, top] of [
        [undefined, 0],
        [['key', 'instance'], 40],
      ]) {
        const root = list('ab');
        [$('a').dataset.key, $('b').dataset.key] = [1, 2];
        const swap = () => ([$('a').dataset.key, $('b').dataset.key] = [2, 1]);
        at(transition(root, swap, both(), { matchOrder }), 0);
        expectBox($('a'), { top });
        tidy();
      }
    });

    it('does not match by a key that is used twice', () => {
      const root = mount('<div id="root"><p data-key="k">1</p><p data-key="k">2</p></div>');
      at(
        transition(root, () => (root.innerHTML = '<p id="n" data-key="k">3</p>'), both()),
        0.25,
      );
      expect([...root.children].map(opacity)).to.eql([0.25, 0.75, 0.75]);
    });
  });

  describe('targets', () => {
    const tree = () =>
      mount(
        `<div id="root"><div id="a"><p id="a1">1</p></div><div id="b"><p id="b1">2</p></div></div>`,
      );
    const cases = {
      'the children, by default': [() => ({}), 'a b'],
      'a selector': [() => ({ targets: 'p' }), 'a1 b1'],
      'an element': [() => ({ targets: $('a1') }), 'a1'],
      'a predicate, in a list': [() => ({ targets: [({ id }) => id === 'b1', '#a'] }), 'a b1'],
      'all but an excluded element': [() => ({ exclude: $('a') }), 'b'],
      'what is inside an excluded element': [() => ({ targets: '#a, p', exclude: '#a' }), 'a1 b1'],
      'nothing in an excluded subtree': [() => ({ targets: '#a, p', excludeSubtree: '#a' }), 'b1'],
    };
    for (const [name, [options, expected]] of Object.entries(cases)) {
      it(`are ${name}`, () => {
        const root = tree();
        transition(root, reverse(root), changeBounds(options()));
        expect(animated().join(' ')).to.equal(expected);
      });
    }

    it('include an element that only stops matching, which does not count as leaving', () => {
      const root = list();
      $('a').className = 'on';
      transition(root, () => ($('a').className = ''), fade({ targets: '.on' }));
      expect(animated()).to.be.empty;
    });

    it('leave out what is off screen at both ends', () => {
      const root = list('abcdefgh', 'height: 70px; overflow: auto; overflow-anchor: none');
      transition(root, reverse(root), changeBounds());
      expect(animated().join('')).to.equal('abgh');
    });
  });

  it('says where timing, options and brackets belong', async () => {
    const root = mount('<div id="root"><p>A</p></div>');
    const update = () => root.append(document.createElement('hr'));
    expect(() => transition(root, update, { player: 'live' })).to.throw('then the options');
    expect(() => transition(root, update, fade(), { duration: 900 })).to.throw('"duration"');
    const { finished } = transition(root, update, fade({ propagation: sidePropagation }));
    expect((await finished.catch((error) => error)).message).to.contain('with its brackets');
  });

  describe('appearing and disappearing', () => {
    const ways = {
      removal: [(element) => element.remove(), (element, root) => root.prepend(element)],
      hidden: [(element) => (element.hidden = true), (element) => (element.hidden = false)],
      display: [({ style }) => (style.display = 'none'), ({ style }) => (style.display = '')],
      visibility: [
        ({ style }) => (style.visibility = 'hidden'),
        ({ style }) => (style.visibility = ''),
      ],
    };
    for (const [way, [hide, show]] of Object.entries(ways)) {
      it(`plays an exit in place, and an entrance, for ${way}`, () => {
        const root = list('abc', 'margin: 30px; padding: 7px');
        const element = $('a');
        const [before, expected] = [box(element), row('a')];
        hide(expected);
        const exit = at(
          transition(root, () => hide(element), fade(steady)),
          0.25,
        );
        expectBox(element, before);
        expect([opacity(element), element.inert, getComputedStyle(element).visibility]).to.eql([
          0.75,
          true,
          'visible',
        ]);
        expectBox($('b'), { top: way === 'visibility' ? 77 : 37 });
        exit.finish();
        expect(element.isEqualNode(expected), element.outerHTML).to.be.true;
        expect(element.isConnected).to.equal(way !== 'removal');

        at(
          transition(root, () => show(element, root), fade(steady)),
          0.25,
        );
        expect(opacity(element)).to.equal(0.25);
      });

      it(`turns an exit into an entrance with no jump, for ${way}`, () => {
        const root = list();
        const element = $('a');
        at(
          transition(root, () => hide(element), both()),
          0.25,
        );
        const run = at(
          transition(root, () => show(element, root), both()),
          0,
        );
        expect(opacity(element)).to.be.closeTo(0.75, 0.01);
        expect(element.inert).to.be.false;
        at(run, 1);
        expect(opacity(element)).to.equal(1);
        run.finish();
        expectBox(element, { top: 0, height: 40 });
      });
    }

    it('animates only entrances in mode in, and only exits in mode out', () => {
      for (const [mode, expected] of [
        ['in', 'd'],
        ['out', 'a'],
      ]) {
        const root = list();
        const run = transition(root, () => $('a').replaceWith(row('d')), fade({ mode }));
        expect(animated()).to.eql([expected]);
        run.finish();
        tidy();
      }
    });

    it('does not animate a child again inside a parent that appears or disappears', () => {
      const root = mount('<div id="root"><div id="a"><p id="a1">1</p></div></div>');
      transition(
        root,
        () => (root.innerHTML = '<div id="b"><p id="b1">2</p></div>'),
        fade({ targets: '*' }),
      );
      expect(animated()).to.eql(['a', 'b']);
      expect($('a1').parentNode).to.equal($('a'));
    });

    it('keeps the columns of a table row that is leaving', () => {
      const cells = (id) => `<tr id="${id}"><td>A</td><td><b>B</b></td><td><b>C</b></td></tr>`;
      const root = mount(
        `<table style="width: 400px"><tbody id="root" style="height: 120px">${cells('a')}${cells('b')}</tbody></table>`,
      );
      const leaving = $('a');
      const markup = leaving.outerHTML;
      const parts = [...leaving.querySelectorAll('td, b')];
      const before = parts.map(box);
      const run = at(
        transition(root, () => leaving.remove(), fade()),
        0.5,
      );
      parts.forEach((part, index) => expectBox(part, before[index], 1.5));
      run.finish();
      expect(leaving.outerHTML).to.equal(markup);
    });

    it('keeps a removed radio button from unchecking its successor, or being submitted', () => {
      const field = '<label><input type="radio" name="r" checked></label>';
      const root = mount(`<form id="root">${field}</form>`);
      const run = transition(root, () => (root.innerHTML = field), fade());
      const [fresh, old] = root.querySelectorAll('input');
      expect(fresh.checked).to.be.true;
      expect(new FormData(root).getAll('r')).to.have.length(1);
      run.finish();
      expect(old.name).to.equal('r');
    });

    it('gives up an element that the app puts back in the middle of its exit', async () => {
      const root = list();
      const element = $('a');
      const run = at(
        transition(root, () => element.remove(), fade(steady)),
        0.5,
      );
      root.prepend(element);
      await Promise.resolve();
      expect([opacity(element), element.outerHTML]).to.eql([1, row('a').outerHTML]);
      run.finish();
      expect(root.firstChild).to.equal(element);
    });

    it('hides what is leaving from the next update, and lets it finish leaving', () => {
      const root = list();
      const element = $('a');
      at(
        transition(root, () => element.remove(), both()),
        0.5,
      );
      const run = at(transition(root, reverse(root), both()), 0.25);
      expect(opacity(element)).to.equal(0.25);
      expectBox(element, { top: 0 });
      run.finish();
      expect(root.textContent).to.equal('cb');
    });
  });

  describe('a run', () => {
    it('pauses, seeks both ways and resumes, with an event for each change of state', async () => {
      const root = list('ab');
      const run = transition(root, reverse(root), both());
      const events = eventsOf(run);
      for (const progress of [0.75, 0.25, 1, 0, 0.98]) {
        at(run, progress);
        await frame();
        expect(run.progress).to.be.closeTo(progress, 1e-6);
        expectBox($('a'), { top: 40 * progress }, 0.1);
      }
      run.play();
      await run.finished;
      expect(events).to.eql(['start', 'pause', 'resume', 'end']);
    });

    it('plays a sequence backwards to its start, without rewinding the parts that had ended', async () => {
      const root = list();
      const removed = $('a');
      const effect = sequence({ duration: 100, easing: 'linear' }, fade(), changeBounds());
      const run = at(
        transition(root, () => removed.remove(), effect),
        0.75,
      );
      run.reverse();
      expect(opacity(removed)).to.equal(0);
      expectBox($('b'), { top: 20 });
      expect(await run.finished).to.equal('finished');
      expect([run.progress, removed.isConnected]).to.eql([0, false]);
    });

    it('is cancelled by cancel() or by its signal, and the update stands', async () => {
      const controller = new AbortController();
      for (const stop of [(run) => run.cancel(), () => controller.abort(), () => {}]) {
        const root = list();
        const run = transition(root, () => $('a').remove(), both(), controller);
        stop(run);
        const events = eventsOf(run);
        expect(await run.finished).to.equal('cancelled');
        expect(events.at(-1)).to.equal('cancel');
        expect([root.textContent, document.getAnimations()]).to.eql(['bc', []]);
        tidy();
      }
    });

    it('waits for an async update, and remembers a seek made meanwhile', async () => {
      const root = list('ab');
      const run = at(
        transition(root, () => frame().then(reverse(root)), both()),
        0.5,
      );
      await run.ready;
      expectBox($('a'), { top: 20 });
    });

    it('does not replay a scroll that the user made during an async update', async () => {
      const scroller = mount(
        '<div style="height: 100px; overflow: auto; overflow-anchor: none"><div style="padding: 50px 0 300px"></div></div>',
      );
      const root = scroller.firstChild.appendChild(list('ab'));
      const update = async () => {
        scroller.scrollTop = 30;
        await new Promise((resolve) =>
          scroller.addEventListener('scroll', () => setTimeout(resolve)),
        );
        reverse(root)();
      };
      await at(transition(root, update, both()), 0).ready;
      expectBox($('a'), { top: 20 });
    });
  });

  describe('an interruption', () => {
    it('retargets from where things are, and lets what is heading to the right place carry on', async () => {
      const root = list('abcd');
      const first = at(transition(root, reverse(root), both()), 0.5);
      const before = [...'abcd'].map((id) => box($(id)));
      const second = at(
        transition(root, () => root.prepend($('c')), both()),
        0,
      );
      [...'abcd'].forEach((id, index) => expectBox($(id), before[index], 0.1));
      expect(await first.finished).to.equal('cancelled');
      at(second, 0.5);
      expectBox($('a'), { top: 120 }, 0.1);
      expectBox($('c'), { top: 30 }, 0.1);
      expect(timings($('c'))).to.have.length(1);
    });

    it('leaves nothing moving when a change is taken back before it has begun', () => {
      const root = list('ab');
      const toggle = (height) => () => reverse(root)() ?? ($('a').style.height = height);
      transition(root, toggle('90px'), both());
      const run = transition(root, toggle('40px'), both());
      for (const progress of [0, 0.5, 1]) {
        at(run, progress);
        expectBox($('a'), { top: 0, height: 40 });
      }
    });

    it('lets an element that is still moving leave from where it is', () => {
      const root = list();
      const element = $('a');
      at(transition(root, reverse(root), both()), 0.5);
      const run = transition(root, () => element.remove(), both());
      for (const progress of [0, 0.9]) {
        at(run, progress);
        expectBox(element, { top: 40, left: 0 });
      }
    });

    it('never jumps and ends clean, over 60 random changes at random moments', () => {
      let seed = 7;
      const random = (count) => (seed = (seed * 48271) % 2147483647) % count;
      const root = list('abcde', 'min-height: 300px');
      const rows = [...root.children];
      const effects = [
        both(),
        together(steady, slide({ edge: 'start' }), changeBounds()),
        undefined,
      ];
      const edits = [
        (element) => element.remove(),
        (element) => root.prepend(element),
        (element) => (element.hidden = !element.hidden),
        (element) => (element.style.height = `${20 + random(40)}px`),
      ];
      const isSeen = (element) =>
        element.isConnected &&
        element.getClientRects().length &&
        getComputedStyle(element).visibility === 'visible' &&
        opacity(element) > 0 &&
        box(element).right > 0;
      let run;
      for (let step = 0; step < 60; step++) {
        const before = rows
          .filter(isSeen)
          .map((element) => [element, box(element), opacity(element)]);
        run = at(
          transition(root, () => edits[random(4)](rows[random(5)]), effects[random(3)]),
          0,
        );
        for (const [element, was, alpha] of before) {
          expectBox(element, was);
          expect(opacity(element), `step ${step}`).to.be.closeTo(alpha, 0.01);
        }
        at(run, random(100) / 100);
      }
      run.finish();
      expect(document.getAnimations()).to.be.empty;
      for (const element of rows) expect([element.inert, element.style.length]).to.eql([false, 1]);
    });
  });

  describe('bad input', () => {
    const boom = new Error('boom');
    const updates = {
      throws() {
        throw boom;
      },
      rejects: () => Promise.reject(boom),
    };
    for (const [name, update] of Object.entries(updates)) {
      it(`reports an update that ${name}, and leaves no animation behind`, async () => {
        const root = list();
        transition(root, () => $('a').remove(), both());
        const error = await transition(root, update).finished.catch((error) => error);
        expect(error).to.include({ code: 'update-failed', cause: boom });
        expect([root.textContent, document.getAnimations()]).to.eql(['bc', []]);
      });
    }

    it('applies the update and finishes on a detached or empty root', async () => {
      for (const root of [document.createElement('div'), list('a', 'width: 0; height: 0')]) {
        const run = transition(root, () => root.replaceChildren(row('z')));
        expect(document.getAnimations()).to.be.empty;
        expect([await run.finished, root.textContent]).to.eql(['finished', 'z']);
      }
    });

    it('applies the update when an effect fails before it, as a bad selector makes it', async () => {
      const root = list();
      const run = transition(root, () => $('a').remove(), fade({ targets: '[[' }));
      const error = await run.finished.catch((error) => error);
      expect([error.code, root.textContent]).to.eql(['effect-failed', 'bc']);
      expect(error.message).to.contain('[[');
    });

    it('names a root, an update or an effect that is not one', () => {
      expect(() => transition(null, () => {})).to.throw('root cannot be null');
      expect(() => transition(document.body)).to.throw('update cannot be undefined');
      expect(() => transition(document.body, () => {}, fade)).to.throw('brackets');
      expect(() => transition(document.body, () => {}, fade(), { direction: 'up' })).to.throw(
        'direction',
      );
    });
  });

  it('turns movement into a short fade under reduced motion, with the same events', async () => {
    const root = list();
    const removed = $('a');
    const run = withReducedMotion(() =>
      transition(root, () => removed.remove(), together(slide(), changeBounds())),
    );
    const events = eventsOf(run);
    expect(timings(removed)[0].duration).to.equal(150);
    for (const animation of document.getAnimations()) animation.currentTime = 75;
    expectBox(removed, { top: 0 });
    expectBox($('b'), { top: 0 });
    expect([opacity(removed), opacity($('b'))]).to.eql([0.5, 0.5]);
    await run.finished;
    expect(events).to.eql(['start', 'end']);
  });

  it('reads all, then writes all, however many elements there are', () => {
    const turns = (letters) => {
      const root = list(letters);
      const log = [];
      const { animate, getBoundingClientRect } = Element.prototype;
      const spy = (kind, original) =>
        function (...args) {
          if (log.at(-1) !== kind) log.push(kind);
          return original.apply(this, args);
        };
      Object.assign(Element.prototype, {
        animate: spy('write', animate),
        getBoundingClientRect: spy('read', getBoundingClientRect),
      });
      try {
        transition(
          root,
          () => [...root.children].forEach((child, index) => index % 2 || child.remove()),
          both(),
        ).finish();
      } finally {
        Object.assign(Element.prototype, { animate, getBoundingClientRect });
      }
      tidy();
      return log.length;
    };
    expect(turns('abcdefghijkl')).to.equal(turns('abcd'));
  });
});

describe('capture()', () => {
  afterEach(tidy);

  it('plays a change that somebody else made, with an effect chosen afterwards', () => {
    const root = list('ab');
    $('a').style.clipPath = 'inset(20px)';
    const captured = capture(root);
    reverse(root)();
    $('a').style.clipPath = '';
    at(captured.play(together(steady, changeBounds(), changeClip())), 0.5);
    expectBox($('a'), { top: 20 });
    expect(getComputedStyle($('a')).clipPath).to.equal('inset(10px)');
  });

  it('asks for an effect with deeper targets up front', () => {
    const root = mount('<div id="root"><div><p id="a">1</p><p>2</p></div></div>');
    const effect = changeBounds({ targets: 'p' });
    expect(() => capture(root).play(effect)).to.throw('capture(root, effect)');
    const captured = capture(root, effect);
    reverse(root.firstChild)();
    captured.play();
    expect(timings($('a'))).to.have.length(1);
  });

  it('holds an earlier run still, and lets it go on when cancelled', async () => {
    const root = list('ab');
    const earlier = transition(root, reverse(root), changeBounds({ duration: 50 }));
    const captured = capture(root);
    expect($('a').getAnimations()[0].playState).to.equal('paused');
    captured.cancel();
    expect(await earlier.finished).to.equal('finished');
    expect(await captured.play().finished).to.equal('cancelled');
  });
});
