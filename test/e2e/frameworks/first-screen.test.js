/* global host, nextFrames, sendData */
// What a host does with a page that a server has rendered: its initial screen, and its title.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { driveApp } from '../../support/app-driver.js';
import { openSite, until } from '../../support/site.js';

/** Runs in the page, before the host is defined. */
function setUp() {
  window.host = document.querySelector('nav-host');
  window.nextFrames = async () => {
    for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
  };
  const data = new Promise((resolve) => (window.sendData = resolve));
  const destination = (route) => document.querySelector(`[route="${route}"]`);
  destination('/plain').load = destination('/stamped').load = () => data;
  destination('/private').guard = () => data.then(() => '/about');

  // These three set the title as Svelte, React and Vue's head library do.
  destination('/assigned/:id').mount = ({ args }) => {
    document.title = `Assigned ${args.id} · Site`;
  };
  destination('/element/:id').mount = ({ args }) => {
    const title = document.createElement('title');
    title.text = `Element ${args.id} · Site`;
    document.querySelector('title').before(title);
    return () => title.remove();
  };
  const titles = ['Default'];
  const renderSoon = () => setTimeout(() => (document.title = titles.at(-1)));
  destination('/stacked/:id').mount = ({ args }) => {
    const title = `Stacked ${args.id} · Site`;
    titles.push(title);
    renderSoon();
    return () => {
      titles.splice(titles.indexOf(title), 1);
      renderSoon();
    };
  };
}

const pageWith = (base, title, initialRoute) =>
  `<!doctype html><meta charset="utf-8"><title>${title}</title>
  <link rel="icon" href="data:,"><link rel="stylesheet" href="/themes/base.css">
  <style>p { height: 3000px; margin: 0 }</style>
  <nav-host base="${base}" transition="none" persist="none">
    <nav-destination route="/" label="Home"><p>Home</p></nav-destination>
    <nav-destination route="/about" label="About"><p>About</p></nav-destination>
    <nav-destination route="/plain"><p>Plain</p></nav-destination>
    <nav-destination route="/stamped"><p>Sent</p><template><p>Stamped</p></template></nav-destination>
    <nav-destination route="/private"><p>Private</p></nav-destination>
    <nav-destination route="/assigned/:id" label="Assigned [[id]]"></nav-destination>
    <nav-destination route="/element/:id" label="Element [[id]]"></nav-destination>
    <nav-destination route="/stacked/:id" label="Stacked [[id]]"></nav-destination>
  </nav-host>
  <script>(${setUp})()</script>
  <script type="module" src="/src/elements/nav-host/define.ts"></script>`.replace(
    `route="${initialRoute}"`,
    '$& initial',
  );

/** Keeps the host's extras back until `sendExtras()`. */
const LATE_EXTRAS = `<script type="module">
  import { hostExtras } from '/src/elements/nav-host/lazy.ts';
  const { load } = hostExtras;
  const sent = new Promise((resolve) => (window.sendExtras = resolve));
  hostExtras.load = () => sent.then(load);
</script>`;

const FIRST_SCREENS = [
  { route: '/plain', sent: 'Plain', shown: 'Plain', scrollY: 500 },
  { route: '/stamped', sent: 'Sent', shown: 'Stamped', scrollY: 500 },
  { route: '/private', sent: 'Private', shown: 'About' },
];

describe('a page from a server', () => {
  let site, page, app;

  before(async () => {
    const pages = {
      '/named/*': pageWith('/named', 'About · Site', '/about'),
      '/late/*': pageWith('/late', 'About · Site', '/about').replace(
        '<script>',
        `${LATE_EXTRAS}$&`,
      ),
      '/general/*': pageWith('/general', 'Site', '/about'),
      '/unmarked/*': pageWith('/unmarked', 'About · Site'),
    };
    for (const { route } of FIRST_SCREENS) pages[`${route}/*`] = pageWith(route, 'Site', route);
    ({ page } = site = await openSite({ pages }));
    app = driveApp(page);
  });
  after(() => site?.close());

  const text = () => page.evaluate(() => nextFrames().then(() => host.innerText.trim()));

  for (const { route, sent, shown, scrollY } of FIRST_SCREENS) {
    it(`shows the initial ${route} while the host waits, and then only its first screen`, async () => {
      await app.leave(site.origin + route + route);
      await until(page, () => host.ariaBusy === 'true');
      assert.equal(await text(), sent);
      await page.evaluate(() => scrollTo(0, 500));
      await page.evaluate(() => sendData());
      await app.settled();
      assert.equal(await text(), shown);
      if (scrollY) assert.equal(await page.evaluate(() => window.scrollY), scrollY);
    });
  }

  /** The title, once the host and the framework have both had the time to set it. */
  async function title() {
    await app.settled();
    return page.evaluate(async () => {
      await new Promise((resolve) => setTimeout(() => setTimeout(resolve, 60)));
      return document.title;
    });
  }
  const titleAfter = (...script) => page.evaluate(...script).then(title);
  const titleAt = (url) => titleAfter((to) => host.nav.navigate(to).then(() => {}), url);
  const titleAfterWriting = (text) => titleAfter((own) => (document.title = own), text);
  const titleAfterBack = () => app.go(-1).then(title);

  const hasExtras = () => until(page, () => !!host.shadowRoot.querySelector('[aria-live]'));

  /** Opens a page, and gives it the user activation without which it would add no history. */
  async function open(path) {
    await app.open(site.origin + path);
    await hasExtras();
    await page.mouse.click(5, 5);
  }

  it('keeps a title that names the initial screen, for that screen alone', async () => {
    await open('/named/about');
    assert.equal(await title(), 'About · Site');
    assert.equal(await titleAt('/assigned/1'), 'Assigned 1 · Site');
    assert.equal(await titleAfterBack(), 'About · Site');
    assert.equal(await titleAfter(() => host.nav.up().then(() => {})), 'Home');
    assert.equal(await titleAfterWriting('About · Site'), 'Home', 'after a late hydration');
  });

  it('keeps that title too when the user has moved on before the extras arrive', async () => {
    await app.open(`${site.origin}/late/about`);
    await page.mouse.click(5, 5);
    assert.equal(await title(), 'About · Site');
    assert.equal(await titleAt('/stacked/1'), 'Stacked 1 · Site');
    await page.evaluate(() => window.sendExtras());
    await hasExtras();
    assert.equal(await title(), 'Stacked 1 · Site');
    assert.equal(await titleAfterBack(), 'About · Site');
  });

  it('gives the label to a page that marks no screen', async () => {
    await open('/unmarked/about');
    assert.equal(await title(), 'About');
  });

  it('puts the label in place of a general title, and again after hydration', async () => {
    await open('/general/about');
    assert.equal(await title(), 'About');
    assert.equal(await titleAfterWriting('Site'), 'About');
  });

  for (const kind of ['Assigned', 'Element', 'Stacked']) {
    it(`gives each screen back its own title, of the kind "${kind}"`, async () => {
      const route = `/${kind.toLowerCase()}`;
      await open(`/general${route}/1`);
      assert.equal(await title(), `${kind} 1 · Site`);
      assert.equal(await titleAt('/about'), 'About');
      assert.equal(await titleAt(`${route}/2`), `${kind} 2 · Site`);
      assert.equal(await titleAfterBack(), 'About');
      assert.equal(await titleAfterBack(), `${kind} 1 · Site`);
    });
  }

  it('keeps what the app writes later, until the label changes', async () => {
    await open('/general/');
    assert.equal(await titleAfterWriting('(3)  Home '), '(3) Home');
    assert.equal(await titleAfter(() => host.nav.current.setState({ seen: true })), '(3) Home');
    assert.equal(await titleAfter(() => (host.nav.current.label = 'Inbox')), 'Inbox');
  });
});
