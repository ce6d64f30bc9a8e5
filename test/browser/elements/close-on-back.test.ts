import { expect, fixture, waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import 'segue-elements/container-transform.js';
import 'segue-elements/reveal-panel.js';
import { mountHost, mountMarkup } from '../../support/host.js';
import { tick, toggleEvents, watchConsole } from './tag-helpers.js';

const panel = (attributes = '') =>
  `<reveal-panel ${attributes} show-duration="0" hide-duration="0"><input aria-label="Note"></reveal-panel>`;

const screens = (content) => `
  <nav-destination route="/">Home</nav-destination>
  <nav-destination route="/a"><template>${content}</template></nav-destination>
  <nav-destination route="/shared/:id">${content}</nav-destination>
  <nav-destination route="/b">B</nav-destination>
  <nav-destination route="/detail" presentation="detail">Detail</nav-destination>
  <nav-destination route="/ask" presentation="dialog" transition="none"><template><button>OK</button>${content}</template></nav-destination>`;

/** A host that has gone to `url`, with the tags that open on that screen. */
async function openOn(content, url = '/a') {
  const app = await mountHost(screens(content));
  const entry = await app.go(url);
  const panels = [...entry.element.querySelectorAll('reveal-panel, container-transform')];
  return { app, nav: app.nav, entry, panels, tag: panels[0] };
}

describe('close-on-back', () => {
  watchConsole();

  for (const [name, markup] of Object.entries({
    'a reveal-panel': panel('close-on-back'),
    'a container-transform':
      '<container-transform close-on-back duration="0">Card<p slot="open">More</p></container-transform>',
  })) {
    it(`has Back close ${name} before it leaves the screen, and asks no guard`, async () => {
      const { app, entry, tag } = await openOn(markup);
      const allow = entry.beforeLeave(() => false);
      const events = toggleEvents(tag);
      await tag.show();
      await app.back();
      await tick();
      expect([tag.open, app.urls(), entry.state]).to.eql([false, ['/', '/a'], {}]);
      expect(events.slice(2)).to.eql(['beforetoggle open>closed', 'toggle open>closed']);
      allow();
      await app.back();
      expect(app.urls()).to.eql(['/']);
    });
  }

  it('takes the step away when the tag closes in any other way, or stops wanting one', async () => {
    const { entry, tag } = await openOn(panel('close-on-back'));
    for (const close of [
      () => tag.hide(),
      () => tag.removeAttribute('open'),
      () => sendKeys({ press: 'Escape' }),
      () => tag.remove(),
      () => tag.setAttribute('close-on-back', 'false'),
    ]) {
      entry.element.append(tag);
      await tag.show();
      expect(entry.steps, String(close)).to.have.length(1);
      await close();
      await tick();
      expect([entry.steps, entry.state], String(close)).to.eql([[], {}]);
    }
  });

  it('has the step there, or gone, as soon as `open` is set', async () => {
    const { app, nav, tag } = await openOn(panel('close-on-back'));
    tag.open = true;
    void nav.back();
    expect([tag.open, app.urls()]).to.eql([false, ['/', '/a']]);
    tag.open = true;
    tag.open = false;
    void nav.back();
    expect(app.urls()).to.eql(['/']);
  });

  it('adds none if the opening is cancelled, and keeps it if the tag is only moved', async () => {
    const { entry, tag } = await openOn(panel('close-on-back'));
    tag.addEventListener('beforetoggle', (event) => event.preventDefault(), { once: true });
    await tag.show();
    expect(entry.steps).to.eql([]);
    await tag.show();
    const { steps } = entry;
    entry.element.prepend(tag);
    await tick();
    expect([tag.open, entry.steps]).to.eql([true, steps]);
  });

  it('takes a step out from beneath later ones, also of a tag with the same id', async () => {
    const { app, entry, panels } = await openOn(panel('id="p" close-on-back').repeat(2));
    await panels[0].show();
    expect(panels[1].open).to.equal(false);
    entry.step({ args: { q: 'fig' } });
    await panels[1].show();
    await panels[0].hide();
    expect([panels[1].open, entry.url]).to.eql([true, '/a?q=fig']);
    await app.back();
    expect([panels[1].open, entry.url]).to.eql([false, '/a?q=fig']);
    await app.back();
    expect([entry.url, entry.steps]).to.eql(['/a', []]);
  });

  it('follows a tag that closes or opens while its screen is covered', async () => {
    const { app, entry, tag } = await openOn(panel('close-on-back'));
    await tag.show();
    const dialog = await app.go('/ask');
    await tag.hide();
    expect(entry.steps).to.eql([]);
    await tag.show();
    expect([entry.steps, dialog.steps]).to.eql([[], []]);
    await app.back();
    expect([tag.open, entry.steps.length]).to.eql([true, 1]);
  });

  it('gives plain children the state of whichever entry has them', async () => {
    const { app, nav, tag } = await openOn(panel('close-on-back'), '/shared/1');
    await tag.show();
    await app.go('/shared/2');
    expect([tag.open, nav.current.steps]).to.eql([false, []]);
    await app.back();
    expect(tag.open).to.equal(true);
    await nav.up();
    await app.host.settled;
    expect([tag.open, nav.canGoBack]).to.eql([false, false]);
  });

  it('adds no step for an open tag in a screen that has not been visited', async () => {
    const app = await mountHost(screens(panel('open close-on-back')));
    expect(app.nav.canGoBack).to.equal(false);
    expect((await app.go('/shared/1')).steps).to.have.length(1);
  });

  it('uses the top entry for a tag in the list pane, or outside the host', async () => {
    const app = await mountMarkup(
      `<nav-host history="memory" transition="none" style="width: 900px; height: 300px">
        ${screens(panel('close-on-back'))}
      </nav-host>${panel('id="drawer" close-on-back')}`,
    );
    const list = await app.go('/a');
    await app.go('/detail');
    for (const tag of [list.element.querySelector('reveal-panel'), app.$('#drawer')]) {
      await tag.show();
      await app.back();
      expect([tag.open, app.urls()]).to.eql([false, ['/', '/a', '/detail']]);
    }
  });

  it('opens and closes as usual on a page with no host', async () => {
    const tag = await fixture(panel('close-on-back'));
    const { length } = history;
    await tag.show();
    await sendKeys({ press: 'Escape' });
    expect([tag.open, history.length]).to.eql([false, length]);
  });
});

describe('a dialog with steps', () => {
  it('is dismissed whole by Escape, and undoes one step for Android’s Back', async () => {
    const { app, entry } = await openOn('', '/ask');
    for (const q of ['a', 'b']) entry.step({ args: { q } });
    const dialog = entry.element.shadowRoot.querySelector('dialog');
    dialog.dispatchEvent(new Event('cancel', { cancelable: true }));
    expect(app.urls()).to.eql(['/', '/ask?q=a']);
    await sendKeys({ press: 'Escape' });
    await waitUntil(() => app.nav.current !== entry);
    expect([app.urls(), entry.url]).to.eql([['/'], '/ask?q=a']);
  });
});

// A desktop browser's only close request is Escape, so these make the request through the watcher.
(window.CloseWatcher ? describe : describe.skip)('a close request', () => {
  const { CloseWatcher } = window;
  const watchers = new Set();
  before(() => {
    window.CloseWatcher = class extends CloseWatcher {
      constructor() {
        super();
        watchers.add(this);
      }

      destroy() {
        watchers.delete(this);
        super.destroy();
      }
    };
  });
  after(() => (window.CloseWatcher = CloseWatcher));

  async function requestClose() {
    [...watchers].at(-1).requestClose();
    await tick();
  }

  it('closes the latest panel that is open, once, and leaves no watcher', async () => {
    const { app, panels } = await openOn(panel().repeat(2));
    for (const tag of panels) await tag.show();
    const events = toggleEvents(panels[1]);
    await requestClose();
    expect([...panels.map(({ open }) => open), events.length]).to.eql([true, false, 2]);
    await requestClose();
    expect([panels[0].open, watchers.size, app.urls()]).to.eql([false, 0, ['/', '/a']]);
  });

  it('is not taken by a panel whose screen is covered', async () => {
    const { app, tag } = await openOn(panel());
    await tag.show();
    await app.go('/b');
    expect(watchers.size).to.equal(0);
    await app.back();
    await requestClose();
    expect(tag.open).to.equal(false);
  });

  it('undoes the latest step first, when the panel is a step itself', async () => {
    const { entry, tag } = await openOn(panel('close-on-back'), '/ask');
    await tag.show();
    entry.step({ args: { q: 'fig' } });
    await requestClose();
    expect([tag.open, entry.url]).to.eql([true, '/ask']);
    await requestClose();
    expect([tag.open, entry.lifecycle, entry.steps]).to.eql([false, 'active', []]);
  });

  it('adds nothing to Escape, which closes one thing at a time', async () => {
    const { app, panels } = await openOn(panel().repeat(2));
    for (const tag of panels) await tag.show();
    await app.go('/ask');
    const states = [];
    for (let count = 0; count < 2; count++) {
      await sendKeys({ press: 'Escape' });
      await app.host.settled;
      await tick();
      states.push([app.nav.current.url, ...panels.map(({ open }) => open)]);
    }
    expect(states).to.eql([
      ['/a', true, true],
      ['/a', true, false],
    ]);

    panels[0].addEventListener('keydown', (event) => event.stopPropagation());
    panels[0].querySelector('input').focus();
    await sendKeys({ press: 'Escape' });
    await tick();
    expect([panels[0].open, watchers.size]).to.eql([true, 1]);
  });
});
