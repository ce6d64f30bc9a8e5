import '@material/web/button/filled-button.js';
import { html, nothing, render } from 'lit';
import { live } from 'lit/directives/live.js';
import '../../src/elements/palette-scope/define.js';
import { NAMED_SWATCHES } from '../../src/theme/named-swatches.js';
import { TITLES } from '../shared/places.js';
import { block, writeSnippet } from '../shared/write-snippet.js';
import './tools/color-swatch.js';
import './tools/tools.css';

const SCHEMES = [
  'tonal-spot',
  'vibrant',
  'content',
  'fidelity',
  'expressive',
  'neutral',
  'monochrome',
  'rainbow',
  'fruit-salad',
];
const SWATCHES = NAMED_SWATCHES.map(({ name }) => name);
const ROLES = ['primary', 'secondary', 'tertiary']
  .flatMap((name) => [name, `${name}-container`])
  .concat('surface', 'on-surface');

/**
 * The reader's own photo, and the sample that it replaced. It is kept here because Storybook renders
 * the story afresh whenever the toolbar changes.
 */
let ownPhoto: { url: string; replaces: string } | undefined;

function forgetOwnPhoto() {
  if (ownPhoto) URL.revokeObjectURL(ownPhoto.url);
  ownPhoto = undefined;
}

function showFile(scope: Element, file: File | undefined, replaces: string) {
  if (!file) return;
  forgetOwnPhoto();
  ownPhoto = { url: URL.createObjectURL(file), replaces };
  scope.querySelector('img')!.src = ownPhoto.url;
}

function showOutcome({ currentTarget: scope, palette, error }) {
  const swatches = palette?.swatches.toSorted((a, b) => b.population - a.population) ?? [];
  const stripe = ({ hex, population }) =>
    html`<span title=${hex} style="flex: ${population}; background: ${hex}"></span>`;
  render(swatches.map(stripe), scope.querySelector('.spectrum'));
  scope.querySelector('output').value = error?.message ?? `${swatches.length} colours, by area`;
}

const swatches = (prefix: string, names: string[]) =>
  html`<div class="swatches">
    ${names.map((name) => html`<color-swatch variable="${prefix}${name}">${name}</color-swatch>`)}
  </div>`;

function explorer({ photo, scheme, algorithm }) {
  if (ownPhoto?.replaces !== photo) forgetOwnPhoto();

  function handleDrop(event) {
    event.preventDefault();
    showFile(event.currentTarget, event.dataTransfer.files[0], photo);
  }

  function handleChoice({ target: input }) {
    showFile(input.closest('palette-scope'), input.files[0], photo);
    // An input fires no `change` for the file that it already holds.
    input.value = '';
  }

  return html`<palette-scope
    class="tool explorer"
    scheme=${scheme || nothing}
    algorithm=${algorithm}
    @dragover=${(event) => event.preventDefault()}
    @drop=${handleDrop}
    @palettechange=${showOutcome}
    @paletteerror=${showOutcome}
  >
    <div>
      <img src=${live(ownPhoto?.url ?? `photos/${photo}.jpg`)} alt="The source of these colours" />
      <div class="spectrum"></div>
      <div class="line">
        <md-filled-button @click=${({ target }) => target.nextElementSibling.click()}>
          Choose a photo
        </md-filled-button>
        <input type="file" accept="image/*" hidden @change=${handleChoice} />
        <output></output>
      </div>
    </div>
    <div>
      <h2>Swatches</h2>
      ${swatches('--palette-', SWATCHES)}
      <h2>Roles</h2>
      ${swatches('--md-sys-color-', ROLES)}
    </div>
  </palette-scope>`;
}

/** The code that shows the same swatches in an app, without the explorer's buttons. */
function snippet({ photo, scheme, algorithm }) {
  const attributes = `algorithm="${algorithm}"${scheme ? ` scheme="${scheme}"` : ''}`;
  const swatch = (name: string) =>
    `<p style="background: var(--palette-${name}); color: var(--palette-on-${name})">${name}</p>`;
  return writeSnippet({
    script: "import 'segue-elements/palette-scope.js';\nimport 'segue-elements/themes/base.css';",
    markup: block('palette-scope', attributes, [
      `<img src="photos/${photo}.jpg" alt="" width="320" />`,
      ...SWATCHES.map(swatch),
    ]),
    css: 'palette-scope p { margin: 4px 0; padding: 12px; }',
  });
}

/**
 * See the colours that `<palette-scope>` takes from a photo. Choose a photo of your own, or drop one
 * here. It never leaves the browser. Press a colour to copy its hex value.
 */
export default {
  title: 'Colour/Palette explorer',
  args: { photo: 'brushes', scheme: '', algorithm: 'vibrant' },
  argTypes: {
    photo: { description: 'A sample photo.', control: 'select', options: Object.keys(TITLES) },
    scheme: {
      description: 'The Material scheme that turns the accent into colour roles.',
      control: { type: 'select', labels: { '': 'none: derived in CSS' } },
      options: ['', ...SCHEMES],
    },
    algorithm: {
      description: 'Whether the swatches match those of node-vibrant or of Android.',
      control: 'inline-radio',
      options: ['vibrant', 'android'],
    },
  },
  parameters: { docs: { source: { transform: (_, { args }) => snippet(args) } } },
};

export const Explorer = { render: explorer };
