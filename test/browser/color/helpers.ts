import { expect } from '@open-wc/testing';
import { SegueError } from '../../../src/support/segue-error.js';

export { contrastOf } from '../../support/contrast.js';

export const RED = [204, 36, 36];
export const BLUE = [36, 68, 204];
export const GREEN = [36, 164, 68];

export const imageUrl = (name) => `/test/support/images/${name}`;
export const photoUrl = (name) => `/demo/photos/${name}.jpg`;

let count = 0;
/** The same file under a URL that no cache has seen. */
export const fresh = (url) => `${url}?${++count}`;

export function canvasOf(color, width = 8, height = width) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  context.fillStyle = Array.isArray(color) ? `rgb(${color})` : color;
  context.fillRect(0, 0, width, height);
  return canvas;
}

export const blobOf = (canvas, type = 'image/png') =>
  new Promise((resolve) => canvas.toBlob(resolve, type));

/** The URL of a one-colour image that no cache has seen. */
export const solidUrl = async (color, width = 8, height = width) =>
  URL.createObjectURL(await blobOf(canvasOf(color, width, height)));

export async function loadImage(src) {
  const image = Object.assign(new Image(), { src });
  await image.decode();
  return image;
}

export function pixelsOf(image) {
  const context = canvasOf('transparent', image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

let painter;
/** The sRGB bytes that the browser paints for a resolved CSS colour. */
export function rgbOf(color) {
  painter ??= canvasOf('transparent', 1).getContext('2d');
  painter.clearRect(0, 0, 1, 1);
  painter.fillStyle = 'transparent';
  painter.fillStyle = color;
  painter.fillRect(0, 0, 1, 1);
  const [r, g, b, alpha] = painter.getImageData(0, 0, 1, 1).data;
  if (alpha !== 255) throw new Error(`"${color}" is not an opaque colour.`);
  return [r, g, b];
}

/** What a child of `parent` paints for a variable. It throws if that is not an opaque colour. */
export function colorOf(parent, name) {
  const probe = parent.appendChild(document.createElement('i'));
  probe.style.backgroundColor = `var(${name})`;
  const color = getComputedStyle(probe).backgroundColor;
  probe.remove();
  return rgbOf(color);
}

export const roleOf = (parent, role) => colorOf(parent, `--md-sys-color-${role}`);

export const distance = (one, other) => Math.max(...one.map((v, i) => Math.abs(v - other[i])));
export const spread = (rgb) => Math.max(...rgb) - Math.min(...rgb);
export const strongest = (rgb) => ['red', 'green', 'blue'][rgb.indexOf(Math.max(...rgb))];

/** Swatches have five bits a channel, so a colour comes back up to 8 away. */
export function expectNear(actual, expected, tolerance = 8) {
  const rgb = Array.isArray(actual) ? actual : rgbOf(actual.hex);
  expect(distance(rgb, expected), `${rgb} beside ${expected}`).to.be.at.most(tolerance);
}

export async function expectRefusal(promise, code, words = '') {
  const error = await promise.then(
    () => 'no error',
    (reason) => reason,
  );
  expect(error, String(error)).to.be.instanceOf(SegueError);
  expect(error.code, error.message).to.equal(code);
  expect(error.message).to.include(words);
}

export const frame = () => new Promise(requestAnimationFrame);

export async function frames(number) {
  while (number--) await frame();
}

/** Gathers each test's console errors. A test takes those it expects, and any left over fail it. */
export function watchConsole() {
  const errors = [];
  const original = console.error;
  beforeEach(() => void (console.error = (error) => errors.push(error)));
  afterEach(() => {
    console.error = original;
    expect(errors.splice(0).map(String)).to.eql([]);
  });
  return errors;
}

/** Links files of `themes/` for the tests of a suite. */
export function useThemes(...names) {
  const links = names.map((name) =>
    Object.assign(document.createElement('link'), {
      rel: 'stylesheet',
      href: `/themes/${name}.css`,
    }),
  );
  before(async () => {
    document.head.append(...links);
    await Promise.all(links.map((link) => new Promise((resolve) => (link.onload = resolve))));
  });
  after(() => links.forEach((link) => link.remove()));
}

/** Adds a rule until the fixture that holds `parent` goes. */
export function addStyle(parent, text) {
  parent.append(Object.assign(document.createElement('style'), { textContent: text }));
}
