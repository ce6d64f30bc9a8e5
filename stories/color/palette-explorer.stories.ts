import { html, nothing, render } from 'lit';
import '../../src/elements/palette-scope/define.js';
import { PHOTOS, photoUrl, roleTiles, styles } from './showcase.js';

const SCHEMES = ['tonal-spot', 'vibrant', 'content', 'fidelity', 'expressive', 'neutral'];
const SWATCHES = ['vibrant', 'muted']
  .flatMap((name) => [`light-${name}`, name, `dark-${name}`])
  .concat('dominant');

export default {
  title: 'Colour/Palette explorer',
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

function showFile(scope, file) {
  if (!file) return;
  const image = scope.querySelector('img');
  URL.revokeObjectURL(image.src);
  image.src = URL.createObjectURL(file);
}

function onDrop(event) {
  event.preventDefault();
  showFile(event.currentTarget, event.dataTransfer.files[0]);
}

function showOutcome({ currentTarget: scope, palette, error }) {
  const swatches = palette?.swatches.toSorted((a, b) => b.population - a.population) ?? [];
  const stripe = ({ hex, population }) =>
    html`<span title=${hex} style="flex: ${population}; background: ${hex}"></span>`;
  render(swatches.map(stripe), scope.querySelector('.spectrum'));
  scope.querySelector('output').value = error?.message ?? `${swatches.length} swatches, by area`;
}

/** Choose a photo of your own, or drop one here. It never leaves the browser. */
export const Explorer = {
  args: { photo: 'brushes' },
  render: ({ photo, scheme, algorithm }) =>
    html`${styles}
      <style>
        .explorer {
          grid-template-columns: repeat(auto-fit, minmax(min(320px, 100%), 1fr));
          gap: 24px;
        }
        .explorer > div {
          display: grid;
          gap: 12px;
          align-content: start;
        }
        .explorer img {
          width: 100%;
          aspect-ratio: 3 / 2;
          object-fit: cover;
        }
        .explorer :is(img, .spectrum) {
          overflow: hidden;
          border-radius: var(--md-sys-shape-corner-large);
        }
        .spectrum {
          display: flex;
          height: 48px;
        }
      </style>
      <palette-scope
        class="panel explorer"
        scheme=${scheme || nothing}
        algorithm=${algorithm}
        @dragover=${(event) => event.preventDefault()}
        @drop=${onDrop}
        @palettechange=${showOutcome}
        @paletteerror=${showOutcome}
      >
        <div>
          <img src=${photoUrl(photo)} alt="The one being read" />
          <div class="spectrum"></div>
          <div class="row">
            <md-filled-button @click=${({ target }) => target.nextElementSibling.click()}>
              Choose a photo
            </md-filled-button>
            <input
              type="file"
              accept="image/*"
              hidden
              @change=${({ target }) => showFile(target.closest('palette-scope'), target.files[0])}
            />
            <output></output>
          </div>
        </div>
        <div>
          <h2>Swatches</h2>
          <div class="tiles">
            ${SWATCHES.map(
              (name) =>
                html`<div
                  class="tile"
                  style="background: var(--palette-${name}); color: var(--palette-on-${name})"
                >
                  ${name}
                </div>`,
            )}
          </div>
          <h2>Roles</h2>
          ${roleTiles()}
        </div>
      </palette-scope>`,
};
