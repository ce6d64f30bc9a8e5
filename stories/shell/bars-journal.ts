import { html, unlessDefault } from '../../.storybook/examples/snippet.js';
import { hero, placeGrid } from '../shared/places.js';

/** The destination `/`, which shows `count` photos. `actions` go in its app bar. */
export const listScreen = ({
  count = 4,
  appBar = 'shown',
  subtitle = '',
  hideOnScroll = [],
  actions = undefined,
} = {}) => html`
  <nav-destination
    route="/"
    label="Places"
    subtitle=${subtitle}
    app-bar=${unlessDefault(appBar, 'shown')}
    hide-on-scroll=${hideOnScroll.join(' ')}
  >
    ${actions} ${placeGrid(count)}
  </nav-destination>
`;

/** The destination of one place. With `isLong` it scrolls, which some kinds of bar respond to. */
export const placeScreen = ({
  appBar = 'shown',
  presentation = '',
  isLong = false,
  actions = undefined,
} = {}) => html`
  <nav-destination
    route="/places/:name"
    parent="/"
    label="Place"
    presentation=${presentation}
    app-bar=${unlessDefault(appBar, 'shown')}
  >
    <template>
      ${actions} ${hero('[[name]]')}
      <p class="text" style=${isLong && 'height: 100vh'}>The app bar follows the screen.</p>
    </template>
  </nav-destination>
`;

/** A tab with one screen, which says `text`. */
export const simpleTab = ({ route, label, icon, badge = '', text }) => html`
  <nav-graph tab route=${route} label=${label} icon=${icon} badge=${badge}>
    <nav-destination route=${route} label=${label}><p class="text">${text}</p></nav-destination>
  </nav-graph>
`;

/** An app with both bars. `screens` are the destinations of its first tab. */
export const tabbedApp = (screens: unknown, { layout = 'auto', badge = '' } = {}) => html`
  <nav-app-bar></nav-app-bar>
  <nav-host>
    <nav-graph tab route="/places" start="/" label="Places" icon="photo">${screens}</nav-graph>
    ${simpleTab({ route: '/search', label: 'Search', icon: 'search', text: 'Each tab keeps its own stack.' })}
    ${simpleTab({ route: '/saved', label: 'Saved', icon: 'favorite', badge, text: 'Nothing is saved yet.' })}
  </nav-host>
  <nav-bar layout=${unlessDefault(layout, 'auto')}></nav-bar>
`;
