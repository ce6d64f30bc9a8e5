import { html } from 'lit';
import '../../src/elements/nav-host/define.js';
import { FRAME } from './sample-app.js';

export default {
  title: 'Navigation/<nav-graph>',
  component: 'nav-graph',
  args: { start: '/order/basket' },
  argTypes: { start: { control: 'inline-radio', options: ['/order/basket', '/order/pay'] } },
};

/** Paying pops the whole graph, so Back from the thanks goes to the shop. */
export const Wizard = {
  render: ({ start }) => html`
    ${FRAME}
    <nav-host class="sample" history="memory">
      <nav-destination route="/" label="Shop">
        <h2>Shop</h2>
        <button data-route="/order">Check out</button>
      </nav-destination>
      <nav-graph route="/order" start=${start}>
        <nav-destination route="/order/basket" label="Basket">
          <h2>Basket</h2>
          <button data-route="back">Back</button>
          <button data-route="/order/pay">Next</button>
        </nav-destination>
        <nav-destination route="/order/pay" label="Payment">
          <h2>Payment</h2>
          <button data-route="back">Back</button>
          <button data-route="/thanks" data-route-pop-up-to="/order">Pay</button>
        </nav-destination>
      </nav-graph>
      <nav-destination route="/thanks" label="Thank you">
        <h2>Thank you</h2>
        <button data-route="back">Back</button>
      </nav-destination>
    </nav-host>
  `,
};
