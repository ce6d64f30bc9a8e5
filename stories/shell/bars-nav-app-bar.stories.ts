import { html } from '../../.storybook/examples/snippet.js';
import { frameWidth, radios } from '../shared/controls.js';
import { closeButton, hero, placeGrid } from '../shared/places.js';
import { reportActions } from '../shared/report-actions.js';
import { listScreen, placeScreen, tabbedApp } from './bars-journal.js';

export default { title: 'Shell/<nav-app-bar>', component: 'nav-app-bar' };

const app = (screens: unknown, barContent?: unknown) => html`
  <nav-app-bar>${barContent}</nav-app-bar>
  <nav-host swipe-back>${screens}</nav-host>
`;

const appBarControl = (screen: string, ...kinds: string[]) => ({
  ...radios('shown', 'medium', 'large', ...kinds),
  description: `The \`app-bar\` attribute of the ${screen}.`,
});

/** Actions that do not fit go into the menu. Drag the width to give them room. */
export const Overflow = {
  args: { width: 390 },
  argTypes: { width: frameWidth },
  render() {
    const actions = html`
      <nav-action icon="search" label="Search"></nav-action>
      <nav-action icon="filter" label="Filter"></nav-action>
      <nav-action icon="share" label="Share"></nav-action>
      <nav-action icon="upload" label="Upload" disabled></nav-action>
      <nav-action icon="settings" label="Settings" show="never"></nav-action>
    `;
    return html`${app([listScreen({ actions }), placeScreen()])} ${reportActions}`;
  },
};

/** The Up button appears whenever there is a screen to go up to. */
export const WithUp = {
  parameters: { openAt: '/places/stream' },
  render: () => app([listScreen(), placeScreen()]),
};

/** An action with `place="start"` takes the place of the Up button. */
export const ReplacedUp = {
  parameters: { openAt: '/edit' },
  render: () =>
    app(html`
      <nav-destination route="/" label="Stream">
        <nav-action icon="edit" label="Edit" route="/edit"></nav-action>
        ${hero('stream')}
      </nav-destination>
      <nav-destination route="/edit" parent="/" label="Edit note">
        <nav-action place="start" icon="close" label="Discard" route="up"></nav-action>
        <nav-action label="Save" route="up" show="always"></nav-action>
        <p class="text">Discard stands where the Up button would be.</p>
      </nav-destination>
    `),
};

/** Open a photo. Its screen has `app-bar="hidden"`, so the bar leaves with the transition. */
export const HiddenForOneScreen = {
  render: () =>
    app(html`
      <nav-destination route="/" label="Places">${placeGrid(4)}</nav-destination>
      <nav-destination route="/places/:name" label="Photo" app-bar="hidden">
        <template>
          ${hero('[[name]]')}
          <p class="text">${closeButton}</p>
        </template>
      </nav-destination>
    `),
};

const logo = html`
  <img slot="start" class="logo" src="photos/fig.jpg" alt="Journal" />
  <style>
    .logo {
      width: 32px;
      height: 32px;
      border-radius: 50%;
    }
  </style>
`;

/** Scroll, and the headline gives way to the small title. */
export const Large = {
  args: { appBar: 'large', subtitle: 'Eight photos', hasLogo: true },
  argTypes: {
    appBar: appBarControl('list'),
    subtitle: { description: 'The `subtitle` attribute of the list.' },
    hasLogo: { description: 'Whether the bar has a child with `slot="start"`.' },
  },
  render: ({ appBar, subtitle, hasLogo }) =>
    app([listScreen({ count: 8, appBar, subtitle }), placeScreen()], hasLogo && logo),
};

/** The photo starts under the bar, which fills as you scroll. Try a slow swipe back from the edge. */
export const Overlay = {
  parameters: { openAt: '/places/aitzgorri' },
  args: { appBar: 'overlay' },
  argTypes: { appBar: appBarControl('place', 'overlay') },
  render: ({ appBar }) =>
    app([listScreen({ appBar: 'medium' }), placeScreen({ appBar, isLong: true })]),
};

/** Scroll down, and then up a little. */
export const HideOnScroll = {
  args: { hideOnScroll: ['app-bar', 'nav-bar'] },
  argTypes: {
    hideOnScroll: {
      control: 'inline-check',
      options: ['app-bar', 'nav-bar'],
      description: 'The `hide-on-scroll` attribute of the list.',
    },
  },
  render: ({ hideOnScroll }) => tabbedApp([listScreen({ count: 8, hideOnScroll }), placeScreen()]),
};

/** Each pane has its own title and its own kind of bar. */
export const TwoPanes = {
  parameters: { openAt: '/places/stream' },
  args: { width: 900, listBar: 'large', placeBar: 'overlay' },
  argTypes: {
    width: frameWidth,
    listBar: appBarControl('list'),
    placeBar: appBarControl('place', 'overlay'),
  },
  render: ({ listBar, placeBar }) =>
    app([
      listScreen({ count: 6, appBar: listBar }),
      placeScreen({ appBar: placeBar, presentation: 'detail', isLong: true }),
    ]),
};
