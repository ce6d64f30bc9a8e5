import { expect, nextFrame, oneEvent } from '@open-wc/testing';
import { drag } from '../../support/drag.js';
import { mountMarkup } from '../../support/host.js';

const ROW_HEIGHT = 50;
const SCROLLED = 20_000;
const OPENED_ROW = 404;

/** A list that renders only the rows in view, and makes a new element for each row that returns. */
function mountList(entry, container, list) {
  const { scroller } = entry;
  const box = container.appendChild(document.createElement('div'));
  box.style.cssText = `position: relative; height: ${1000 * ROW_HEIGHT}px`;
  const rows = new Map();

  function render(scrollTop) {
    const first = Math.floor(scrollTop / ROW_HEIGHT) - 3;
    const last = first + Math.ceil(scroller.clientHeight / ROW_HEIGHT) + 6;
    for (const [index, row] of rows) {
      if (index < first || index > last) rows.delete(index) && row.remove();
    }
    for (let index = Math.max(first, 0); index <= last; index++) {
      if (rows.has(index)) continue;
      const row = box.appendChild(document.createElement('div'));
      row.style.cssText = `position: absolute; inset-inline: 0; top: ${index * ROW_HEIGHT + list.shift}px`;
      row.innerHTML = `<button data-route="/detail" style="width: 100%; height: 40px">Row ${index}</button>`;
      rows.set(index, row);
    }
  }
  list.card = () => rows.get(OPENED_ROW)?.firstChild;
  const target = scroller === document.scrollingElement ? window : scroller;
  list.update = () => list.schedule(render.bind(null, scroller.scrollTop));
  target.addEventListener('scroll', list.update, { signal: list.signal });
  list.update();
}

async function afterRendering() {
  await nextFrame();
  await nextFrame();
}

const host = (style) => `
  <nav-host history="memory" swipe-back transition="container-transform" style="${style}">
    <nav-destination route="/"></nav-destination>
    <nav-destination route="/detail"><p style="height: 3000px; margin: 0">Detail</p></nav-destination>
  </nav-host>`;
const LAYOUTS = {
  'a host of set height': host('height: 500px'),
  'a page that scrolls': host(''),
  'a box that scrolls': `<div style="height: 500px; overflow: auto">${host('')}</div>`,
};

before(() => (document.body.style.margin = '0'));

for (const [name, markup] of Object.entries(LAYOUTS)) {
  describe(`a virtual list in ${name}`, () => {
    let app, list, cardTop, listening;
    const topOfCard = () => list.card()?.getBoundingClientRect().top;
    /** A container transform hides the card while a copy of it moves. */
    const isCardTransforming = () => list.card().getAnimations().length > 0;

    beforeEach(async () => {
      listening = new AbortController();
      list = { shift: 0, schedule: (render) => render(), signal: listening.signal };
      app = await mountMarkup(markup, ({ destination }) => {
        destination('/').mount = (entry, container) => mountList(entry, container, list);
      });
      app.nav.current.scroller.scrollTop = SCROLLED;
      list.update();
      await afterRendering();
      cardTop = topOfCard();
      list.card().focus({ preventScroll: true });
      list.card().click();
      await app.pause();
    });
    afterEach(() => listening.abort());

    async function readDetail() {
      app.host.run.finish();
      await app.host.settled;
      app.nav.current.scroller.scrollTop = 700;
      await afterRendering();
    }

    async function goBack() {
      const entered = oneEvent(app.host, 'naventer');
      app.nav.back();
      await entered;
      app.host.run.pause();
      await afterRendering();
    }

    async function expectToBeBack() {
      app.host.run?.finish();
      await app.host.settled;
      await afterRendering();
      expect(topOfCard()).to.equal(cardTop);
      expect(document.activeElement === list.card()).to.equal(true);
    }

    it('keeps its rows for as long as it is seen leaving', async () => {
      await afterRendering();
      expect(topOfCard()).to.equal(cardTop);
    });

    it('has its card back after changes with no transition', async () => {
      await readDetail();
      await goBack();
      await expectToBeBack();
      await app.go('/detail', { transition: 'none' });
      app.nav.current.scroller.scrollTop = 700;
      await afterRendering();
      await app.back({ transition: 'none' });
      await expectToBeBack();
    });

    it('has its card for the return transform and the focus', async () => {
      await readDetail();
      await goBack();
      expect(isCardTransforming()).to.equal(true);
      await expectToBeBack();
    });

    it('has its card too if it renders in a microtask', async () => {
      list.schedule = queueMicrotask.bind(window);
      await readDetail();
      list.shift = 70;
      await goBack();
      expect(isCardTransforming()).to.equal(true);
      await expectToBeBack();
    });

    it('shows the same rows if they have moved in the meantime', async () => {
      await readDetail();
      list.shift = 70;
      await goBack();
      await expectToBeBack();
    });

    it('has its card under a swipe, and leaves the next screen in place if that is given up', async () => {
      await readDetail();
      const giveUp = await drag([4, 200], [60, 0]);
      await afterRendering();
      expect([topOfCard(), isCardTransforming()]).to.eql([cardTop, true]);
      await giveUp();
      await app.host.settled;
      expect([app.nav.current.url, app.nav.current.scroller.scrollTop]).to.eql(['/detail', 700]);

      await afterRendering();
      const release = await drag([4, 200], [500, 0]);
      await release();
      await expectToBeBack();
    });
  });
}
