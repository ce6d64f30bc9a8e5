// The content that examples share.
import { html } from '../../.storybook/examples/snippet.js';

/** The title of each place, by the name of its photo. */
export const TITLES: Record<string, string> = {
  aitzgorri: 'Aitzgorri',
  stream: 'Stream',
  dandelions: 'Dandelions',
  fig: 'Fig',
  brushes: 'Brushes',
  'summit-sunset': 'Summit at sunset',
  'picos-de-europa': 'Picos de Europa',
  'music-room': 'Music room',
  'window-dogs': 'Dogs at a window',
};

/** The names of the first `count` photos. */
export const places = (count: number) => Object.keys(TITLES).slice(0, count);

export const photo = (name: string) => html`<img src="photos/${name}.jpg" alt=${TITLES[name]} />`;

/** A photo across the top of a screen. */
export const hero = (name: string) => html`<img src="photos/${name}.jpg" alt="" height="260" />`;

/** A grid of photos, each of which links to `/places/:name`. */
export const placeGrid = (count: number) => html`
  <div class="grid">
    ${places(count).map((name) => html`<a href="#/places/${name}">${photo(name)}</a>`)}
  </div>
`;

const row = (name: string) => html`
  <a class="row" href="#/places/${name}"><img src="photos/${name}.jpg" alt="" />${TITLES[name]}</a>
`;

/** The destination `/`, with a list whose rows link to `/places/:name`. */
export const placeList = (extra?: unknown) => html`
  <nav-destination route="/" label="Places">
    <div class="text"><h2>Places</h2></div>
    ${places(3).map(row)} ${extra}
  </nav-destination>
`;

export const backButton = html`<button data-route="back">Back</button>`;

export const closeButton = html`<button data-route="back">Close</button>`;

/** The template of one place's screen. `name` is the binding that gives the name of its photo. */
export const placeTemplate = (controls: unknown = backButton, name = '[[name]]') => html`
  <template>
    ${hero(name)}
    <div class="text">
      <h2 class="name">${name}</h2>
      ${controls}
    </div>
  </template>
`;
