import { expect } from '@open-wc/testing';
import { Vibrant } from 'node-vibrant/browser';
import { extractPalette } from '../../../src/color/index.js';
import { textColors } from '../../../src/color/swatches/text-colors.js';
import { canvasOf, contrastOf, loadImage, photoUrl, pixelsOf, rgbOf } from './helpers.js';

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

describe('text colours', () => {
  it('reach 3 for titles and 4.5 for body text on any colour', () => {
    const seen = (text, rgb) => {
      const [ink, alpha] = [rgbOf(text.slice(0, 7)), parseInt(text.slice(7), 16) / 255];
      return rgb.map((own, index) => Math.floor(own + (ink[index] - own) * alpha + 1e-9));
    };
    for (let index = 0; index < 512; index++) {
      const rgb = [index >> 6, (index >> 3) & 7, index & 7].map((v) => Math.round((v * 255) / 7));
      const { titleText, bodyText } = textColors(rgb);
      expect(contrastOf(seen(titleText, rgb), rgb)).to.be.at.least(3);
      expect(contrastOf(seen(bodyText, rgb), rgb)).to.be.at.least(4.5);
    }
  });
});
