import { html, unlessDefault } from '../../.storybook/examples/snippet.js';
import { frameWidth, radios } from '../shared/controls.js';
import { hero, placeGrid } from '../shared/places.js';
import { simpleTab } from '../shell/bars-journal.js';

const album = ({ tintBars, scheme, screenTheme }) => html`
  <nav-app-bar></nav-app-bar>
  <nav-host transition="slide" swipe-back>
    <nav-graph tab route="/places" start="/" label="Photos" icon="photo">
      <nav-destination route="/" label="Photos">${placeGrid(4)}</nav-destination>
      <nav-destination
        route="/places/:name"
        parent="/"
        label="Photo"
        presentation="detail"
        data-theme=${unlessDefault(screenTheme, 'inherited')}
      >
        <template>
          <palette-scope ?tint-bars=${tintBars} scheme=${unlessDefault(scheme, 'default')}>
            ${hero('[[name]]')}
            <p class="text">The bars take their colours from this photo.</p>
          </palette-scope>
        </template>
      </nav-destination>
    </nav-graph>
    ${simpleTab({ route: '/search', label: 'Search', icon: 'search', text: 'This tab has no tint.' })}
  </nav-host>
  <nav-bar></nav-bar>
  <style>
    palette-scope {
      color: var(--md-sys-color-on-surface);
    }
  </style>
`;

export default {
  title: 'Colour/Tinted bars',
  component: 'palette-scope',
  render: album,
  args: { tintBars: true, scheme: 'default', screenTheme: 'inherited', width: 390 },
  argTypes: {
    scheme: radios('default', 'vibrant', 'expressive', 'fidelity'),
    screenTheme: {
      ...radios('inherited', 'light', 'dark'),
      description: "The `data-theme` attribute of the photo's screen.",
    },
    width: frameWidth,
  },
};

/** Open a photo, and both bars take its colours. Swipe back from the edge, and they follow the drag. */
export const Album = {};

/** The rail and the list take the colours of the detail beside them. */
export const TwoPanes = {
  parameters: { openAt: '/places/fig' },
  args: { width: 1000 },
};

/** Between a light screen and a dark one, the text of the bars stays legible all the way. */
export const DarkScreen = { args: { screenTheme: 'dark' } };
