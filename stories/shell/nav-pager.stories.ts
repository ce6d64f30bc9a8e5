import { html } from '../../.storybook/examples/snippet.js';
import { frameWidth, radios, select } from '../shared/controls.js';
import { photo, places } from '../shared/places.js';

const DAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

export default {
  title: 'Shell/<nav-pager>',
  component: 'nav-pager',
  parameters: { state: ['value'] },
};

/** Press a tab, or swipe between the pages. Scroll down the photos, and the tabs stay in view. */
export const UnderAPhoto = {
  name: 'Swipeable tabs under a photo',
  args: { value: 'about' },
  argTypes: { value: radios('about', 'photos', 'notes') },
  render: ({ value }) => html`
    <nav-app-bar></nav-app-bar>
    <nav-host>
      <nav-destination route="/" args="tab: string?" label="Picos de Europa">
        <img src="photos/picos-de-europa.jpg" alt="" height="180" />
        <nav-pager arg="tab" value=${value} label="Place">
          <section data-page="about" data-label="About">
            <p class="text">A range of limestone peaks, in sight of the sea.</p>
          </section>
          <section data-page="photos" data-label="Photos">
            <div class="grid">${places(8).map(photo)}</div>
          </section>
          <section data-page="notes" data-label="Notes">
            <p class="text">Come back in October.</p>
          </section>
        </nav-pager>
      </nav-destination>
    </nav-host>
  `,
};

/** Tabs that do not fit can be scrolled. A pager also works without a host, as it does here. */
export const ManyTabs = {
  name: 'Many tabs',
  args: { value: 'Thursday', width: 390 },
  argTypes: { value: select(...DAYS), width: frameWidth },
  render: ({ value }) => html`
    <nav-pager value=${value} label="Days">
      ${DAYS.map(
        (day) => html`<section data-page=${day}><p class="text">No walks on ${day}.</p></section>`,
      )}
    </nav-pager>
  `,
};
