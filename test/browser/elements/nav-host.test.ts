import { expect, fixtureSync } from '@open-wc/testing';
import { arg, route } from 'segue-elements/navigation';
import { click, mountHost, mountMarkup, scrollerOf } from '../../support/host.js';

const HOME = '<nav-destination route="/">Home</nav-destination>';
const A = '<nav-destination route="/a">A</nav-destination>';

function hasStorage() {
  try {
    return !!sessionStorage;
  } catch {
    return false;
  }
}

describe('<nav-host>', () => {
  it('has a navigator at once, which runs early commands after the start', async () => {
    const host = document.createElement('nav-host');
    Object.assign(host, { history: 'memory', transition: 'none' });
    const pushed = host.nav.navigate('/a');
    fixtureSync('<div></div>').append(host);
    await host.settled;
    host.innerHTML = HOME + A;
    expect(await pushed).to.equal(true);
    await host.settled;
    expect(host.innerText).to.equal('A');
  });

  it('starts after the properties that are set along with it', async () => {
    const app = await mountHost(HOME + A, '', ({ destination }) => {
      destination('/').guard = () => '/a';
    });
    expect([app.text(), app.nav.current.redirectedFrom]).to.eql(['A', '/']);
  });

  it('opens a destination by each of its deep-links', async () => {
    const app = await mountHost(`${HOME}
      <nav-destination route="/places/:id" deep-links=" /p/:id myapp://place/:id ">
        <template>Place [[id]]</template>
      </nav-destination>`);
    for (const [link, id] of [
      ['/p/7', 7],
      ['myapp://place/8', 8],
    ]) {
      await app.nav.open(link);
      await app.host.settled;
      expect([app.text(), ...app.urls()]).to.eql([`Place ${id}`, '/', `/places/${id}`]);
    }
  });

  it('opens at start', async () => {
    const app = await mountHost(HOME + A, 'start=" /a/ "');
    expect([app.text(), ...app.urls()]).to.eql(['A', '/a']);
  });

  it('takes a typed route as a property', async () => {
    const place = route('/places/:id', { id: arg.int });
    const app = await mountHost(
      `${HOME}<nav-destination id="p"><template>[[id]]</template></nav-destination>`,
      '',
      ({ $ }) => ($('#p').route = place),
    );
    expect((await app.go(place.href({ id: 7 }))).args).to.eql({ id: 7 });
  });

  it('matches again when destinations come and go', async () => {
    const app = await mountHost(`${HOME}<nav-destination route="*">Lost</nav-destination>`);
    await app.go('/a');
    app.host.insertAdjacentHTML('beforeend', `<div style="display: contents">${A}</div>`);
    await app.host.settled;
    expect(app.text()).to.equal('A');
    app.destination('/a').remove();
    await app.host.settled;
    expect([app.text(), ...app.urls()]).to.eql(['Lost', '/', '/a']);
  });

  it('keeps its entries when a framework swaps a destination for an equal one', async () => {
    const app = await mountHost(HOME + A);
    const entry = await app.go('/a');
    app.destination('/a').outerHTML = '<nav-destination route="/a">New</nav-destination>';
    await app.host.settled;
    expect([app.text(), app.nav.current]).to.eql(['New', entry]);
  });

  it('keeps its stack and scroll when it is moved, even in mid-transition', async () => {
    const app = await mountHost(
      `${HOME}${A}<nav-destination route="/tall"><p style="height: 900px">Tall</p></nav-destination>`,
      'transition="slide"',
    );
    const scroller = scrollerOf(await app.go('/tall'));
    scroller.scrollTop = 200;
    await new Promise((resolve) => scroller.addEventListener('scroll', resolve));
    app.root.append(app.host);
    expect(scroller.scrollTop).to.equal(200);
    await app.pause(app.nav.navigate('/a'));
    app.host.remove();
    await app.host.settled;
    app.root.append(app.host);
    await app.back();
    expect([app.text(), scroller.scrollTop]).to.eql(['Tall', 200]);
  });

  it('works inside a shadow root, with slotted destinations too', async () => {
    const outer = fixtureSync(`<div>${A}</div>`);
    const root = outer.attachShadow({ mode: 'open' });
    root.innerHTML = `<nav-host history="memory" transition="none">
      <nav-destination route="/"><a href="/a">Go</a></nav-destination><slot></slot></nav-host>`;
    const host = root.querySelector('nav-host');
    await host.settled;
    await click(root.querySelector('a'));
    await host.settled;
    expect(host.nav.current.element).to.equal(outer.firstElementChild);
    expect(outer.firstElementChild.checkVisibility()).to.equal(true);
  });

  it('fires beforenavigate, which can veto, and then navchange', async () => {
    const app = await mountHost(HOME + A);
    const log = [];
    for (const type of ['beforenavigate', 'navchange']) {
      app.root.addEventListener(type, ({ host, from, to, kind }) =>
        log.push([type, host === app.host, from.url, to.url, kind].join(' ')),
      );
    }
    await app.go('/a');
    app.host.addEventListener('beforenavigate', (event) => event.preventDefault());
    expect(await app.nav.back()).to.equal(false);
    expect(log).to.eql([
      'beforenavigate true / /a push',
      'navchange true / /a push',
      'beforenavigate true /a / pop',
    ]);
  });

  for (const [markup, code, hint] of [
    ['<nav-destination route="/p/{id}"></nav-destination>', 'bad-route', '/p/:id'],
    ['<nav-destination route="/p" args="id: number"></nav-destination>', 'bad-args', 'int'],
    ['<nav-destination route="/a/"></nav-destination>', 'duplicate-route', 'Remove one'],
    ['<nav-destination route="/p" guard="isAdmin()"></nav-destination>', 'bad-markup', 'property'],
    ['<nav-destination route="/p/:id">Place [[id]]</nav-destination>', 'bad-markup', '<template>'],
    ['<nav-destination route="/p">[[data.name]]</nav-destination>', 'bad-markup', '[[data.name]]'],
    ['<nav-destination route="/p" /><nav-destination route="/q" />', 'bad-markup', 'Close it'],
    [
      '<nav-destination route="/p"><p>P</nav-destination><nav-destination route="/q">Q</nav-destination>',
      'bad-markup',
      'the tags in it',
    ],
    ['<nav-destination route="/p/:id" args="ID: int"></nav-destination>', 'bad-args', 'alike'],
    ['<nav-destination></nav-destination>', 'bad-route', 'no route'],
    ['<nav-destination route="/p" app-bar="hide"></nav-destination>', 'bad-attribute', 'hidden'],
  ]) {
    it(`reports ${markup}, and the rest works`, async () => {
      const app = await mountHost(HOME + A + markup);
      await app.go('/a');
      expect([app.text(), ...app.codes()]).to.eql(['A', code]);
      expect(app.errors[0].message).to.contain(hint);
    });
  }

  it('takes swipe-back="false" for off, as Vue writes it', async () => {
    const { host } = await mountHost(HOME, 'swipe-back="false"');
    expect(host.swipeBack).to.equal(false);
    host.setAttribute('swipe-back', '');
    expect(host.swipeBack).to.equal(true);
  });

  it('reports a mistyped presentation, and shows that destination as a screen', async () => {
    const app = await mountHost(
      `${HOME}<nav-destination route="/p" presentation="popup">P</nav-destination>`,
    );
    await app.go('/p');
    expect([app.text(), ...app.codes()]).to.eql(['P', 'bad-attribute']);
    expect(app.errors[0].message).to.contain('sheet');
  });

  it('reports a guard that throws on a click, and stays where it is', async () => {
    const app = await mountHost(
      `<nav-destination route="/"><a href="/a">Go</a></nav-destination>${A}`,
    );
    app.destination('/a').guard = () => JSON.parse('{');
    await click(app.$('a'));
    expect([...app.codes(), ...app.urls()]).to.eql(['guard-failed', '/']);
  });

  it('with no history, persists only when asked, under its id', async () => {
    const markup = (persist) =>
      `<nav-host id="wizard" history="memory" ${persist}>${HOME}${A}</nav-host>`;
    for (const [persist, expected] of [
      ['', ['/']],
      ['persist="Session"', hasStorage() ? ['/', '/a'] : ['/']],
    ]) {
      const first = await mountMarkup(markup(persist));
      await first.go('/a', { transition: 'none' });
      first.root.replaceChildren();
      const second = await mountMarkup(markup(persist));
      expect(second.urls()).to.eql(expected);
      second.root.replaceChildren();
    }
    if (hasStorage()) sessionStorage.clear();
  });
});
