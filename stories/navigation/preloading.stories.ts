import { html } from '../../.storybook/examples/snippet.js';
import { radios, range } from '../shared/controls.js';
import { backButton, placeList, placeTemplate } from '../shared/places.js';

export default {
  title: 'Navigation/Preloading',
  component: 'nav-host',
  args: { preload: 'intent', wait: 600 },
  argTypes: {
    preload: radios('intent', 'none'),
    wait: { ...range(0, 3000, 50), description: 'How long a place loads, in milliseconds.' },
  },
};

/** Rest the mouse or the focus on a place, and it then opens at once. With `none`, each press waits. */
export const OnIntent = {
  render: ({ preload, wait }) => html`
    <nav-host preload=${preload} progress>
      ${placeList()}
      <nav-destination id="place" route="/places/:name" label="[[name]]">
        ${placeTemplate(backButton, '[[data.name]]')}
      </nav-destination>
    </nav-host>
    <output class="text">Nothing has been loaded yet.</output>
    <script type="module">
      const output = document.querySelector('output');
      document.querySelector('#place').load = async ({ args }) => {
        output.value = \`Loading \${args.name}…\`;
        await new Promise((resolve) => setTimeout(resolve, ${wait}));
        output.value = \`Loaded \${args.name}.\`;
        return { name: args.name };
      };
    </script>
  `,
};
