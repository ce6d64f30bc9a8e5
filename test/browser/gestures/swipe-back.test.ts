import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { drag } from '../../support/drag.js';
import { click, isShown, mountHost } from '../../support/host.js';

const SCREENS = `
  <nav-destination route="/"><p id="home">Home</p></nav-destination>
  <nav-destination route="/p/:id">
    <template><p>P[[id]]</p><button data-route="/p/9" style="margin: 0 100px">Next</button></template>
  </nav-destination>`;

describe('swipe-back', () => {
  let app;
  async function open(attributes = '', urls = ['/p/1']) {
    app = await mountHost(SCREENS, `swipe-back transition="slide" ${attributes}`);
    app.root.style.setProperty('--md-sys-motion-duration-medium2', '40ms');
    for (const url of urls) {
      (await app.pause(app.nav.navigate(url))).finish();
      await app.host.settled;
    }
  }
  const box = () => app.host.getBoundingClientRect();
  const swipe = (distance, from = box().left + 4) => drag([from, box().top + 200], [distance, 0]);
  const offsetOf = ({ element }) => element.getBoundingClientRect().left - box().left;
  async function expectRest(text, ...urls) {
    await app.host.settled;
    expect([app.text().split(' ')[0], ...app.urls()]).to.eql([text, ...urls]);
    expect([app.nav.current.element.inert, offsetOf(app.nav.current)]).to.eql([false, 0]);
    expect(document.getAnimations()).to.eql([]);
  }

  it('scrubs the return transition under the pointer, and tells no one until it is let go', async () => {
    await open();
    const events = [];
    app.root.addEventListener('naventer', ({ entry }) => events.push(entry.url));
    const release = await swipe(200);
    expect(offsetOf(app.nav.current)).to.be.closeTo(200, 1);
    expect([isShown(app.$('#home')), app.urls(), events]).to.eql([true, ['/', '/p/1'], []]);
    await release();
    await expectRest('Home', '/');
    expect(events).to.eql(['/']);
  });

  it('takes the whole screen away, with its steps', async () => {
    await open();
    app.nav.current.step({ state: { isOpen: true } });
    const release = await swipe(300);
    await release();
    await expectRest('Home', '/');
  });

  it('springs back from a short swipe, and the screen takes clicks', async () => {
    await open();
    await (
      await swipe(100)
    )();
    await expectRest('P1', '/', '/p/1');
    await click(app.$('button'));
    expect(app.nav.current.url).to.equal('/p/9');
  });

  it('goes back on a short, fast flick', async () => {
    await open();
    // Real input cannot be timed, so its clock is stretched instead: a thousand times as fast.
    const { get } = Object.getOwnPropertyDescriptor(Event.prototype, 'timeStamp');
    Object.defineProperty(PointerEvent.prototype, 'timeStamp', {
      configurable: true,
      get() {
        return get.call(this) / 1000;
      },
    });
    try {
      await (
        await swipe(60)
      )();
    } finally {
      delete PointerEvent.prototype.timeStamp;
    }
    await expectRest('Home', '/');
  });

  it('never goes back when the browser takes the pointer, however far it has come', async () => {
    await open();
    let pointerId;
    app.host.addEventListener('pointerdown', (event) => (pointerId = event.pointerId));
    const release = await swipe(300);
    dispatchEvent(new PointerEvent('pointercancel', { pointerId }));
    await release();
    await expectRest('P1', '/', '/p/1');
  });

  it('obeys a guard', async () => {
    await open();
    app.nav.current.beforeLeave(() => false);
    await (
      await swipe(300)
    )();
    await expectRest('P1', '/', '/p/1');
  });

  it('springs back while a slow guard thinks, and returns when it says yes', async () => {
    await open();
    const { promise, resolve } = Promise.withResolvers();
    app.nav.current.beforeLeave(() => promise);
    await (
      await swipe(300)
    )();
    await app.host.run?.finished;
    resolve();
    await expectRest('Home', '/');
  });

  it('goes on back when a guard says yes in the middle of the spring', async () => {
    await open();
    app.root.style.setProperty('--md-sys-motion-duration-medium2', '400ms');
    app.nav.current.beforeLeave(() => new Promise(requestAnimationFrame).then(() => true));
    await (
      await swipe(300)
    )();
    await expectRest('Home', '/');
  });

  for (const [name, opener] of Object.entries({
    'a shared element':
      '<button data-route="/big" data-shared="x" style="all: unset; display: block; width: 40px; height: 40px"></button>',
    'a container transform':
      '<button data-route="/big" data-route-transition="container-transform" style="width: 40px; height: 40px"></button>',
  })) {
    it(`scrubs ${name} too`, async () => {
      app = await mountHost(
        `<nav-destination route="/">Home${opener}</nav-destination>
        <nav-destination route="/big"><div data-shared="x" style="height: 200px; background: teal"></div></nav-destination>`,
        'swipe-back transition="fade"',
      );
      await click(app.$('button'));
      await app.host.settled;
      // What flies is in the host's layer; a container moves the screen itself.
      const flying = () =>
        app.host.shadowRoot.querySelector('[part=layer]').getAnimations({ subtree: true });
      const pose = () =>
        (opener.includes('data-shared')
          ? flying().map(({ effect }) => effect.target)
          : [app.destination('/big')]
        )
          .map((element) => getComputedStyle(element).transform)
          .join();
      const release = await swipe(100);
      const early = pose();
      await sendMouse({
        type: 'move',
        position: [box().left + 304, box().top + 200].map(Math.round),
      });
      await new Promise(requestAnimationFrame);
      expect(early).to.contain('matrix');
      expect(pose()).not.to.equal(early);
      await release();
      await expectRest('Home', '/');
    });
  }

  it('starts from the right edge in a right-to-left page', async () => {
    await open('dir="rtl"');
    const release = await swipe(-200, box().right - 4);
    expect(offsetOf(app.nav.current)).to.be.closeTo(-200, 1);
    await release();
    await expectRest('Home', '/');
  });

  it('ignores a drag away from the edge, an upright one, and one at the root', async () => {
    await open();
    await (
      await swipe(300, box().left + 60)
    )();
    await (
      await drag([box().left + 4, box().top + 20], [160, 250])
    )();
    await expectRest('P1', '/', '/p/1');
    await app.back({ transition: 'none' });
    await (
      await swipe(300)
    )();
    await expectRest('Home', '/');
  });

  for (const [name, content] of Object.entries({
    'a link': '<a href="#/p/2" style="display: block; width: 200px; height: 300px">Link</a>',
    'a picture': `<img width="300" height="300" src="${document.createElement('canvas').toDataURL()}">`,
  })) {
    describe(`over ${name}, which the browser would drag,`, () => {
      /** Browsers begin a drag of their own within the first few pixels. */
      async function creep(from) {
        const release = await swipe(1, from);
        for (const distance of [2, 3, 4, 5, 6, 7, 50, 300]) {
          const position = [from + distance, box().top + 200].map(Math.round);
          await sendMouse({ type: 'move', position });
        }
        await release();
      }
      beforeEach(async () => {
        await open();
        app.nav.current.element.insertAdjacentHTML('afterbegin', content);
        await app.$('img')?.decode();
      });

      it('goes back from a slow start', async () => {
        await creep(box().left + 4);
        await expectRest('Home', '/');
      });

      it('leaves the browser its drag away from the edge', async () => {
        const prevented = [];
        app.root.addEventListener('dragstart', (event) => {
          prevented.push(event.defaultPrevented);
          // A real drag would keep the mouse from later tests.
          event.preventDefault();
        });
        await creep(box().left + 60);
        expect([prevented, app.urls()]).to.eql([[false], ['/', '/p/1']]);
      });
    });
  }

  it('is cancelled by a pop from elsewhere, so that only one entry goes', async () => {
    await open('', ['/p/1', '/p/2']);
    const release = await swipe(250);
    await app.back();
    await sendMouse({ type: 'move', position: [350, 200] });
    await release();
    await expectRest('P1', '/', '/p/1');
  });

  it('uncovers the screen beneath, and never one that was replaced', async () => {
    await open();
    await app.go('/p/2', { replace: true, transition: 'none' });
    await (
      await swipe(300)
    )();
    await expectRest('Home', '/');
  });

  for (const progress of [0.05, 0.5, 0.95]) {
    for (const [distance, ...end] of [
      [300, 'Home', '/'],
      [40, 'P1', '/', '/p/1'],
    ]) {
      it(`by ${distance} pixels, at ${progress} of a push, ends on one usable screen`, async () => {
        await open('', []);
        (await app.pause(app.nav.navigate('/p/1'))).seek(progress);
        await (
          await swipe(distance)
        )();
        await expectRest(...end);
      });
    }
  }
});
