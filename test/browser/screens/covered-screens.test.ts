import { expect, nextFrame } from '@open-wc/testing';
import 'segue-elements/motion-scene.js';
import { covered } from '../../../src/screens/layout/frame-styles.js';
import { isShown, mountMarkup } from '../../support/host.js';

const LIST = `<template>
  <button class="card" style="transition: all 10s"><span style="transition: all 10s">Card</span></button>
  <div class="inner" style="height: 50px; overflow: auto"><div style="height: 500px"></div></div>
  <div class="rows" style="height: 3000.3px">Needle</div>
</template>`;
const SCREENS = `
  <nav-graph tab route="/list">
    <nav-destination route="/list" style="padding: 10px">${LIST}</nav-destination>
    <nav-destination route="/list/detail" presentation="detail">${LIST}</nav-destination>
    <nav-destination route="/dialog" presentation="dialog">${LIST}</nav-destination>
    <nav-destination route="/sheet" presentation="sheet">${LIST}</nav-destination>
    <nav-destination route="/short">Short</nav-destination>
  </nav-graph>
  <nav-graph tab route="/other"><nav-destination route="/other">Other</nav-destination></nav-graph>`;

const mount = (height, screens = SCREENS) =>
  mountMarkup(`
    <style>nav-destination > [data-screen] { border: 3px solid }</style>
    <nav-host history="memory" transition="slide" style="width: 1001px; height: ${height}">${screens}</nav-host>`);

async function afterRendering() {
  await nextFrame();
  await nextFrame();
}

/** Draws the middle of a command's transition, and then its end. */
async function play(app, command) {
  await command;
  await nextFrame();
  const { run } = app.host;
  run?.pause();
  await afterRendering();
  run?.finish();
  await app.host.settled;
  await afterRendering();
}

/** Takes `content-visibility` away for a suite, as in Safari 17. */
function withoutContentVisibility() {
  const { style } = covered.styleSheet.cssRules[0];
  const { cssText } = style;
  before(() => expect(style.removeProperty('content-visibility')).to.equal('hidden'));
  after(() => (style.cssText = cssText));
}

const COVERINGS = {
  'a page under another': [[], (nav) => nav.navigate('/short')],
  'a page in another tab': [[], (nav) => nav.navigate('/other')],
  'two panes': [['/list/detail'], (nav) => nav.navigate('/short')],
  'a dialog': [['/dialog'], (nav) => void nav.navigateForResult('/short')],
  'a sheet': [['/sheet'], (nav) => void nav.navigateForResult('/short')],
};

for (const hasContentVisibility of [true, false]) {
  describe(`${hasContentVisibility ? 'with' : 'without'} content-visibility`, () => {
    if (!hasContentVisibility) withoutContentVisibility();
    // A scroll bar that comes and goes would resize the pages by itself.
    before(() => (document.documentElement.style.overflowY = 'scroll'));
    after(() => (document.documentElement.style.overflowY = ''));

    for (const height of ['300px', 'auto']) {
      for (const [name, [urls, cover]] of Object.entries(COVERINGS)) {
        it(`hides ${name} and keeps the layout, in a host whose height is ${height}`, async () => {
          const app = await mount(height);
          for (const url of urls) await app.go(url, { transition: 'none' });
          const all = (selector) => [...app.host.querySelectorAll(selector)];
          for (const inner of all('.inner')) inner.scrollTop = 120;
          const resized = [];
          const observer = new ResizeObserver((changes) => resized.push(...changes));
          for (const element of all('.card, .inner, .rows')) observer.observe(element);
          await afterRendering();
          resized.length = 0;

          await play(app, cover(app.nav));
          expect(all('.rows')).to.have.length(urls.length + 1);
          expect(all('.rows').map((rows) => rows.clientHeight)).to.not.include(0);
          for (const card of all('.card')) {
            card.focus();
            expect([isShown(card), card.matches(':focus')]).to.eql([false, false]);
            if (hasContentVisibility) expect(card.checkVisibility()).to.equal(false);
          }
          expect(app.text()).to.not.include('Needle');
          const page = document.scrollingElement;
          expect(page.scrollHeight).to.equal(page.clientHeight);

          await play(app, app.nav.back());
          observer.disconnect();
          expect(resized.map(({ target }) => target.className)).to.eql([]);
          for (const inner of all('.inner')) expect(inner.scrollTop).to.equal(120);
          expect(all('.card span').every(isShown)).to.equal(true);
        });
      }
    }

    for (const height of ['300px', 'auto']) {
      for (const transition of ['none', 'slide']) {
        it(`lays out what changed out of sight, with ${transition} and a height of ${height}`, async () => {
          const app = await mount(height);
          for (const [urls, cover] of Object.values(COVERINGS)) {
            await play(app, app.nav.setStack(['/list', ...urls]));
            const entry = app.nav.current;
            await play(app, cover(app.nav));
            const added = entry.element.appendChild(document.createElement('div'));
            added.style.height = '70px';
            await afterRendering();
            const isOtherTab = app.nav.currentTab === '/other';
            await play(app, isOtherTab ? app.nav.selectTab('/list') : app.nav.back({ transition }));
            expect(added.getBoundingClientRect().height, entry.url).to.equal(70);
            added.remove();
          }
        });
      }
    }

    it('keeps covered text from find-in-page', async () => {
      const app = await mount('300px');
      const finds = () => {
        getSelection().removeAllRanges();
        return window.find('Needle');
      };
      expect(finds()).to.equal(true);
      await app.go('/short', { transition: 'none' });
      await afterRendering();
      expect(finds()).to.equal(false);
    });

    it('animates only the new child of a scene that was made out of sight', async () => {
      const app = await mount(
        '300px',
        `<nav-destination route="/">
          <motion-scene><p id="first">First</p><p id="second">Second</p></motion-scene>
        </nav-destination>
        <nav-destination route="/short">Short</nav-destination>`,
      );
      const scene = app.$('motion-scene');
      await app.go('/short', { transition: 'none' });
      scene.append(app.$('#first'));
      await afterRendering();
      scene.run?.finish();
      await afterRendering();
      await app.back({ transition: 'none' });
      await afterRendering();
      scene.insertAdjacentHTML('beforeend', '<p id="third">Third</p>');
      await Promise.resolve();
      const moving = [...scene.children].filter((child) => child.getAnimations().length);
      expect(moving.map(({ id }) => id)).to.eql(['third']);
    });
  });
}

describe('a host in a covered screen, on a page that scrolls', () => {
  it('leaves the page alone when it navigates', async () => {
    const app = await mount(
      'auto',
      `<nav-destination route="/">
        <nav-host id="inner" transition="none">
          <nav-destination route="/">One</nav-destination>
          <nav-destination route="/two">Two</nav-destination>
        </nav-host>
      </nav-destination>
      <nav-destination route="/long"><p style="height: 3000px">Long</p></nav-destination>`,
    );
    const inner = app.$('#inner');
    await app.go('/long', { transition: 'none' });
    scrollTo(0, 500);
    await afterRendering();
    await inner.nav.navigate('/two');
    await inner.settled;
    await inner.nav.back();
    await inner.settled;
    expect(scrollY).to.equal(500);
  });
});

describe('a page that leaves', () => {
  for (const height of ['auto', '500px']) {
    it(`is hidden before the next one enters, unless it moves, in a host of height ${height}`, async () => {
      const app = await mount(height);
      const card = app.$('.card');
      const wasShown = [];
      app.host.addEventListener('naventer', ({ entry }) => {
        if (entry.route === '/short') wasShown.push(isShown(card));
      });
      await app.go('/short', { transition: 'none' });
      await app.back({ transition: 'none' });
      await play(app, app.nav.navigate('/short'));
      expect(wasShown).to.eql([false, true]);
    });
  }
});
