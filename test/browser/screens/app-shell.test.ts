import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { hostFor } from '../../../src/screens/hosts.js';
import { click, isShown, mountHost, mountMarkup, scrollerOf } from '../../support/host.js';

describe('<nav-graph>', () => {
  const TABS = ['a', 'b']
    .map(
      (tab) => `<nav-graph tab route="/${tab}">
        <nav-destination route="/${tab}">Root ${tab}</nav-destination>
        <nav-destination route="/${tab}/:id">
          <template><input aria-label="Note"><p style="height: 900px">${tab}[[id]]</p></template>
        </nav-destination>
      </nav-graph>`,
    )
    .join('');

  it("keeps each tab's stack, scroll and form state across switches", async () => {
    const app = await mountHost(TABS);
    const entry = await app.go('/a/1');
    await app.go('/a/2');
    await app.back();
    entry.element.querySelector('input').value = 'kept';
    scrollerOf(entry).scrollTop = 300;
    for (const [tab, text] of [
      ['/b', 'Root b'],
      ['/a', 'a1'],
    ]) {
      await app.nav.selectTab(tab);
      await app.host.settled;
      expect(app.text()).to.equal(text);
    }
    expect(app.urls()).to.eql(['/a', '/a/1']);
    expect([entry.element.querySelector('input').value, scrollerOf(entry).scrollTop]).to.eql([
      'kept',
      300,
    ]);
  });

  it('guards its screens, and disposes of their shared models after the last exit', async () => {
    const app = await mountHost(
      `<nav-destination route="/">Home</nav-destination>
      <nav-graph route="/order" start="/order/cart">
        <nav-destination route="/order/pay">Pay</nav-destination>
        <nav-destination route="/order/cart">Cart</nav-destination>
      </nav-graph>`,
    );
    app.$('nav-graph').guard = () => false;
    expect(await app.nav.navigate('/order')).to.equal(false);
    app.$('nav-graph').guard = undefined;
    const { graph } = await app.go('/order');
    expect(app.text()).to.equal('Cart');
    expect((await app.go('/order/pay')).graph).to.equal(graph);
    const run = await app.pause(app.nav.back({ to: '/order', transition: 'fade' }));
    expect(graph.signal.aborted).to.equal(false);
    run.finish();
    await app.host.settled;
    expect([graph.signal.aborted, app.text()]).to.eql([true, 'Home']);
  });

  for (const [markup, code, words] of [
    [
      '<nav-graph route="/g" start="/x"><nav-destination route="/g/1"></nav-destination></nav-graph>',
      'bad-graph',
      'not among its routes',
    ],
    [
      '<nav-graph tab route="/g"><nav-graph tab route="/h"><nav-destination route="/h"></nav-destination></nav-graph></nav-graph>',
      'bad-graph',
      'a tab inside the tab',
    ],
    [
      '<nav-destination route="/x" parent="/y"></nav-destination><nav-destination route="/y" parent="/x"></nav-destination>',
      'bad-parent',
      'form a cycle',
    ],
  ]) {
    it(`says at the start when a declaration has ${words}`, async () => {
      const app = await mountHost(`<nav-destination route="/">Home</nav-destination>${markup}`);
      expect([app.text(), ...app.codes()]).to.eql(['Home', code]);
      expect(app.errors[0].message).to.contain(words);
    });
  }
});

for (const [name, height] of [
  ['a host of set height', 'height: 300px'],
  ['a page that scrolls', ''],
]) {
  describe(`a detail, in ${name}`, () => {
    let app;
    const list = () => app.destination('/');
    const boxOf = (element) => element.getBoundingClientRect();
    async function resize(width) {
      const panes = width >= 840 ? 2 : 1;
      app.host.style.width = `${width}px`;
      await waitUntil(() => app.nav.visible.length === panes);
      await app.host.settled;
      for (const animation of document.getAnimations()) animation.finish();
    }
    beforeEach(async () => {
      app = await mountMarkup(`
        <nav-host history="memory" transition="none" style="width: 900px; ${height}">
          <nav-destination route="/">
            <a href="/p/1">One</a> <a href="/p/2">Two</a> <a href="/filter">Filter</a><p style="height: 2000px"></p>
          </nav-destination>
          <nav-destination route="/p/:id" presentation="detail">
            <template><input aria-label="Note"><p style="height: 2000px">P[[id]]</p></template>
          </nav-destination>
          <nav-destination route="/filter" presentation="sheet">Filter</nav-destination>
          <nav-destination route="/full">Full</nav-destination>
        </nav-host>`);
      scrollTo(0, 0);
      await app.go('/p/1');
      await resize(900);
    });

    it('sits beside its parent when the host is wide, on the other side right to left', () => {
      const { element } = app.nav.current;
      expect([boxOf(list()).width, boxOf(element).width]).to.eql([360, 540]);
      expect(boxOf(element).left).to.equal(boxOf(list()).right);
      app.host.dir = 'rtl';
      expect(boxOf(element).right).to.equal(boxOf(list()).left);
    });

    it('tells the bars of each pane, as soon as they hear of a change', async () => {
      const view = hostFor(app.host);
      const heard = new Set();
      view.watch(() => heard.add(view.displayed.map((entry) => view.paneOf(entry) ?? '-').join()));
      await app.go('/filter');
      await app.back({ to: '/' });
      expect([...heard]).to.eql(['list,detail', 'list,detail,-', '-']);
    });

    it('is swapped, not stacked, by a link in the list', async () => {
      await click(app.$('[href="/p/2"]'));
      await app.host.settled;
      expect(app.urls()).to.eql(['/', '/p/2']);
    });

    it('gives its parent the whole width by the time that a pop has settled', async () => {
      await app.back();
      expect([boxOf(list()).width, list().getAnimations().length]).to.eql([900, 0]);
    });

    it('stays when a link in the list opens a sheet', async () => {
      await click(app.$('[href="/filter"]'));
      expect(app.urls()).to.eql(['/', '/p/1', '/filter']);
    });

    it('covers its parent when the host is narrow, and a resize loses nothing', async () => {
      const entry = app.nav.current;
      const scroller = () => (height ? scrollerOf(entry) : document.scrollingElement);
      app.$('input').value = 'kept';
      app.$('input').focus({ preventScroll: true });
      // WebKit scrolls a field's caret into view a frame or two after it takes the focus.
      for (let frames = 0; frames < 3; frames++) await nextFrame();
      scroller().scrollTop = 500;
      scrollerOf(app.nav.stack[0]).scrollTop = 250;
      await resize(400);
      expect([isShown(list()), boxOf(entry.element).width]).to.eql([false, 400]);
      await resize(900);
      expect([app.$('input').value, document.activeElement]).to.eql(['kept', app.$('input')]);
      expect([scroller().scrollTop, scrollerOf(app.nav.stack[0]).scrollTop]).to.eql([500, 250]);
    });

    it("asks its parent's guard while narrow too, since a resize would show the parent", async () => {
      await resize(400);
      await app.go('/full');
      list().guard = () => false;
      expect(await app.nav.back()).to.equal(false);
    });

    it('gives the whole width back when it closes, and is covered with its parent', async () => {
      await app.go('/full');
      expect(app.text()).to.equal('Full');
      await app.back({ to: '/' });
      for (const animation of document.getAnimations()) animation.finish();
      expect(boxOf(list()).width).to.equal(900);
    });
  });
}
