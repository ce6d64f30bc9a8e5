import { html } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import '../../src/elements/nav-host/define.js';
import { FRAME, PLACES } from './sample-app.js';

export default {
  title: 'Navigation/Preloading',
  component: 'nav-host',
  args: { preload: 'intent', wait: 600 },
  argTypes: {
    preload: { control: 'inline-radio', options: ['intent', 'none'] },
    wait: { control: { type: 'range', min: 0, max: 3000, step: 50 } },
  },
};

/** Rest the mouse or the focus on a place, and it opens at once. With `none`, each press waits. */
export const OnIntent = {
  render({ preload, wait }) {
    const status = createRef();
    const say = (text) => status.value?.replaceChildren(text);
    async function load({ args }) {
      say(`Loading ${args.name}…`);
      await new Promise((resolve) => setTimeout(resolve, wait));
      say(`Loaded ${args.name}.`);
      return { name: args.name };
    }
    return html`
      ${FRAME}
      <nav-host class="sample" style="overflow: clip" history="memory" preload=${preload} progress>
        <nav-destination route="/" label="Places">
          <h2>Places</h2>
          ${PLACES}
        </nav-destination>
        <nav-destination route="/places/:name" label="[[name]]" .load=${load}>
          <template>
            <img class="hero" src="photos/[[data.name]].jpg" alt="" />
            <h2>[[data.name]]</h2>
            <button data-route="back">Back</button>
          </template>
        </nav-destination>
      </nav-host>
      <p role="status" style="margin-inline: 16px" ${ref(status)}></p>
    `;
  },
};
