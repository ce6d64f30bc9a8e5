import { expect, fixture, waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import '../../../src/elements/nav-search/define.js';
import { deepActiveElement } from '../../../src/support/composed-tree.js';
import { mountHost } from '../../support/host.js';
import { frames, part, press, quietConsole, shell } from './bar-helpers.js';

const SEARCH = '<nav-search arg="q" label="Search places"></nav-search>';
const screens = (content = SEARCH, attributes = '') => `
  <nav-destination route="/" label="Home">Home</nav-destination>
  <nav-destination route="/search" args="q: string?" label="Search" ${attributes}>
    ${content}
  </nav-destination>
  <nav-destination route="/place" label="Place">A place</nav-destination>`;

const inputOf = (search) => search.field.shadowRoot.querySelector('input');
const clearButtonOf = (search) => search.field.shadowRoot.querySelector('button');
const hasFocus = (search) => deepActiveElement() === inputOf(search);
const isInline = (search) => search.field.getRootNode() === search.shadowRoot;
const isIn = (appBar, search) => part(appBar, 'search') === search.field;
const until = (check, message) => waitUntil(check, message, { interval: 10, timeout: 5000 });

async function open(url, content = SEARCH, attributes = '') {
  const app = await shell(screens(content, attributes), { host: 'transition="none"' });
  await app.go(url);
  const search = app.host.querySelector('nav-search');
  const events = [];
  for (const type of ['input', 'search']) {
    app.frame.addEventListener(type, ({ target }) => events.push(`${type} ${target.value}`));
  }
  return { ...app, search, events };
}

/** Changes the text as an input method does. A driver cannot start a real composition. */
function compose(search, text) {
  inputOf(search).value = text;
  inputOf(search).dispatchEvent(new InputEvent('input', { isComposing: true, composed: true }));
}

describe('<nav-search>', () => {
  const logged = quietConsole();

  describe('its place', () => {
    it('is in the bar while its screen is on top and it is not hidden', async () => {
      const { appBar, search, go, nav, settled } = await open('/search');
      expect(isIn(appBar, search)).to.equal(true);
      expect(inputOf(search).ariaLabel).to.equal('Search places');
      await expect(appBar).to.be.accessible();

      await go('/place');
      expect(search.field.isConnected).to.equal(false);
      await nav.back();
      await settled();
      expect(isIn(appBar, search)).to.equal(true);

      search.hidden = true;
      await frames();
      expect(search.field.isConnected).to.equal(false);
      search.hidden = false;
      await frames();
      expect(isIn(appBar, search)).to.equal(true);
      search.remove();
      await frames();
      expect(search.field.isConnected).to.equal(false);
    });

    for (const attributes of ['app-bar="hidden"', 'presentation="sheet"']) {
      it(`is in the screen with ${attributes}`, async () => {
        const content = '<nav-search autofocus></nav-search>';
        const { search } = await open('/search', content, attributes);
        expect([isInline(search), hasFocus(search)]).to.deep.equal([true, true]);
      });
    }

    it('is in the screen when there is no bar, or no longer one', async () => {
      const { $ } = await mountHost(screens(), 'start="/search"');
      expect(isInline($('nav-search'))).to.equal(true);

      const { appBar, search } = await open('/search');
      appBar.remove();
      await until(() => isInline(search), 'The field never came back');
    });

    it('works outside every screen', async () => {
      const search = await fixture('<nav-search value="fig" enterkeyhint="go"></nav-search>');
      const { value, placeholder } = inputOf(search);
      expect([isInline(search), value, placeholder]).to.deep.equal([true, 'fig', 'Search']);
      expect(inputOf(search).getAttribute('enterkeyhint')).to.equal('go');
    });
  });

  describe('typing', () => {
    it('fires input for each key, and sets the argument once, before search', async () => {
      const { search, nav, events } = await open('/search');
      search.focus();
      await sendKeys({ type: 'f' });
      const urls = new Set();
      nav.subscribe(({ current }) => urls.add(current.url));
      for (const key of 'ig') document.execCommand('insertText', false, key);
      search.addEventListener('search', () => events.push(nav.current.url));
      await sendKeys({ press: 'Enter' });
      expect(events).to.deep.equal([
        'input f',
        'input fi',
        'input fig',
        '/search?q=fig',
        'search fig',
      ]);
      expect([urls.has('/search?q=fi'), nav.stack.length]).to.deep.equal([false, 2]);
    });

    it('keeps the text and the caret when load ends for an earlier text', async () => {
      const { search, nav, host } = await open('/search?q=ad');
      const loads = [];
      host.querySelector('[route="/search"]').load = () => new Promise((done) => loads.push(done));
      search.focus();
      inputOf(search).setSelectionRange(1, 1);
      document.execCommand('insertText', false, 'b');
      await until(() => nav.current.args.q === 'abd', 'The argument never followed');
      document.execCommand('insertText', false, 'c');
      for (const done of loads) done([]);
      await until(() => nav.current.args.q === 'abcd', 'A key was lost');
      expect([search.value, inputOf(search).selectionStart]).to.deep.equal(['abcd', 3]);
      expect(hasFocus(search)).to.equal(true);
    });

    it('leaves Enter and Escape to an input method while it composes', async () => {
      const { search, events, nav } = await open('/search');
      compose(search, 'とう');
      for (const init of [{ isComposing: true }, { keyCode: 229 }]) {
        for (const key of ['Enter', 'Escape']) {
          inputOf(search).dispatchEvent(new KeyboardEvent('keydown', { key, ...init }));
        }
      }
      expect([events, nav.current.url]).to.deep.equal([['input とう'], '/search']);
      compose(search, '東');
      inputOf(search).dispatchEvent(new CompositionEvent('compositionend'));
      await until(() => nav.current.args.q === '東', 'The argument never followed');
    });

    it('is cleared by its button, which then hides and leaves the focus in the field', async () => {
      const { search, events, nav } = await open('/search?q=fig');
      await press(clearButtonOf(search));
      expect([events, nav.current.url]).to.deep.equal([['input ', 'search '], '/search']);
      expect([clearButtonOf(search).hidden, hasFocus(search)]).to.deep.equal([true, true]);
    });

    it('is cleared by Escape, and a second Escape gives the focus back', async () => {
      const { search, host } = await open('/search?q=fig', `${SEARCH}<button>Find</button>`);
      host.querySelector('button').focus();
      search.focus();
      await sendKeys({ press: 'Escape' });
      expect([search.value, hasFocus(search)]).to.deep.equal(['', true]);
      await sendKeys({ press: 'Escape' });
      expect(deepActiveElement().textContent).to.equal('Find');
    });

    it('lets only the second Escape close a dialog', async () => {
      const { search, nav } = await open('/search?q=fig', SEARCH, 'presentation="dialog"');
      search.focus();
      await sendKeys({ press: 'Escape' });
      expect(nav.current.url).to.equal('/search');
      await sendKeys({ press: 'Escape' });
      await until(() => nav.current.url === '/', 'The dialog never closed');
    });
  });

  describe('arg', () => {
    it('binds both ways with no events, and keeps text as text', async () => {
      const text = '<img src=x> & [[q]] ';
      const { search, nav, events } = await open(`/search?q=${encodeURIComponent(text)}`);
      expect(inputOf(search).value).to.equal(text);
      nav.current.setArgs({ q: 'fig' });
      expect(inputOf(search).value).to.equal('fig');
      search.value = '';
      expect([nav.current.url, events]).to.deep.equal(['/search', []]);
    });

    it('gives what was just typed to the entry that it was typed into', async () => {
      const { search, nav, go } = await open('/search');
      compose(search, 'fig');
      await go('/search?q=stream');
      expect(search.value).to.equal('stream');
      expect(nav.stack.map(({ args }) => args.q)).to.deep.equal([undefined, 'fig', 'stream']);
    });

    it('drops what was just typed when something else sets the argument', async () => {
      const { search, nav } = await open('/search');
      search.focus();
      compose(search, 'fig');
      nav.current.setArgs({ q: 'stream' });
      await sendKeys({ press: 'Enter' });
      expect([search.value, nav.current.args.q]).to.deep.equal(['stream', 'stream']);
    });

    it('logs an argument that is not declared, and works without it', async () => {
      const { search, nav } = await open('/search', '<nav-search arg="query"></nav-search>');
      expect(logged.splice(0).map(({ code }) => code)).to.deep.equal(['unknown-arg']);
      search.value = 'fig';
      expect([inputOf(search).value, nav.current.url]).to.deep.equal(['fig', '/search']);
    });
  });

  describe('focus', () => {
    const AUTOFOCUS = '<template><nav-search arg="q" autofocus></nav-search></template>';

    it('takes it with autofocus, on a new screen and on the first', async () => {
      const { search, frame } = await open('/search', AUTOFOCUS);
      expect(hasFocus(search)).to.equal(true);
      frame.remove();
      const { host } = await shell(screens(AUTOFOCUS), { host: 'start="/search"' });
      expect(hasFocus(host.querySelector('nav-search'))).to.equal(true);
    });

    it('takes it for a focus() in mount, and for one right after it is added', async () => {
      const { host, go } = await shell(screens(''), { host: 'transition="none"' });
      function addSearch(parent) {
        const search = parent.appendChild(document.createElement('nav-search'));
        search.focus();
      }
      host.querySelector('[route="/search"]').mount = (_, element) => addSearch(element);
      await go('/search');
      expect(hasFocus(host.querySelector('nav-search'))).to.equal(true);

      await go('/place');
      addSearch(host.nav.current.element);
      await frames();
      expect(hasFocus(host.nav.current.element.querySelector('nav-search'))).to.equal(true);
    });

    it('passes it to the next screen, and gets it again on Back', async () => {
      const { search, go, nav, settled } = await open('/search');
      search.focus();
      await go('/place');
      expect(document.activeElement.getAttribute('route')).to.equal('/place');
      await nav.back();
      await settled();
      expect(hasFocus(search)).to.equal(true);
    });
  });
});
