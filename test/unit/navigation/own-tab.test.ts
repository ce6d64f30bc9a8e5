import { expect } from 'chai';
import { createNav } from '../../../src/navigation/nav.js';
import { NavigatorCore } from '../../../src/navigation/navigator-core.js';
import { graph, urls } from './helpers.js';

describe('the parents that Segue builds', () => {
  let core, nav;
  beforeEach(() => {
    core = new NavigatorCore({ onError: (error) => expect.fail(error.message) });
    nav = createNav(core, (url) => url);
    const destinations = [
      graph('/journal', ['/'], { tab: true }),
      graph('/search', ['/search', { route: '/saved', parent: '/' }], { tab: true }),
      { route: '/places/:id' },
    ];
    core.configure({ destinations });
    core.begin();
  });
  const expectInSearch = (...expected) =>
    expect([nav.currentTab, urls(nav)]).to.eql(['/search', expected]);

  it("leave out another tab's screens when a URL is typed", async () => {
    await nav.selectTab('/search');
    await core.dispatch({ action: { type: 'open', uri: '/places/2', onTop: true } });
    expectInSearch('/search', '/places/2');
  });

  it("lead Up to the tab's own start, from a screen that belongs to no tab", async () => {
    await nav.selectTab('/search');
    await nav.navigate('/places/2', { replace: true });
    await nav.up();
    expectInSearch('/search');
  });

  it("open a deep link in its own tab, though its parent is another tab's", async () => {
    await nav.open('/saved');
    expectInSearch('/search', '/saved');
  });
});
