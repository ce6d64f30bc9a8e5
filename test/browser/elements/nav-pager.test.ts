import { expect, fixture, nextFrame, waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import '../../../src/elements/nav-pager/define.js';
import { deepActiveElement } from '../../../src/support/composed-tree.js';
import { mountHost, mountMarkup } from '../../support/host.js';
import { boxOf, frames, part, parts, quietConsole, shell } from './bar-helpers.js';

const page = (name, height = 50) =>
  `<section data-page="${name}" data-label="${name.toUpperCase()}" style="height: ${height}px">
    <button>${name}</button>
  </section>`;
const PAGES = page('about') + page('photos') + page('map');

async function mountPager(attributes = '', pages = PAGES) {
  const pager = await fixture(`<nav-pager ${attributes} style="width: 300px">${pages}</nav-pager>`);
  await nextFrame();
  return pager;
}

const rowOf = (pager) => pager.shadowRoot.querySelector('.row');
const pageOf = (pager, name) => pager.querySelector(`[data-page=${name}]`);
const topOf = (element) => boxOf(element)[1];
const selected = (pager) => part(pager, 'active-tab').textContent.trim();
const isInPlace = (pager, name) => Math.abs(boxOf(pageOf(pager, name))[0] - boxOf(pager)[0]) <= 1;
const until = (check, message) => waitUntil(check, message, { interval: 10, timeout: 5000 });
const arrival = (pager, name) => until(() => isInPlace(pager, name), `${name} never arrived`);

/** The values that the pager has had at each of its `change` events. */
function recordChanges(pager) {
  const values = [];
  pager.addEventListener('change', () => values.push(pager.value));
  return values;
}

/** Holds the pages between snap points, as a finger does. */
async function holdAt(pager, position) {
  const row = rowOf(pager);
  row.style.scrollSnapType = 'none';
  row.scrollLeft = position * row.clientWidth * (pager.dir === 'rtl' ? -1 : 1);
  await frames();
}

async function swipeTo(pager, name) {
  const index = [...pager.querySelectorAll('[data-page]')].indexOf(pageOf(pager, name));
  await holdAt(pager, index);
  await until(() => pager.value === name, `The swipe to ${name} never ended`);
}

function indicatorSpan(pager) {
  const [first, , last] = part(pager, 'indicator').children;
  return [first.getBoundingClientRect().left, last.getBoundingClientRect().right];
}

function expectIndicatorUnder(pager, index) {
  const { left, right } = parts(pager, 'tab')[index].querySelector('span').getBoundingClientRect();
  const [start, end] = indicatorSpan(pager);
  expect(start).to.be.closeTo(left, 1.5);
  expect(end).to.be.closeTo(right, 1.5);
}

describe('<nav-pager>', () => {
  const logged = quietConsole();
  async function takeError() {
    await until(() => logged.length > 0, 'Nothing was logged');
    return logged.shift();
  }

  describe('tabs', () => {
    it('relates each tab to its panel, and leaves its children as they are', async () => {
      const pager = await mountPager('label="Place" value=" Photos; "');
      const root = pager.shadowRoot;
      expect(root.querySelector('[role=tablist]').ariaLabel).to.equal('Place');
      const tabs = parts(pager, 'tab').map((tab) => {
        const panel = root.getElementById(tab.getAttribute('aria-controls'));
        expect(panel.getAttribute('aria-labelledby')).to.equal(tab.id);
        const [content] = panel.querySelector('slot').assignedElements();
        return [content.dataset.page, tab.ariaSelected, tab.tabIndex, panel.inert];
      });
      expect(tabs).to.deep.equal([
        ['about', 'false', -1, true],
        ['photos', 'true', 0, false],
        ['map', 'false', -1, true],
      ]);
      expect(pager.querySelectorAll('[slot], [inert], [role]').length).to.equal(0);
      await expect(pager).to.be.accessible();
    });

    it('fires change for a press on another tab, and not for a script', async () => {
      const pager = await mountPager();
      const changes = recordChanges(pager);
      parts(pager, 'tab')[2].click();
      parts(pager, 'tab')[2].click();
      await arrival(pager, 'map');
      pager.value = 'photos';
      expect(pager.value).to.equal('photos');
      await arrival(pager, 'photos');
      expect([changes, selected(pager)]).to.deep.equal([['map'], 'PHOTOS']);
    });

    it('works by keyboard, and keeps the focus out of the other pages', async () => {
      const pager = await mountPager();
      pager.focus();
      await sendKeys({ press: 'ArrowLeft' });
      expect([pager.value, deepActiveElement().id]).to.deep.equal(['map', 'tab-2']);
      await sendKeys({ press: 'Tab' });
      expect(deepActiveElement().id).to.equal('panel-2');
      pageOf(pager, 'about').firstElementChild.focus();
      expect(deepActiveElement().id).to.equal('panel-2');

      pageOf(pager, 'map').firstElementChild.focus();
      pager.value = 'about';
      await pager.updateComplete;
      expect(deepActiveElement().id).to.equal('panel-0');
    });

    for (const dir of ['ltr', 'rtl']) {
      it(`scrolls many tabs, and opens with the selected one in view (${dir})`, async () => {
        const names = Array.from({ length: 12 }, (_, index) => `chapter${index}`);
        const pages = names.map((name) => page(name)).join('');
        const pager = await mountPager(`dir="${dir}" value="chapter9"`, pages);
        await frames();
        const [left, , width] = boxOf(part(pager, 'active-tab'));
        expect(left + width / 2).to.be.closeTo(boxOf(pager)[0] + 150, 2);
        expect(isInPlace(pager, 'chapter9')).to.equal(true);
        expectIndicatorUnder(pager, 9);
      });
    }
  });

  describe('swiping', () => {
    async function expectIndicatorToFollow(pager) {
      const changes = recordChanges(pager);
      const middle = () => indicatorSpan(pager).reduce((a, b) => a + b) / 2;
      const start = middle();
      await holdAt(pager, 0.5);
      expect(middle() - start).to.be.closeTo(pager.dir === 'rtl' ? -50 : 50, 3);
      expect(changes).to.deep.equal([]);
      await swipeTo(pager, 'photos');
      expectIndicatorUnder(pager, 1);
      expect(changes).to.deep.equal(['photos']);
    }

    for (const dir of ['ltr', 'rtl']) {
      it(`moves the indicator with the pages, and changes page only at rest (${dir})`, async () => {
        await expectIndicatorToFollow(await mountPager(`dir="${dir}"`));
      });
    }

    it('does the same without scroll timelines and scrollend', async () => {
      const { ScrollTimeline } = window;
      window.ScrollTimeline = undefined;
      const pager = await mountPager().finally(() => (window.ScrollTimeline = ScrollTimeline));
      pager.shadowRoot.addEventListener('scrollend', (event) => event.stopPropagation(), true);
      await expectIndicatorToFollow(pager);
    });

    it('stays on its page when it is resized, hidden or moved', async () => {
      const pager = await mountPager('value="map"');
      const changes = recordChanges(pager);
      const steps = [
        () => (pager.style.width = '600px'),
        () => (pager.hidden = true),
        () => Object.assign(pager, { hidden: false, style: 'width: 333.3px' }),
        () => pager.parentNode.append(pager),
      ];
      for (const step of steps) {
        step();
        await frames();
        if (pager.hidden) continue;
        expect(isInPlace(pager, 'map'), String(step)).to.equal(true);
        expectIndicatorUnder(pager, 2);
      }
      expect([pager.value, changes]).to.deep.equal(['map', []]);
    });
  });

  describe('children', () => {
    it('follows pages that are added, renamed and removed', async () => {
      const pager = await mountPager('value="photos"');
      const changes = recordChanges(pager);
      pager.insertAdjacentHTML('afterbegin', page('new'));
      pageOf(pager, 'photos').dataset.label = '<b>Photos</b> (12)';
      await frames();
      expect(selected(pager)).to.equal('<b>Photos</b> (12)');
      expect(isInPlace(pager, 'photos')).to.equal(true);
      expectIndicatorUnder(pager, 2);

      pageOf(pager, 'photos').remove();
      await frames();
      expect(isInPlace(pager, 'map')).to.equal(true);
      pageOf(pager, 'map').hidden = true;
      await frames();
      expect([changes, parts(pager, 'tab').length]).to.deep.equal([['map', 'about'], 2]);
    });

    it('keeps its page while a framework replaces all of them', async () => {
      const pager = await mountPager('value="map"');
      pager.replaceChildren();
      await frames();
      pager.innerHTML = PAGES;
      await nextFrame();
      expect([pager.value, isInPlace(pager, 'map')]).to.deep.equal(['map', true]);
    });

    it('shows the first page for an unknown name, until a page has that name', async () => {
      const pager = await mountPager('value="mpa"');
      const error = await takeError();
      expect(error.code).to.equal('unknown-page');
      expect(error.message).to.contain('"mpa"').and.contain('about, photos, map');
      expect(pager.value).to.equal('about');
      pager.insertAdjacentHTML('beforeend', page('mpa'));
      await arrival(pager, 'mpa');
    });

    it('reports a child that cannot be a page, and shows it below the pages', async () => {
      const pager = await mountPager('', `${PAGES}${page('map')}<p data-label="Nameless">Text</p>`);
      expect(logged.splice(0).map(({ code }) => code)).to.deep.equal(['bad-markup', 'bad-markup']);
      expect(topOf(pager.lastElementChild)).to.be.above(topOf(pageOf(pager, 'about')) + 99);
    });
  });

  describe('arg', () => {
    const PAGER = `<nav-pager arg="tab">${PAGES}</nav-pager>`;
    async function mountBound(start, { args = 'tab: string = about', content = PAGER } = {}) {
      const app = await mountHost(
        `<nav-destination route="/p/:id" args="${args}">${content}</nav-destination>
        <nav-destination route="/other">Other</nav-destination>`,
        `start="${start}"`,
      );
      return { ...app, pager: app.$('nav-pager') };
    }

    it('opens a deep link on its page, before the first frame', async () => {
      const content = `<template>${PAGER}</template>`;
      const { pager } = await mountBound('/p/1?tab=map', { content });
      expect([pager.value, isInPlace(pager, 'map')]).to.deep.equal(['map', true]);
    });

    it('writes the argument before change, and follows it', async () => {
      const { pager, nav, urls } = await mountBound('/p/1');
      const urlsAtChange = [];
      pager.addEventListener('change', () => urlsAtChange.push(...urls()));
      await swipeTo(pager, 'photos');
      nav.current.setArgs({ tab: 'map' });
      await arrival(pager, 'map');
      pager.value = 'about';
      expect([urlsAtChange, urls()]).to.deep.equal([['/p/1?tab=photos'], ['/p/1']]);
    });

    it('shows the page of whichever entry has its plain children', async () => {
      const { pager, go, back, urls } = await mountBound('/p/1?tab=map');
      await go('/p/2');
      expect(isInPlace(pager, 'about')).to.equal(true);
      pager.value = 'photos';
      expect(urls()).to.deep.equal(['/p/1?tab=map', '/p/2?tab=photos']);
      await back();
      expect([pager.value, isInPlace(pager, 'map')]).to.deep.equal(['map', true]);
    });

    it('follows its argument while its screen is covered', async () => {
      const { pager, nav, go, back } = await mountBound('/p/1?tab=photos');
      await go('/other');
      nav.stack[0].setArgs({ tab: 'map' });
      await nextFrame();
      await back();
      expect([pager.value, isInPlace(pager, 'map')]).to.deep.equal(['map', true]);
    });

    it('converts to the type of the argument, and takes its value as the default', async () => {
      const content = `<nav-pager arg=" Day; " value="2">${page('1')}${page('2')}</nav-pager>`;
      const { pager, nav } = await mountBound('/p/1', { args: 'day: int?', content });
      expect([pager.value, nav.current.url]).to.deep.equal(['2', '/p/1']);
      pager.value = '1';
      expect(nav.current.args.day).to.equal(1);
      nav.current.setArgs({ day: undefined });
      expect(pager.value).to.equal('2');
    });

    it('waits for load before it reports a page as missing, and keeps the URL', async () => {
      const { pager, nav, destination } = await mountBound('/p/1');
      let finishLoad;
      destination('/p/:id').load = () => new Promise((resolve) => (finishLoad = resolve));
      await nextFrame();
      nav.current.setArgs({ tab: 'late' });
      await frames();
      expect(logged).to.deep.equal([]);
      finishLoad();
      expect((await takeError()).code).to.equal('unknown-page');
      expect([pager.value, nav.current.url]).to.deep.equal(['about', '/p/1?tab=late']);
    });

    for (const [args, code, words] of [
      ['tabs: string?', 'unknown-arg', 'args="tab: string?", or name one of: id, tabs'],
      ['tab: string[]', 'unknown-arg', 'names a list'],
      ['tab: about|photos = about', 'bad-value', 'about|photos'],
    ]) {
      it(`logs ${code} once for args="${args}", and still works`, async () => {
        const { pager, urls } = await mountBound('/p/1', { args });
        parts(pager, 'tab')[2].click();
        const error = await takeError();
        expect([error.code, pager.value, urls()]).to.deep.equal([code, 'map', ['/p/1']]);
        expect(error.message).to.contain(words);
      });
    }

    it('logs no-entry outside every screen', async () => {
      await mountPager('arg="tab"');
      expect((await takeError()).code).to.equal('no-entry');
    });
  });

  for (const [layout, hostStyle] of [
    ['a host with a height', 'height: 400px'],
    ['a page that scrolls', ''],
  ]) {
    describe(`pages of different heights, in ${layout}`, () => {
      async function mountTall() {
        const app = await mountMarkup(`
          <nav-host history="memory" transition="none"
            style="position: absolute; top: 0; width: 300px; ${hostStyle}">
            <nav-destination route="/" style="padding-top: 10px">
              <div style="height: 100px"></div>
              <nav-pager style="--segue-app-bar-inset: 20px">
                ${page('long', 3000)}${page('short')}${page('longer', 4000)}
              </nav-pager>
            </nav-destination>
            <nav-destination route="/other">Other</nav-destination>
          </nav-host>`);
        await frames();
        const pager = app.$('nav-pager');
        const { scroller } = app.nav.current;
        const room = () => scroller.scrollHeight - scroller.clientHeight - scroller.scrollTop;
        return { ...app, pager, scroller, room, strip: part(pager, 'tabs') };
      }

      it('slides each page in at its own place, and never jumps', async () => {
        const { pager, scroller, strip, room, go, back } = await mountTall();
        scroller.scrollTop = 1000;
        const tops = () => [strip, pageOf(pager, 'long'), pageOf(pager, 'short')].map(topOf);
        await holdAt(pager, 0.5);
        expect(tops()).to.deep.equal([20, -842, 68]);
        await swipeTo(pager, 'short');
        expect(tops()).to.deep.equal([20, -842, 68]);
        expect(room()).to.be.at.most(1);

        await go('/other');
        await back();
        await frames();
        expect(tops()).to.deep.equal([20, -842, 68]);

        parts(pager, 'tab')[0].click();
        expect(tops()).to.deep.equal([20, -842, 68]);
        expect(scroller.scrollTop).to.be.closeTo(1000, 1);
      });

      it('goes to an element of another page that is scrolled into view', async () => {
        const { pager, scroller } = await mountTall();
        const target = pageOf(pager, 'longer').firstElementChild;
        target.style.marginTop = '3500px';
        parts(pager, 'tab')[1].click();
        await arrival(pager, 'short');
        await until(() => {
          // The first attempt may come while the glide is still ending.
          if (!isInPlace(pager, 'longer')) target.scrollIntoView({ inline: 'start' });
          return pager.value === 'longer';
        }, 'The page never changed');
        expect(topOf(target)).to.be.within(0, scroller.clientHeight - 20);
      });

      it('does not let its tabs cover what the keyboard has focused', async () => {
        const { pager, scroller } = await mountTall();
        const first = pageOf(pager, 'long').firstElementChild;
        first.insertAdjacentHTML('afterend', '<button>Second</button>');
        first.focus();
        scroller.scrollTop = 130;
        await sendKeys({ press: 'Tab' });
        expect(topOf(first.nextElementSibling)).to.be.closeTo(68, 1);
      });

      it('leaves the header alone while it shows, and fills the screen with a short page', async () => {
        const { pager, scroller, strip, room } = await mountTall();
        scroller.scrollTop = 40;
        parts(pager, 'tab')[1].click();
        expect([topOf(strip), topOf(pageOf(pager, 'short'))]).to.deep.equal([70, 118]);
        expect(room()).to.be.at.most(1);
        expect(pager.getBoundingClientRect().bottom).to.be.closeTo(scroller.clientHeight, 2);
      });
    });
  }

  it('leaves a bar that hides on scrolling as it is', async () => {
    const { host, nav, appBar, settled } = await shell(`
      <nav-destination route="/" label="Place" hide-on-scroll="app-bar">
        <nav-pager>${page('long', 3000)}${page('short')}</nav-pager>
      </nav-destination>`);
    const pager = host.querySelector('nav-pager');
    nav.current.scroller.scrollTop = 1000;
    await until(() => topOf(part(pager, 'tabs')) === 0, 'The tabs never reached the top');
    parts(pager, 'tab')[1].click();
    await arrival(pager, 'short');
    await settled();
    expect([part(pager, 'tabs'), pageOf(pager, 'short')].map(topOf)).to.deep.equal([0, 48]);
    expect(part(appBar, 'title').getBoundingClientRect().bottom).to.be.at.most(0);
  });

  it('lets each page scroll by itself when it has a height', async () => {
    const pager = await mountPager('', page('a', 900) + page('b', 900));
    pager.style.height = '200px';
    const [first] = parts(pager, 'page');
    first.scrollTop = 300;
    await swipeTo(pager, 'b');
    await swipeTo(pager, 'a');
    expect([boxOf(first)[3], first.scrollTop]).to.deep.equal([152, 300]);
  });
});
