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
  title: 'Shell/App bar',
  component: 'nav-app-bar',
  render: (args) => journal({ ...args, actions }),
  args: { width: 390, dir: 'ltr' },
  argTypes: sizeControls,
};

/** Actions that do not fit go into the menu. Drag the width to give them room. */
export const Overflow = {};

export const WithUp = { args: { start: '/places/stream' } };

export const ReplacedUp = { args: { start: '/edit' } };

/** Open a place and press its play button: that screen has `app-bar="hidden"`. */
export const HiddenForOneScreen = { args: { start: '/places/fig' } };
