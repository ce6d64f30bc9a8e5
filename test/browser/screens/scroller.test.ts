import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { hostFor } from '../../../src/screens/hosts.js';
import { mountMarkup, scrollerOf } from '../../support/host.js';

const TALL = '<div style="height: 3000px">Tall</div>';
const declared = (value = '') =>
  `<div class="own" data-scroller="${value}" style="height: 200px; overflow: auto">${TALL}</div>`;

customElements.define(
  'scrolling-page',
  class extends HTMLElement {
    connectedCallback() {
      if (!this.shadowRoot) this.attachShadow({ mode: 'open' }).innerHTML = declared();
    }
  },
);

const host = (style, screens) => `
  <nav-host history="memory" transition="none" keep="0" style="${style}">
    <nav-destination route="/">Home</nav-destination>
    <nav-destination route="/mounted"></nav-destination>
    <nav-destination route="/mounted/detail" presentation="detail">Detail</nav-destination>
    <nav-destination route="/dialog" presentation="dialog"></nav-destination>
    <nav-destination route="/plain/:id">Plain</nav-destination>
    ${screens ?? ''}
  </nav-host>`;

/** Gives a list that gets the scroller, and its height, at each `mount` of the route. */
function recordMounts(app, route) {
  const seen = [];
  app.destination(route).mount = ({ scroller }) => {
    seen.push({ scroller, height: scroller.clientHeight });
  };
  return seen;
}

describe('entry.scroller', () => {
  it("is the screen's own in a host of set height, and can be measured in mount()", async () => {
    const app = await mountMarkup(host('height: 300px'));
    const seen = recordMounts(app, '/mounted');
    const entry = await app.go('/mounted');
    expect([seen[0].scroller === scrollerOf(entry), seen[0].height]).to.eql([true, 300]);
    expect(entry.scroller === scrollerOf(entry)).to.equal(true);
  });

  it('is the one around a host that grows, from the first screen on', async () => {
    for (const overflow of ['auto', 'visible']) {
      let seen;
      const app = await mountMarkup(
        `<div id="box" style="height: 300px; overflow: ${overflow}">${host('')}</div>`,
        (starting) => (seen = recordMounts(starting, '/')),
      );
      const expected = overflow === 'auto' ? app.$('#box') : document.scrollingElement;
      expect(seen[0].scroller === expected).to.equal(true);
    }
  });

  it("is an overlay's own on a page that scrolls", async () => {
    const app = await mountMarkup(host(''));
    const seen = recordMounts(app, '/dialog');
    const entry = await app.go('/dialog');
    expect(seen[0].scroller === scrollerOf(entry)).to.equal(true);
  });

  it("is a list pane's own while that has a detail, and tells subscribers when that ends", async () => {
    const app = await mountMarkup(host('width: 900px'));
    const seen = recordMounts(app, '/mounted');
    await app.nav.setStack(['/mounted', '/mounted/detail']);
    await app.host.settled;
    const [list] = app.nav.stack;
    expect(seen[0].scroller === scrollerOf(list)).to.equal(true);
    let latest;
    list.subscribe(({ scroller }) => (latest = scroller));
    await app.back();
    expect(latest === document.scrollingElement).to.equal(true);
  });

  it("is the outer screen's in a nested host that grows", async () => {
    const app = await mountMarkup(host('height: 300px'));
    let seen;
    app.destination('/mounted').mount = (_, container) => {
      container.innerHTML = '<nav-host><nav-destination route="/"></nav-destination></nav-host>';
      container.querySelector('nav-destination').mount = ({ scroller }) => void (seen = scroller);
    };
    const entry = await app.go('/mounted');
    await entry.element.firstChild.settled;
    expect(seen === scrollerOf(entry)).to.equal(true);
  });

  it('is null while the entry has no DOM', async () => {
    const app = await mountMarkup(host('height: 300px'));
    recordMounts(app, '/mounted');
    let duringLoad;
    app.destination('/mounted').load = ({ scroller }) => (duringLoad = scroller);
    const entry = await app.go('/mounted');
    await app.go('/plain/1');
    const popped = await app.go('/plain/2');
    expect([duringLoad, entry.scroller]).to.eql([null, null]);
    await app.back();
    expect(popped.scroller).to.equal(null);
  });
});

for (const height of ['300px', 'auto']) {
  describe(`data-scroller, in a host whose height is ${height}`, () => {
    const SCREENS = `
      <nav-destination route="/children/:id">${declared()}</nav-destination>
      <nav-destination route="/template/:id"><template>${declared()}</template></nav-destination>
      <nav-destination route="/component/:id" component="scrolling-page"></nav-destination>
      <nav-destination route="/not">
        ${declared(' False ')}
        <nav-host><nav-destination route="/">${declared()}</nav-destination></nav-host>
      </nav-destination>`;
    let app;
    beforeEach(async () => (app = await mountMarkup(host(`height: ${height}`, SCREENS))));

    async function expectBarsToFollow({ scroller }) {
      const view = hostFor(app.host);
      expect([scroller.className, view.isScrolled]).to.eql(['own', false]);
      scroller.scrollTop = 30;
      await waitUntil(() => view.isScrolled, 'The bars did not hear', { timeout: 5000 });
      view.scrollToTop();
      await waitUntil(() => !view.isScrolled, 'It did not go to the top', { timeout: 5000 });
    }

    for (const kind of ['children', 'template', 'component']) {
      it(`is restored for each entry, in ${kind}`, async () => {
        for (const id of [1, 2, 3]) {
          const { scroller } = await app.go(`/${kind}/${id}`);
          expect([scroller.className, scroller.scrollTop]).to.eql(['own', 0]);
          scroller.scrollTop = id * 100;
        }
        for (const expected of [200, 100]) {
          await app.back();
          expect(app.nav.current.scroller.scrollTop).to.equal(expected);
        }
      });
    }

    it("serves the bars from a component's shadow root", async () => {
      await expectBarsToFollow(await app.go('/component/1'));
    });

    it('serves the bars, and is restored, when it is rendered late', async () => {
      recordMounts(app, '/mounted');
      const entry = await app.go('/mounted');
      await nextFrame();
      entry.element.innerHTML = declared();
      await expectBarsToFollow(entry);

      entry.scroller.scrollTop = 900;
      await app.go('/plain/1');
      await app.go('/plain/2');
      await app.back({ to: '/mounted' });
      entry.element.innerHTML = declared();
      await waitUntil(() => entry.scroller.scrollTop === 900, '', { timeout: 5000 });
    });

    it('counts neither when it is false nor in a nested host', async () => {
      const entry = await app.go('/not');
      expect(entry.scroller.className).to.not.equal('own');
    });
  });
}
