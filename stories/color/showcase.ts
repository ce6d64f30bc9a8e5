import '@material/web/button/filled-button.js';
import '@material/web/button/filled-tonal-button.js';
import '@material/web/button/outlined-button.js';
import { html } from 'lit';

export const PHOTOS = {
  fig: 'A ripe fig',
  brushes: 'Paint brushes',
  'summit-sunset': 'Summit at sunset',
  stream: 'Forest stream',
  dandelions: 'Dandelions',
  'music-room': 'The music room',
  aitzgorri: 'Aitzgorri',
  'picos-de-europa': 'Picos de Europa',
  'window-dogs': 'Dogs at a window',
};

export const photoUrl = (name) => `photos/${name}.jpg`;

export const styles = html`<style>
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(340px, 100%), 1fr));
    gap: 16px;
  }
  .panel {
    display: grid;
    gap: 16px;
    align-content: start;
    padding: calc(24px + var(--segue-density, 0) * 4px);
    border-radius: var(--md-sys-shape-corner-extra-large);
    background: var(--md-sys-color-surface-container);
    color: var(--md-sys-color-on-surface);
    font-size: var(--md-sys-typescale-body-medium-size);
  }
  .panel :is(h2, p),
  .photo :is(h2, p) {
    margin: 0;
  }
  :is(.panel, .photo) h2 {
    font: 400 var(--md-sys-typescale-title-large-size) / 1.3 var(--md-ref-typeface-brand);
  }
  .note {
    padding: 16px;
    border-radius: var(--md-sys-shape-corner-medium);
    background: var(--md-sys-color-primary-container);
    color: var(--md-sys-color-on-primary-container);
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
    align-items: center;
  }
  .photo {
    overflow: hidden;
    border-radius: var(--md-sys-shape-corner-extra-large);
    background: var(--md-sys-color-primary-container);
    color: var(--md-sys-color-on-primary-container);
  }
  .photo img {
    display: block;
    width: 100%;
    aspect-ratio: 16 / 9;
    object-fit: cover;
  }
  .photo .row {
    justify-content: space-between;
    padding: 16px 20px;
  }
  .tiles {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(120px, 1fr));
    gap: 4px;
  }
  .tile {
    display: grid;
    align-content: space-between;
    gap: 12px;
    min-height: 48px;
    padding: 12px;
    border-radius: var(--md-sys-shape-corner-medium);
    font-size: var(--md-sys-typescale-body-small-size);
  }
</style>`;

/** A little of everything that a theme reaches: roles, Material's buttons and native controls. */
export const sample = (title) => html`
  <h2>${title}</h2>
  <p class="note">The night train to Lisbon leaves at 21:40.</p>
  <div class="row">
    <label><input type="checkbox" checked /> Window seat</label>
    <input type="range" aria-label="Legroom" />
  </div>
  <div class="row">
    <md-filled-button>Book</md-filled-button>
    <md-filled-tonal-button>Save</md-filled-tonal-button>
    <md-outlined-button>Share</md-outlined-button>
  </div>
`;

const tile = ([back, front]) =>
  html`<div
    class="tile"
    style="background: var(--md-sys-color-${back}); color: var(--md-sys-color-${front})"
  >
    ${back}
  </div>`;

export const roleTiles = () =>
  html`<div class="tiles">
    ${['primary', 'secondary', 'tertiary', 'error']
      .flatMap((name) => [name, `${name}-container`])
      .map((role) => tile([role, `on-${role}`]))}
    ${['surface', 'surface-container-highest', 'surface-dim'].map((role) => tile([role, 'on-surface']))}
    ${tile(['inverse-surface', 'inverse-on-surface'])}
  </div>`;
