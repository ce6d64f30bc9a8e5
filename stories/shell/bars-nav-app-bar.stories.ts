import { html } from 'lit';
import { journal, sizeControls } from './bars-journal.js';

const actions = html`
  <nav-action icon="search" label="Search" route="/search"></nav-action>
  <nav-action icon="filter" label="Filter"></nav-action>
  <nav-action icon="sort" label="Newest first" pressed></nav-action>
  <nav-action icon="upload" label="Upload" disabled></nav-action>
  <nav-action icon="edit" label="Edit note" route="/edit" show="never"></nav-action>
`;

export default {
  title: 'Shell/<nav-app-bar>',
  component: 'nav-app-bar',
  render: (args) => journal({ ...args, actions }),
  args: {
    width: 390,
    dir: 'ltr',
    listBar: 'shown',
    placeBar: 'shown',
    subtitle: '',
    hideOnScroll: [],
    logo: false,
  },
  argTypes: {
    ...sizeControls,
    listBar: { control: 'inline-radio', options: ['shown', 'medium', 'large'] },
    placeBar: { control: 'inline-radio', options: ['shown', 'medium', 'large', 'overlay'] },
    hideOnScroll: { control: 'inline-check', options: ['app-bar', 'nav-bar'] },
  },
};

/** Actions that do not fit go into the menu. Drag the width to give them room. */
export const Overflow = {};

export const WithUp = { args: { start: '/places/stream' } };

export const ReplacedUp = { args: { start: '/edit' } };

/** Open a place and press its play button: that screen hides both bars. */
export const HiddenForOneScreen = { args: { start: '/places/fig' } };

/** Scroll, and the headline gives way to the small title. */
export const Large = { args: { listBar: 'large', subtitle: 'Eight photos', logo: true } };

/** The photo starts under the bar, which fills as you scroll. Swipe back from the edge, slowly. */
export const Overlay = {
  args: { listBar: 'medium', placeBar: 'overlay', start: '/places/aitzgorri' },
};

/** Scroll down, and then up a little. */
export const HideOnScroll = { args: { hideOnScroll: ['app-bar', 'nav-bar'] } };

/** Each pane has its own title, actions and kind of bar. */
export const TwoPanes = {
  args: {
    width: 960,
    twoPanes: true,
    listBar: 'large',
    placeBar: 'overlay',
    start: '/places/stream',
  },
};
