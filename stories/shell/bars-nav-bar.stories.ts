import { html } from '../../.storybook/examples/snippet.js';
import { frameWidth, radios } from '../shared/controls.js';
import { listScreen, placeScreen, simpleTab, tabbedApp } from './bars-journal.js';

export default { title: 'Shell/<nav-bar>', component: 'nav-bar' };

const render = (args) => tabbedApp([listScreen(), placeScreen()], args);
const badge = { description: 'The `badge` attribute of the last tab.' };

/** The bar has a link for each `<nav-graph tab>`. Drag the width past 600px, and it becomes a rail. */
export const Bar = {
  name: 'Bottom tabs',
  args: { width: 390, badge: '3' },
  argTypes: { width: frameWidth, badge },
  render,
};

/** On a wide screen the tabs move into a rail, unless the bar has `layout="bar"`. */
export const Rail = {
  name: 'Tabs in a rail',
  args: { width: 760, layout: 'auto', badge: '3' },
  argTypes: { width: frameWidth, layout: radios('auto', 'bar'), badge },
  render,
};

/** Both bars follow the `dir` of the page. The toolbar does the same for every example. */
export const RightToLeft = {
  render: () => html`
    ${render({ badge: '1200' })}
    <script type="module">
      document.body.dir = 'rtl';
    </script>
  `,
};

/** Both bars show the plain HTML that a server has put in them, until their host has started. */
export const BeforeTheHostStarts = {
  render: () => html`
    <nav-app-bar><h1 slot="fallback">Places</h1></nav-app-bar>
    <button>Start the host</button>
    <template>
      <nav-host>
        ${simpleTab({ route: '/', label: 'Places', icon: 'photo', text: 'The host has started.' })}
        ${simpleTab({ route: '/saved', label: 'Saved', icon: 'favorite', text: 'Nothing is saved yet.' })}
      </nav-host>
    </template>
    <nav-bar>
      <a href="#/" aria-current="page">Places</a>
      <a href="#/saved">Saved</a>
    </nav-bar>
    <script type="module">
      const button = document.querySelector('button');
      button.addEventListener('click', () => {
        button.replaceWith(document.querySelector('template').content);
      });
    </script>
    <style>
      body {
        display: grid;
        grid-template-rows: auto 1fr auto;
        height: 100dvh;
        margin: 0;
      }
      button {
        place-self: center;
      }
    </style>
  `,
};
