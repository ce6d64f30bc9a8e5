import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { mountHost, mountMarkup } from '../../support/host.js';

const SCREENS = `
  <nav-destination route="/"><p style="height: 3000px; margin: 0">Home</p></nav-destination>
  <nav-destination route="/slow">Slow</nav-destination>
  <nav-destination route="/dialog" presentation="dialog" label="Dialog">Dialog</nav-destination>
  <nav-destination route="/viewer" presentation="fullscreen" label="Viewer">Viewer</nav-destination>`;

const boxOf = (element) => element.getBoundingClientRect();
const indicatorOf = ({ host }) => host.shadowRoot.querySelector('[part=progress]');
const shown = async (app) => (await waitUntil(() => indicatorOf(app)), indicatorOf(app));

/** Starts a navigation that a guard holds up for good, and gives the indicator. */
function stall(app) {
  app.destination('/slow').guard = () => new Promise(() => {});
  app.nav.navigate('/slow');
  return shown(app);
}

/** The stretches that the moving bars cover at a time in their cycle, as shares of the width. */
function barsAt(indicator, time) {
  for (const animation of indicator.getAnimations({ subtree: true })) {
    animation.pause();
    animation.currentTime = time;
  }
  const { left, width } = boxOf(indicator);
  return [...indicator.querySelectorAll('.segment:not(.track)')].flatMap((segment) => {
    const boxes = [segment, segment.firstElementChild].map(boxOf);
    const start = Math.max(left, ...boxes.map((box) => box.left));
    const end = Math.min(left + width, ...boxes.map((box) => box.right));
    return end > start ? [[start, end].map((x) => (x - left) / width)] : [];
  });
}

describe('<nav-host progress>', () => {
  it('shows for each kind of wait, and goes when that is over', async () => {
    const { promise, resolve } = Promise.withResolvers();
    const waits = {
      guard: ({ destination, nav }) => {
        destination('/slow').guard = () => promise;
        nav.navigate('/slow');
      },
      load: ({ destination, nav }) => {
        destination('/slow').load = () => promise;
        nav.navigate('/slow');
      },
      waitUntil: ({ host, nav }) => {
        host.addEventListener('naventer', ({ entry }) => entry.waitUntil(promise));
        nav.navigate('/slow', { transition: 'fade' });
      },
      async reload({ destination, nav, host }) {
        destination('/').load = () => 'first';
        await nav.current.reload();
        await host.settled;
        destination('/').load = () => promise;
        nav.current.reload();
      },
    };
    const apps = [];
    for (const start of Object.values(waits)) {
      apps.push(await mountHost(SCREENS, 'progress'));
      await start(apps.at(-1));
    }
    void mountHost(SCREENS, 'progress', (app) => {
      app.destination('/').load = () => promise;
      apps.push(app);
    });
    await Promise.all(apps.map(shown));
    resolve();
    await waitUntil(() => !apps.some(indicatorOf), 'An indicator stayed', { timeout: 3000 });
  });

  it('does not show without the attribute, and follows it during a wait', async () => {
    const [plain, other] = [await mountHost(SCREENS), await mountHost(SCREENS, 'progress')];
    plain.destination('/slow').guard = () => new Promise(() => {});
    plain.nav.navigate('/slow');
    await stall(other);
    expect(indicatorOf(plain)).to.equal(null);
    plain.host.progress = true;
    await shown(plain);
  });

  it('is a progress bar with a name, which the app can translate', async () => {
    const app = await mountHost(SCREENS, 'progress');
    const indicator = await stall(app);
    expect([indicator.role, indicator.ariaLabel]).to.eql(['progressbar', 'Loading']);
    await expect(app.host).to.be.accessible({ ignoredRules: ['scrollable-region-focusable'] });
    app.host.setAttribute('progress-label', 'Wird geladen');
    await app.host.updateComplete;
    expect(indicator.ariaLabel).to.equal('Wird geladen');
  });

  it('lies across the top of the host, below a bar that covers it, and moves nothing', async () => {
    const app = await mountHost(SCREENS, 'progress');
    const before = boxOf(app.$('p'));
    const indicator = await stall(app);
    const { top, left } = boxOf(app.host);
    expect(boxOf(indicator).toJSON()).to.include({ top, left, width: 400, height: 4 });
    app.host.style.setProperty('--segue-app-bar-inset', '64px');
    expect(boxOf(indicator).top).to.equal(top + 64);
    expect(boxOf(app.$('p')).toJSON()).to.eql(before.toJSON());
  });

  it('stays in view, below the bar, in a page that scrolls', async () => {
    const app = await mountMarkup(`<header style="height: 64px"></header>
      <nav-host progress history="memory" style="--segue-app-bar-inset: 64px">${SCREENS}</nav-host>`);
    const before = boxOf(app.host);
    const indicator = await stall(app);
    expect([boxOf(indicator).top, boxOf(app.host).height]).to.eql([before.top, before.height]);
    expect(boxOf(app.$('p')).top).to.equal(before.top);
    scrollTo(0, 1000);
    expect(boxOf(indicator).top).to.equal(64);
    scrollTo(0, 0);
  });

  it('is in the top layer over a dialog, and at the top of a full screen', async function () {
    if (!HTMLElement.prototype.showPopover) this.skip();
    const app = await mountHost(SCREENS, 'progress');
    await app.go('/dialog');
    const indicator = await stall(app);
    const { top, left } = boxOf(app.host);
    expect(indicator.matches(':popover-open')).to.equal(true);
    expect(boxOf(indicator).toJSON()).to.include({ top, left, width: 400, height: 4 });

    await app.go('/viewer');
    await stall(app);
    await nextFrame();
    const width = document.documentElement.clientWidth;
    expect(boxOf(indicator).toJSON()).to.include({ top: 0, left: 0, width });
  });

  it('sends two bars from the start of the line to its end', async () => {
    const [ltr, rtl] = await Promise.all(
      ['ltr', 'rtl'].map(async (dir) => stall(await mountHost(SCREENS, `progress dir="${dir}"`))),
    );
    const [[[tail, head]], [[laterTail]]] = [barsAt(ltr, 0), barsAt(ltr, 100)];
    expect(tail).to.be.below(head).and.below(laterTail);
    expect(barsAt(ltr, 600)).to.have.length(2);
    const [[mirroredHead, mirroredTail]] = barsAt(rtl, 0);
    expect(1 - mirroredHead).to.be.closeTo(head, 0.01);
    expect(1 - mirroredTail).to.be.closeTo(tail, 0.01);
  });

  it('only fades under reduced motion', async () => {
    const app = await mountHost(SCREENS, 'progress');
    const original = matchMedia;
    window.matchMedia = (query) => original(/reduced-motion/.test(query) ? 'all' : query);
    const indicator = await stall(app).finally(() => (window.matchMedia = original));
    expect([barsAt(indicator, 0), barsAt(indicator, 600)]).to.eql([[[0, 1]], [[0, 1]]]);
  });
});
