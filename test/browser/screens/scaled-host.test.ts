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

const CHANGES = [
  'transition="slide"',
  'transition="container-transform"',
  'transition="slide" player="view-transition"',
];

describe('a host in a phone mock-up', () => {
  before(() => (document.documentElement.style.scrollbarWidth = 'none'));
  after(() => (document.documentElement.style.scrollbarWidth = ''));
  afterEach(() => scrollTo(0, 0));

  for (const [scaleName, scale] of Object.entries(SCALES)) {
    for (const [layoutName, layout] of Object.entries(LAYOUTS)) {
      for (const change of CHANGES) {
        it(`starts from the picture on screen if it ${layoutName}: ${scaleName}, ${change}`, async () => {
          const app = await mountMarkup(layout(scale, change));
          app.$('#card').scrollIntoView({ block: 'center' });
          const forward = await expectSeamlessStart(() => app.pause(app.$('#card').click()));
          forward.finish();
          await app.host.settled;
          const back = await expectSeamlessStart(() => app.pause(app.nav.back()));
          back.finish();
        });
      }
    }
  }
});
