import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { useBrowserButtons } from '../../support/browser-buttons.js';
import { until } from '../../support/site.js';
import { NEEDS_TOUCH } from '../../support/touch.js';
import { assertNear, setUpPhone } from './phone.js';

const appWith = (content, attributes = 'history="memory"') => `
  <nav-host ${attributes} swipe-back transition="slide">
    <nav-destination route="/">Home</nav-destination>
    <nav-destination route="/a" args="tab: string = long; q: string?">${content}</nav-destination>
  </nav-host>`;

const PAGER = `
  <div style="height: 100px">Header</div>
  <nav-pager arg="tab">
    <section data-page="long" style="height: 3000px">Long</section>
    <section data-page="short">Short</section>
    <section data-page="last" style="height: 3000px">Last</section>
  </nav-pager>`;

describe('a pager and a search field on a phone', NEEDS_TOUCH, () => {
  const phone = setUpPhone();
  const { read, settle } = phone;
  const open = (url = '/a') => phone.open(appWith(PAGER), url);
  const boxOf = (name) => read(`$('[data-page=${name}]').getBoundingClientRect().toJSON()`);
  const restOn = (name) =>
    until(
      phone.page,
      (name) =>
        window.$('nav-pager').value === name &&
        Math.abs(window.$(`[data-page=${name}]`).getBoundingClientRect().left) < 1,
      name,
    );

  before(() =>
    phone.page.evaluate(`Promise.all([
      import('/src/elements/nav-pager/define.ts'),
      import('/src/elements/nav-search/define.ts'),
    ]).then(() => {})`),
  );

  it('follows the finger, and changes page only once that has let go', async () => {
    await open();
    const finger = await phone.touch.down([330, 400]);
    await finger.move([-265, 0]);
    await finger.rest();
    // The compositor does the scrolling, and the page hears of it later.
    await until(phone.page, () => window.$('[data-page=long]').getBoundingClientRect().left < -246);
    assertNear((await boxOf('long')).left, -258, 12);
    const state = `[$('nav-pager').shadowRoot.querySelector('.active').id, host.nav.current.url]`;
    assert.deepEqual(await read(state), ['tab-1', '/a']);
    await finger.up();
    await restOn('short');
    assert.deepEqual(await settle(), ['/', '/a?tab=short']);
  });

  it('springs back from a short drag that the system cancels', async () => {
    await open();
    const finger = await phone.touch.down([330, 400]);
    await finger.move([-100, 0]);
    await finger.rest();
    await phone.touch.cancel();
    await restOn('long');
    assert.deepEqual(await settle(), ['/', '/a']);
  });

  it('scrolls the screen for an upward drag, and keeps that place across two flings', async () => {
    await open();
    await phone.touch.drag([200, 600], [0, -450]);
    const { top } = await boxOf('long');
    assert.ok(top < -200, `The page is at ${top}.`);
    await phone.touch.fling([330, 400], [-200, 0]);
    await restOn('short');
    assertNear((await boxOf('short')).top, 48);
    // This starts in the empty space below the short page.
    await phone.touch.fling([60, 600], [200, 0]);
    await restOn('long');
    assertNear((await boxOf('long')).top, top);
  });

  it('lets a finger take over from the glide to a pressed tab', async () => {
    await open();
    await phone.touch.tap([310, 124]);
    await until(phone.page, () => window.$('[data-page]').getBoundingClientRect().left < 0);
    await phone.touch.drag([40, 400], [330, 0]);
    const isAtRest = () => {
      const { value } = window.$('nav-pager');
      const { left } = window.$(`[data-page=${value}]`).getBoundingClientRect();
      return Math.abs(left) < 1 && value === window.host.nav.current.args.tab && value;
    };
    assert.match(await until(phone.page, isAtRest), /long|short/);
  });

  it('takes a swipe from the edge until its first page, and then leaves it to swipe back', async () => {
    await open('/a?tab=short');
    await phone.touch.fling([12, 400], [240, 0]);
    await restOn('long');
    assert.deepEqual(await settle(), ['/', '/a']);
    await phone.touch.fling([12, 400], [240, 0]);
    assert.deepEqual(await settle(), ['/']);
  });

  it('does not move for a touch that its content has prevented', async () => {
    await open();
    await read(
      `$('[data-page]').addEventListener('touchmove', (event) => event.preventDefault(), { passive: false })`,
    );
    await phone.touch.fling([330, 400], [-200, 0]);
    assert.deepEqual([await settle(), (await boxOf('long')).left], [['/', '/a'], 0]);
  });

  it("takes a real composition, adds no history record, and follows the browser's Back", async () => {
    const { page } = phone;
    await phone.open(appWith(`<nav-search arg="q"></nav-search>${PAGER}`, 'history="hash"'), '/a');
    const buttons = await useBrowserButtons(page);
    const session = await page.createCDPSession();
    await until(page, () => location.hash === '#/a');
    const length = await read('history.length');

    await phone.touch.tap([200, 36]);
    await until(page, () => document.activeElement.localName === 'nav-search');
    await session.send('Input.imeSetComposition', {
      text: 'とう',
      selectionStart: 2,
      selectionEnd: 2,
    });
    await session.send('Input.insertText', { text: '東' });
    await until(page, () => decodeURIComponent(location.hash) === '#/a?q=東');
    assert.equal(await read('history.length'), length);

    const values = () => ['nav-search', 'nav-pager'].map((tag) => window.$(tag).value).join();
    await read(`void host.nav.current.step({ args: { q: 'fig', tab: 'last' } })`);
    await until(page, () => location.hash.includes('fig'));
    assert.equal(await buttons.read(values), 'fig,last');
    await buttons.back();
    await restOn('long');
    assert.equal(await buttons.read(values), '東,long');
  });
});
