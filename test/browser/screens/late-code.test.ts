import { expect, waitUntil } from '@open-wc/testing';
import { hostExtras } from '../../../src/elements/nav-host/lazy.js';
import { sheetGestures } from '../../../src/gestures/lazy.js';
import { screenSharedElements } from '../../../src/motion/shared-elements/lazy.js';
import { screenAnimation } from '../../../src/screens/animation/lazy.js';
import { swipeBack } from '../../../src/screens/lazy.js';
import { drag } from '../../support/drag.js';
import { centreOf, click, isShown, mountHost, mountMarkup } from '../../support/host.js';

const SCREENS = `
  <nav-destination route="/"><p id="home">Home</p></nav-destination>
  <nav-destination route="/a"><p id="a">A</p></nav-destination>
  <nav-destination route="/b"><p id="b">B</p></nav-destination>`;

const restorers = [];
afterEach(() => restorers.splice(0).forEach((restore) => restore()));

/** Makes a loaded feature look as if its request had not been answered yet. */
function withhold(feature) {
  const code = feature.loaded;
  const original = Object.getOwnPropertyDescriptors(feature);
  const restore = () => Object.defineProperties(feature, original);
  restorers.push(restore);

  const arrival = Promise.withResolvers();
  const deadline = Promise.withResolvers();
  const request = {
    isPrefetched: false,
    loadCount: 0,
    waitCount: 0,
    /** Lets the code arrive, and waits for those who were waiting for it. */
    async arrive() {
      restore();
      arrival.resolve(code);
      await new Promise((resolve) => setTimeout(resolve));
    },
    /** Ends the brief wait of `loadInTime()`. */
    timeOut: () => deadline.resolve(undefined),
  };
  Object.defineProperty(feature, 'loaded', { get: () => undefined });
  feature.load = () => {
    request.loadCount++;
    return arrival.promise;
  };
  feature.loadInTime = () => {
    request.waitCount++;
    return Promise.race([arrival.promise, deadline.promise]);
  };
  feature.prefetch = () => (request.isPrefetched = true);
  return request;
}

function logEvents({ root }) {
  const log = [];
  for (const type of ['navleave', 'naventer', 'navdispose']) {
    root.addEventListener(type, ({ entry }) => log.push(`${type} ${entry.url}`));
  }
  return log;
}

function swipe({ host }, distance) {
  const { left, top } = host.getBoundingClientRect();
  return drag([left + 4, top + 200], [distance, 0]);
}

describe('a navigation that waits for the motion engine', () => {
  let app, engine, log;
  beforeEach(async () => {
    app = await mountHost(SCREENS, 'transition="slide"');
    engine = withhold(screenAnimation);
    log = logEvents(app);
  });

  it('marks the host as busy, until the engine is here', async () => {
    await app.nav.navigate('/a');
    expect(app.host.getAttribute('aria-busy')).to.equal('true');
    await engine.arrive();
    expect(app.host.getAttribute('aria-busy')).to.equal(null);
  });

  it('keeps the old screen up, also when the new entry changes meanwhile', async () => {
    await app.nav.navigate('/a');
    const { run } = app.host;
    run.pause();
    app.nav.current.setState({ draft: 'x' });
    await new Promise(requestAnimationFrame);
    expect([app.text(), log]).to.eql(['Home', []]);

    await engine.arrive();
    expect(app.host.run).to.equal(run);
    expect(log).to.eql(['navleave /', 'naventer /a']);
    expect(app.destination('/a').getAnimations()).not.to.be.empty;
  });

  it('tells the app of each screen in turn when another navigation overtakes it', async () => {
    await app.nav.navigate('/a');
    const first = app.host.run;
    await app.nav.navigate('/b', { replace: true });
    expect([await first.finished, app.text()]).to.eql(['cancelled', 'A']);

    engine.timeOut();
    await app.host.settled;
    expect(app.text()).to.equal('B');
    expect(log).to.eql([
      'navleave /',
      'naventer /a',
      'navleave /a',
      'naventer /b',
      'navdispose /a',
    ]);
  });

  it('is held at its start by a waitUntil() from naventer', async () => {
    const hold = Promise.withResolvers();
    app.host.addEventListener('naventer', ({ entry }) => entry.waitUntil(hold.promise));
    await app.nav.navigate('/a');
    await engine.arrive();
    const { run } = app.host;
    expect(document.getAnimations().map(({ playState }) => playState)).to.contain('paused');
    hold.resolve();
    expect(await run.finished).to.equal('finished');
  });

  it('is made plainly when the engine is late, and the next one animates', async () => {
    await app.nav.navigate('/a');
    const events = [];
    const { run } = app.host;
    for (const type of ['start', 'end']) run.addEventListener(type, () => events.push(type));
    engine.timeOut();
    expect(await run.finished).to.equal('finished');
    expect([events, app.text(), document.getAnimations()]).to.eql([['start', 'end'], 'A', []]);

    await engine.arrive();
    await app.pause(app.nav.navigate('/b'));
    expect(app.destination('/b').getAnimations()).not.to.be.empty;
  });

  it('does not start a new wait for the code that the engine then asks for', async () => {
    const shared = withhold(screenSharedElements);
    app.root.querySelector('#home').dataset.shared = 'title';
    await app.nav.navigate('/a');
    await engine.arrive();
    // That request never ends, so only the first deadline can let the run start.
    await app.host.run.ready;
    expect([shared.waitCount, log]).to.eql([1, ['navleave /', 'naventer /a']]);
    expect(app.destination('/a').getAnimations()).not.to.be.empty;
  });

  for (const [command, outcome] of [
    ['finish', 'finished'],
    ['cancel', 'cancelled'],
  ]) {
    it(`is made at once on ${command}(), and plays nothing when the engine arrives`, async () => {
      await app.nav.navigate('/a');
      const { run } = app.host;
      run[command]();
      expect(log).to.eql(['navleave /', 'naventer /a']);
      expect(await run.finished).to.equal(outcome);
      await engine.arrive();
      expect([app.text(), document.getAnimations()]).to.eql(['A', []]);
    });
  }

  it('shows its screen when the host is removed meanwhile', async () => {
    await app.nav.navigate('/a');
    app.host.remove();
    await app.host.settled;
    app.root.append(app.host);
    expect([app.text(), app.host.run]).to.eql(['A', null]);
  });
});

describe('a swipe that waits for the motion engine', () => {
  let app, engine, log;
  beforeEach(async () => {
    app = await mountHost(SCREENS, 'swipe-back transition="slide"');
    app.root.style.setProperty('--md-sys-motion-duration-medium2', '40ms');
    (await app.pause(app.nav.navigate('/a'))).finish();
    await app.host.settled;
    engine = withhold(screenAnimation);
    log = logEvents(app);
  });

  it('catches up with the pointer when the engine arrives, and stays paused', async () => {
    app.nav.stack[0].waitUntil(Promise.resolve());
    const release = await swipe(app, 200);
    await engine.arrive();
    await new Promise(requestAnimationFrame);
    const leftOf = (element) => element.getBoundingClientRect().left;
    expect(leftOf(app.destination('/a')) - leftOf(app.host)).to.be.closeTo(200, 1);
    expect(document.getAnimations().map(({ playState }) => playState)).not.to.contain('running');
    await release();
    await app.host.settled;
    expect(app.text()).to.equal('Home');
  });

  it('goes back when it is let go before that', async () => {
    const release = await swipe(app, 300);
    await release();
    engine.timeOut();
    await app.host.settled;
    expect([app.text(), log]).to.eql(['Home', ['navleave /a', 'naventer /', 'navdispose /a']]);
  });

  it('changes nothing when it is abandoned before that', async () => {
    const release = await swipe(app, 40);
    await release();
    await app.host.settled;
    await engine.arrive();
    expect([app.text(), log, app.host.run]).to.eql(['A', [], null]);
  });

  it('goes back without a preview when the engine never comes', async () => {
    engine.timeOut();
    const release = await swipe(app, 300);
    expect(app.text()).to.equal('A');
    await release();
    await app.host.settled;
    expect(app.text()).to.equal('Home');
  });
});

describe('a host without the code that animates', () => {
  it('asks for it when the page is idle, once for many changes to its markup', async () => {
    const idleCallbacks = [];
    const { requestIdleCallback } = window;
    restorers.push(() => Object.assign(window, { requestIdleCallback }));
    window.requestIdleCallback = (callback) => idleCallbacks.push(callback);
    const request = withhold(screenAnimation);
    const app = await mountHost(SCREENS);
    for (const label of ['One', 'Two']) {
      app.destination('/a').label = label;
      await app.host.settled;
    }
    expect([request.loadCount, request.waitCount]).to.eql([0, 0]);
    for (const callback of idleCallbacks) callback();
    expect(request.loadCount).to.equal(1);
  });

  it('does not wait for it when the call, the destination or the host says none', async () => {
    const request = withhold(screenAnimation);
    const app = await mountHost(SCREENS, 'transition="slide"');
    await app.go('/a', { transition: 'none' });
    await app.back();
    app.destination('/b').transition = ' None';
    await app.go('/b');
    await app.back();
    app.host.transition = 'none';
    await app.go('/a');
    expect([app.text(), request.waitCount]).to.eql(['A', 0]);
  });

  it('does not wait for it in a hidden page', async () => {
    const request = withhold(screenAnimation);
    const app = await mountHost(SCREENS, 'transition="slide"');
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
    restorers.push(() => delete document.hidden);
    await app.go('/a');
    expect([app.text(), request.waitCount]).to.eql(['A', 0]);
  });

  it('changes screens at once, and keeps the scroll position of each in the page', async () => {
    const request = withhold(screenAnimation);
    const app = await mountMarkup(`
      <nav-host history="memory" transition="slide">
        <nav-destination route="/"><p style="height: 3000px">Home</p></nav-destination>
        <nav-destination route="/a"><p style="height: 2000px">A</p></nav-destination>
      </nav-host>`);
    scrollTo(0, 900);
    request.timeOut();
    app.nav.navigate('/a');
    await new Promise(requestAnimationFrame);
    expect([app.text(), scrollY, app.host.run, app.errors]).to.eql([
      'A',
      app.host.offsetTop,
      null,
      [],
    ]);
    expect(document.getAnimations()).to.eql([]);
    await app.back();
    expect([app.text(), scrollY]).to.eql(['Home', 900]);

    await request.arrive();
    await app.pause(app.nav.navigate('/a'));
    expect(isShown(app.destination('/'))).to.equal(true);
    expect(app.destination('/a').getAnimations()).not.to.be.empty;
  });
});

describe("swipe back's code", () => {
  it('is prefetched only for a host that has swipe-back', async () => {
    const request = withhold(swipeBack);
    const { host } = await mountHost(SCREENS);
    expect(request.isPrefetched).to.equal(false);
    host.swipeBack = true;
    await host.updateComplete;
    expect(request.isPrefetched).to.equal(true);
  });

  it('is attached when it arrives', async () => {
    const request = withhold(swipeBack);
    const app = await mountHost(SCREENS, 'swipe-back');
    await app.go('/a');
    await request.arrive();
    const release = await swipe(app, 300);
    await release();
    expect(app.urls()).to.eql(['/']);
  });
});

describe('a sheet without the code of its gestures', () => {
  const partOf = ({ element }, name) => element.shadowRoot.querySelector(`[part=${name}]`);
  let request;
  beforeEach(() => (request = withhold(sheetGestures)));
  const mountSheet = (attributes) =>
    mountHost(`${SCREENS}
      <nav-destination route="/sheet" presentation="sheet" transition="none" ${attributes}>Sheet</nav-destination>`);

  it('has that code prefetched, which a host with no sheet does not', async () => {
    await mountHost(SCREENS);
    expect(request.isPrefetched).to.equal(false);
    await mountSheet('');
    expect(request.isPrefetched).to.equal(true);
  });

  it('steps through its snap points when its handle is pressed', async () => {
    const entry = await (await mountSheet('snap-points="200 400"')).go('/sheet');
    for (const height of [200, 400, 200]) {
      expect(partOf(entry, 'surface').offsetHeight).to.equal(height);
      await click(partOf(entry, 'handle'));
    }
  });

  it('is closed by its handle when it has only one height', async () => {
    const app = await mountSheet('');
    await click(partOf(await app.go('/sheet'), 'handle'));
    expect(app.urls()).to.eql(['/']);
  });

  it('can be dragged once the code has arrived', async () => {
    const entry = await (await mountSheet('snap-points="200 400"')).go('/sheet');
    await request.arrive();
    const release = await drag(centreOf(partOf(entry, 'handle')), [0, -150]);
    await release();
    await waitUntil(() => partOf(entry, 'surface').offsetHeight === 400);
  });
});

describe('a mistake in the markup', () => {
  it('is reported when the checks arrive, and the first screen does not wait for them', async () => {
    const request = withhold(hostExtras);
    const app = await mountHost(
      `${SCREENS}<nav-destination route="/p" load="x"></nav-destination>`,
    );
    expect([app.text(), ...app.codes()]).to.eql(['Home']);
    await request.arrive();
    expect(app.codes()).to.eql(['bad-markup']);
  });

  it('costs its destination only when the checks arrive, if it is in a route', async () => {
    const request = withhold(hostExtras);
    const faulty = ['/p/{id}', '/a', ' '].map(
      (route) => `<nav-destination route="${route}">Faulty</nav-destination>`,
    );
    const app = await mountHost(SCREENS + faulty.join(''));
    await app.go('/a');
    expect([app.text(), ...app.codes()]).to.eql(['A']);
    await request.arrive();
    await app.host.settled;
    expect(app.codes()).to.eql(['bad-route', 'duplicate-route', 'bad-route']);
    expect([app.text(), ...app.urls()]).to.eql(['A', '/', '/a']);
    expect(await app.nav.navigate('/p/{id}').catch(({ code }) => code)).to.equal('no-route');
  });

  it('is not looked for in the content that a screen has been given meanwhile', async () => {
    const request = withhold(hostExtras);
    const app = await mountHost(`<nav-destination route="/"><template>
      <app-tabs><nav-destination route="/x">Slotted into a host of its own</nav-destination></app-tabs>
    </template></nav-destination>`);
    await request.arrive();
    expect(app.codes()).to.eql([]);
  });
});

describe('a host whose extras are late', () => {
  const GROWING = `${SCREENS}<nav-destination route="/t/:id"><template><p></p></template></nav-destination>`;

  it('still moves the focus into each screen', async () => {
    withhold(hostExtras);
    const app = await mountHost(SCREENS.replace('Home', '<a href="/a">Open</a>'));
    await click(app.$('a'));
    await app.host.settled;
    expect(document.activeElement).to.equal(app.destination('/a'));
    await app.back();
    expect(document.activeElement).to.equal(app.destination('/'));
  });

  it('keeps every covered screen until they arrive', async () => {
    const request = withhold(hostExtras);
    const app = await mountHost(GROWING, 'keep="0"');
    for (const id of [1, 2, 3]) await app.go(`/t/${id}`);
    const count = () => app.root.querySelectorAll('[data-screen]').length;
    expect(count()).to.equal(3);
    await request.arrive();
    expect(count()).to.equal(2);
  });

  for (const [name, scrolledTo, expected] of [
    ['restores a position that the content has grown to meanwhile', 0, 700],
    ['leaves a screen where the user has scrolled it meanwhile', 50, 50],
  ]) {
    it(name, async () => {
      const request = withhold(hostExtras);
      const app = await mountHost(GROWING);
      const entry = await app.go('/t/1');
      const content = entry.element.firstElementChild;
      content.style.height = '2000px';
      entry.scroller.scrollTop = 700;
      await app.go('/a');
      content.style.height = '0';
      await app.back();
      content.style.height = '2000px';
      entry.scroller.scrollTop = scrolledTo;
      await request.arrive();
      expect(entry.scroller.scrollTop).to.equal(expected);
    });
  }
});
