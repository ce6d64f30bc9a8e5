import { ContextConsumer } from '@lit/context';
import { expect, waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { html, LitElement } from 'lit';
import { route } from 'segue-elements/navigation';
import { entryContext, entryOf, navContext, navOf } from 'segue-elements/nav-host.js';
import { click, mountHost } from '../../support/host.js';

const HOME = '<nav-destination route="/">Home</nav-destination>';
const PLACE = `<nav-destination route="/places/:id" args="id: int; q: string?">
  <template><h1>Place [[id]]</h1><input></template>
</nav-destination>`;

class PlacePage extends LitElement {
  static properties = { entry: { attribute: false } };
  nav = new ContextConsumer(this, { context: navContext });
  served = new ContextConsumer(this, { context: entryContext, subscribe: true });
  render() {
    return html`<b>${this.served.value?.url}</b>`;
  }
}
customElements.define('place-page', PlacePage);

describe('a destination with children', () => {
  it('shows and hides the same nodes, and never moves them', async () => {
    const app = await mountHost(`${HOME}<nav-destination route="/a"><p>A</p></nav-destination>`);
    const mutations = [];
    new MutationObserver((list) => mutations.push(...list)).observe(app.host, {
      childList: true,
      subtree: true,
    });
    expect(app.text()).to.equal('Home');
    const entry = await app.go('/a');
    expect(app.text()).to.equal('A');
    expect(entry.element).to.equal(app.destination('/a'));
    await app.back();
    expect(app.text()).to.equal('Home');
    expect(mutations).to.eql([]);
  });

  it("gives them to the route's topmost entry, and tells context subscribers", async () => {
    const app = await mountHost(
      `${HOME}<nav-destination route="/p/:id"><place-page></place-page></nav-destination>`,
    );
    const page = app.$('place-page');
    const first = await app.go('/p/1');
    const second = await app.go('/p/2');
    expect([entryOf(page), page.served.value, first.element]).to.eql([second, second, null]);
    await app.back();
    expect([entryOf(page), page.served.value]).to.eql([first, first]);
    await app.back();
    expect(entryOf(page)).to.equal(null);
  });
});

describe('a destination with a template', () => {
  it('stamps one copy for each entry, which keeps what was typed while it is covered', async () => {
    const app = await mountHost(HOME + PLACE);
    const first = await app.go('/places/1');
    await click(first.element.querySelector('input'));
    await sendKeys({ type: 'tram' });
    await app.go('/places/2');
    expect(app.text()).to.equal('Place 2');
    await app.back();
    expect(first.element.querySelector('input').value).to.equal('tram');
  });

  it('releases the copy of an entry that was popped', async () => {
    const app = await mountHost(HOME + PLACE);
    const entry = await app.go('/places/1');
    const { element } = entry;
    await app.back();
    expect([element.isConnected, entry.element, entry.lifecycle]).to.eql([false, null, 'disposed']);
  });

  it('follows setArgs() in the same nodes', async () => {
    const app = await mountHost(HOME + PLACE);
    const entry = await app.go('/places/1');
    const heading = app.$('h1');
    entry.setArgs({ id: 5 });
    expect([heading.textContent, heading.isConnected, app.host.run]).to.eql([
      'Place 5',
      true,
      null,
    ]);
  });

  it('gives each copy the padding that the page sets on the destination', async () => {
    const app = await mountHost(`<style>nav-destination { padding: 20px }</style>${HOME}${PLACE}`);
    await app.go('/places/1');
    const gap = app.$('h1').getBoundingClientRect().left - app.host.getBoundingClientRect().left;
    expect(gap).to.equal(20);
  });

  it('has its Lit elements rendered by the time that it is measured', async () => {
    const app = await mountHost(
      `${HOME}<nav-destination route="/a"><template><place-page></place-page></template></nav-destination>`,
    );
    let hasUpdated;
    app.host.addEventListener('naventer', () => ({ hasUpdated } = app.$('place-page')));
    await app.go('/a');
    expect(hasUpdated).to.equal(true);
  });

  it('mounts only the last of several pushes that are issued together', async () => {
    const app = await mountHost(HOME + PLACE);
    for (const id of [1, 2, 3]) app.nav.navigate(`/places/${id}`);
    await app.host.settled;
    expect(app.nav.stack.map(({ element }) => !!element)).to.eql([true, false, false, true]);
    await app.back();
    expect(app.text()).to.equal('Place 2');
  });
});

describe('a destination with a component', () => {
  it('creates it with its entry, and has rendered it when it enters', async () => {
    const app = await mountHost(
      `${HOME}<nav-destination route="/p/:id" component=" Place-Page "></nav-destination>`,
    );
    let rendered;
    app.host.addEventListener('naventer', () => {
      rendered = app.$('place-page').shadowRoot.querySelector('b')?.textContent;
    });
    const entry = await app.go('/p/3');
    const page = app.$('place-page');
    const inner = page.shadowRoot.querySelector('b');
    expect([rendered, page.entry, page.nav.value]).to.eql(['/p/3', entry, app.nav]);
    expect([navOf(inner), entryOf(inner, route('/p/:id'))]).to.eql([app.nav, entry]);
    expect(entryOf(inner, '/other')).to.equal(null);
  });

  it('reports a name that is no custom element, and Back still works', async () => {
    const app = await mountHost(
      `${HOME}<nav-destination route="/a" component="PlacePage"></nav-destination>`,
    );
    const entry = await app.go('/a');
    expect([entry.error.code, ...app.codes()]).to.eql(['bad-component', 'bad-component']);
    await app.back();
    expect(app.text()).to.equal('Home');
  });

  it('reports a tag that stays undefined, and recovers once it is defined', async () => {
    const app = await mountHost(
      `${HOME}<nav-destination route="/a" component="tardy-page"></nav-destination>`,
    );
    const { setTimeout } = window;
    // The waits for the definition are cut short.
    window.setTimeout = (callback, delay) => setTimeout(callback, delay >= 1000 ? 0 : delay);
    const entry = await app.go('/a').finally(() => (window.setTimeout = setTimeout));
    await new Promise((resolve) => entry.subscribe(({ error }) => error && resolve()));
    expect(entry.error.message).to.contain('component="tardy-page" is not defined');
    expect(app.codes()).to.eql(['bad-component']);
    customElements.define('tardy-page', class extends HTMLElement {});
    await customElements.whenDefined('tardy-page');
    expect(entry.error).to.equal(undefined);
  });
});

describe('a destination with a mount function', () => {
  const markup = `${HOME}<nav-destination route="/a"></nav-destination>`;

  it('mounts once for each entry, cleans up once, and ignores a new function meanwhile', async () => {
    const calls = [];
    const app = await mountHost(markup);
    app.destination('/a').mount = (entry, container) => {
      container.textContent = `Mounted ${entry.url}`;
      calls.push('mount');
      return () => calls.push('clean up');
    };
    await app.go('/a');
    app.destination('/a').mount = () => calls.push('second');
    await app.host.settled;
    expect(app.text()).to.equal('Mounted /a');
    await app.back();
    expect(calls).to.eql(['mount', 'clean up']);
  });

  it('mounts when the function is first set after the screen is up', async () => {
    const app = await mountHost(markup);
    await app.go('/a');
    app.destination('/a').mount = (_, container) => void (container.textContent = 'Late');
    await app.host.settled;
    expect(app.text()).to.equal('Late');
  });

  it('reports one that throws', async () => {
    const app = await mountHost(markup);
    app.destination('/a').mount = () => {
      throw new Error('No root');
    };
    const { error } = await app.go('/a');
    expect(error.code).to.equal('mount-failed');
    expect(error.message).to.contain('No root');
  });
});

describe('loading', () => {
  const markup = `${HOME}<nav-destination route="/a/:id"><template>[[data.name]][[error.code]]</template></nav-destination>`;

  it('keeps the old screen up until load has given its data', async () => {
    const app = await mountHost(markup);
    const { promise, resolve } = Promise.withResolvers();
    app.destination('/a/:id').load = () => promise;
    await app.nav.navigate('/a/1');
    await new Promise(requestAnimationFrame);
    expect([app.nav.current.url, app.text()]).to.eql(['/a/1', 'Home']);
    resolve({ name: 'Lisbon' });
    await app.host.settled;
    expect(app.text()).to.equal('Lisbon');
  });

  it('shows the screen of a load that failed, and Back still works', async () => {
    const app = await mountHost(markup);
    app.destination('/a/:id').load = () => Promise.reject(new Error('Offline'));
    await app.go('/a/1');
    expect([app.text(), ...app.codes()]).to.eql(['load-failed', 'load-failed']);
    await app.back();
    expect(app.text()).to.equal('Home');
  });

  it('does not wait for a load whose entry has been popped', async () => {
    const app = await mountHost(markup);
    app.destination('/a/:id').load = () => new Promise(() => {});
    await app.nav.navigate('/a/1');
    const { signal } = app.nav.current;
    await app.back();
    expect([app.text(), signal.aborted]).to.eql(['Home', true]);
  });

  it('imports src on first use, and not before', async () => {
    const app = await mountHost(
      `${HOME}<nav-destination route="/a" src="/test/browser/screens/lazy-page.ts" component="lazy-page"></nav-destination>`,
    );
    expect(customElements.get('lazy-page')).to.equal(undefined);
    await app.go('/a');
    expect(app.text()).to.equal('Lazy /a');
  });

  it('reports a module that does not load, each time that it is tried', async () => {
    const app = await mountHost(
      `${HOME}<nav-destination route="/a" src="/test/browser/screens/broken-page.ts">A</nav-destination>`,
    );
    for (const count of [1, 2]) {
      const { error } = await app.go('/a');
      expect(error.message).to.contain('broken-page.ts').and.contain('Broken on purpose');
      expect(app.codes()).to.eql(Array(count).fill('module-failed'));
      await app.back();
    }
  });

  it('imports a module that failed again on entry.reload()', async () => {
    const app = await mountHost(
      `${HOME}<nav-destination route="/a" src="/test/browser/screens/flaky-page.ts" component="flaky-page"></nav-destination>`,
    );
    document.documentElement.toggleAttribute('data-outage', true);
    const entry = await app.go('/a');
    expect([await entry.reload(), entry.error.code]).to.eql([false, 'module-failed']);
    document.documentElement.toggleAttribute('data-outage', false);
    expect([await entry.reload(), app.text()]).to.eql([true, 'Here at last']);
  });

  it('keeps a screen up and in use while it reloads, and settles after that', async () => {
    const app = await mountHost(markup);
    app.destination('/a/:id').load = () => ({ name: 'Lisbon' });
    const entry = await app.go('/a/1');
    const { promise, resolve } = Promise.withResolvers();
    app.destination('/a/:id').load = () => promise;
    void entry.reload();
    await app.go('/');
    await app.nav.back();
    await waitUntil(() => app.text() === 'Lisbon');
    expect(app.host.getAttribute('aria-busy')).to.equal(null);

    const textWhenSettled = app.host.settled.then(app.text);
    await new Promise(requestAnimationFrame);
    resolve({ name: 'Porto' });
    expect(await textWhenSettled).to.equal('Porto');
  });

  it('holds the transition for waitUntil(), but not for ever', async () => {
    const app = await mountHost(`${HOME}<nav-destination route="/a">A</nav-destination>`);
    app.host.addEventListener('navchange', ({ to }) => to.waitUntil(new Promise(() => {})));
    await app.nav.navigate('/a');
    await new Promise(requestAnimationFrame);
    expect(app.text()).to.equal('Home');
    await waitUntil(() => app.text() === 'A', '', { timeout: 10_000 });
  });
});

describe('keep', () => {
  it('unmounts the least recently shown screens, and rebuilds them with their state', async () => {
    const app = await mountHost(HOME + PLACE, 'keep="2"');
    for (const id of [1, 2, 3, 4, 5]) (await app.go(`/places/${id}`)).setState({ id });
    const mounted = () => [...app.root.querySelectorAll('h1')].map((h) => h.textContent.at(-1));
    expect(mounted()).to.eql(['5', '4', '3']);
    await app.back({ to: '/places/1' });
    expect([app.text(), app.nav.current.state]).to.eql(['Place 1', { id: 1 }]);
  });

  it('always keeps the back target', async () => {
    const app = await mountHost(HOME + PLACE, 'keep=" 0; "');
    for (const id of [1, 2, 3]) await app.go(`/places/${id}`);
    expect(app.nav.stack.slice(1).map(({ element }) => !!element)).to.eql([false, true, true]);
  });

  it('reports a value that is no count, once', async () => {
    const app = await mountHost(HOME + PLACE, 'keep="all"');
    await app.go('/places/1');
    expect(app.errors.map(({ message }) => message)).to.eql([
      'keep is "all", so 10 is used. Give a number of screens, 0 or more.',
    ]);
  });
});
