import { html, render } from 'lit';
import '../../src/elements/nav-search/define.js';
import { sizeControls } from './bars-journal.js';
import { photo, PLACES, screenFrame } from './screen-frame.js';

function findPlaces({ args }) {
  const query = (args.q ?? '').trim().toLowerCase();
  return Object.entries(PLACES).filter(([, name]) => name.toLowerCase().includes(query));
}

function searchApp({ label, placeholder, presentation, ...size }) {
  const results = (places = []) =>
    html`<nav-search arg="q" label=${label} placeholder=${placeholder}></nav-search>
      <p role="status">${places.length} of ${Object.keys(PLACES).length} places</p>
      <div class="photos" role="group" aria-label="Results" tabindex="0">
        ${places.map(photo)}
      </div>`;
  const mount = (entry, container) => entry.subscribe(() => render(results(entry.data), container));

  return screenFrame(
    size,
    presentation === 'screen' ? '/search' : '/',
    html`<nav-destination route="/" label="Places">
        <nav-action icon="search" label="Search" route="/search"></nav-action>
        <p>Press the search button.</p>
      </nav-destination>
      <nav-destination
        route="/search"
        args="q: string?"
        label="Search"
        parent="/"
        presentation=${presentation}
        .load=${findPlaces}
        .mount=${mount}
      ></nav-destination>`,
  );
}

export default {
  title: 'Shell/<nav-search>',
  component: 'nav-search',
  render: searchApp,
  args: {
    label: 'Search places',
    placeholder: 'Search your places',
    presentation: 'screen',
    width: 390,
    dir: 'ltr',
  },
  argTypes: {
    ...sizeControls,
    presentation: { control: 'inline-radio', options: ['screen', 'dialog', 'sheet'] },
  },
};

export const InTheBar = {};

/** A sheet has no bar, so the field is shown where its tag is. */
export const InASheet = { args: { presentation: 'sheet' } };
