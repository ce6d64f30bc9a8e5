import { expect } from '@open-wc/testing';
import { fade, registerTransition, together } from 'segue-elements/motion';
import { click, isShown, mountHost } from '../../support/host.js';

const SCREENS = `
  <nav-destination route="/"><a href="/a" data-route-transition="lasts-100">Home</a></nav-destination>
  <nav-destination route="/a">A</nav-destination>
  <nav-destination route="/b/:id"><template>B[[id]]</template></nav-destination>`;

// Each is told apart by its length.
for (const duration of [100, 200, 300, 400]) {
  registerTransition(`lasts-${duration}`, together(fade({ duration })));
}

async function lengthOf(app, command) {
  const run = await app.pause(command);
  const ends = document.getAnimations().map(({ effect }) => effect.getComputedTiming().endTime);
  run.finish();
  await app.host.settled;
  return Math.max(...ends.filter(Number.isFinite));
}

describe("a navigation's transition", () => {
  it("is the call's, then the destination's, then resolveTransition's, then the host's", async () => {
    const app = await mountHost(SCREENS, 'transition=" Lasts-400; "');
    const lengths = [];
    const pushAndPop = async (options) => {
      const push = await lengthOf(app, app.nav.navigate('/a', options));
      lengths.push([push, await lengthOf(app, app.nav.back())]);
    };
    await pushAndPop();
    app.host.resolveTransition = ({ kind }) => (kind === 'push' ? 'lasts-300' : undefined);
    await pushAndPop();
    app.destination('/a').transition = 'lasts-200';
    await pushAndPop();
    await pushAndPop({ transition: fade({ duration: 100 }) });
    expect(lengths).to.eql([400, 300, 200, 100].map((length) => [length, length]));
  });

  it("is a link's own, and a pop can be told otherwise", async () => {
    const app = await mountHost(SCREENS);
    app.host.addEventListener('naventer', () => queueMicrotask(() => app.host.run.pause()));
    await click(app.$('a'));
    expect(await lengthOf(app)).to.equal(100);
    expect(await lengthOf(app, app.nav.back({ transition: 'lasts-300' }))).to.equal(300);
  });

  it('with an unknown name is reported, and the next choice plays', async () => {
    const app = await mountHost(SCREENS, 'transition="lasts-200"');
    expect(await lengthOf(app, app.nav.navigate('/a', { transition: 'wobble' }))).to.equal(200);
    expect(app.codes()).to.eql(['unknown-transition']);
    expect(app.text()).to.equal('A');
  });

  it('moves forwards on a push and backwards on a pop, mirrored right to left', async () => {
    for (const [dir, sign] of [
      ['ltr', 1],
      ['rtl', -1],
    ]) {
      const app = await mountHost(SCREENS, `transition="shared-axis-x" dir="${dir}"`);
      const offset = (route) =>
        app.destination(route).getBoundingClientRect().left - app.host.getBoundingClientRect().left;
      const push = await app.pause(app.nav.navigate('/a'));
      expect(offset('/a')).to.equal(30 * sign);
      push.finish();
      await app.host.settled;
      await app.pause(app.nav.back());
      expect(offset('/')).to.equal(-30 * sign);
    }
  });

  it('heads for the latest screen from where it is, without a queue', async () => {
    const app = await mountHost(SCREENS, 'transition="slide"');
    const first = await app.pause(app.nav.navigate('/a'));
    first.seek(0.2);
    const { left } = app.destination('/a').getBoundingClientRect();
    const second = await app.pause(app.nav.navigate('/b/1'));
    expect(await first.finished).to.equal('cancelled');
    expect(app.destination('/a').getBoundingClientRect().left).to.be.closeTo(left, 1);
    second.finish();
    await app.host.settled;
    expect([app.text(), app.host.run, document.getAnimations()]).to.eql(['B1', null, []]);
  });

  it('completes in a hidden tab, which gets no frames', async () => {
    const app = await mountHost(SCREENS, 'transition="slide"');
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
    try {
      let hadFrame = false;
      requestAnimationFrame(() => (hadFrame = true));
      await app.go('/a');
      expect([app.text(), hadFrame]).to.eql(['A', false]);
    } finally {
      delete document.hidden;
    }
  });
});

describe('a popped entry', () => {
  it('is disposed once, after its exit and not before', async () => {
    const app = await mountHost(SCREENS, 'transition="fade"');
    const entry = await app.go('/b/1');
    const { element } = entry;
    const log = [];
    entry.model('probe', () => ({ dispose: () => log.push('model') }));
    for (const type of ['naventer', 'navleave', 'navdispose']) {
      app.root.addEventListener(type, (event) => log.push(`${type} ${event.entry.url}`));
    }
    const run = await app.pause(app.nav.back());
    run.seek(0.9);
    expect([entry.lifecycle, isShown(element)]).to.eql(['leaving', true]);
    expect(log).to.eql(['navleave /b/1', 'naventer /']);
    run.finish();
    await app.host.settled;
    expect(log.slice(2)).to.eql(['navdispose /b/1', 'model']);
    expect(entry.lifecycle).to.equal('disposed');
  });
});

describe('naventer', () => {
  it('names its host, and says when the screen has arrived', async () => {
    const app = await mountHost(SCREENS, 'transition="fade"');
    let event, outcome;
    app.destination('/a').addEventListener('naventer', (fired) => (event = fired));
    const run = await app.pause(app.nav.navigate('/a'));
    event.finished.then((value) => (outcome = value));
    await new Promise(requestAnimationFrame);
    expect([event.host, event.entry, outcome]).to.eql([app.host, app.nav.current, undefined]);
    run.finish();
    expect(await event.finished).to.equal('finished');
  });

  it('can hold the transition at its start with waitUntil()', async () => {
    const app = await mountHost(SCREENS, 'transition="fade"');
    const { promise, resolve } = Promise.withResolvers();
    app.host.addEventListener('naventer', ({ entry }) => entry.waitUntil(promise));
    await app.nav.navigate('/a');
    expect(document.getAnimations().map(({ playState }) => playState)).to.contain('paused');
    resolve();
    expect(await app.host.run.finished).to.equal('finished');
  });
});
