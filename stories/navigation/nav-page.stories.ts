import { html } from '../../.storybook/examples/snippet.js';
import { radios } from '../shared/controls.js';

export default { title: 'Navigation/<nav-page>', component: 'nav-page' };

/**
 * Each screen is a static HTML file with a `<nav-page>` in it, which the host fetches. The files are
 * in `.storybook/public/site`. Open a photo, and then press the button for its credits.
 */
export const StaticSite = {
  args: { presentation: 'sheet' },
  argTypes: {
    presentation: {
      ...radios('screen', 'dialog', 'sheet'),
      description: 'How the page of credits is shown.',
    },
  },
  render: ({ presentation }) => html`
    <nav-app-bar></nav-app-bar>
    <!-- This page is not part of the site, so history="memory" leaves its address alone.
         In the site's own layout, leave out history and start. -->
    <nav-host history="memory" base="./site" start="/places.html">
      <nav-destination route="/*path" fetch></nav-destination>
      <nav-destination route="/credits.html" fetch presentation=${presentation}></nav-destination>
    </nav-host>
    <script type="module">
      // The fetched pages use these tags.
      import 'segue-elements/container-transform.js';
      import 'segue-elements/nav-page.js';
    </script>
    <style>
      nav-page img {
        display: block;
        width: 100%;
        object-fit: cover;
      }
      nav-page :is(p, container-transform) {
        margin: 16px;
      }
      container-transform {
        overflow: clip;
        border-radius: 12px;
      }
    </style>
  `,
};
