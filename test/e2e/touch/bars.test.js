import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { NEEDS_TOUCH } from '../../support/touch.js';
import { assertNear, setUpPhone } from './phone.js';

const LONG = '<div class="content" style="height: 4000px">Text</div>';

const shellOf = (height, attributes) => `
  <div style="display: flex; flex-direction: column; ${height}: 100dvh">
    <nav-app-bar></nav-app-bar>
    <nav-host history="memory" swipe-back transition="slide" style="flex: 1; height: auto">
      <nav-graph tab route="/main" start="/" label="Main">
        <nav-destination route="/" label="Home" app-bar="large">${LONG}</nav-destination>
        <nav-destination route="/a" label="A" ${attributes}>${LONG}</nav-destination>
      </nav-graph>
    </nav-host>
    <nav-bar></nav-bar>
  </div>`;

describe('the bars under a finger', NEEDS_TOUCH, () => {
  const phone = setUpPhone();
  const edgeOf = (bar, selector, edge) =>
    phone.read(
      `new Promise(requestAnimationFrame).then(() => $('${bar}').shadowRoot.querySelector('${selector}').getBoundingClientRect().${edge})`,
    );
  const appBarTop = () => edgeOf('nav-app-bar', '.bar', 'top');
  const headlineEnd = () => edgeOf('nav-app-bar', '.extension', 'bottom');
  const tabsTop = () => edgeOf('nav-bar', 'nav', 'top');
  const scrollTop = () => phone.read('host.nav.current.scroller.scrollTop');
  const layoutCount = async () => (await phone.page.metrics()).LayoutCount;

  for (const height of ['height', 'min-height']) {
    it(`collapse from a drag on the headline, and slide away with no layout, with a ${height}`, async () => {
      await phone.open(shellOf(height, 'app-bar="large" hide-on-scroll="app-bar nav-bar"'), '/a');
      const finger = await phone.touch.down([200, 110]);
      await finger.move([0, -40]);
      await finger.rest();
      const scrolled = await scrollTop();
      assert.ok(scrolled > 10 && scrolled < 56, `It scrolled by ${scrolled}.`);
      assertNear(await headlineEnd(), 120 - scrolled);
      await finger.up();

      const layoutsBefore = await layoutCount();
      const next = await phone.touch.down([200, 560]);
      await next.move([0, -400], { steps: 20 });
      await next.move([0, 200], { steps: 10 });
      await next.move([0, -200], { steps: 10 });
      assert.equal((await layoutCount()) - layoutsBefore, 0);
      await next.rest();
      await next.up();
      assert.deepEqual([await appBarTop(), await tabsTop()], [-64, 667]);

      // A sticky header waits under the bar until that is back, so no gap opens between them.
      const inset = () =>
        phone.read(
          `getComputedStyle(host.nav.current.element.firstElementChild).getPropertyValue('--segue-app-bar-inset') || '0px'`,
        );
      const last = await phone.touch.down([200, 300]);
      await last.move([0, 55]);
      assert.equal(await inset(), '0px');
      await last.move([0, 80]);
      await last.rest();
      await last.up();
      assert.equal(await inset(), '64px');
      assert.deepEqual([await appBarTop(), await tabsTop()], [0, 587]);
    });
  }

  it('follow a swipe back, and return to their places when it is vetoed or interrupted', async () => {
    await phone.open(shellOf('height', 'nav-bar="hidden"'), '/a');
    await phone.page.evaluate('host.nav.current.beforeLeave(() => false)');
    for (const end of [(finger) => finger.up(), () => phone.touch.cancel()]) {
      const finger = await phone.touch.down([5, 300]);
      await finger.move([(375 * 3) / 4, 0]);
      assertNear(await headlineEnd(), 64 + 42);
      assertNear(await tabsTop(), 667 - 60);
      await end(finger);
      assert.deepEqual(await phone.settle(), ['/', '/a']);
      assert.deepEqual([await headlineEnd(), await tabsTop()], [64, 667]);
    }
  });
});
