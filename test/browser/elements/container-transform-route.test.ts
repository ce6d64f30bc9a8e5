import { expect, fixture, html } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import '../../../src/elements/container-transform/define.js';
import '../../../src/elements/fab-morph/define.js';
import '../../../src/elements/nav-host/define.js';
import { deepActiveElement } from '../../../src/support/composed-tree.js';
import {
  centreOf,
  click,
  clippedBox,
  deepMarkup,
  expectBox,
  expectColor,
  frame,
  pauseAt,
  screenshot,
  scriptAnimations,
  seeded,
  tick,
  watchConsole,
  withLessMotion,
} from './tag-helpers.js';

const CARD = 'margin: 0 40px; width: 160px; height: 100px; border-radius: 12px; background: #f99';

async function app({ height = '400px', presentation = 'screen' } = {}) {
  const host = await fixture(
    html`<nav-host
      history="memory"
      style="width: 360px; height: ${height}; --segue-screen-background: #fff"
    >
      <nav-destination route="/" label="Places">
        <div style="height: 200px"></div>
        <container-transform route="/place" style=${CARD}
          >Lisbon <button style="border: 0; background: #fff">Like</button></container-transform
        >
        <a
          href="#/place"
          data-route="/place"
          data-route-transition="container-transform"
          style="display: block; ${CARD}"
          >Porto</a
        >
        <div style="height: 1200px"></div>
        <fab-morph
          route="/place"
          from="edit"
          label="New"
          style="position: fixed; left: 280px; top: 300px"
        ></fab-morph>
      </nav-destination>
      <nav-destination route="/place" label="Place" presentation=${presentation}>
        <div
          id="hero"
          style="min-width: 200px; height: ${presentation === 'screen' ? 900 : 200}px; background: #99f"
        ></div>
      </nav-destination>
    </nav-host>`,
  );
  await host.settled;
  const [list, place] = host.children;
  const [card, link, fab] = list.querySelectorAll('[route], a');
  return { host, list, place, card, link, fab };
}

/** Does something that navigates, and pauses the run that it starts. */
async function start(host, act) {
  const before = host.run;
  act();
  while (!host.run || host.run === before) await tick();
  deepActiveElement().blur();
  return pauseAt(host.run, 0);
}

async function settle(host) {
  await tick();
  host.run?.finish();
  await host.settled;
}

describe('a container transform between screens', () => {
  const errors = watchConsole();
  afterEach(async () => {
    scrollTo(0, 0);
    await resetMouse();
  });

  const layouts = {
    'a host of a set height': {},
    'a page that scrolls': { height: 'auto' },
    'a dialog': { presentation: 'dialog' },
  };
  for (const [layout, options] of Object.entries(layouts)) {
    for (const opener of ['card', 'fab']) {
      it(`grows a ${opener} and shrinks back, from picture to picture, in ${layout}`, async () => {
        const { host, ...parts } = await app(options);
        // The focus ring is not what is being compared. It has to go before the card is copied.
        parts.card.addEventListener('focus', () => deepActiveElement().blur());
        scrollTo(0, 60);
        for (const act of [() => parts[opener].click(), () => host.nav.back()]) {
          const before = await screenshot();
          const run = await start(host, act);
          expect((await screenshot()).differences(before, 100), 'first').to.be.below(80);
          run.seek(0.18);
          const middle = await screenshot();
          run.seek(1);
          const last = await screenshot();
          await settle(host);
          const after = await screenshot();
          expect(last.differences(after, 100), 'last').to.be.below(80);
          expect(Math.min(middle.differences(before), middle.differences(after))).to.be.above(5000);
        }
      });
    }
  }

  it('ends on the background of a short screen, and returns from under a header', async () => {
    const header = await fixture(
      '<header style="position: sticky; top: 0; height: 80px"></header>',
    );
    const { host, card, place } = await app({ height: 'auto' });
    host.before(header);
    place.firstElementChild.style.height = '40px';
    scrollTo(0, 150);
    const push = await start(host, () => card.click());
    push.seek(0.999);
    const { left, top } = host.getBoundingClientRect();
    expectColor((await screenshot()).at(left + 180, top + 300), [255, 255, 255]);
    await settle(host);
    const pop = await start(host, () => host.nav.back());
    pop.seek(0.3);
    expect(place.firstElementChild.getBoundingClientRect().top).to.be.closeTo(
      clippedBox(place).top,
      1,
    );
    await settle(host);
  });

  it('dims the screen beneath, and not the page below two short screens', async () => {
    const { host, list, card, place } = await app({ height: 'auto' });
    list.querySelector('[style*="1200px"]').remove();
    place.firstElementChild.style.height = '40px';
    const { left, bottom } = host.getBoundingClientRect();
    (await start(host, () => card.click())).seek(0.999);
    expectColor((await screenshot()).at(left + 20, bottom + 20), [255, 255, 255]);
  });

  it('says so when it has neither a route nor anything to open, and keeps its size', async () => {
    const card = await fixture('<container-transform>Card</container-transform>');
    const { offsetHeight } = card;
    await card.show();
    expect((await errors()).join()).to.contain('slot="open"');
    expect(card.offsetHeight).to.equal(offsetHeight);
  });

  it("clips the real screen, over Material's scrim", async () => {
    const { host, card, place } = await app();
    card.easing = 'linear';
    const box = card.getBoundingClientRect();
    const run = await start(host, () => card.click());
    expectBox(clippedBox(place), box);
    run.seek(0.5);
    const { left, top } = clippedBox(place);
    const { at } = await screenshot();
    expectColor(at(left + 20, top + 20), [153, 153, 255]);
    expectColor(at(left + 20, top - 20), [214, 214, 214]);
  });

  it('plays from any link by its name', async () => {
    const { host, link, place } = await app();
    const box = link.getBoundingClientRect();
    await start(host, () => link.click());
    expect(clippedBox(place)).to.include({ left: box.left, top: box.top });
  });

  it('grows into the part of the screen that `to` names', async () => {
    const { host, card } = await app();
    Object.assign(card, { to: '#hero', debug: true });
    const run = await start(host, () => card.click());
    expectColor((await screenshot()).at(120, 280), [255, 153, 153]);
    run.seek(1);
    expectColor((await screenshot()).at(120, 280), [153, 153, 255]);
  });

  it('logs a `to` that names nothing, and still navigates', async () => {
    const { host, card } = await app();
    card.to = '#nothing';
    const reported = [];
    host.addEventListener('naverror', ({ error }) => reported.push(error.code));
    card.click();
    await settle(host);
    await errors();
    expect([host.nav.current.url, reported]).to.eql(['/place', ['no-element']]);
  });

  it('falls back when the card is gone on return, or was never pressed', async () => {
    const { host, card, place } = await app();
    card.click();
    await settle(host);
    card.remove();
    for (const act of [
      () => host.nav.back(),
      () => host.nav.navigate('/place', { transition: 'container-transform' }),
    ]) {
      (await start(host, act)).seek(0.17);
      const { clipPath, scale } = getComputedStyle(place);
      expect([clipPath, scale > 0.8 && scale < 1]).to.eql(['none', true]);
      await settle(host);
    }
  });

  it('only fades under reduced motion', async () => {
    const { host, card, place } = await app();
    await withLessMotion(async () => (await start(host, () => card.click())).seek(0.5));
    expect(getComputedStyle(place)).to.include({
      transform: 'none',
      clipPath: 'none',
      opacity: '0.5',
    });
  });

  it('is a link for the mouse and the keyboard, and has the focus back on return', async () => {
    const { host, card, fab } = await app();
    for (const [tag, press] of [
      [card, () => click(card)],
      [card, () => sendKeys({ press: 'Enter' })],
      [fab, () => click(fab)],
      [fab, () => sendKeys({ press: 'Enter' })],
    ]) {
      await press();
      await settle(host);
      expect(host.nav.stack.map(({ url }) => url)).to.eql(['/', '/place']);
      host.nav.back();
      await settle(host);
      expect(tag.shadowRoot.activeElement?.getAttribute('href')).to.equal(host.nav.href('/place'));
    }
    await expect(host).to.be.accessible();
  });

  it('is a real link under the pointer, except over a nested control', async () => {
    const { host, card } = await app();
    const hrefUnder = async (element) => {
      await sendMouse({ type: 'move', position: centreOf(element) });
      return card.shadowRoot.querySelector('a:has(slot)').getAttribute('href');
    };
    expect(await hrefUnder(card)).to.equal(host.nav.href('/place'));
    expect(await hrefUnder(card.querySelector('button'))).to.be.null;
    await click(card.querySelector('button'));
    await settle(host);
    expect(host.nav.current.url).to.equal('/');
  });

  it('takes a sole button as its control', async () => {
    const { host, card } = await app();
    card.replaceChildren(card.querySelector('button'));
    await frame();
    expect(card.shadowRoot.querySelectorAll('[href], button').length).to.equal(0);
    await click(card.firstChild);
    await settle(host);
    expect(host.nav.stack.map(({ url }) => url)).to.eql(['/', '/place']);
  });

  it('reverses with no jump, 50 times, and leaves nothing behind', async () => {
    const { host, card, place } = await app();
    const go = () => (host.nav.canGoBack ? host.nav.back() : card.click());
    for (let i = 0; i < 2; i++) await settle(host, go());
    await frame();
    const markup = deepMarkup(host);
    const random = seeded(17);
    await start(host, go);
    for (let i = 1; i < 50; i++) {
      host.run.seek(0.1 + random() * 0.8);
      const before = clippedBox(place);
      const run = host.run;
      go();
      for (let wait = 0; wait < 100 && host.run === run; wait++) await null;
      expectBox(clippedBox(place), before, `turn ${i}`);
      host.run.pause();
    }
    await settle(host);
    expect(host.nav.current.url).to.equal('/');
    expect(deepMarkup(host).replace(/aria-live.*?</, '')).to.equal(
      markup.replace(/aria-live.*?</, ''),
    );
    expect(scriptAnimations().length).to.equal(0);
  });
});
