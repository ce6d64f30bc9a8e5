import { expect } from 'chai';
import {
  expectReject,
  expectThrow,
  graph,
  navOn,
  TABBED,
  urls,
  navigateThrough,
} from './helpers.js';

describe('graphs', () => {
  const pay = graph('/pay', ['/pay/card', '/pay/check']);
  const shop = () =>
    navOn(['/', '/done', '/:page', graph('/buy', ['/address', '/cart', pay], { start: '/cart' })]);

  it('opens at its start, or else its first screen, ahead of a route with arguments', async () => {
    const nav = await navigateThrough(shop(), '/buy?code=x', '/pay');
    expect(urls(nav)).to.eql(['/', '/cart?code=x', '/pay/card']);
  });

  it('puts the starts of its graphs beneath a deep link', async () => {
    const nav = shop();
    await nav.open('/pay/check');
    expect(urls(nav)).to.eql(['/', '/cart', '/pay/card', '/pay/check']);
  });

  it('gives a start with arguments those of the deep link', async () => {
    const routes = ['/trips/:id/plan', '/trips/:id/budget'];
    const nav = navOn(['/', graph('/trips/:id', routes, { start: routes[0] })]);
    await nav.open('/trips/7/budget');
    expect(urls(nav)).to.eql(['/', '/trips/7/plan', '/trips/7/budget']);
  });

  it('shares one scope among its screens, and disposes of it with the last', async () => {
    const nav = await navigateThrough(shop(), '/cart', '/address', '/pay/card');
    const [home, cart, address, card] = nav.stack;
    expect(address.graph).to.equal(cart.graph).and.equal(card.graph.parent);
    expect(cart.graph.parent).to.equal(home.graph);
    const disposed = [];
    cart.graph.model('order', () => ({ dispose: () => disposed.push('order') }));
    card.graph.model('card', () => ({ dispose: () => disposed.push('card') }));
    await nav.back({ to: '/cart' });
    expect(disposed).to.eql(['card']);
    await nav.back();
    expect(disposed).to.eql(['card', 'order']);
    await nav.navigate('/cart');
    expect(nav.current.graph).to.not.equal(cart.graph);
  });

  it('tells the subscribers of each entry inside it when its state changes', async () => {
    const nav = await navigateThrough(shop(), '/cart', '/pay/card');
    const told = [];
    for (const entry of nav.stack) entry.subscribe(({ url }) => told.push(url));
    const toldBy = ({ graph }) => {
      told.length = 0;
      graph.setState({ n: 1 });
      return told.join(' ');
    };
    expect(nav.stack.map(toldBy)).to.eql(['/ /cart /pay/card', '/cart /pay/card', '/pay/card']);
  });

  it('keeps its scope when one of its screens takes the place of the others', async () => {
    const nav = await navigateThrough(shop(), '/cart');
    nav.current.graph.setState({ items: 2 });
    await nav.navigate('/address', { replace: true });
    await nav.navigate('/cart', { popUpTo: '/address', inclusive: true });
    expect([urls(nav), nav.current.graph.state]).to.eql([['/', '/cart'], { items: 2 }]);
  });

  it('drops a finished wizard, and its scope, under popUpTo', async () => {
    const nav = await navigateThrough(shop(), '/cart', '/address', '/pay/card');
    const { signal } = nav.stack[1].graph;
    await nav.navigate('/cart', { popUpTo: '/buy' });
    expect([urls(nav), signal.aborted]).to.eql([['/', '/cart'], true]);
    await nav.navigate('/done', { popUpTo: '/buy' });
    expect(urls(nav)).to.eql(['/', '/done']);
  });

  it('keeps its scope when a navigation inside it is vetoed', async () => {
    const nav = await navigateThrough(shop(), '/cart');
    nav.guard(() => false);
    await nav.navigate('/address', { replace: true });
    expect(nav.current.graph.signal.aborted).to.be.false;
  });

  it('refuses a faulty graph', () => {
    const refuses = (graphs, text) => expectThrow(() => navOn(['/', ...graphs]), 'bad-graph', text);
    refuses(
      [graph('/g', ['/a', '/b'], { start: '/' })],
      'not among its routes. Use one of: /a, /b',
    );
    refuses([graph('/t', [graph('/u', ['/a'], { tab: true })], { tab: true })], 'inside the tab');
    refuses([graph('/g', ['/a']), graph('/g', ['/b'])], 'a different one');
    refuses([graph('/t', ['/t/:id'], { tab: true })], 'without arguments');
  });
});

describe('tabs', () => {
  it('starts on the first tab, and opens another at its start', async () => {
    const nav = navOn(TABBED);
    expect([nav.currentTab, urls(nav), nav.canGoBack]).to.eql(['/places', ['/places'], false]);
    await nav.selectTab('/search');
    expect([nav.currentTab, urls(nav), nav.canGoBack]).to.eql(['/search', ['/search/start'], true]);
  });

  it('keeps a tab’s stack as it was left after two pushes, a pop and a switch', async () => {
    const nav = await navigateThrough(navOn(TABBED), '/places/1', '/places/2');
    await nav.back();
    const left = nav.stack;
    await nav.selectTab('/me');
    expect(left.map(({ lifecycle }) => lifecycle)).to.eql(['covered', 'covered']);
    await nav.selectTab('/places');
    expect(nav.stack).to.have.ordered.members(left);
    expect(urls(nav)).to.eql(['/places', '/places/1']);
  });

  it('pops the current tab to its root when it is selected again', async () => {
    const nav = await navigateThrough(navOn(TABBED), '/places/1', '/settings');
    expect([await nav.selectTab('/places'), await nav.selectTab('/places')]).to.eql([true, false]);
    expect(urls(nav)).to.eql(['/places']);
  });

  it('pushes a destination outside every tab on the current one', async () => {
    const nav = await navigateThrough(navOn(TABBED), '/me', '/settings');
    expect([nav.currentTab, urls(nav)]).to.eql(['/me', ['/me', '/settings']]);
  });

  it('switches for a link to another tab’s destination, and pushes there', async () => {
    const nav = await navigateThrough(navOn(TABBED), '/places/1', '/me/edit');
    expect([nav.currentTab, urls(nav)]).to.eql(['/me', ['/me', '/me/edit']]);
    await nav.navigate('/places/2');
    expect(urls(nav)).to.eql(['/places', '/places/1', '/places/2']);
  });

  it('takes a link to the screen that another tab shows as a switch', async () => {
    const nav = navOn(TABBED);
    const kinds = [];
    nav.guard(({ kind }) => void kinds.push(kind));
    await navigateThrough(nav, '/me', '/places', '/me');
    expect([kinds, urls(nav)]).to.eql([['tab', 'tab', 'tab'], ['/me']]);
  });

  it('goes back from a tab’s root to the first tab, but not up', async () => {
    const nav = await navigateThrough(navOn(TABBED), '/places/1', '/me');
    expect([await nav.up(), await nav.back()]).to.eql([false, true]);
    expect([nav.currentTab, urls(nav)]).to.eql(['/places', ['/places', '/places/1']]);
  });

  it('builds the parents of a deep link into a tab, and Up stays in that tab', async () => {
    const nav = navOn(TABBED);
    await nav.open('https://example.test/search/results');
    expect([nav.currentTab, urls(nav)]).to.eql(['/search', ['/search/start', '/search/results']]);
    expect([await nav.up(), await nav.up(), urls(nav)]).to.eql([true, false, ['/search/start']]);
  });

  it('empties every tab under popUpTo "*"', async () => {
    const nav = await navigateThrough(navOn(TABBED), '/places/1', '/me/edit');
    await nav.navigate('/places', { popUpTo: '*' });
    expect(urls(nav)).to.eql(['/places']);
    await nav.selectTab('/me');
    expect(urls(nav)).to.eql(['/me']);
  });

  it('shows a redirect from a guarded tab on the current one', async () => {
    const nav = await navigateThrough(navOn(TABBED), '/me/edit', '/places');
    const remove = nav.guard(({ to }) => !to.url.startsWith('/me') || '/settings');
    await nav.selectTab('/me');
    expect([nav.currentTab, urls(nav)]).to.eql(['/places', ['/places', '/settings']]);
    remove();
    await nav.selectTab('/me');
    expect(urls(nav)).to.eql(['/me', '/me/edit']);
  });

  it('rejects a tab that is not there, and lists those that are', async () => {
    await expectReject(navOn(TABBED).selectTab('/settings'), 'no-tab', '/places, /search, /me');
  });
});

describe('overlays', () => {
  const shown = (nav) => nav.visible.map(({ url, lifecycle }) => `${url} ${lifecycle}`);

  it('stack over a screen that stays visible, and close one at a time', async () => {
    const nav = await navigateThrough(navOn(TABBED), '/places/1', '/filter', '/confirm');
    expect(shown(nav)).to.eql(['/places/1 visible', '/filter visible', '/confirm active']);
    await nav.back();
    expect(shown(nav)).to.eql(['/places/1 visible', '/filter active']);
  });

  it('close when a screen is pushed, unless they wait for its result', async () => {
    const nav = await navigateThrough(navOn(TABBED), '/filter', '/confirm', '/settings');
    expect(urls(nav)).to.eql(['/places', '/settings']);
    await navigateThrough(nav, '/filter');
    nav.navigateForResult('/places/1');
    expect(urls(nav)).to.eql(['/places', '/settings', '/filter', '/places/1']);
    expect(shown(nav)).to.eql(['/places/1 active']);
  });

  it('open from a deep link over their parent, whose guard is asked too', async () => {
    let asked = 0;
    const nav = navOn([
      '/',
      { route: '/a', guard: () => void asked++ },
      { route: '/a/share', presentation: ' Sheet ' },
    ]);
    await nav.open('/a/share');
    expect([shown(nav), asked]).to.eql([['/a visible', '/a/share active'], 1]);
  });
});
