import { html } from 'lit';
import '../../src/elements/nav-pager/define.js';
import { sizeControls } from './bars-journal.js';
import { photo, PLACES, screenFrame } from './screen-frame.js';

const DAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

export default {
  title: 'Shell/<nav-pager>',
  component: 'nav-pager',
  args: { label: 'Place', width: 390, dir: 'ltr' },
  argTypes: sizeControls,
};

/** The pages have very different heights. Scroll down in one, and swipe to the next and back. */
export const UnderAPhoto = {
  args: { value: 'about' },
  argTypes: { value: { control: 'inline-radio', options: ['about', 'photos', 'notes'] } },
  render: ({ value, label, ...size }) =>
    screenFrame(
      size,
      '/',
      html`<nav-destination route="/" args="tab: string?" label="Picos de Europa">
        <img src="photos/picos-de-europa.jpg" alt="" height="180" />
        <nav-pager arg="tab" value=${value} label=${label}>
          <section data-page="about" data-label="About">
            <p>A range of limestone peaks, in sight of the sea.</p>
          </section>
          <section data-page="photos" data-label="Photos" class="photos">
            ${Object.entries(PLACES).map(photo)}
          </section>
          <section data-page="notes" data-label="Notes">
            ${Array.from({ length: 30 }, (_, index) => html`<p>Day ${index + 1} on the trail</p>`)}
          </section>
        </nav-pager>
      </nav-destination>`,
    ),
};

export const ManyTabs = {
  args: { value: 'Thursday', label: 'Days' },
  argTypes: { value: { control: 'select', options: DAYS } },
  render: ({ value, label, ...size }) =>
    screenFrame(
      size,
      '/',
      html`<nav-destination route="/" label="This week">
        <nav-pager value=${value} label=${label}>
          ${DAYS.map((day) => html`<section data-page=${day}><p>No walks on ${day}.</p></section>`)}
        </nav-pager>
      </nav-destination>`,
    ),
};
