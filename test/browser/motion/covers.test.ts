import { expect } from '@open-wc/testing';
import { containerTransform } from '../../../src/motion/index.js';
import { mountMarkup } from '../../support/host.js';
import { screens } from '../../support/motion-screens.js';
import { $, at, box, expectColor, opacity, pixels, tidy } from '../../support/motion.js';

const YELLOW = [255, 255, 0];
const BLACK = [0, 0, 0];
const linear = { linear: true };
const place = (left, top, width, height = width) =>
  `position: absolute; left: ${left}px; top: ${top}px; width: ${width}px; height: ${height}px;`;
const sun = (style) => `<div data-shared="sun" style="background: yellow; ${style}"></div>`;
const black = (style) => `<div style="background: black; ${style}"></div>`;
const IN_FLOW = 'width: 60px; height: 60px';

/** Each puts a black cover over the corner of a sun that is 60 px wide. */
const COVERS = {
  'a badge that takes no pointer events':
    sun(IN_FLOW) + black(place(0, 0, 20) + 'pointer-events: none'),
  'a positioned box that comes first': black(place(0, 0, 20)) + sun(IN_FLOW),
  'a badge inside a neighbour': `${sun(IN_FLOW)}<div><p>Text</p>${black(place(0, 0, 20))}</div>`,
  'a later item of the same grid cell': `<div style="display: grid">${sun('grid-area: 1 / 1;' + IN_FLOW)}${black('grid-area: 1 / 1; width: 20px; height: 20px')}</div>`,
  'a bar that reaches beyond it': sun(IN_FLOW) + black(place(-5, -5, 70, 25)),
  'a rotated ribbon': sun(IN_FLOW) + black(place(-10, 5, 40, 10) + 'rotate: -45deg'),
  'a pseudo-element': `<style>.shade::after { content: ''; ${place(0, 0, 20)} background: black }</style><div class="shade" style="position: relative; width: 60px">${sun(IN_FLOW)}</div>`,
};

/** Each has a black box that overlaps the sun's corner, but cannot be seen there. */
const NO_COVERS = {
  'a box beneath it': black(place(0, 0, 20)) + sun(place(0, 0, 60)),
  'a lower z-index': sun(place(0, 0, 60) + 'z-index: 2') + black(place(0, 0, 20) + 'z-index: 1'),
  'what a neighbour clips away': `${sun(IN_FLOW)}<div style="position: relative; height: 9px; overflow: hidden">${black(place(0, -60, 20))}</div>`,
};

describe('what lies over a shared element', () => {
  afterEach(tidy);

  // One screenshot serves all the cases, each of which has a key and a place of its own.
  const cases = [
    ...Object.entries(COVERS).map(([name, markup]) => ({ name, markup, color: BLACK })),
    ...Object.entries(NO_COVERS).map(([name, markup]) => ({ name, markup, color: YELLOW })),
  ].map((one, index) => ({
    ...one,
    markup: one.markup.replace('"sun"', `"sun${index}"`),
    left: 10 + (index % 3) * 95,
    top: 10 + Math.floor(index / 3) * 95,
  }));
  const a = cases.map((one) => `<div style="${place(one.left, one.top, 60)}">${one.markup}</div>`);
  const b = cases.map((_, index) => sun(place(200, 350, 30)).replace('"sun"', `"sun${index}"`));

  it('is there in the first frame of a flight, and in the last frame of its return', async () => {
    const { go } = screens({ a: a.join(''), b: b.join('') });
    const expectCovers = async (when) => {
      const pixelAt = await pixels();
      for (const { name, left, top, color } of cases) {
        expectColor(pixelAt(left + 10, top + 10), color, `${when}, ${name}`);
        expectColor(pixelAt(left + 40, top + 40), YELLOW, `${when}, beside ${name}`);
      }
    };
    await expectCovers('at rest');
    const run = at(go('b', 'fade'), 0);
    expect($('overlay').childElementCount).to.equal(cases.length);
    await expectCovers('at the start');
    run.finish();
    await run.finished;
    at(go('a', 'fade', 'backward'), 1);
    await expectCovers('at the end');
  });

  it('flies along and fades in, if it lies wholly on the element', async () => {
    const { go } = screens({
      a: sun(place(0, 0, 100)),
      b: `${sun(place(200, 200, 100))}<div id="close" style="${place(200, 200, 20)} background: black"></div>`,
    });
    at(go('b', 'fade', 'forward', linear), 0.8);
    expectColor((await pixels())(170, 170), [128, 128, 0], 'the corner of the proxy');
    expect(opacity($('close'))).to.equal(0);
  });

  it('is not drawn a second time if it has a flight of its own', () => {
    const title = (left) => `<b data-shared="title" style="${place(left, 0, 50, 20)}">Title</b>`;
    const { go } = screens({
      a: sun(place(0, 0, 100)) + title(0),
      b: sun(place(0, 0, 300)) + title(99),
    });
    at(go('b', 'fade'), 0);
    const copies = [...$('overlay').querySelectorAll('*')].filter(({ shadowRoot }) => shadowRoot);
    expect(copies.map(({ shadowRoot }) => shadowRoot.textContent).join('')).to.equal('TitleTitle');
  });
});

describe('what lies over a card', () => {
  afterEach(tidy);

  it('may hold a shared element, which the copy of the card does not draw again', async () => {
    const dot = (style) => `<div data-shared="dot" style="background: black; ${style}"></div>`;
    const caption = `<div style="${place(0, 0, 50)}">${dot(place(10, 10, 20))}</div>`;
    const { go } = screens({
      a: `<div id="card" style="${place(100, 100, 100)} background: white">${sun(place(0, 0, 50))}${caption}</div>`,
      b: sun(place(0, 360, 40)) + dot(place(260, 360, 40)),
    });
    const effect = containerTransform({ fadeMode: 'out', thresholds: { fade: [0.9, 1] } });
    at(go('b', effect, 'forward', { ...linear, trigger: $('card') }), 0.5);
    // The card is twice its size by now, with its corner at 50, 50.
    expectColor((await pixels())(90, 90), [255, 255, 255], 'where the dot was in the card');
  });

  it('is there as its container sets off, and as it lands', async () => {
    const { go } = screens({
      a: `<div id="card" style="${place(50, 50, 100)} background: yellow"></div>${black(place(130, 130, 56))}`,
    });
    const change = (to, direction) =>
      go(to, containerTransform(), direction, { trigger: $('card') });
    const run = at(change('b', 'forward'), 0);
    expectColor((await pixels())(140, 140), BLACK, 'the first frame');
    run.finish();
    await run.finished;
    at(change('a', 'backward'), 1);
    expectColor((await pixels())(140, 140), BLACK, 'the last frame');
  });

  for (const transition of ['scale', containerTransform({ from: '[data-shared]' })]) {
    const kind = transition === 'scale' ? 'a shared element' : 'a container';
    it(`may be a bar outside the host, when ${kind} sets off for a dialog`, async () => {
      const app = await mountMarkup(`
        <header style="position: sticky; z-index: 1; height: 30px; margin-bottom: -30px; background: black"></header>
        <nav-host history="memory">
          <nav-destination route="/">${sun(IN_FLOW)}</nav-destination>
          <nav-destination route="/dialog" presentation="dialog">${transition === 'scale' ? sun(IN_FLOW) : 'Dialog'}</nav-destination>
        </nav-host>`);
      const { left, top } = box(app.host);
      await app.pause(app.nav.navigate('/dialog', { transition }));
      const pixelAt = await pixels();
      expectColor(pixelAt(left + 20, top + 20), BLACK, 'the bar');
      expectColor(pixelAt(left + 20, top + 40), YELLOW, 'below the bar');
    });
  }
});
