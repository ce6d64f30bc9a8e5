import { html } from '../../.storybook/examples/snippet.js';
import { radios } from '../shared/controls.js';
import { backButton, placeList, placeTemplate } from '../shared/places.js';

export default { title: 'Navigation/<nav-graph>', component: 'nav-graph' };

const screen = (route: string, label: string, buttons: unknown) => html`
  <nav-destination route=${route} label=${label}>
    <div class="text">
      <h2>${label}</h2>
      ${buttons}
    </div>
  </nav-destination>
`;

/**
 * Check out opens the graph at its `start`. Pay pops the whole graph, so Back then leads to the shop.
 */
export const Wizard = {
  args: { start: '/order/basket' },
  argTypes: { start: radios('/order/basket', '/order/pay') },
  render: ({ start }) => html`
    <nav-host>
      ${screen('/', 'Shop', html`<button data-route="/order">Check out</button>`)}
      <nav-graph route="/order" start=${start}>
        ${screen('/order/basket', 'Basket', [
          backButton,
          html`<button data-route="/order/pay">Next</button>`,
        ])}
        ${screen('/order/pay', 'Payment', [
          backButton,
          html`<button data-route="/thanks" data-route-pop-up-to="/order">Pay</button>`,
        ])}
      </nav-graph>
      ${screen('/thanks', 'Thank you', backButton)}
    </nav-host>
  `,
};

/** Each tab has its own back stack. Open a place, switch tabs and return: the place is still open. */
export const Tabs = {
  name: 'Tabs with their own stacks',
  args: { label: 'Profile', icon: 'person' },
  argTypes: { icon: radios('person', 'settings', 'favorite') },
  render: ({ label, icon }) => html`
    <nav-host>
      <nav-graph tab route="/places" start="/" label="Places" icon="photo">
        ${placeList()}
        <nav-destination route="/places/:name" label="[[name]]">${placeTemplate()}</nav-destination>
      </nav-graph>
      <nav-graph tab route="/profile" label=${label} icon=${icon}>
        ${screen('/profile', label, html`<label>Name <input /></label>`)}
      </nav-graph>
    </nav-host>
    <nav-bar></nav-bar>
  `,
};
