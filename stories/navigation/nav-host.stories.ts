import { html } from 'lit';
import '../../src/elements/nav-host/define.js';
import { FRAME, PLACES, TRANSITIONS } from './sample-app.js';

export default {
  title: 'Navigation/Host',
  component: 'nav-host',
  args: { transition: 'shared-axis-x', swipeBack: true },
  argTypes: { transition: { control: 'select', options: TRANSITIONS } },
};

export const ListAndDetail = {
  render: ({ transition, swipeBack }) => html`
    ${FRAME}
    <nav-host class="sample" history="memory" transition=${transition} ?swipe-back=${swipeBack}>
      <nav-destination route="/" label="Places">
        <h2>Places</h2>
        ${PLACES}
      </nav-destination>
      <nav-destination route="/places/:name" label="[[name]]">
        <template>
          <img class="hero" src="photos/[[name]].jpg" alt="" />
          <h2>[[name]]</h2>
          <button data-route="back">Back</button>
        </template>
      </nav-destination>
    </nav-host>
  `,
};

export const InsideAnotherHost = {
  render: ({ transition }) => html`
    ${FRAME}
    <nav-host class="sample" history="memory" transition=${transition}>
      <nav-destination route="/" label="Welcome">
        <h2>Welcome</h2>
        <nav-host transition="shared-axis-y" style="height: 160px">
          <nav-destination route="/">
            <p>This part has a stack of its own.</p>
            <button data-route="/second">Next</button>
          </nav-destination>
          <nav-destination route="/second">
            <p>A route that it does not know goes to the host around it.</p>
            <button data-route="back">Back</button>
            <button data-route="/done">Finish</button>
          </nav-destination>
        </nav-host>
      </nav-destination>
      <nav-destination route="/done" label="Done">
        <h2>Done</h2>
        <button data-route="back">Back</button>
      </nav-destination>
    </nav-host>
  `,
};
