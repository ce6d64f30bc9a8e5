import { aTimeout, expect, fixture, nextFrame } from '@open-wc/testing';
import '../../../src/elements/pull-refresh/define.js';
import { RELOAD_TIMEOUT_MS } from '../../../src/navigation/limits.js';
import { mountMarkup } from '../../support/host.js';
import { box, expectBox, logged, withReducedMotion } from '../../support/motion.js';
import { COLUMN, FLOWING, frames, LONG, shell } from './bar-helpers.js';

const FAST = ['short3', 'short4', 'medium2', 'long4']
  .map((token) => `--md-sys-motion-duration-${token}: 1ms`)
  .join(';');
const PULL = '<pull-refresh></pull-refresh>';

function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}

const indicatorOf = (tag) => tag.shadowRoot.querySelector('[part=indicator]');
const statusOf = (tag) =>
  tag.updateComplete.then(() => tag.shadowRoot.querySelector('[role=status]').textContent.trim());
const isHidden = (tag) => getComputedStyle(indicatorOf(tag)).display === 'none';

/** Waits until the indicator has come to its place, or has gone. */
async function arrived(tag) {
  await Promise.allSettled(
    indicatorOf(tag)
      .getAnimations()
      .map(({ finished }) => finished),
  );
  await nextFrame();
}

/** The host is 100 pixels from the left of the page and 50 from its top. */
async function open(destinations, { size = 'width: 400px; height: 300px', load } = {}) {
  const app = await mountMarkup(
    `<div style="position: absolute; left: 100px; top: 50px; ${FAST}">
      <nav-host history="memory" transition="none" style="${size}">${destinations}</nav-host>
    </div>`,
    ({ $ }) => load && ($('nav-destination').load = load),
  );
  const tag = () => app.nav.current.element.querySelector('pull-refresh');
  return { ...app, tag };
}

const home = (content = PULL) => `<nav-destination route="/">${content}</nav-destination>`;

/** Starts a refresh that lasts until the result is resolved or rejected. */
function hold(tag) {
  const work = deferred();
  tag.addEventListener('refresh', (event) => event.waitUntil(work.promise), { once: true });
  return { ...work, result: tag.refresh() };
}

describe('<pull-refresh>', () => {
  it('reloads the entry under a spinning indicator, and tells a screen reader', async () => {
    const answer = deferred();
    const answers = ['old', answer.promise];
    const { tag, text } = await open(home(`<template>${PULL}<p>[[data]]</p></template>`), {
      load: () => answers.shift(),
    });
    expect([isHidden(tag()), await statusOf(tag())]).to.eql([true, '']);

    const result = tag().refresh();
    expect(tag().refresh(), 'a second call').to.equal(result);
    expect([tag().refreshing, isHidden(tag()), await statusOf(tag())]).to.eql([
      true,
      false,
      'Refreshing',
    ]);
    expect(text()).to.contain('old');
    await expect(tag()).to.be.accessible();
    expect(indicatorOf(tag()).getAttribute('aria-hidden')).to.equal('false');

    answer.resolve('new');
    expect(await result).to.be.true;
    expect([tag().refreshing, await statusOf(tag())]).to.eql([false, 'Refreshed']);
    expect(text()).to.contain('new');
    await arrived(tag());
    expect(isHidden(tag())).to.be.true;
    expect(tag().shadowRoot.getAnimations()).to.eql([]);
  });

  it('waits for every promise, and does not reload when it is prevented', async () => {
    let loads = 0;
    const { root, tag } = await open(home(), { load: () => ++loads });
    const other = deferred();
    root.addEventListener('refresh', (event) => event.preventDefault());
    root.addEventListener('refresh', (event) => event.waitUntil(other.promise), { once: true });
    const work = hold(tag());
    work.resolve();
    await nextFrame();
    expect(tag().refreshing).to.be.true;
    other.resolve();
    expect(await work.result).to.be.true;
    await arrived(tag());

    const vetoed = tag().refresh();
    expect([tag().refreshing, isHidden(tag()), await vetoed, loads]).to.eql([
      false,
      true,
      false,
      1,
    ]);
  });

  it('reports a failure once, keeps the content, and works again', async () => {
    const answers = [() => 'old', () => Promise.reject(new Error('Offline'))];
    const { tag, text, errors, codes } = await open(
      home('<template><pull-refresh error-label="<b>No</b>"></pull-refresh>[[data]]</template>'),
      { load: () => answers.shift()?.() ?? 'new' },
    );
    expect(await tag().refresh()).to.be.false;
    expect([codes(), await statusOf(tag())]).to.eql([['load-failed'], '<b>No</b>']);
    expect(text()).to.contain('old');

    const work = hold(tag());
    const cause = new Error('Refused');
    work.reject(cause);
    expect(await work.result).to.be.false;
    expect([codes(), errors[1].cause]).to.eql([['load-failed', 'refresh-failed'], cause]);
    expect(await tag().refresh()).to.be.true;
  });

  it('gives up on work that never ends', async () => {
    const { tag, codes } = await open(home());
    const original = window.setTimeout;
    window.setTimeout = (callback, ms) => original(callback, ms === RELOAD_TIMEOUT_MS ? 0 : ms);
    const work = hold(tag());
    window.setTimeout = original;
    expect(await work.result).to.be.false;
    work.reject(new Error('Too late to matter'));
    await arrived(tag());
    expect([codes(), tag().refreshing, isHidden(tag())]).to.eql([['refresh-timeout'], false, true]);
  });

  it('refuses a late waitUntil(), and one with no promise', async () => {
    const { tag } = await open(home());
    let event;
    tag().addEventListener('refresh', (received) => (event = received));
    await tag().refresh();
    expect(() => event.waitUntil(Promise.resolve())).to.throw('before your listener awaits');
    expect(() => event.waitUntil(() => {})).to.throw('takes a promise');
  });

  it('forgets the refresh of an entry that has gone', async () => {
    const { tag, go, codes } = await open(
      `${home('')}<nav-destination route="/:id">${PULL}</nav-destination>`,
    );
    await go('/1');
    const work = hold(tag());
    await go('/2', { replace: true });
    expect([await statusOf(tag()), tag().refreshing, isHidden(tag())]).to.eql(['', false, true]);
    work.reject(new DOMException('Aborted', 'AbortError'));
    expect([await work.result, codes()]).to.eql([false, []]);
  });

  const DEEP = `<div style="margin: 90px 30px; transform: scale(0.5)">${PULL}</div>`;
  for (const [name, destinations, size, expected] of [
    ['a screen that scrolls itself', home(), undefined, { left: 276, top: 66, width: 48 }],
    ['a page that scrolls', home(`${PULL}Text`), 'width: 400px', { left: 276, top: 66 }],
    ['a right-to-left screen', home(`<div dir="rtl">${PULL}</div>`), undefined, { left: 276 }],
    ['a transformed part of a screen', home(DEEP), undefined, { left: 288, top: 58 }],
    [
      'a host under a bar',
      home('<pull-refresh style="--segue-app-bar-inset: 64px"></pull-refresh>'),
      undefined,
      { top: 130 },
    ],
    [
      'a declared scroller',
      home(
        `${PULL}<div style="height: 40px"></div><div data-scroller style="width: 200px; height: 200px; overflow: auto"></div>`,
      ),
      undefined,
      { left: 176, top: 106 },
    ],
  ]) {
    it(`spins at the top of ${name}`, async () => {
      const { tag } = await open(destinations, { size });
      const work = hold(tag());
      await arrived(tag());
      expectBox(indicatorOf(tag()), expected);
      work.resolve();
    });
  }

  for (const [name, layout] of [
    ['a screen that scrolls itself', COLUMN],
    ['a page that scrolls', FLOWING],
  ]) {
    it(`stays below a large app bar as that collapses, in ${name}`, async () => {
      const { host, nav } = await shell(
        `<nav-destination route="/" label="Home" app-bar="large">${PULL}${LONG}</nav-destination>`,
        { layout: `${layout}; ${FAST}` },
      );
      const tag = host.querySelector('pull-refresh');
      const work = hold(tag);
      await arrived(tag);
      expect(box(tag.nextElementSibling).top).to.be.above(100);
      expectBox(indicatorOf(tag), { top: box(tag.nextElementSibling).top + 16 });
      nav.current.scroller.scrollTop = 500;
      await frames();
      expectBox(indicatorOf(tag), { top: 64 + 16 });
      nav.current.scroller.scrollTop = 0;
      work.resolve();
    });
  }

  it('spins over its own pane, also when that has moved, and at the top of a sheet', async () => {
    const { tag, go, nav } = await open(
      `${home()}
      <nav-destination route="/detail" presentation="detail">${PULL}</nav-destination>
      <nav-destination route="/sheet" presentation="sheet" snap-points="200">${PULL}</nav-destination>`,
      { size: 'width: 1000px; height: 300px' },
    );
    const expectAtTopOf = (pull, { scroller }) => {
      const { left, top, width } = box(scroller);
      expectBox(indicatorOf(pull), { left: left + width / 2 - 24, top: top + 16 });
    };
    const [list, listEntry] = [tag(), nav.current];
    const works = [hold(list)];
    for (const url of ['/detail', '/sheet']) {
      const entry = await go(url);
      works.push(hold(tag()));
      await arrived(tag());
      expectAtTopOf(tag(), entry);
      expectAtTopOf(list, listEntry);
    }
    for (const work of works) work.resolve();
  });

  it('pulses instead of spinning under reduced motion', async () => {
    const { tag } = await open(home());
    const work = withReducedMotion(() => hold(tag()));
    const loops = tag()
      .shadowRoot.getAnimations()
      .filter(({ effect }) => effect.getTiming().iterations > 1);
    const keyframes = loops.flatMap(({ effect }) => effect.getKeyframes());
    expect(keyframes.map(({ opacity, rotate }) => rotate ?? opacity)).to.eql(['1', '0.5', '1']);
    work.resolve();
  });

  it("turns the browser's own pull off only while its screen is shown in a page that scrolls", async () => {
    const overscroll = async () => {
      await nextFrame();
      return getComputedStyle(document.documentElement).overscrollBehaviorY;
    };
    const destinations = `${home()}<nav-destination route="/other">Other</nav-destination>`;
    await open(destinations);
    expect(await overscroll()).to.equal('auto');
    const { go, back, root } = await open(destinations, { size: 'width: 400px' });
    expect(await overscroll()).to.equal('contain');
    await go('/other');
    expect(await overscroll()).to.equal('auto');
    await back();
    expect(await overscroll()).to.equal('contain');
    root.firstElementChild.remove();
    expect(await overscroll()).to.equal('auto');
  });

  it('says so when it is in no screen, and still shows its children', async () => {
    let tag;
    const [error] = await logged('error', async () => {
      tag = await fixture('<pull-refresh><p>Text</p></pull-refresh>');
      await aTimeout(0);
    });
    expect(error.code).to.equal('no-entry');
    expect(box(tag.firstElementChild).height).to.be.above(0);
  });
});
