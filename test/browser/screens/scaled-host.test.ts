import { expect } from '@open-wc/testing';
import { mountMarkup } from '../../support/host.js';
import { expectSeamlessStart } from '../../support/pictures.js';

const SCALES = {
  transform: 'transform: scale(.5); transform-origin: 0 0',
  zoom: 'zoom: .5',
};

const stripes = (color) =>
  `<div style="height: 900px; background: repeating-linear-gradient(${color} 0 40px, white 0 80px)"></div>`;
const photo = (size) =>
  `<div data-shared="photo" style="width: ${size}px; height: ${size}px; border-radius: 16px; background: gold"></div>`;

const host = (attributes) => `
  <nav-host history="memory" ${attributes}>
    <nav-destination route="/">
      ${stripes('teal')}
      <a id="card" href="/b" style="display: block; margin: 20px; padding: 20px; border-radius: 24px; background: navy">${photo(60)}</a>
      ${stripes('teal')}
    </nav-destination>
    <nav-destination route="/b">${photo(200)}${stripes('purple')}</nav-destination>
  </nav-host>`;

const PHONE = 'width: 360px; height: 640px; margin: 40px; border: 12px solid; contain: paint';

/** For each way in which a host can scroll, its markup inside a box that has `scale`. */
const LAYOUTS = {
  'has a height': (scale, attributes) =>
    `<div style="${PHONE}; ${scale}">${host(`${attributes} style="height: 100%"`)}</div>`,
  'is in a scroller': (scale, attributes) =>
    `<div style="${PHONE}; ${scale}"><div style="height: 100%; overflow: auto; scrollbar-width: none">${host(attributes)}</div></div>`,
  'scrolls with the page': (scale, attributes) =>
    `<div style="width: 360px; margin: 40px; ${scale}">${host(attributes)}</div><div style="height: 100vh"></div>`,
};

const SLIDE = 'transition="slide"';
const CONTAINER = 'transition="container-transform"';

const CASES = [
  ['transform', 'has a height', SLIDE],
  ['transform', 'has a height', `${SLIDE} player="view-transition"`],
  ['zoom', 'has a height', CONTAINER],
  ['transform', 'is in a scroller', CONTAINER],
  ['zoom', 'is in a scroller', SLIDE],
  ['transform', 'scrolls with the page', SLIDE],
  ['transform', 'scrolls with the page', CONTAINER],
  ['zoom', 'scrolls with the page', SLIDE],
];

describe('a host in a phone mock-up', () => {
  // The thumb of the page's scrollbar moves with the change of screen.
  before(() => (document.documentElement.style.scrollbarWidth = 'none'));
  after(() => (document.documentElement.style.scrollbarWidth = ''));
  afterEach(() => scrollTo(0, 0));

  for (const [name, scale] of Object.entries(SCALES)) {
    it(`opens a screen at its top, in a scroller under a ${name}`, async () => {
      const app = await mountMarkup(LAYOUTS['is in a scroller'](scale, 'transition="none"'));
      const scroller = app.host.parentElement;
      scroller.scrollTop = 600;
      await app.go('/b');
      expect(scroller.scrollTop).to.equal(0);
    });
  }

  for (const [scale, layout, change] of CASES) {
    it(`starts from the picture on screen under a ${scale} if it ${layout}, with ${change}`, async () => {
      const app = await mountMarkup(LAYOUTS[layout](SCALES[scale], change));
      app.$('#card').scrollIntoView({ block: 'center' });
      const forward = await expectSeamlessStart(() => app.pause(app.$('#card').click()));
      forward.finish();
      await app.host.settled;
      const back = await expectSeamlessStart(() => app.pause(app.nav.back()));
      back.finish();
    });
  }
});
