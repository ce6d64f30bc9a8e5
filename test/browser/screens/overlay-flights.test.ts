import { expect } from '@open-wc/testing';
import { containerTransform } from '../../../src/motion/index.js';
import { mountHost } from '../../support/host.js';
import { box, expectBox, expectColor, logged, opacity, pixels } from '../../support/motion.js';

const RED = [255, 0, 0];
const photo = (id, size) =>
  `<div id="${id}" data-shared="photo" style="width: ${size}px; height: ${size}px; background: red"><i></i></div>`;

const mountPhotos = () =>
  mountHost(`
    <nav-destination route="/">${photo('thumb', 40)}</nav-destination>
    <nav-destination route="/sheet" presentation="sheet">${photo('sheet', 100)}</nav-destination>
    <nav-destination route="/dialog" presentation="dialog">${photo('dialog', 160)}</nav-destination>
    <nav-destination route="/ask" presentation="dialog">Ask</nav-destination>
    <nav-destination route="/page">${photo('page', 200)}</nav-destination>`);

const layerOf = (app, route) => app.destination(route).shadowRoot.querySelector('.layer');

/** The box of what flies in the layer of the overlay that has this route. */
const flying = (app, route) => box(layerOf(app, route).querySelector('[inert] [inert]'));

/** Checks both ends of the flight that a command starts, and finishes it. */
async function expectFlight(app, command, route, [from, to]) {
  const start = box(from);
  const run = await app.pause(command());
  expect(layerOf(app, route).childElementCount, 'flights').to.equal(1);
  expectBox(flying(app, route), start);
  run.seek(1);
  const end = flying(app, route);
  run.finish();
  await app.host.settled;
  expectBox(end, box(to));
  expect([app.errors, document.getAnimations()]).to.eql([[], []]);
}

describe('a shared element and an overlay', () => {
  for (const kind of ['dialog', 'sheet']) {
    it(`flies from the screen beneath into a ${kind}, and back`, async () => {
      const app = await mountPhotos();
      const ends = [app.$('#thumb'), app.$(`#${kind}`)];
      await expectFlight(app, () => app.nav.navigate(`/${kind}`), `/${kind}`, ends);
      await expectFlight(app, () => app.nav.back(), `/${kind}`, ends.reverse());
    });
  }

  it('flies from a host that is scaled, though its dialog is not', async () => {
    const app = await mountPhotos();
    app.host.style.scale = '0.5';
    const ends = [app.$('#thumb'), app.$('#dialog')];
    await expectFlight(app, () => app.nav.navigate('/dialog'), '/dialog', ends);
    await expectFlight(app, () => app.nav.back(), '/dialog', ends.reverse());
  });

  it('flies above the scrim', async () => {
    const app = await mountPhotos();
    (await app.pause(app.nav.navigate('/dialog'))).seek(0.5);
    const { left, top } = flying(app, '/dialog');
    expectColor((await pixels())(left + 20, top + 20), RED);
  });

  it('leaves a gap that fills again, so that the screen beneath never blinks', async () => {
    const app = await mountPhotos();
    const opacities = (run) =>
      [0, 0.2, 1].map((progress) => {
        run.seek(progress);
        return opacity(app.$('#thumb'));
      });
    const open = await app.pause(app.nav.navigate('/dialog'));
    expect(opacities(open)).to.eql([0, 0, 1]);
    open.finish();
    await app.host.settled;
    expect(opacities(await app.pause(app.nav.back()))).to.eql([1, 0, 0]);
  });

  it('flies from a sheet into a dialog over it, and on to a page, from the topmost', async () => {
    const app = await mountPhotos();
    await app.go('/sheet');
    const ends = [app.$('#sheet'), app.$('#dialog')];
    const warnings = await logged('warn', async () => {
      await expectFlight(app, () => app.nav.navigate('/dialog'), '/dialog', ends);
      await expectFlight(app, () => app.nav.back(), '/dialog', ends.reverse());
      const toPage = [app.$('#sheet'), app.$('#page')];
      await expectFlight(
        app,
        () => app.nav.navigate('/page', { transition: 'fade' }),
        '/sheet',
        toPage,
      );
    });
    expect(warnings).to.eql([]);
  });

  it('flies from a sheet into the dialog that replaces it', async () => {
    const app = await mountPhotos();
    await app.go('/sheet');
    const replace = () => app.nav.navigate('/dialog', { replace: true });
    await expectFlight(app, replace, '/dialog', [app.$('#sheet'), app.$('#dialog')]);
  });

  it('flies back from where a sheet has been dragged to', async () => {
    const app = await mountPhotos();
    await app.go('/sheet');
    app.destination('/sheet').shadowRoot.querySelector('.surface').style.translate = '0 60px';
    await expectFlight(app, () => app.nav.back(), '/sheet', [app.$('#sheet'), app.$('#thumb')]);
  });

  it('turns back in mid-air, whether or not the pop is the same transition', async () => {
    const app = await mountPhotos();
    for (const transition of ['scale', 'fade']) {
      (await app.pause(app.nav.navigate('/dialog'))).seek(0.2);
      const midAir = flying(app, '/dialog');
      const run = await app.pause(app.nav.back({ transition }));
      expectBox(flying(app, '/dialog'), midAir);
      expect(opacity(app.$('#thumb'))).to.equal(0);
      run.seek(1);
      expectBox(flying(app, '/dialog'), box(app.$('#thumb')));
      run.finish();
      await app.host.settled;
    }
  });

  it('stays put under an overlay that lacks it, and under the one above that', async () => {
    const app = await mountPhotos();
    for (const route of ['/ask', '/dialog']) {
      const run = await app.pause(app.nav.navigate(route));
      expect([layerOf(app, route).childElementCount, opacity(app.$('#thumb'))]).to.eql([0, 1]);
      run.finish();
      await app.host.settled;
    }
  });
});

describe('a container transform from a card in a sheet', () => {
  const mountCard = () =>
    mountHost(`
      <nav-destination route="/"></nav-destination>
      <nav-destination route="/sheet" presentation="sheet">
        <div id="card" style="width: 100px; height: 50px; background: red"></div>
      </nav-destination>
      <nav-destination route="/dialog" presentation="dialog"><p style="height: 200px"></p></nav-destination>
      <nav-destination route="/page" style="background: blue"></nav-destination>`);
  const transition = containerTransform({ from: '#card' });

  it('grows into a dialog over the sheet', async () => {
    const app = await mountCard();
    await app.go('/sheet');
    const { left, top, width } = box(app.$('#card'));
    await app.pause(app.nav.navigate('/dialog', { transition }));
    const surface = app.destination('/dialog').shadowRoot.querySelector('.surface');
    expectBox(surface, { left, top, width });
  });

  it('starts as the card and ends as the page, which its own scrim does not dim', async () => {
    const app = await mountCard();
    await app.go('/sheet');
    const [card, host] = [box(app.$('#card')), box(app.host)];
    const run = await app.pause(app.nav.navigate('/page', { transition }));
    expectColor((await pixels())(card.left + 20, card.top + 20), RED, 'the card');
    run.seek(0.25);
    const sheet = app.destination('/sheet').shadowRoot.querySelector('.surface');
    expect(opacity(sheet), 'the sheet, which is above the container').to.equal(0);
    run.seek(1);
    expectColor((await pixels())(host.left + 20, host.top + 20), [0, 0, 255], 'the page');
  });
});
