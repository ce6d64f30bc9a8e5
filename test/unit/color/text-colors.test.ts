import { expect } from 'chai';
import { textColors } from '../../../src/color/swatches/text-colors.js';
import { contrastOf } from '../../support/contrast.js';

const rgbOf = (hex) => [...Buffer.from(hex.slice(1), 'hex')];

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
