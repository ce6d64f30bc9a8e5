import { aTimeout, expect, fixture, fixtureSync, oneEvent, waitUntil } from '@open-wc/testing';
import { emulateMedia, sendKeys } from '@web/test-runner-commands';
import {
  boxOf,
  COLUMN,
  FLOWING,
  focused,
  frames,
  isTakenWithControl,
  names,
  part,
  parts,
  pausedRun,
  press,
  quietConsole,
  screenshot,
  shell,
  TABS,
  urls,
} from './bar-helpers.js';

const current = (bar) => bar.shadowRoot.querySelector('[aria-current=page]').textContent.trim();
const pillOf = (tab) => tab.querySelector('.pill');
const isOnTab = (bar, index) =>
  expect(boxOf(part(bar, 'indicator'))).to.eql(boxOf(pillOf(parts(bar, 'tab')[index])));
const SLOW = { timeout: 15_000 };

describe('<nav-bar>', () => {
  const errors = quietConsole();

  it('shows each tab as a real link, and marks the current one', async () => {
    const { bar, nav, go } = await shell(TABS);
    expect(names(bar, 'tab')).to.eql(['Places', 'Search', 'Me']);
    expect(parts(bar, 'tab')[1].getAttribute('href')).to.equal(nav.href('/search'));
    expect(current(bar)).to.equal('Places');
    await go('/me');
    expect(current(bar)).to.equal('Me');
    expect([isTakenWithControl(parts(bar, 'tab')[1]), nav.currentTab]).to.eql([false, '/me']);
  });

  it('has Material’s measurements', async () => {
    const { bar, host } = await shell(TABS);
    const [places, search] = host.querySelectorAll('nav-graph');
    places.badge = '';
    search.badge = 3;
    await frames();
    expect(boxOf(bar)).to.eql([0, 420, 400, 80]);
    expect(boxOf(parts(bar, 'tab')[1])).to.eql([136, 420, 128, 80]);
    expect(boxOf(part(bar, 'indicator'))).to.eql([32, 432, 64, 32]);
    expect(boxOf(bar.shadowRoot.querySelector('.icon'))).to.eql([52, 436, 24, 24]);
    expect(boxOf(part(bar, 'label'))[1]).to.equal(468);
    expect(parts(bar, 'badge').map(boxOf)).to.eql([
      [70, 436, 6, 6],
      [200, 434, 16, 16],
    ]);
  });

  it('returns to a tab’s own stack, then pops it, then scrolls it to the top', async () => {
    const { bar, host, nav, go, settled } = await shell(TABS);
    const content = host.querySelector('div');
    content.scrollIntoView({ block: 'end' });
    await frames();
    const scrolled = boxOf(content)[1];
    await go('/places/7');
    const stacks = [];
    for (const index of [2, 0, 0]) {
      await press(parts(bar, 'tab')[index]);
      await settled();
      stacks.push(urls(nav));
    }
    expect(stacks).to.eql([['/me'], ['/places', '/places/7'], ['/places']]);
    expect(boxOf(content)[1]).to.equal(scrolled).and.be.below(0);
    await press(parts(bar, 'tab')[0]);
    await waitUntil(() => boxOf(content)[1] === 64, 'It did not scroll to the top', SLOW);
  });

  it('works by keyboard, and keeps the focus', async () => {
    const { bar, nav, settled } = await shell(TABS);
    parts(bar, 'tab')[0].focus();
    await sendKeys({ press: 'Tab' });
    await sendKeys({ press: 'Enter' });
    await settled();
    expect([nav.currentTab, focused()]).to.eql(['/search', 'Search']);
  });

  it('slides its indicator to the new tab, also right to left', async () => {
    for (const dir of ['ltr', 'rtl']) {
      const { frame, bar, nav } = await shell(TABS);
      frame.dir = dir;
      const track = part(bar, 'indicator').parentElement;
      isOnTab(bar, 0);
      const [from] = boxOf(track);
      nav.selectTab('/me');
      await bar.updateComplete;
      const [slide] = track.getAnimations();
      slide.pause();
      slide.currentTime = 80;
      expect(Math.abs(boxOf(track)[0] - from)).to.be.within(10, 262);
      slide.finish();
      isOnTab(bar, 2);
      frame.remove();
    }
  });

  it('slides nothing under reduced motion', async function () {
    // Only Chromium can emulate the preference.
    if (!navigator.userAgent.includes('Chrome')) this.skip();
    await emulateMedia({ reducedMotion: 'reduce' });
    try {
      const { appBar, bar, host, nav } = await shell(TABS);
      const destination = host.querySelector('nav-destination[route="/me"]');
      Object.assign(destination, { appBar: 'hidden', navBar: 'hidden' });
      const run = await pausedRun(host, () => nav.selectTab('/me'));
      await bar.updateComplete;
      isOnTab(bar, 2);
      run.seek(0.2);
      const fading = [part(appBar, 'bar').parentElement, part(bar, 'bar')];
      expect(fading.map((surface) => boxOf(surface)[1])).to.eql([0, 420]);
      for (const surface of fading) {
        expect(Number(getComputedStyle(surface).opacity)).to.be.within(0.1, 0.9);
      }
    } finally {
      await emulateMedia({ reducedMotion: 'no-preference' });
    }
  });

  it('takes a click in mid-transition, and the last click wins', async () => {
    const { bar, host, nav, settled } = await shell(TABS);
    (await pausedRun(host, () => nav.selectTab('/search'))).seek(0.5);
    await press(parts(bar, 'tab')[0]);
    await press(parts(bar, 'tab')[2]);
    await settled();
    expect([nav.currentTab, current(bar)]).to.eql(['/me', 'Me']);
    expect(document.elementFromPoint(200, 200).parentElement.route).to.equal('/me');
    isOnTab(bar, 2);
  });

  it('lets a click on the current tab cancel a switch that waits on a guard', async () => {
    const { bar, nav } = await shell(TABS);
    nav.guard(() => new Promise(() => {}));
    await press(parts(bar, 'tab')[1]);
    expect([nav.pending.to.url, current(bar)]).to.eql(['/search', 'Places']);
    await press(parts(bar, 'tab')[0]);
    expect(nav.pending).to.be.null;
  });

  it('sends a guard’s failure to naverror', async () => {
    const { bar, host, nav } = await shell(TABS);
    nav.guard(() => JSON.parse('{'));
    const failed = oneEvent(host, 'naverror');
    await press(parts(bar, 'tab')[1]);
    expect((await failed).error)
      .to.equal(errors.pop())
      .and.include({ code: 'guard-failed' });
  });

  it('follows a badge, and reads it out', async () => {
    const { bar, host } = await shell(TABS);
    const seen = [];
    for (const badge of [' 7 ', '1000', '<b>', '', '0', 'false']) {
      host.querySelector('nav-graph').setAttribute('badge', badge);
      await frames();
      seen.push([part(bar, 'badge')?.textContent, names(bar, 'tab')[0]]);
    }
    expect(seen).to.eql([
      ['7', 'Places, 7'],
      ['999+', 'Places, 999+'],
      ['<b>', 'Places, <b>'],
      ['', 'Places, New'],
      [undefined, 'Places'],
      [undefined, 'Places'],
    ]);
  });

  it('follows tabs that come and go, and takes no room without any', async () => {
    const { bar, host, settled } = await shell('<nav-destination route="/"></nav-destination>');
    expect(bar.offsetHeight).to.equal(0);
    host.insertAdjacentHTML('beforeend', TABS);
    await settled();
    expect(names(bar, 'tab')).to.eql(['Places', 'Search', 'Me']);
  });

  it('keeps the focus on a tab when another comes before it', async () => {
    const { bar, host, settled } = await shell(TABS);
    parts(bar, 'tab')[1].focus();
    host.children[1].insertAdjacentHTML(
      'beforebegin',
      '<nav-graph tab route="/new" label="New"><nav-destination route="/new"></nav-destination></nav-graph>',
    );
    await settled();
    expect(names(bar, 'tab')).to.eql(['Places', 'New', 'Search', 'Me']);
    expect(focused()).to.equal('Search');
  });

  it('gives the focus to the current tab when the one that has it goes', async () => {
    const { bar, host, settled } = await shell(TABS);
    parts(bar, 'tab')[1].focus();
    host.children[1].remove();
    await settled();
    expect([names(bar, 'tab'), focused()]).to.eql([['Places', 'Me'], 'Places']);
  });

  it('sticks to the window while the document scrolls', async () => {
    const { appBar, bar } = await shell(TABS, { layout: FLOWING });
    scrollTo(0, 700);
    const bottom = document.documentElement.clientHeight;
    expect([boxOf(appBar)[1], boxOf(bar)[1]]).to.eql([0, bottom - 80]);
  });

  for (const [name, layout, player] of [
    ['its own height', COLUMN, 'live'],
    ['no height', FLOWING, 'live'],
    ['its own height', COLUMN, 'view-transition'],
    ['no height', FLOWING, 'view-transition'],
  ]) {
    it(`stays above the screens that ${player} moves in a host with ${name}`, async () => {
      const { appBar, bar, host, nav } = await shell(TABS, { layout, host: `player="${player}"` });
      host
        .querySelectorAll('div')
        .forEach((div) => (div.style.cssText += 'position:relative; z-index:9999'));
      host.querySelector('div').scrollIntoView({ block: 'center' });
      await frames();
      const run = await pausedRun(host, () =>
        nav.navigate('/places/7', { transition: 'slide-bottom' }),
      );
      for (const progress of [0, 0.2, 0.6]) {
        run.seek(progress);
        const colorAt = await screenshot();
        const isRed = (y) => colorAt(300, y)[1] < 100;
        expect([boxOf(appBar)[1] + 60, 250, boxOf(bar)[1] + 4].map(isRed)).to.eql([
          false,
          true,
          false,
        ]);
      }
      run.finish();
    });
  }

  it('finds the host that `for` names, though it comes after the bar, and after a move', async () => {
    const frame = fixtureSync(`<div style="width:400px">
      <nav-host history="memory"><nav-destination route="/"></nav-destination></nav-host>
      <nav-bar for=" second "></nav-bar></div>`);
    const bar = frame.querySelector('nav-bar');
    await bar.updateComplete;
    frame.insertAdjacentHTML(
      'beforeend',
      `<nav-host id="second" history="memory">${TABS}</nav-host>`,
    );
    const host = frame.lastElementChild;
    await host.settled;
    frame.prepend(bar);
    await host.nav.selectTab('/me');
    await frames();
    expect(current(bar)).to.equal('Me');
  });

  it('says when `for` names no host, or `layout` is not known', async () => {
    await fixture(
      '<div id="box"><nav-bar for="typo"></nav-bar><nav-bar for="box" layout="side"></nav-bar></div>',
    );
    await aTimeout(0);
    await waitUntil(() => errors.length === 3, 'Three errors were expected', SLOW);
    const codes = errors.splice(0).map(({ code }) => code);
    expect(codes).to.have.members(['no-element', 'no-host', 'bad-attribute']);
  });

  it('passes the accessibility audit, as a bar and as a rail', async () => {
    const { bar, host } = await shell(
      `${TABS}<nav-graph tab route="/bare" badge="2"><nav-destination route="/bare"></nav-destination></nav-graph>`,
    );
    host.querySelector('nav-graph').badge = '';
    for (const layout of ['bar', 'rail']) {
      bar.layout = layout;
      await frames();
      await expect(bar).to.be.accessible();
    }
  });
});

describe('<nav-bar> as a rail', () => {
  quietConsole();

  const layouts = {
    'flex column': COLUMN,
    'grid column': 'display:grid; grid-template-rows:auto 1fr auto; width:400px; height:500px',
  };
  for (const [name, layout] of Object.entries(layouts)) {
    it(`moves to the side of a wide ${name} and back, and leaves nothing behind`, async () => {
      const { frame, appBar, bar, host, settled } = await shell(TABS, { layout });
      const sheets = document.adoptedStyleSheets.length;
      const boxesAt = async (width) => {
        frame.style.width = `${width}px`;
        await settled();
        return [bar, appBar, host].map(boxOf);
      };
      expect(await boxesAt(600)).to.eql([
        [0, 0, 80, 500],
        [80, 0, 520, 64],
        [80, 64, 520, 436],
      ]);
      expect(boxOf(part(bar, 'indicator'))).to.eql([12, 16, 56, 32]);
      expect(await boxesAt(599)).to.eql([
        [0, 420, 599, 80],
        [0, 0, 599, 64],
        [0, 64, 599, 356],
      ]);
      await boxesAt(700);
      bar.remove();
      expect([boxOf(host)[0], document.adoptedStyleSheets.length]).to.eql([0, sheets]);
    });
  }

  it('stays in view while the document scrolls, on the right in a right-to-left page', async () => {
    const { frame, bar, host, settled } = await shell(TABS, { layout: 'width:700px' });
    frame.dir = 'rtl';
    scrollTo(0, 700);
    expect(boxOf(part(bar, 'indicator'))).to.eql([632, 16, 56, 32]);
    expect(boxOf(host)[2]).to.equal(620);
    await press(parts(bar, 'tab')[2]);
    await settled();
    isOnTab(bar, 2);
  });

  it('makes its room at the top of a shadow root', async () => {
    const { frame, bar, host, settled } = await shell(TABS);
    const app = await fixture('<div style="display:grid; width:700px; height:300px"></div>');
    app.attachShadow({ mode: 'open' }).append(host, bar);
    frame.remove();
    await settled();
    const [x, y] = boxOf(app);
    expect([bar, host].map(boxOf)).to.eql([
      [x, y, 80, 300],
      [x + 80, y, 620, 300],
    ]);
  });

  it('keeps the shape that `layout` names, where the page puts it', async () => {
    const { frame, appBar, bar, host, settled } = await shell(TABS, { layout: 'width:700px' });
    bar.setAttribute('layout', ' Bar;');
    await settled();
    expect([bar.hasAttribute('rail'), boxOf(host)[0]]).to.eql([false, 0]);
    appBar.remove();
    frame.style.cssText += 'display:flex; width:400px; height:500px';
    bar.layout = 'rail';
    await settled();
    expect(boxOf(bar)).to.eql([320, 0, 80, 500]);
  });

  it('stays a bar in a wrapper of its own', async () => {
    const { frame, bar, settled } = await shell(TABS, { layout: 'width:700px' });
    frame.appendChild(document.createElement('footer')).append(bar);
    await settled();
    expect(boxOf(bar).slice(2)).to.eql([700, 80]);
  });
});
