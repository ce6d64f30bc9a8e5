import { expect } from '@open-wc/testing';
import { iconRegistry } from '../../../src/icons/registry.js';
import { drag } from '../../support/drag.js';
import { boxOf, nameOf, part, pausedRun, quietConsole, shell } from './bar-helpers.js';
import { withLessMotion } from './tag-helpers.js';

const action = (icon, rest = '') =>
  `<nav-action icon="${icon}" label="${icon}" ${rest}></nav-action>`;
const screen = (route, content, rest = '') =>
  `<nav-destination route="/${route}" label="${route || 'home'}" ${rest}>${content}</nav-destination>`;
const IN_MENU = action('delete', 'show="never"');

const SCREENS = [
  screen('', action('sort') + action('search')),
  screen('a', action('share') + action('search')),
  screen('b', action('search') + IN_MENU),
  screen('c', action('edit') + IN_MENU),
  screen('bare', '', 'app-bar="hidden"'),
  screen('ask', 'Sure?', 'presentation="dialog"'),
].join('');

const open = () => shell(SCREENS, { host: 'swipe-back transition="slide"' });

/** The titles and buttons that can be seen, by name, each with its opacity and its left edge. */
function seenIn(bar) {
  const seen = {};
  for (const item of bar.shadowRoot.querySelectorAll('.title, .button')) {
    const opacity = Number(Number(getComputedStyle(item).opacity).toFixed(2));
    if (opacity === 0) continue;
    expect(seen, 'An item is drawn twice').to.not.have.property(nameOf(item));
    seen[nameOf(item)] = [opacity, boxOf(item)[0]];
  }
  return seen;
}

function seenAt(bar, run, progress) {
  run.seek(progress);
  return seenIn(bar);
}

const HOME = { home: [1, 16], sort: [1, 304], search: [1, 352] };
const HOME_HALF_GONE = { home: [0.5, 16], sort: [0.5, 304], search: [1, 352] };
const A = { Back: [1, 8], a: [1, 56], share: [1, 304], search: [1, 352] };

describe('<nav-app-bar>, while the screens change', () => {
  quietConsole();

  it('fades what differs with the run, and holds still what both screens have', async () => {
    const { appBar, host, nav } = await open();
    expect(appBar.shadowRoot.getAnimations()).to.be.empty;
    const run = await pausedRun(host, () => nav.navigate('/a'));
    const seen = [0.9, 0, 0.15, 0.3].map((progress) => seenAt(appBar, run, progress));
    expect(seen).to.eql([A, HOME, HOME_HALF_GONE, { search: [1, 352] }]);
    expect(boxOf(appBar)).to.eql([0, 0, 400, 64]);
  });

  it('pauses and plays with the run, and leaves nothing behind', async () => {
    const { appBar, host, nav } = await open();
    const states = () => new Set(appBar.shadowRoot.getAnimations().map((one) => one.playState));
    const run = await pausedRun(host, () => nav.navigate('/a'));
    expect([...states()]).to.eql(['paused']);
    run.seek(0);
    run.play();
    expect([...states()]).to.eql(['running']);
    await host.settled;
    expect([seenIn(appBar), states().size]).to.eql([A, 0]);
    expect(appBar.shadowRoot.querySelectorAll('.title')).to.have.length(1);
  });

  it('starts with the clock of a run that nobody controls', async () => {
    const { appBar, frame, host, nav } = await open();
    frame.style.cssText += '--md-sys-motion-duration-long1: 99s';
    frame.style.cssText += '--md-sys-motion-duration-medium2: 99s';
    await nav.navigate('/a');
    const { run } = host;
    await run.ready;
    await run.playback.clock.ready;
    const [fade] = appBar.shadowRoot.getAnimations();
    await fade.ready;
    expect(fade.playState).to.equal('running');
    expect(fade.effect.getComputedTiming().progress).to.be.closeTo(run.progress, 0.001);
  });

  it('fades Up and the menu’s button, or holds them still, in the same way', async () => {
    const { appBar, host, nav, go } = await open();
    await go('/b');
    const push = await pausedRun(host, () => nav.navigate('/c'));
    expect(seenAt(appBar, push, 0.3)).to.eql({ Back: [1, 8], 'More options': [1, 352] });
    push.finish();
    const pop = await pausedRun(host, () => nav.back({ to: '/' }));
    expect(seenAt(appBar, pop, 0.15)).to.deep.include({
      Back: [0.5, 8],
      'More options': [0.5, 352],
    });
  });

  for (const [dir, from, to] of [
    ['ltr', 352, 304],
    ['rtl', 8, 56],
  ]) {
    it(`slides an action whose place changes, ${dir}`, async () => {
      const { appBar, frame, host, nav } = await open();
      frame.dir = dir;
      const run = await pausedRun(host, () => nav.navigate('/b'));
      const [start, middle, end] = [0, 0.3, 0.9].map((at) => seenAt(appBar, run, at).search);
      expect([start, end, middle[0]]).to.eql([[1, from], [1, to], 1]);
      expect(Math.abs(middle[1] - from)).to.be.within(5, 43);
    });
  }

  it('fades that action instead under reduced motion', async () => {
    const { appBar, host, nav } = await open();
    await withLessMotion(async () => {
      const run = await pausedRun(host, () => nav.navigate('/b'));
      expect(seenAt(appBar, run, 0.15).search).to.eql([0.5, 352]);
    });
  });

  for (const progress of [0.15, 0.45]) {
    for (const next of ['/c', '/ask', 'back']) {
      it(`goes on from what it shows at ${progress} when ${next} interrupts`, async () => {
        const { appBar, host, nav } = await open();
        const before = seenAt(appBar, await pausedRun(host, () => nav.navigate('/a')), progress);
        const run = await pausedRun(host, () =>
          next === 'back' ? nav.back() : nav.navigate(next),
        );
        expect(seenAt(appBar, run, 0)).to.eql(before);
        const end = seenAt(appBar, run, 0.99);
        run.finish();
        await host.settled;
        expect(seenIn(appBar)).to.eql(end);
      });
    }
  }

  it('takes in an action that arrives during the run', async () => {
    const { appBar, host, nav } = await open();
    const late = host.querySelector('[icon=share]');
    late.hidden = true;
    const run = await pausedRun(host, () => nav.navigate('/a'));
    run.seek(0.15);
    late.hidden = false;
    await new Promise(requestAnimationFrame);
    expect([seenIn(appBar), seenAt(appBar, run, 0.9)]).to.eql([HOME_HALF_GONE, A]);
  });

  it('fades its actions as it leaves for a screen that hides it', async () => {
    const { appBar, host, nav } = await open();
    const run = await pausedRun(host, () => nav.navigate('/bare'));
    expect(seenAt(appBar, run, 0.15).sort).to.eql([0.5, 304]);
  });

  it('gives presses and screen readers only the new screen’s buttons', async () => {
    const { appBar, host, nav } = await open();
    (await pausedRun(host, () => nav.navigate('/a'))).seek(0);
    expect(nameOf(appBar.shadowRoot.elementFromPoint(324, 32).closest('.button'))).to.equal(
      'share',
    );
    expect(appBar.shadowRoot.querySelector('[aria-label=sort]').closest('[inert]')).to.exist;
  });

  it('lets go of the icons of the actions that it has replaced', async () => {
    const { host, nav } = await open();
    const counts = [];
    for (const url of ['/a', '/c', '/a', '/c', '/a']) {
      await nav.navigate(url, { transition: 'none' });
      await host.settled;
      counts.push(iconRegistry().watchers.size);
    }
    expect(counts.at(-1)).to.equal(counts[0]);
  });

  it('changes at once when the screens do', async () => {
    const { appBar, host, nav } = await open();
    await nav.navigate('/a', { transition: 'none' });
    await host.settled;
    expect(seenIn(appBar)).to.eql(A);
  });

  it('follows a swipe, whether that springs back or goes through', async () => {
    const { appBar, host, go } = await open();
    await go('/a');
    const letGoEarly = await drag([4, 200], [60, 0]);
    expect(seenIn(appBar)).to.eql({
      Back: [0.5, 8],
      a: [0.5, 56],
      share: [0.5, 304],
      search: [1, 352],
    });
    expect(getComputedStyle(part(appBar, 'action')).pointerEvents).to.equal('none');
    await letGoEarly();
    await host.settled;
    expect(seenIn(appBar)).to.eql(A);

    const letGoLate = await drag([4, 200], [320, 0]);
    expect(seenIn(appBar)).to.eql(HOME);
    await letGoLate();
    await host.settled;
    await appBar.updateComplete;
    expect(seenIn(appBar)).to.eql(HOME);
    expect(getComputedStyle(part(appBar, 'action')).pointerEvents).to.equal('auto');
  });
});
