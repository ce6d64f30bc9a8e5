import { expect } from '@open-wc/testing';
import { Vibrant } from 'node-vibrant/browser';
import { extractPalette } from '../../../src/color/index.js';
import { canvasOf, loadImage, photoUrl, pixelsOf } from './helpers.js';

const { cases } = await (await fetch('/test/support/reference/palette.json')).json();
const urlOf = ({ file }) => `/test/support/reference/${file}`;
const NAMES = ['Vibrant', 'LightVibrant', 'DarkVibrant', 'Muted', 'LightMuted', 'DarkMuted'];
const brief = (swatch) => swatch && [swatch.hex, swatch.population];

describe('the default algorithm', () => {
  async function expectSameAsVibrant(source, image) {
    const vibrant = new Vibrant(image, { quality: 1 });
    const theirs = await vibrant.getPalette();
    const ours = await extractPalette(source);
    for (const name of NAMES) {
      const key = name[0].toLowerCase() + name.slice(1);
      expect(brief(ours[key]), name).to.eql(brief(theirs[name]));
    }
    expect(ours.swatches.map(brief)).to.eql(vibrant.result.colors.map(brief));
    expect(ours.dominant.population).to.equal(Math.max(...ours.swatches.map((s) => s.population)));
  }

  for (const photo of cases) {
    it(`gives node-vibrant's swatches for ${photo.file}`, async () => {
      await expectSameAsVibrant(urlOf(photo), await loadImage(urlOf(photo)));
    });
  }

  it("gives node-vibrant's swatches for ImageData of any size", async () => {
    const image = await loadImage(photoUrl('fig'));
    await expectSameAsVibrant(pixelsOf(image), image);
  });
});

describe("algorithm: 'android'", () => {
  const swatch = (own) => {
    if (!own) return null;
    const { hex, population, titleText, bodyText } = own;
    return { hex, population, titleText, bodyText };
  };

  for (const photo of cases) {
    it(`matches Android exactly for ${photo.file}`, async () => {
      const named = Object.entries({ ...photo.targets, dominant: photo.dominant });
      expect(await extractPalette(urlOf(photo), { algorithm: 'android' })).to.eql({
        ...Object.fromEntries(named.map(([name, own]) => [name, swatch(own)])),
        swatches: photo.swatches.map(swatch),
      });
    });
  }

  it('shrinks a large image without blending its colours, with sides rounded up', async () => {
    const canvas = canvasOf('#f80000', 300, 200);
    const context = canvas.getContext('2d');
    context.fillStyle = '#0000f8';
    for (let x = 0; x < 300; x += 3) context.fillRect(x, 0, 1, 200);

    for (const source of [canvas, context.getImageData(0, 0, 300, 200)]) {
      const { swatches } = await extractPalette(source, { algorithm: 'android' });
      expect(swatches.map(({ hex }) => hex)).to.eql(['#0000f8', '#f80000']);
      expect(swatches[0].population + swatches[1].population).to.equal(138 * 92);
    }
  });
});
