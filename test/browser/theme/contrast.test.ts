import { expect, fixture } from '@open-wc/testing';
import { colorRoles } from '../../../src/theme/roles.js';
import { contrastOf, expectNear, rgbOf, useThemes } from '../color/helpers.js';
import { screenshot } from '../color/screenshot.js';

const ROLES = Object.keys(colorRoles());
const SURFACES = ROLES.filter((role) => /^surface(?!-tint|-variant)|^background/.test(role));
const ACCENTS = ['primary', 'secondary', 'tertiary', 'error'];

/** Each text role, with every background that Material puts it on. */
const TEXT_PAIRS = [
  ...ROLES.filter((role) => ROLES.includes(`on-${role}`)).map((role) => [`on-${role}`, role]),
  ...['on-surface', 'on-surface-variant', ...ACCENTS].flatMap((text) =>
    SURFACES.map((surface) => [text, surface]),
  ),
  ...ACCENTS.slice(0, 3).flatMap((name) =>
    ['', '-variant'].flatMap((text) =>
      ['', '-dim'].map((back) => [`on-${name}-fixed${text}`, `${name}-fixed${back}`]),
    ),
  ),
  ['inverse-on-surface', 'inverse-surface'],
  ['inverse-primary', 'inverse-surface'],
];

const range = (length, make) => Array.from({ length }, (_, index) => make(index));
/** A grid over sRGB, and then the hue circle at a chroma beyond any screen's. */
const GAMUT = [
  ...range(216, (i) => `rgb(${[i / 36, (i / 6) % 6, i % 6].map((step) => Math.floor(step) * 51)})`),
  ...range(72, (i) => `oklch(0.7 0.4 ${i * 5})`),
  'rgb(255 0 0 / 0.2)',
  'transparent',
];

async function swatches(attributes) {
  const cell = (role) =>
    `<i style="width: 8px; height: 8px; background: var(--md-sys-color-${role})"></i>`;
  return fixture(
    `<div data-accent ${attributes} style="display: flex">${ROLES.map(cell).join('')}</div>`,
  );
}

function paintedRoles(strip, accent) {
  strip.style.setProperty('--segue-accent', accent);
  const colors = [...strip.children].map((cell) => rgbOf(getComputedStyle(cell).backgroundColor));
  return Object.fromEntries(ROLES.map((role, index) => [role, colors[index]]));
}

describe('the contrast of the derived roles', () => {
  useThemes('base', 'high-contrast');

  for (const theme of ['light', 'dark']) {
    for (const [flavor, least] of [
      ['', 4.5],
      ['high-contrast', 7],
    ]) {
      it(`is at least ${least} for text and 3 for outlines, for every accent: ${theme} ${flavor}`, async () => {
        const strip = await swatches(`data-theme="${theme}" data-flavor="${flavor}"`);
        const failures = [];
        for (const accent of GAMUT) {
          const colors = paintedRoles(strip, accent);
          const check = (front, back, wanted) => {
            const ratio = contrastOf(colors[front], colors[back]);
            if (ratio < wanted) failures.push(`${front} on ${back} for ${accent}: ${ratio}`);
          };
          for (const [text, back] of TEXT_PAIRS) check(text, back, least);
          for (const surface of SURFACES) check('outline', surface, 3);
        }
        expect(failures.slice(0, 5).join('\n')).to.equal('');
      });
    }
  }

  it('is measured on the colours that reach the screen', async () => {
    const strip = await swatches('data-theme="light"');
    for (const accent of ['cyan', 'blue', 'oklch(0.7 0.4 140)']) {
      const colors = paintedRoles(strip, accent);
      const at = await screenshot();
      ROLES.forEach((role, index) => expectNear(at(strip.children[index]), colors[role], 2));
    }
  });
});
