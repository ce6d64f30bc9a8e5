import { html, unlessDefault } from '../../.storybook/examples/snippet.js';
import { radios, select } from '../shared/controls.js';
import { TITLES } from '../shared/places.js';

const SCHEMES = ['tonal-spot', 'vibrant', 'content', 'fidelity', 'expressive', 'neutral'];

const photoControl = { ...select(...Object.keys(TITLES)), description: 'The photo in the tag.' };
const schemeControl = {
  control: { type: 'select', labels: { '': 'none: derived in CSS' } },
  options: ['', ...SCHEMES, 'monochrome', 'rainbow', 'fruit-salad'],
};

const card = ({ photo, scheme, algorithm }, title: string) => html`
  <palette-scope scheme=${scheme} algorithm=${unlessDefault(algorithm, 'vibrant')}>
    <img src="photos/${photo}.jpg" alt="" height="180" />
    <h2>${title} <small>Primary</small></h2>
  </palette-scope>
`;

const cards = (content: unknown) => html`
  <div class="cards">${content}</div>
  <style>
    .cards {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(260px, 1fr));
      gap: 16px;
    }
    palette-scope {
      overflow: clip;
      border-radius: 28px;
      background: var(--md-sys-color-primary-container);
      color: var(--md-sys-color-on-primary-container);
    }
    palette-scope h2 {
      display: flex;
      align-items: center;
      justify-content: space-between;
      margin: 16px 20px;
      font-size: 1.125rem;
    }
    small {
      padding: 6px 12px;
      border-radius: 8px;
      background: var(--md-sys-color-primary);
      color: var(--md-sys-color-on-primary);
    }
  </style>
`;

export default {
  title: 'Colour/<palette-scope>',
  component: 'palette-scope',
  parameters: { frame: 'content' },
  args: { algorithm: 'vibrant' },
  argTypes: { algorithm: radios('vibrant', 'android') },
};

/** Pick another photo, and the colours ease over to it. */
export const Card = {
  args: { photo: 'fig', scheme: '' },
  argTypes: { photo: photoControl, scheme: schemeControl },
  render: (args) => cards(card(args, 'Photo of the day')),
};

/** Each card has a palette of its own. */
export const Gallery = {
  args: { scheme: '' },
  argTypes: { scheme: schemeControl },
  render: (args) =>
    cards(Object.entries(TITLES).map(([photo, title]) => card({ ...args, photo }, title))),
};

/** `scheme` chooses which of Material's schemes turns the photo's colour into a theme. */
export const Schemes = {
  args: { photo: 'fig' },
  argTypes: { photo: photoControl },
  render: (args) => cards(SCHEMES.map((scheme) => card({ ...args, scheme }, scheme))),
};
