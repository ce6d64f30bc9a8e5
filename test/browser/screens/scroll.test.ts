import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { mountMarkup, scrollerOf } from '../../support/host.js';

const tall = (name) => `<div id="${name}" style="height: 3000px">${name}</div>`;
const SCREENS = `
  <nav-destination route="/">${tall('home')}</nav-destination>
  <nav-destination route="/own/:id">${tall('own')}<p id="end">End</p>${tall('more')}</nav-destination>
  <nav-destination route="/stamped/:id"><template>${tall('stamped')}</template></nav-destination>
  <nav-destination route="/lazy"></nav-destination>
  <nav-destination route="/short">Short</nav-destination>`;

const host = (style, rest = '') =>
  `<nav-host history="memory" keep="0" style="${style}" ${rest}>${SCREENS}</nav-host>`;
const LAYOUTS = {
  'a host of set height': [host('height: 300px'), (app) => scrollerOf(app.nav.current)],
  'a host that fills a flex column': [
    `<div style="display: flex; flex-direction: column; height: 300px">${host('flex: 1')}</div>`,
    (app) => scrollerOf(app.nav.current),
  ],
  'the document': [host(''), () => document.scrollingElement],
  'a box around the host': [
    `<div id="box" style="height: 300px; overflow: auto">${host('')}</div>`,
    (app) => app.$('#box'),
  ],
};

before(() => (document.body.style.margin = '0'));

for (const [name, [markup, scroller]] of Object.entries(LAYOUTS)) {
  describe(`scrolling in ${name}`, () => {
    let app;
    const position = () => scroller(app).scrollTop;
    const scrollTo = (top) => (scroller(app).scrollTop = top);
    beforeEach(async () => {
      app = await mountMarkup(markup);
      app.root.style.setProperty('--md-sys-motion-duration-long1', '20ms');
    });

    it('starts a push at the top, and restores each entry on the way back', async () => {
      const urls = ['/own/1', '/own/2', '/stamped/1', '/stamped/2', '/short'];
      for (const [index, url] of urls.entries()) {
        scrollTo(400 + index * 100);
        await app.go(url);
        expect(position()).to.equal(0);
      }
      for (const expected of [800, 700, 600, 500, 400]) {
        await app.back();
        expect(position()).to.be.closeTo(expected, 1);
      }
    });

    it('restores a screen whose content comes late', async () => {
      let grow;
      app.destination('/lazy').mount = (_, container) => {
        grow = () => (container.innerHTML = tall('lazy'));
      };
      await app.go('/lazy');
      grow();
      scrollTo(1200);
      await app.go('/short');
      await app.go('/own/1');
      await app.back({ to: '/lazy' });
      expect(position()).to.equal(0);
      grow();
      await waitUntil(() => Math.abs(position() - 1200) <= 1, '', { timeout: 5000 });
    });

    it("opens a URL's fragment at its target", async () => {
      await app.go('/own/1#end');
      const top = app.$('#end').getBoundingClientRect().top;
      expect(top).to.be.closeTo(0, 1);
    });

    it('leaves the old screen where it was, on the first frame of a push and of a pop', async () => {
      const topOf = (id) => app.$(id).getBoundingClientRect().top;
      scrollTo(700);
      const run = await app.pause(app.nav.navigate('/own/1'));
      expect([topOf('#home'), topOf('#own')]).to.eql([-700, 0]);
      run.finish();
      await app.host.settled;
      scrollTo(250);
      await app.pause(app.nav.back());
      expect([topOf('#home'), topOf('#own')]).to.eql([-700, -250]);
    });

    it('keeps its place when a push is taken back in mid-flight', async () => {
      scrollTo(700);
      (await app.pause(app.nav.navigate('/short'))).seek(0.5);
      await app.back();
      expect(position()).to.equal(700);
    });
  });
}

describe('a page that scrolls, during a transition', () => {
  const markup = `<header style="height: 60px"></header>
    <nav-host history="memory" transition="slide" style="margin: 0 40px">
      <nav-destination route="/" style="padding: 10px">
        <h2 id="sticky" style="position: sticky; top: 5px; margin: 0">Sticky</h2>
        <i id="absolute" style="position: absolute; top: 600px; right: 0">Absolute</i>
        <b id="fixed" style="position: fixed; right: 8px; bottom: 8px">Fixed</b>
        ${tall('home')}
      </nav-destination>
      <nav-destination route="/a">${tall('a')}</nav-destination>
    </nav-host>`;
  const boxes = (app) =>
    ['#sticky', '#absolute', '#fixed', '#home'].map((id) => {
      const { left, top, width } = app.$(id).getBoundingClientRect();
      return [left, top, width].map(Math.round);
    });

  it('keeps sticky, fixed and absolute children in their places', async () => {
    const app = await mountMarkup(markup);
    scrollTo(0, 500);
    const atRest = boxes(app);
    const push = await app.pause(app.nav.navigate('/a'));
    expect(boxes(app)).to.eql(atRest);
    push.finish();
    await app.host.settled;
    (await app.pause(app.nav.back())).seek(1);
    expect(boxes(app)).to.eql(atRest);
  });

  it('scrolls the entering screen with the page', async () => {
    const app = await mountMarkup(markup);
    scrollTo(0, 0);
    await app.pause(app.nav.navigate('/a'));
    scrollTo(0, 200);
    await nextFrame();
    await nextFrame();
    expect(app.$('#a').getBoundingClientRect().top).to.equal(-140);
  });
});

describe('a host whose height is set later', () => {
  it('moves the scroll position from the page into the screen, and back', async () => {
    const app = await mountMarkup(host(''));
    scrollTo(0, 600);
    await nextFrame();
    await nextFrame();
    app.host.style.height = '300px';
    await waitUntil(() => scrollerOf(app.nav.current).scrollTop === 600);
    app.host.style.height = '';
    await waitUntil(() => scrollY === 600);
  });
});
