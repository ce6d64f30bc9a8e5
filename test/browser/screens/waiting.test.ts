import { expect, nextFrame } from '@open-wc/testing';
import { mountHost, mountMarkup } from '../../support/host.js';

const SCREENS = `
  <nav-destination route="/">Home</nav-destination>
  <nav-destination route="/a"></nav-destination>
  <nav-destination route="/dialog" presentation="dialog"></nav-destination>
  <nav-destination route="/sheet" presentation="sheet"></nav-destination>`;

function deferred() {
  let resolve;
  const promise = new Promise((settle) => (resolve = settle));
  return { promise, resolve };
}

/** Lets promises settle, without letting the one-second limit on a hold run out. */
async function flushMicrotasks() {
  for (let turn = 0; turn < 50; turn++) await undefined;
}

describe('a mount that focuses a field', () => {
  const nativeFocus = HTMLElement.prototype.focus;

  function mountForm(entry, container) {
    container.innerHTML = '<input class="first"><input class="wanted">';
    container.querySelector('.wanted').focus();
  }
  const useForms = ({ root }) => {
    for (const tag of root.querySelectorAll('nav-destination:not([route="/"])')) {
      tag.mount = mountForm;
    }
  };
  const hasFocusInField = ({ element }) =>
    document.activeElement === element.querySelector('.wanted');

  afterEach(() => expect(HTMLElement.prototype.focus === nativeFocus).to.equal(true));

  it('leaves the focus there in a page, a dialog and a sheet, also from a modal', async () => {
    const app = await mountHost(SCREENS, '', useForms);
    for (const url of ['/a', '/dialog', '/sheet', '/a']) {
      expect(hasFocusInField(await app.go(url, { transition: 'none' })), url).to.equal(true);
    }
  });

  it('does so on the first screen, and when it renders late', async () => {
    const app = await mountHost(SCREENS, 'start="/a"', ({ destination }) => {
      destination('/a').mount = async (entry, container) => {
        await flushMicrotasks();
        mountForm(entry, container);
      };
    });
    expect(hasFocusInField(app.nav.current)).to.equal(true);
  });

  it('does not take it from a field outside the host', async () => {
    const markup = `<input id="search"><nav-host history="memory" transition="none">${SCREENS}</nav-host>`;
    const app = await mountMarkup(markup, useForms);
    app.$('#search').focus();
    await app.go('/a');
    expect(document.activeElement.id).to.equal('search');
  });

  it('is forgotten if its screen is never shown', async () => {
    const hold = deferred();
    const app = await mountHost(SCREENS, '', ({ destination }) => {
      destination('/a').mount = (entry, container) => (mountForm(entry, container), hold.promise);
    });
    await app.nav.navigate('/a');
    await flushMicrotasks();
    await app.go('/');
    hold.resolve();
    expect(app.destination('/a').contains(document.activeElement)).to.equal(false);
  });
});

describe('a host that is waiting', () => {
  const REASONS = {
    'a guard': (tag, promise) => (tag.guard = () => promise),
    data: (tag, promise) => (tag.load = () => promise),
    'an async mount': (tag, promise) => (tag.mount = () => promise),
    'waitUntil() in a mount': (tag, promise) => (tag.mount = (entry) => entry.waitUntil(promise)),
    'waitUntil() in naventer': (tag, promise) =>
      tag.addEventListener('naventer', ({ entry }) => entry.waitUntil(promise)),
  };

  for (const [reason, makeWait] of Object.entries(REASONS)) {
    it(`for ${reason} is busy, until its screens move`, async () => {
      const { promise, resolve } = deferred();
      const app = await mountHost(SCREENS, 'transition="fade"', ({ destination }) =>
        makeWait(destination('/a'), promise),
      );
      void app.nav.navigate('/a');
      await flushMicrotasks();
      expect(app.host.getAttribute('aria-busy')).to.equal('true');
      resolve();
      await flushMicrotasks();
      expect([app.host.getAttribute('aria-busy'), app.host.run !== null]).to.eql([null, true]);
    });
  }

  it('is no longer busy once a guard has refused', async () => {
    const { promise, resolve } = deferred();
    const app = await mountHost(SCREENS);
    app.nav.guard(() => promise);
    const navigation = app.nav.navigate('/a');
    resolve(false);
    await navigation;
    await app.host.settled;
    expect(app.host.getAttribute('aria-busy')).to.equal(null);
  });

  it('for the user to answer a beforeLeave guard is not busy', async () => {
    const app = await mountHost(SCREENS);
    (await app.go('/a')).beforeLeave(() => deferred().promise);
    void app.nav.back();
    await nextFrame();
    expect([app.nav.pending !== null, app.host.getAttribute('aria-busy')]).to.eql([true, null]);
  });
});
