import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { drag } from '../../support/drag.js';
import {
  boxOf,
  COLUMN,
  FLOWING,
  frames,
  nameOf,
  names,
  part,
  parts,
  pausedRun,
  press,
  quietConsole,
  screenshot,
  shell,
} from './bar-helpers.js';

const content = (id, inner = '') =>
  `<div id="${id}" style="height:3000px; background:red">${inner}</div>`;
const screen = (id, attributes, inner = '') =>
  `<nav-destination route="/${id}" label="${id}" ${attributes}>${content(id, inner)}</nav-destination>`;
const HERO = '<div style="height:240px"></div>';

const app = (screens, home = '') => `
  <nav-graph tab route="/main" start="/" label="Main">
    <nav-destination route="/" label="home" ${home}>
      <nav-action icon="sort" label="Sort"></nav-action>${content('home')}
    </nav-destination>
    ${screens}
  </nav-graph>
  <nav-graph tab route="/me" label="Me"><nav-destination route="/me"></nav-destination></nav-graph>`;

const SCREENS = app(
  [
    screen('large', 'app-bar=" Large; "'),
    screen('hero', 'app-bar="overlay"', HERO),
    screen('feed', 'hide-on-scroll="App-Bar, nav-bar"'),
    screen('reader', 'nav-bar="hidden"'),
    screen('bare', 'app-bar="hidden" nav-bar="hidden"'),
  ].join(''),
);

/** Opens an app in which screens change at once, unless a navigation asks for a transition. */
const open = (screens = SCREENS, options = {}) =>
  shell(screens, { host: 'transition="none"', ...options });
const FADE = { transition: 'fade' };

const topOf = (id) => boxOf(document.getElementById(id))[1];
const bottomOf = (element) => boxOf(element)[1] + boxOf(element)[3];
/** Where the app bar's surface ends, with that of its headline. */
const reachOf = (appBar) => bottomOf(appBar.shadowRoot.querySelector('.extension'));
const insetOf = (id, bar) =>
  getComputedStyle(document.getElementById(id)).getPropertyValue(`--segue-${bar}-inset`) || '0px';
const alphaOf = (element) =>
  Number(/(?:rgba\(.*,|\/) ([\d.]+)\)/.exec(getComputedStyle(element).backgroundColor)?.[1] ?? 1);

/** How visible an element is, with the opacity of all that it is in. */
function opacityOf(element) {
  const own = Number(getComputedStyle(element).opacity);
  return element.parentElement ? own * opacityOf(element.parentElement) : own;
}

async function scroll(nav, top) {
  nav.current.scroller.scrollTop = top;
  await nextFrame();
  await nextFrame();
}

const seeking = (run, progresses, read) =>
  progresses.map((progress) => {
    run.seek(progress);
    return read();
  });

describe('the bars of each screen', () => {
  const errors = quietConsole();

  it('has Material’s heights, and shows a subtitle as text', async () => {
    const heights = [];
    const variants = ['medium', 'large'].flatMap((size) => [
      `app-bar="${size}"`,
      `app-bar="${size}" args="n: string = <b>" subtitle="[[n]] songs"`,
    ]);
    const { appBar, nav, go } = await open(
      app(variants.map((attributes, index) => screen(`v${index}`, attributes)).join('')),
    );
    for (const index of variants.keys()) {
      await go(`/v${index}`);
      heights.push([reachOf(appBar), topOf(`v${index}`)]);
    }
    expect(heights).to.eql([112, 136, 120, 152].map((height) => [height, height]));
    expect(names(appBar, 'subtitle')).to.eql(['<b> songs', '<b> songs']);

    nav.current.label = 'A title that is far too long for one line of a headline, or even for two';
    await waitUntil(() => topOf('v3') === 152 + 44, 'The content made no room for a second line');
    await expect(appBar).to.be.accessible();
  });

  for (const [name, layout] of Object.entries({ 'its own height': COLUMN, 'no height': FLOWING })) {
    describe(`around a host with ${name}`, () => {
      it('collapses a headline with the content, fills an overlay bar, and restores both', async () => {
        const { appBar, nav, go, settled } = await open(SCREENS, { layout });
        const title = () => opacityOf(part(appBar, 'title'));
        const large = () => [reachOf(appBar), topOf('large'), title()];
        await go('/large');
        expect([...large(), opacityOf(part(appBar, 'headline'))]).to.eql([120, 120, 0, 1]);
        await scroll(nav, 20);
        expect(large()).to.eql([100, 100, 0]);
        await scroll(nav, 44);
        expect(large()).to.eql([76, 76, 1]);
        await scroll(nav, 100);
        expect([...large(), opacityOf(part(appBar, 'headline'))]).to.eql([64, 20, 1, 0]);

        const hero = () => [topOf('hero'), alphaOf(part(appBar, 'bar')), title()];
        await go('/hero');
        expect(hero()).to.eql([0, 0, 0]);
        expect(alphaOf(part(appBar, 'up'))).to.be.above(0.9);
        await scroll(nav, 240 - 96);
        expect(alphaOf(part(appBar, 'bar'))).to.be.closeTo(0.5, 0.02);
        await scroll(nav, 240 - 64);
        expect(hero()).to.eql([-176, 1, 1]);

        await nav.back();
        await settled();
        expect(large()).to.eql([64, 20, 1]);
      });

      it('changes height, colour and presence with the run, and moves no content', async () => {
        const { appBar, bar, host, nav, settled } = await open(SCREENS, { layout });
        const tabs = part(bar, 'bar');
        const rest = boxOf(tabs)[1];
        const cases = [
          ['home', 'large', [64, 120], () => reachOf(appBar), [64, 120]],
          ['large', 'hero', [120, 0], () => alphaOf(part(appBar, 'bar')), [1, 0]],
          ['hero', 'reader', [0, 64], () => boxOf(tabs)[1], [rest, rest + 80]],
          ['reader', 'bare', [64, 0], () => boxOf(part(appBar, 'bar'))[1], [0, -64]],
          ['bare', 'feed', [0, 64], () => boxOf(tabs)[1], [rest + 80, rest]],
        ];
        for (const [from, to, tops, read, ends] of cases) {
          const run = await pausedRun(host, () => nav.navigate(`/${to}`, FADE));
          const [start, middle, end] = seeking(run, [0, 0.2, 0.999], () => {
            expect([topOf(from), topOf(to)], to).to.eql(tops);
            return read();
          });
          expect([start, end], to).to.eql(ends);
          expect((middle - start) / (end - start), to).to.be.within(0.1, 0.9);
          run.finish();
          await settled();
          expect([read(), topOf(to)], to).to.eql([ends[1], tops[1]]);
        }
      });

      it('slides both bars with the scroll, settles them, and brings them back on focus', async () => {
        const { appBar, bar, host, nav, go } = await open(SCREENS, { layout });
        const rest = boxOf(part(bar, 'bar'))[1];
        const hiddenBy = () => [
          0 - boxOf(part(appBar, 'bar'))[1],
          boxOf(part(bar, 'bar'))[1] - rest,
        ];
        const insets = () => [insetOf('feed', 'app-bar'), insetOf('feed', 'nav-bar')];
        const settlesAt = (expected) =>
          waitUntil(() => `${hiddenBy()}` === `${expected}`, `Not at ${expected}`, {
            timeout: 5000,
          });
        await go('/feed');
        const size = boxOf(host).slice(2);
        expect([topOf('feed'), ...insets()]).to.eql([64, '64px', '80px']);
        await scroll(nav, 500);
        expect([...hiddenBy(), ...insets()]).to.eql([64, 80, '0px', '0px']);
        expect(boxOf(host).slice(2)).to.eql(size);

        await scroll(nav, 450);
        expect(insets()[1]).to.equal('80px');
        await settlesAt([0, 0]);
        await scroll(nav, 500);
        await settlesAt([64, 80]);
        part(appBar, 'up').focus({ preventScroll: true });
        part(bar, 'tab').focus({ preventScroll: true });
        await settlesAt([0, 0]);

        await scroll(nav, 9999);
        expect(topOf('feed') + 3000).to.equal(rest);
      });

      it('shows the progress indicator below a headline', async () => {
        const { appBar, host, nav, go } = await open(SCREENS, {
          layout,
          host: 'transition="none" progress',
        });
        await go('/large');
        host.querySelector('[route="/hero"]').load = () => new Promise(() => {});
        await nav.navigate('/hero');
        await waitUntil(() => part(host, 'progress'), 'No indicator', { timeout: 5000 });
        for (const [top, reach] of [
          [0, 120],
          [20, 100],
          [200, 64],
        ]) {
          nav.stack[1].scroller.scrollTop = top;
          await frames();
          expect([reachOf(appBar), boxOf(part(host, 'progress'))[1]]).to.eql([reach, reach]);
        }
      });

      it('uncovers nothing of a scrolled screen as the bar turns transparent', async () => {
        const hero =
          '<nav-destination route="/hero" app-bar="overlay" style="background:none"></nav-destination>';
        const { host, nav } = await open(app(hero), { layout });
        await scroll(nav, 200);
        (await pausedRun(host, () => nav.navigate('/hero', FADE))).seek(0.3);
        const colorAt = await screenshot();
        const isReddish = (y) => colorAt(200, y)[1] < 220;
        expect([isReddish(32), isReddish(100)]).to.eql([false, true]);
      });

      it('stands over each pane, and keeps the list still when a hero opens beside it', async () => {
        const { appBar, host, nav, settled } = await open(
          app(screen('hero', 'presentation="detail" app-bar="overlay"', HERO), 'app-bar="large"'),
          { layout: `${layout}; width:1080px`, shared: '<nav-action label="Help"></nav-action>' },
        );
        await scroll(nav, 20);
        const run = await pausedRun(host, () => nav.navigate('/hero', FADE));
        expect(seeking(run, [0, 0.5], () => topOf('home'))).to.eql([100, 100]);
        run.finish();
        await settled();
        expect(parts(appBar, 'bar').map(boxOf)).to.eql([
          [80, 0, 360, 64],
          [440, 0, 640, 64],
        ]);
        const itemsIn = (pane) => [...pane.querySelectorAll('h1, .button')].map(nameOf);
        expect(parts(appBar, 'bar').map(itemsIn)).to.eql([
          ['home', 'Sort'],
          ['Back', 'hero', 'Help'],
        ]);
        expect([topOf('home'), reachOf(appBar), topOf('hero')]).to.eql([100, 100, 0]);
        expect(parts(appBar, 'bar').map(alphaOf)).to.eql([1, 0]);
      });
    });
  }

  it('leaves nothing of a list’s colour in the bar when both panes give way to one screen', async () => {
    const screens = app(screen('one', 'presentation="detail"') + screen('reader', ''));
    const { host, nav, go } = await open(screens, {
      layout: `${COLUMN}; width:1080px; --nav-app-bar-scrolled-color:blue`,
    });
    await scroll(nav, 100);
    await go('/one');
    (await pausedRun(host, () => nav.navigate('/reader', FADE))).seek(0.999);
    const colorAt = await screenshot();
    expect(colorAt(400, 4)).to.eql(colorAt(500, 4));
  });

  it('keeps the focus in the bar when the focused action goes', async () => {
    const { appBar, host } = await open(SCREENS, {
      shared: '<nav-action label="Help"></nav-action>',
    });
    part(appBar, 'action').focus();
    host.querySelector('nav-action').hidden = true;
    await frames();
    expect(nameOf(appBar.shadowRoot.activeElement)).to.equal('Help');
  });

  it('gives each pane a menu of its own', async () => {
    const inMenu = (label) => `<nav-action show="never" label="${label}"></nav-action>`;
    const { appBar, go } = await open(
      `<nav-destination route="/">${inMenu('Of list')}</nav-destination>
       <nav-destination route="/one" presentation="detail">${inMenu('Of detail')}</nav-destination>`,
      { layout: 'width:840px; zoom:0.9' },
    );
    await go('/one');
    const opened = [];
    for (const button of parts(appBar, 'more')) {
      button.click();
      opened.push(appBar.shadowRoot.querySelector(':popover-open').textContent.trim());
    }
    expect(opened).to.eql(['Of list', 'Of detail']);
  });

  for (const [dir, side, ends] of [
    ['ltr', 0, [0, -80]],
    ['rtl', 80, [620, 700]],
  ]) {
    it(`slides a rail away and back over screens that stay still, ${dir}`, async () => {
      const layout = `${COLUMN}; width:700px; direction:${dir}`;
      const { frame, bar, host, nav, settled } = await open(SCREENS, { layout });
      frame.dir = dir;
      const spanOf = (id) =>
        boxOf(document.getElementById(id).parentElement).filter((_, at) => at % 2 === 0);
      for (const [navigate, expected] of [
        [() => nav.navigate('/reader', FADE), ends],
        [() => nav.back(FADE), ends.toReversed()],
      ]) {
        const run = await pausedRun(host, navigate);
        const lefts = seeking(run, [0, 0.999], () => {
          expect([spanOf('home'), spanOf('reader')]).to.eql([
            [80 - side, 620],
            [0, 700],
          ]);
          return boxOf(part(bar, 'bar'))[0];
        });
        expect(lefts).to.eql(expected);
        if (nav.current.url === '/') {
          run.seek(0);
          expect((await screenshot())(ends[0] + 40, 300)).to.eql([255, 0, 0, 255]);
        }
        run.finish();
        await settled();
      }
    });
  }

  it('follows a swipe from a screen without bars, and goes back with it', async () => {
    const { appBar, bar, host, go } = await open(SCREENS, { host: 'swipe-back transition="fade"' });
    const places = () => [boxOf(part(appBar, 'bar'))[1], boxOf(part(bar, 'bar'))[1], topOf('bare')];
    await go('/bare');
    const letGo = await drag([4, 200], [100, 0]);
    expect([...places(), topOf('home')]).to.eql([-48, 480, 0, 64]);
    await letGo();
    await host.settled;
    expect([...places(), boxOf(host)[3]]).to.eql([-64, 500, 0, 500]);
  });

  it('takes a mini-player down with the tab bar', async () => {
    const { bar, host, nav } = await open();
    bar.insertAdjacentHTML('beforebegin', '<div id="player" style="height:50px"></div>');
    const run = await pausedRun(host, () => nav.navigate('/reader', FADE));
    const gapAndTop = () => [boxOf(part(bar, 'bar'))[1] - topOf('player'), topOf('player')];
    const [start, middle, end] = seeking(run, [0, 0.2, 0.999], gapAndTop);
    expect([start, middle[0], end]).to.eql([[50, 370], 50, [50, 450]]);
    expect(insetOf('player', 'nav-bar')).to.equal('0px');
    await pausedRun(host, () => nav.back(FADE));
    expect(insetOf('player', 'nav-bar')).to.equal('80px');
  });

  it('goes on from where it is when a run is interrupted', async () => {
    const { appBar, bar, host, nav, go } = await open();
    await go('/large');
    const look = () => [reachOf(appBar), boxOf(part(bar, 'bar'))[1]];
    const [before] = seeking(
      await pausedRun(host, () => nav.navigate('/reader', FADE)),
      [0.2],
      look,
    );
    const run = await pausedRun(host, () => nav.back(FADE));
    expect(seeking(run, [0, 0.999], look)).to.eql([before, [120, 420]]);
  });

  it('makes its room inside a declared scroller', async () => {
    const own = `<div data-scroller style="height:100%; overflow:auto">${content('rows')}</div>`;
    const { appBar, nav, go } = await open(
      app(`<nav-destination route="/own" label="Own" app-bar="large">${own}</nav-destination>`),
    );
    await go('/own');
    expect([boxOf(nav.current.scroller), topOf('rows')]).to.eql([[0, 64, 400, 356], 120]);
    await scroll(nav, 28);
    expect([reachOf(appBar), topOf('rows')]).to.eql([92, 92]);
  });

  it('shows a logo where there is no Up, and fades it with the run', async () => {
    const shared = '<i slot="start" style="display:block; width:32px; height:32px"></i>';
    const { appBar, host, nav, settled } = await open(SCREENS, { shared });
    const logo = appBar.firstElementChild;
    expect([boxOf(logo), boxOf(part(appBar, 'title'))[0]]).to.eql([[16, 16, 32, 32], 60]);
    const run = await pausedRun(host, () => nav.navigate('/reader', FADE));
    const look = () => [boxOf(logo)[0], Number(opacityOf(logo.assignedSlot).toFixed(2))];
    expect(seeking(run, [0, 0.15], look)).to.eql([
      [16, 1],
      [16, 0.5],
    ]);
    run.finish();
    await settled();
    expect(getComputedStyle(logo).visibility).to.equal('hidden');
    await press(part(appBar, 'up'));
    await settled();
    expect(look()).to.eql([16, 1]);
  });

  it('follows attributes that change, and gives the room back when a bar is removed', async () => {
    const { appBar, bar, host } = await open();
    const home = host.querySelector('nav-destination');
    home.appBar = 'medium';
    home.navBar = 'hidden';
    await frames();
    expect([topOf('home'), boxOf(bar)[3]]).to.eql([112, 0]);
    part(bar, 'tab').focus();
    expect(bar.shadowRoot.activeElement).to.be.null;
    appBar.remove();
    expect(topOf('home')).to.equal(0);
  });

  it('reports values that it does not know, and shows the usual bars', async () => {
    const { appBar, bar } = await open(
      app('', 'app-bar="huge" nav-bar="no" hide-on-scroll="tabs"'),
    );
    await open(app('', 'hide-on-scroll'));
    expect(errors.splice(0).map(({ message }) => message)).to.eql([
      'app-bar="huge" is not known. Use one of: hidden, shown, medium, large, overlay.',
      'nav-bar="no" is not known. Use one of: hidden, shown.',
      'hide-on-scroll="tabs" is not known. Use one of: app-bar, nav-bar.',
      'hide-on-scroll names no bar. Give it app-bar, nav-bar, or both.',
    ]);
    expect([boxOf(appBar)[3], boxOf(bar)[3]]).to.eql([64, 80]);
  });
});
