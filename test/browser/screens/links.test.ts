import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { click, mountHost, mountMarkup } from '../../support/host.js';

const screens = (home, second = '') => `
  <nav-destination route="/">${home}</nav-destination>
  <nav-destination route="/a">${second}</nav-destination>
  <nav-destination route="/b/:id"></nav-destination>
  <nav-destination route="*">Not found</nav-destination>`;

/** Presses an element, and returns whether the click was left to the browser. */
async function press(element, action = () => click(element)) {
  let isLeft;
  const watching = new AbortController();
  const keepPage = (event) => {
    isLeft = !event.defaultPrevented;
    event.preventDefault();
  };
  addEventListener('click', keepPage, { signal: watching.signal });
  await action();
  watching.abort();
  return isLeft;
}

describe('links', () => {
  for (const markup of [
    '<a href="/b/7">Go</a>',
    '<a href="#/b/7/">Go</a>',
    '<a href="/b/7" target="_SELF"><b>Go</b></a>',
    '<button data-route=" /b/7; ">Go</button>',
    '<form><button data-route="b/7">Go</button></form>',
    '<div data-route="/b/7"><span>Go</span></div>',
    '<svg width="40" height="40"><a href="/b/7"><rect width="40" height="40"/></a></svg>',
    '<svg width="40" height="40"><a xlink:href="/b/7"><rect width="40" height="40"/></a></svg>',
    '<svg width="40" height="40"><a href="/b/7" xlink:href="/a"><rect width="40" height="40"/></a></svg>',
  ]) {
    it(`navigate for ${markup}`, async () => {
      const app = await mountHost(screens(markup));
      expect(await press(app.$('[*|href], [data-route]'))).to.equal(false);
      expect(app.urls()).to.eql(['/', '/b/7']);
    });
  }

  it('navigate for an area of an image map', async () => {
    const map = '<map name="map"><area shape="default" href="/b/7" alt="Go"></map>';
    const image =
      '<img usemap="#map" src="/test/support/images/flag.svg" width="40" height="40" alt="">';
    const app = await mountHost(screens(image + map));
    await app.$('img').decode();
    expect(await press(app.$('img'))).to.equal(false);
    expect(app.urls()).to.eql(['/', '/b/7']);
  });

  it('navigate for an SVG link inside a card that has a route of its own', async () => {
    const link = '<a xlink:href="/b/7"><rect width="40" height="40"/></a>';
    const app = await mountHost(screens(`<div data-route="/a"><svg>${link}</svg></div>`));
    await press(app.$('rect'));
    expect(app.urls()).to.eql(['/', '/b/7']);
  });

  it('navigate for Enter on an SVG shape with a route', async () => {
    const shape = '<rect data-route="/b/7" role="link" tabindex="0" width="40" height="40"/>';
    const app = await mountHost(screens(`<svg>${shape}</svg>`));
    app.$('rect').focus();
    await sendKeys({ press: 'Enter' });
    expect(app.urls()).to.eql(['/', '/b/7']);
  });

  for (const markup of [
    '<a id="x" href="/a" target="_blank">Go</a>',
    '<a id="x" href="/a" download>Go</a>',
    '<a id="x" href="/a" rel="noopener External">Go</a>',
    '<a id="x" href="https://example.test/a">Go</a>',
    '<a id="x" href="mailto:a@example.test">Go</a>',
    '<a id="x" href="#part">Go</a>',
    '<a id="x" href="/report.pdf">Go</a>',
    '<div data-route="/a">Card <button id="x">Like</button></div>',
    '<div id="x" data-route="/a" aria-disabled="true">Go</div>',
    '<button id="x" data-route="false">Go</button>',
  ]) {
    it(`leave ${markup} to the browser`, async () => {
      const app = await mountHost(screens(markup));
      expect(await press(app.$('#x'))).to.equal(true);
      expect(app.urls()).to.eql(['/']);
    });
  }

  it('leave a modified or a prevented click alone', async () => {
    const app = await mountHost(screens('<a href="/a">Go</a>'));
    await sendKeys({ down: 'Shift' });
    await press(app.$('a'));
    await sendKeys({ up: 'Shift' });
    document.addEventListener('click', (event) => event.preventDefault(), { once: true });
    await press(app.$('a'));
    expect(app.urls()).to.eql(['/']);
  });

  it('work inside nested shadow roots and through slots', async () => {
    const app = await mountHost(screens('<div id="outer"><b>Go</b></div>'));
    const outer = app.$('#outer').attachShadow({ mode: 'open' });
    outer.innerHTML = '<div><slot></slot></div>';
    outer.firstChild.attachShadow({ mode: 'open' }).innerHTML = '<a href="/a"><slot></slot></a>';
    expect(await press(app.$('b'))).to.equal(false);
    expect(app.urls()).to.eql(['/', '/a']);
  });

  it("count the button inside a component's shadow root as the component", async () => {
    const app = await mountHost(screens('<span data-route="/a"></span>'));
    app.$('span').attachShadow({ mode: 'open' }).innerHTML = '<button>Go</button>';
    await press(app.$('span'));
    expect(app.urls()).to.eql(['/', '/a']);
  });

  it('follow Enter on an element that only has a tabindex', async () => {
    const app = await mountHost(screens('<div role="link" tabindex="0" data-route="/a">Go</div>'));
    app.$('[role=link]').focus();
    await sendKeys({ press: 'Enter' });
    expect(app.urls()).to.eql(['/', '/a']);
  });

  for (const [attributes, expected] of [
    ['data-route="BACK"', ['/', '/b/1']],
    ['data-route="up"', ['/', '/b/1']],
    ['data-route="back" data-route-pop-up-to="/"', ['/']],
    ['data-route="/b/2" data-route-replace', ['/', '/b/1', '/b/2']],
    ['data-route="/b/2" data-route-replace="False"', ['/', '/b/1', '/a', '/b/2']],
    ['data-route="/b/2" data-route-pop-up-to="/b/:id" data-route-inclusive', ['/', '/b/2']],
    ['data-route="/a?x=1" data-route-single-top', ['/', '/b/1', '/a?x=1']],
    ['data-route="back" data-route-pop-up-to="false"', ['/', '/b/1']],
    ['data-route="/b/2" data-route-transition="false"', ['/', '/b/1', '/a', '/b/2']],
    ['data-route="/nowhere"', ['/', '/b/1', '/a', '/nowhere']],
  ]) {
    it(`read ${attributes}`, async () => {
      const app = await mountHost(screens('', `<button ${attributes}>Go</button>`));
      await app.go('/b/1');
      await app.go('/a');
      await press(app.$('button'));
      expect([app.urls(), app.errors]).to.eql([expected, []]);
    });
  }

  it('drop a screen that is still loading, so that the last press wins', async () => {
    const app = await mountHost(screens('<a href="/a">Slow</a> <a id="x" href="/b/1">Quick</a>'));
    app.destination('/a').load = () => new Promise(() => {});
    await press(app.$('a'));
    await press(app.$('a'));
    expect([app.host.ariaBusy, ...app.urls()]).to.eql(['true', '/', '/a']);
    await press(app.$('#x'));
    await app.host.settled;
    expect([app.host.ariaBusy, ...app.urls()]).to.eql([null, '/', '/b/1']);
  });

  it('on a submit button wait for the form to be valid and submitted', async () => {
    const app = await mountHost(
      screens('<form><input required><button type="submit" data-route="/a">Go</button></form>'),
    );
    const submitted = [];
    app.$('form').addEventListener('submit', () => submitted.push(app.nav.current.url));
    app.$('input').addEventListener('invalid', (event) => event.preventDefault());
    await click(app.$('button'));
    expect(app.urls()).to.eql(['/']);
    app.$('input').value = 'filled';
    await click(app.$('button'));
    expect([submitted, app.urls()]).to.eql([['/'], ['/', '/a']]);
  });

  it('send data-route-result to the opener', async () => {
    const app = await mountHost(
      screens('', '<button data-route="back" data-route-result="red">Red</button>'),
    );
    const result = app.nav.navigateForResult('/a');
    await app.host.settled;
    await press(app.$('button'));
    expect(await result).to.eql({ ok: true, value: 'red' });
  });

  it('report a route that is no URL', async () => {
    const app = await mountHost(screens('<button data-route="/b/%zz">Go</button>'));
    await press(app.$('button'));
    expect([...app.codes(), ...app.urls()]).to.eql(['bad-url', '/']);
  });

  it('outside a host with no history, take data-route but not a plain link', async () => {
    const app = await mountMarkup(`<a href="/a">A</a> <button data-route="/b/1">B</button>
      <nav-host history="memory">${screens('')}</nav-host>`);
    expect(await press(app.$('a'))).to.equal(true);
    await press(app.$('button'));
    expect(app.urls()).to.eql(['/', '/b/1']);
  });

  it('go to the innermost host that has the route', async () => {
    const app = await mountHost(
      screens(`<nav-host id="inner" transition="none">
        <nav-destination route="/"><a href="/in">In</a></nav-destination>
        <nav-destination route="/in"><a id="out" href="/a">Out</a></nav-destination>
      </nav-host>`),
    );
    const inner = app.$('#inner');
    await inner.settled;
    await press(app.$('a'));
    await inner.settled;
    await press(app.$('#out'));
    expect([inner.nav.current.url, app.nav.current.url]).to.eql(['/in', '/a']);
  });
});
