import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import 'segue-elements';
import { centreOf, click, mountMarkup } from '../../support/host.js';

const PLACE = `<nav-destination route="/p/:id"><template>[[data]]</template></nav-destination>`;

/** A host with `links` on its first screen. `loads` lists the URL of each run of a `load`. */
async function mountLinks(links, attributes = 'preload="intent"', { more = '', after = '' } = {}) {
  const loads = [];
  const load = async ({ url }) => {
    loads.push(url);
    return `Loaded ${url}`;
  };
  const app = await mountMarkup(
    `<style>a, [data-route], container-transform { display: block; min-height: 20px }</style>
    <nav-host ${attributes} history="memory" transition="none" style="width: 400px; height: 400px">
      ${links === undefined ? '' : `<nav-destination route="/">${links}</nav-destination>`}
      ${PLACE} ${more}
    </nav-host>${after}`,
    ({ root }) => {
      for (const tag of root.querySelectorAll('nav-destination:not([route="/"], [src])')) {
        tag.load = load;
      }
    },
  );
  const untilLoaded = (url) => waitUntil(() => loads.includes(url), `No preload of ${url}`, SLOW);
  return { ...app, loads, untilLoaded };
}

const SLOW = { timeout: 5000, interval: 10 };

const hover = (element) => sendMouse({ type: 'move', position: centreOf(element) });

const firePointer = (element, type, init = {}) =>
  element.dispatchEvent(new PointerEvent(type, { bubbles: true, composed: true, ...init }));

/** Timers fire in order, so by the time that this one has, any dwell that had begun has ended. */
const afterDwell = () => new Promise((resolve) => setTimeout(resolve, 100));

/** Puts a pointer down on each element, after one press has made the host start to watch. */
async function pressAll(app, elements) {
  const first = document.createElement('a');
  Object.assign(first, { href: '/p/first' }).dataset.routePreload = '';
  app.nav.current.element.append(first);
  firePointer(first, 'pointerdown');
  await app.untilLoaded('/p/first');
  app.loads.length = 0;
  for (const element of elements) {
    firePointer(element, 'pointerdown');
    // Only a few run at a time.
    await new Promise((resolve) => setTimeout(resolve));
  }
}

afterEach(() => resetMouse());

describe('preloading on intent', () => {
  it('loads the link that the mouse rests on, and the click uses that', async () => {
    const app = await mountLinks('<a href="/p/1"><b>One</b></a>');
    await hover(app.$('a'));
    await app.untilLoaded('/p/1');
    expect(app.urls()).to.eql(['/']);
    await click(app.$('a'));
    await app.host.settled;
    expect([app.text(), app.loads]).to.eql(['Loaded /p/1', ['/p/1']]);
  });

  it('loads nothing for the links that the mouse sweeps over, or leaves the window from', async () => {
    const app = await mountLinks([1, 2, 3, 4].map((id) => `<a href="/p/${id}">${id}</a>`).join(''));
    const links = [...app.root.querySelectorAll('a')];
    await pressAll(app, []);
    links.forEach((link, clientY) => firePointer(link, 'pointermove', { clientY }));
    await app.untilLoaded('/p/4');
    firePointer(links[0], 'pointermove', { clientY: 9 });
    firePointer(links[0], 'pointerout');
    await afterDwell();
    expect(app.loads).to.eql(['/p/4']);
  });

  it('follows the Tab key, also from link to link in one shadow root', async () => {
    const app = await mountLinks('<input><div></div>');
    app.$('nav-destination div').attachShadow({ mode: 'open' }).innerHTML =
      '<a href="/p/1" tabindex="0">One</a> <a href="/p/2" tabindex="0">Two</a>';
    app.$('input').focus();
    for (const url of ['/p/1', '/p/2']) {
      await sendKeys({ press: 'Tab' });
      await app.untilLoaded(url);
    }
    await sendKeys({ press: 'Enter' });
    await app.host.settled;
    expect([app.text(), app.loads]).to.eql(['Loaded /p/2', ['/p/1', '/p/2']]);
  });

  it('loads nothing when Back returns the link to the focus and to a still mouse', async () => {
    const app = await mountLinks('<a href="/p/1" tabindex="0">One</a>');
    const link = app.$('a');
    await hover(link);
    await app.untilLoaded('/p/1');
    link.focus();
    await sendKeys({ press: 'Enter' });
    await app.host.settled;
    await app.back();
    expect(document.activeElement).to.equal(link);
    await afterDwell();
    await afterDwell();
    expect(app.loads).to.eql(['/p/1']);
  });

  it('serves every kind of link', async () => {
    const app = await mountLinks(
      `<button data-route=" /p/button ">Button</button>
      <container-transform route="/p/card"><p>Card</p></container-transform>
      <fab-morph route="/p/fab" label="Add"></fab-morph>
      <nav-action route="/p/action" label="Edit" show="always"></nav-action>
      <div id="component"></div>`,
      'preload=" Intent "',
      { after: '<nav-app-bar></nav-app-bar>' },
    );
    const shadow = app.$('#component').attachShadow({ mode: 'open' });
    shadow.innerHTML = '<a href="#/p/first">First</a> <a href="#/p/second">Second</a>';
    await app.$('nav-app-bar').updateComplete;
    const links = {
      button: app.$('button'),
      card: app.$('container-transform p'),
      fab: app.$('fab-morph'),
      action: app.$('nav-action').standIn,
      first: shadow.firstChild,
      second: shadow.lastChild,
    };
    for (const [id, link] of Object.entries(links)) {
      await hover(link);
      await app.untilLoaded(`/p/${id}`);
    }
  });

  it('serves the tags that hold a plain link, with the options of that link', async () => {
    const tagsFor = (id, option) => `
      <container-transform><p>Text</p><a href="/p/card-${id}" ${option}>Card</a></container-transform>
      <fab-morph><a href="/p/fab-${id}" ${option}>Add</a></fab-morph>
      <nav-action show="always"><a href="/p/action-${id}" ${option}>Edit</a></nav-action>`;
    const app = await mountLinks(
      tagsFor('off', 'data-route-preload="false"') + tagsFor('on', ''),
      'preload="intent"',
      { after: '<nav-app-bar></nav-app-bar>' },
    );
    await app.$('nav-app-bar').updateComplete;
    await pressAll(app, []);
    for (const tag of app.root.querySelectorAll('container-transform p, fab-morph, nav-action')) {
      await hover(tag.standIn ?? tag);
      await afterDwell();
    }
    await app.untilLoaded('/p/action-on');
    expect(app.loads).to.eql(['/p/card-on', '/p/fab-on', '/p/action-on']);
  });

  it('leaves a link to the host that would follow it', async () => {
    const app = await mountLinks(
      `<nav-host style="height: 100px">
        <nav-destination route="/"><a href="/inner"></a><a href="/p/outer"></a></nav-destination>
        <nav-destination route="/inner"></nav-destination>
      </nav-host>`,
    );
    await app.$('nav-host nav-host').settled;
    await pressAll(app, [...app.root.querySelectorAll('a')]);
    expect(app.loads).to.eql(['/p/outer']);
  });

  it('loads the start of a tab, unless the tab has been opened', async () => {
    const tab = (name) => `<nav-graph tab route="/${name}" label="${name}">
      <nav-destination route="/${name}/start">Start</nav-destination></nav-graph>`;
    const app = await mountLinks(undefined, 'preload="intent" start="/a/start"', {
      more: tab('a') + tab('b') + tab('c'),
      after: '<nav-bar></nav-bar>',
    });
    await app.go('/p/1');
    await app.nav.selectTab('/b');
    await app.host.settled;
    const tabs = app.$('nav-bar').shadowRoot.querySelectorAll('a');
    await pressAll(app, [tabs[0], tabs[1]]);
    await hover(tabs[2]);
    await app.untilLoaded('/c/start');
    await click(tabs[2]);
    await app.host.settled;
    expect([app.nav.current.data, app.loads]).to.eql(['Loaded /c/start', ['/c/start']]);
  });

  it('obeys the nearest data-route-preload, on a host that does not preload', async () => {
    const app = await mountLinks(
      `<a href="/p/plain"></a>
      <a href="/p/own" data-route-preload></a>
      <div data-route-preload="intent">
        <a href="/p/inherited"></a>
        <a href="/p/off" data-route-preload=" False "></a>
        <div data-route-preload="off">
          <a href="/p/inherited-off"></a>
          <a href="/p/on-again" data-route-preload="true"></a>
        </div>
      </div>`,
      '',
    );
    await pressAll(app, [...app.root.querySelectorAll('a')]);
    expect(app.loads).to.eql(['/p/own', '/p/inherited', '/p/on-again']);
  });

  it('skips what a press would not open here', async () => {
    const app = await mountLinks(
      `<a class="try" href="/p/1" data-route="false"></a>
      <a class="try" href="/p/2" download></a>
      <a class="try" href="/p/3" target="_blank"></a>
      <a class="try" href="https://example.com/p/4"></a>
      <a class="try" href="/p/5" data-route-preload="false"></a>
      <a class="try" href="/unknown"></a>
      <p class="try" data-route="back"></p>
      <p class="try" data-route="/p/6" aria-disabled="true"></p>
      <p data-route="/p/7"><button class="try">Like</button></p>
      <form><button class="try" data-route="/p/8">Save</button></form>
      <a id="new-tab" href="/p/9"></a>
      <a class="try" href="/p/10"></a>`,
      'preload',
      { more: '<nav-destination route="/back"></nav-destination>' },
    );
    await pressAll(app, app.root.querySelectorAll('.try'));
    firePointer(app.$('#new-tab'), 'pointerdown', { ctrlKey: true });
    firePointer(app.$('#new-tab'), 'pointerdown', { button: 1 });
    expect([app.loads, app.errors]).to.eql([['/p/10'], []]);
  });

  it('follows the property, and reports a value that it does not know', async () => {
    const app = await mountLinks('<a href="/p/1">One</a>', 'preload="hover"');
    const link = app.$('a');
    await pressAll(app, [link]);
    expect([app.loads, app.errors.map(({ message }) => message)]).to.eql([
      [],
      ['preload="hover" is not known. Use one of: intent, none.'],
    ]);
    app.host.preload = 'intent';
    firePointer(link, 'pointerdown');
    expect(app.loads).to.eql(['/p/1']);
  });

  it('aborts its preloads when the host is removed', async () => {
    const app = await mountLinks('');
    let signal;
    app.destination('/p/:id').load = (entry) => void (signal = entry.signal);
    await app.nav.preload('/p/1');
    expect(signal.aborted).to.equal(false);
    app.host.remove();
    expect(signal.aborted).to.equal(true);
  });
});

describe("a host's nav.preload()", () => {
  it('waits for the host to start, imports src, and runs the load that the module gives', async () => {
    let preloaded;
    const app = await mountMarkup(
      `<nav-host history="memory" transition="none">
        <nav-destination route="/">Home</nav-destination>
        <nav-destination route="/lazy" src="/test/browser/screens/preloaded-page.ts">
          <template>[[data]]</template>
        </nav-destination>
      </nav-host>`,
      ({ nav }) => (preloaded = nav.preload('/lazy')),
    );
    await preloaded;
    await app.nav.navigate('/lazy');
    expect([app.host.ariaBusy, app.nav.current.data]).to.eql([null, 'Loaded /lazy']);
    await app.host.settled;
    expect(window.preloadedPageRuns).to.equal(1);
  });
});
