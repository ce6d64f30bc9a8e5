import { expect } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import '../../../src/elements/container-transform/define.js';
import '../../../src/elements/fab-morph/define.js';
import '../../../src/elements/nav-app-bar/define.js';
import { deepActiveElement } from '../../../src/support/composed-tree.js';
import { mountMarkup } from '../../support/host.js';
import {
  click,
  clippedBox,
  expectBox,
  frame,
  pauseAt,
  screenshot,
  tick,
  watchConsole,
} from './tag-helpers.js';

const CARD =
  'id="card" style="display: block; margin: 40px; width: 160px; height: 120px; border-radius: 12px; background: #f99"';
const HEADING_CARD = `<container-transform ${CARD}>
  <a id="author" href="#/author">Ana</a>
  <h2 style="margin: 0"><a id="link" href="#/place">Lisbon</a></h2>
  <a id="more" href="#/place">More</a> <button>Like</button>
</container-transform>`;

/** Each has a `#link`, and a `#card` that has to grow. */
const CARDS = {
  'a link in the tag': `<container-transform ${CARD}><a id="link" href="#/place">Lisbon</a></container-transform>`,
  'a link that is painted as the card': `<container-transform><a href="#/place" ${CARD}><span id="link">Lisbon</span></a></container-transform>`,
  'a link around blocks': `<container-transform ${CARD}><a href="#/place"><div id="link">Lisbon</div><div>Portugal</div></a></container-transform>`,
  'a heading’s link': HEADING_CARD,
  'a link around the tag': `<a id="link" href="#/place"><container-transform ${CARD}>Lisbon</container-transform></a>`,
  'a painted link around the tag': `<a href="#/place" ${CARD}><container-transform id="link">Lisbon</container-transform></a>`,
  'a link around the tag and a caption': `<a href="#/place"><container-transform ${CARD}></container-transform><span id="link">Lisbon</span></a>`,
};

async function app(content, prepare = undefined) {
  const mounted = await mountMarkup(
    `<nav-app-bar></nav-app-bar>
    <nav-host history="memory" style="width: 360px; height: 400px; --segue-screen-background: #fff">
      <nav-destination route="/" label="Places">${content}</nav-destination>
      <nav-destination route="/place" label="Place"><p>Lisbon</p></nav-destination>
      <nav-destination route="/author" label="Author"></nav-destination>
    </nav-host>`,
    prepare,
  );
  await frame();
  return { ...mounted, place: mounted.destination('/place') };
}

/** Does something that navigates, and pauses the run that it starts. */
async function start(host, act) {
  const { nav } = host;
  const paused = new Promise((resolve) => {
    const from = nav.current;
    const unsubscribe = nav.subscribe(async () => {
      if (nav.current === from) return;
      unsubscribe();
      while (!host.run) await tick();
      resolve(pauseAt(host.run, 0));
    });
  });
  await act();
  return paused;
}

async function settle(host) {
  await tick();
  host.run?.finish();
  await host.settled;
}

/** A point of the card at which it has no content. */
function cornerOf(card) {
  const { right, bottom } = card.getBoundingClientRect();
  return [Math.round(right - 12), Math.round(bottom - 12)];
}

/** Whether Segue left a click to the browser. The browser is then kept from acting on it. */
function isLeftToBrowser(target, options = {}) {
  let isLeft = false;
  const stop = (event) => {
    isLeft = !event.defaultPrevented;
    event.preventDefault();
  };
  addEventListener('click', stop);
  const init = { bubbles: true, cancelable: true, composed: true, ...options };
  target.dispatchEvent(new MouseEvent('click', init));
  removeEventListener('click', stop);
  return isLeft;
}

describe('a <container-transform> with a plain link', () => {
  const errors = watchConsole();
  afterEach(() => resetMouse());

  for (const [name, markup] of Object.entries(CARDS)) {
    it(`grows from the card and back, with one tab stop: ${name}`, async () => {
      const { host, $, place, codes } = await app(markup);
      const link = $('#link').closest('a');
      const box = $('#card').getBoundingClientRect();
      expect($('container-transform').shadowRoot.querySelector('[href], button')).to.equal(null);

      for (const press of [() => click($('#link')), () => sendKeys({ press: 'Enter' })]) {
        await start(host, press);
        expectBox(clippedBox(place), box);
        await settle(host);
        (await start(host, () => host.nav.back())).seek(1);
        expectBox(clippedBox(place), box);
        await settle(host);
        expect(deepActiveElement() === link).to.equal(true);
      }
      expect([...codes(), ...(await errors())]).to.eql([]);
    });
  }

  it('starts as a picture of the card', async () => {
    const { host, $, root } = await app(CARDS['a link around blocks']);
    root.querySelector('nav-app-bar').remove();
    const before = await screenshot();
    await start(host, () => $('#link').click());
    deepActiveElement().blur();
    expect((await screenshot()).differences(before, 100)).to.be.below(80);
  });

  it('grows from the card once a slow guard has answered', async () => {
    let allow;
    const { host, $, place } = await app(HEADING_CARD, ({ destination }) => {
      destination('/place').guard = () => new Promise((resolve) => (allow = resolve));
    });
    const box = $('#card').getBoundingClientRect();
    await click($('#link'));
    await frame();
    expect([host.nav.current.url, !!host.nav.pending]).to.eql(['/', true]);
    await start(host, () => allow(true));
    expectBox(clippedBox(place), box);
    await settle(host);
    (await start(host, () => host.nav.back())).seek(1);
    expectBox(clippedBox(place), box);
  });

  it('follows the link from the rest of the card, and from another link to its URL', async () => {
    const { host, $, place, urls } = await app(HEADING_CARD);
    const box = $('#card').getBoundingClientRect();
    const pressCorner = () => sendMouse({ type: 'click', position: cornerOf($('#card')) });
    for (const [press, focused] of [
      [pressCorner, 'link'],
      [() => $('#more').focus() ?? sendKeys({ press: 'Enter' }), 'more'],
    ]) {
      await start(host, press);
      expectBox(clippedBox(place), box);
      await settle(host);
      expect(urls()).to.eql(['/', '/place']);
      host.nav.back();
      await settle(host);
      expect(deepActiveElement().id).to.equal(focused);
    }
    await expect(host).to.be.accessible();
  });

  it('leaves its other links and its buttons alone', async () => {
    const { host, $, urls, destination } = await app(HEADING_CARD);
    await click($('button'));
    await settle(host);
    expect(urls()).to.eql(['/']);
    await start(host, () => click($('#author')));
    expect(getComputedStyle(destination('/author')).clipPath).to.equal('none');
    expect(urls()).to.eql(['/', '/author']);
  });

  it('leaves modified clicks and the context menu to the browser, all over the card', async () => {
    const { $, urls } = await app(HEADING_CARD);
    const wrapper = $('#card').shadowRoot.querySelector('a:has(slot)');
    await sendMouse({ type: 'move', position: cornerOf($('#card')) });
    for (const options of [
      { ctrlKey: true },
      { metaKey: true },
      { shiftKey: true },
      { button: 1 },
    ]) {
      expect(isLeftToBrowser($('h2'), options)).to.equal(true);
    }
    expect(wrapper.href).to.equal($('#link').href);
    expect(isLeftToBrowser($('#link'), { ctrlKey: true })).to.equal(true);
    expect([wrapper.href, urls()]).to.eql(['', ['/']]);
  });

  for (const attribute of ['target="_blank"', 'download', 'data-route="false"']) {
    it(`leaves a link with ${attribute} to the browser`, async () => {
      const { $, urls } = await app(HEADING_CARD.replace('id="link"', `id="link" ${attribute}`));
      expect([isLeftToBrowser($('#link')), urls()]).to.eql([true, ['/']]);
    });
  }

  it('takes the link’s own options, and the tag’s', async () => {
    const { host, $, urls } = await app(HEADING_CARD);
    $('#link').toggleAttribute('data-route-replace');
    $('#card').holdAtEnd = true;
    $('#card').duration = 1234;
    const run = await start(host, () => $('#card').click());
    expect([run.playback.duration, urls()]).to.eql([1234, ['/place']]);
    await settle(host);
  });

  it('gives up its own button for a link that comes later, but not while it has a panel', async () => {
    const { $ } = await app(`<container-transform ${CARD}><h2>Lisbon</h2></container-transform>`);
    const hasButton = async () => {
      await frame();
      return !!$('#card').shadowRoot.querySelector('button');
    };
    expect(await hasButton()).to.equal(true);
    $('h2').innerHTML = '<a href="#/place">Lisbon</a>';
    expect(await hasButton()).to.equal(false);
    $('#card').insertAdjacentHTML('beforeend', '<div slot="open">More</div>');
    expect(await hasButton()).to.equal(true);
  });
});

describe('a plain link as the child of', () => {
  afterEach(() => resetMouse());

  it('a <fab-morph> names it, and is where it grows to', async () => {
    const { host, $, place, urls } = await app(
      '<fab-morph style="margin: 80px"><a href="#/place">New place</a></fab-morph>',
    );
    const fab = $('fab-morph');
    const button = fab.shadowRoot.querySelector('a');
    expect([button.href, button.ariaLabel]).to.eql([$('a').href, 'New place']);
    expect(isLeftToBrowser(button, { ctrlKey: true })).to.equal(true);

    let clicks = 0;
    fab.addEventListener('click', () => clicks++);
    const box = fab.getBoundingClientRect();
    await start(host, () => click(fab));
    expectBox(clippedBox(place), box);
    await settle(host);
    expect([urls(), clicks, fab.active]).to.eql([['/', '/place'], 1, false]);
    host.nav.back();
    await settle(host);
    expect(deepActiveElement() === button).to.equal(true);
  });

  it('a <nav-action> names it, and is what it follows', async () => {
    const { host, $, urls } = await app('<nav-action><a href="#/place"> Edit </a></nav-action>');
    const action = $('nav-action');
    const buttonOf = () => $('nav-app-bar').shadowRoot.querySelector('[part=action]');
    expect([buttonOf().href, buttonOf().textContent.trim()]).to.eql([$('a').href, 'Edit']);

    action.addEventListener('click', (event) => event.preventDefault(), { once: true });
    await click(buttonOf());
    await settle(host);
    expect(urls()).to.eql(['/']);
    await click(buttonOf());
    await settle(host);
    expect(urls()).to.eql(['/', '/place']);
    host.nav.back();
    await settle(host);
    expect(deepActiveElement() === buttonOf()).to.equal(true);
  });

  it('either of them is only a fallback, if the tag has a route', async () => {
    const link = '<a href="#/author">Go</a>';
    const { host, $, urls } = await app(
      `<nav-action route="/place">${link}</nav-action><fab-morph route="/place">${link}</fab-morph>`,
    );
    for (const tag of [$('nav-action'), $('fab-morph')]) {
      tag.click();
      await settle(host);
      expect(urls()).to.eql(['/', '/place']);
      host.nav.back();
      await settle(host);
    }
  });
});
