import { html, nothing } from 'lit';
import '../../src/elements/palette-scope/define.js';
import { PHOTOS, photoUrl, styles } from './showcase.js';

const SCHEMES = ['tonal-spot', 'vibrant', 'content', 'fidelity', 'expressive', 'neutral'];

const card = ({ photo, scheme, algorithm }, title = PHOTOS[photo]) =>
  html`<palette-scope class="photo" scheme=${scheme || nothing} algorithm=${algorithm}>
    <img src=${photoUrl(photo)} alt="" />
    <div class="row">
      <h2>${title}</h2>
      <md-filled-button>Open</md-filled-button>
    </div>
  </palette-scope>`;
const cards = (content) =>
  html`${styles}
    <div class="cards">${content}</div>`;

export default {
  title: 'Colour/<palette-scope>',
  component: 'palette-scope',
  render: (args) => cards(card(args)),
  args: { photo: 'fig', scheme: '', algorithm: 'vibrant' },
  argTypes: {
    photo: { control: 'select', options: Object.keys(PHOTOS) },
    scheme: {
      control: { type: 'select', labels: { '': 'none: derived in CSS' } },
      options: ['', ...SCHEMES, 'monochrome', 'rainbow', 'fruit-salad'],
    },
    algorithm: { control: 'inline-radio', options: ['vibrant', 'android'] },
  },
};

/** Pick another photo, and the colours ease over. */
export const Card = {};

export const Gallery = {
  render: (args) => cards(Object.keys(PHOTOS).map((photo) => card({ ...args, photo }))),
};

export const Schemes = {
  render: (args) => cards(SCHEMES.map((scheme) => card({ ...args, scheme }, scheme))),
};
