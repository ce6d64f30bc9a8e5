import { html } from '../../.storybook/examples/snippet.js';
import { photo, places } from '../shared/places.js';

export default {
  title: 'Shell/<nav-search>',
  component: 'nav-search',
  args: { placeholder: 'Search your places' },
};

const app = (placeholder: string, presentation = '') => html`
  <nav-app-bar></nav-app-bar>
  <nav-host>
    <nav-destination route="/" label="Places">
      <nav-action icon="search" label="Search" route="/search"></nav-action>
      <p class="text">Press the search button.</p>
    </nav-destination>
    <nav-destination
      id="search"
      route="/search"
      args="q: string?"
      parent="/"
      label="Search"
      presentation=${presentation}
    >
      <nav-search arg="q" label="Search places" placeholder=${placeholder}></nav-search>
      <p class="text" role="status"></p>
      <div class="grid">${places(4).map(photo)}</div>
    </nav-destination>
  </nav-host>
  <script type="module">
    const screen = document.querySelector('#search');
    const photos = [...screen.querySelectorAll('img')];

    // The field keeps its text in the argument q, and each change of q runs load again.
    screen.load = ({ args }) => {
      const query = (args.q ?? '').trim().toLowerCase();
      const found = photos.filter(({ alt }) => alt.toLowerCase().includes(query));
      screen.querySelector('.grid').replaceChildren(...found);
      screen.querySelector('p').textContent = \`\${found.length} of \${photos.length} places\`;
    };
  </script>
`;

/** The field takes the place of the title. Type "fig" to filter the photos. */
export const InTheBar = {
  parameters: { openAt: '/search' },
  render: ({ placeholder }) => app(placeholder),
};

/** A sheet has no bar, so the field is shown where its tag is. */
export const InASheet = {
  name: 'In a sheet',
  render: ({ placeholder }) => app(placeholder, 'sheet'),
};
