import { transitions } from 'virtual:api';
import { html, literal } from '../../.storybook/examples/snippet.js';
import { frameWidth, range, select } from '../shared/controls.js';
import { backButton, closeButton, placeList, placeTemplate } from '../shared/places.js';

export default { title: 'Navigation/<nav-host>', component: 'nav-host' };

const transitionControl = select(...transitions);

/** Open a place, and go back. `transition` chooses how one screen gives way to the next. */
export const ListAndDetail = {
  args: { transition: 'shared-axis-x', swipeBack: true },
  argTypes: { transition: transitionControl },
  render: ({ transition, swipeBack }) => html`
    <nav-host transition=${transition} ?swipe-back=${swipeBack}>
      ${placeList()}
      <nav-destination route="/places/:name" label="[[name]]">${placeTemplate()}</nav-destination>
    </nav-host>
  `,
};

/**
 * Drag from the leading edge of the screen, with a finger or the mouse. The screen follows the
 * pointer. Let go early to stay, or past a third of the width to go back.
 */
export const SwipeBack = {
  parameters: { openAt: '/places/stream' },
  name: 'Swipe back',
  args: { swipeBack: true, transition: 'slide' },
  argTypes: { transition: transitionControl },
  render: ({ transition, swipeBack }) => html`
    <nav-host transition=${transition} ?swipe-back=${swipeBack}>
      ${placeList()}
      <nav-destination route="/places/:name" parent="/" label="[[name]]">
        ${placeTemplate([html`<p>Swipe from the edge to go back.</p>`, backButton])}
      </nav-destination>
    </nav-host>
  `,
};

/** Next calls `entry.step()`. Back undoes the steps one at a time, and Up leaves the screen at once. */
export const Steps = {
  parameters: { openAt: '/places/aitzgorri' },
  render: () => html`
    <nav-host>
      ${placeList()}
      <nav-destination route="/places/:name" parent="/" label="[[name]]">
        ${placeTemplate([
          html`<button class="next">Next</button>`,
          backButton,
          html`<button data-route="up">Up</button>`,
        ])}
      </nav-destination>
    </nav-host>
    <script type="module">
      import { entryOf } from 'segue-elements/nav-host.js';

      const names = ['aitzgorri', 'stream', 'dandelions'];
      document.addEventListener('click', ({ target }) => {
        if (!target.matches('.next')) return;
        const entry = entryOf(target);
        const name = names[(names.indexOf(entry.args.name) + 1) % names.length];
        entry.step({ args: { name } });
      });
    </script>
  `,
};

/** `entry.reload()` runs `load` again. The old photo stays until the next one has arrived. */
export const Reload = {
  args: { delay: 600, fails: false },
  argTypes: {
    delay: { ...range(0, 3000, 100), description: 'How long a reload takes, in milliseconds.' },
    fails: { description: 'Whether a reload throws an error.' },
  },
  render: ({ delay, fails }) => html`
    <nav-host>
      <nav-destination route="/" label="Today">
        ${placeTemplate(
          html`<button>Reload</button>
            <p role="status">[[error.cause.message]]</p>`,
          '[[data.name]]',
        )}
      </nav-destination>
    </nav-host>
    <script type="module">
      import { entryOf } from 'segue-elements/nav-host.js';

      const isOffline = ${literal(fails)};
      const destination = document.querySelector('nav-destination');
      destination.load = async ({ data }) => {
        if (!data) return { name: 'stream' };
        await new Promise((resolve) => setTimeout(resolve, ${delay}));
        if (isOffline) throw new Error('You are offline.');
        return { name: data.name === 'stream' ? 'fig' : 'stream' };
      };
      destination.addEventListener('click', ({ target }) => {
        if (target.matches('button')) entryOf(target).reload();
      });
      // The screen shows the error, so the host need not log it.
      document.querySelector('nav-host').addEventListener('naverror', (event) => {
        event.preventDefault();
      });
    </script>
  `,
};

/** The inner host has a stack of its own. It passes a route that it does not know to the outer host. */
export const InsideAnotherHost = {
  args: { transition: 'shared-axis-y' },
  argTypes: { transition: transitionControl },
  render: ({ transition }) => html`
    <nav-host>
      <nav-destination route="/" label="Welcome">
        <div class="text">
          <h2>Welcome</h2>
          <nav-host transition=${transition} style="height: 160px">
            <nav-destination route="/">
              <p>This is the first of two steps.</p>
              <button data-route="/second">Next</button>
            </nav-destination>
            <nav-destination route="/second">
              <p>Finish opens a screen of the outer host.</p>
              ${backButton}
              <button data-route="/done">Finish</button>
            </nav-destination>
          </nav-host>
        </div>
      </nav-destination>
      <nav-destination route="/done" label="Done">
        <div class="text">
          <h2>Done</h2>
          ${backButton}
        </div>
      </nav-destination>
    </nav-host>
  `,
};

/** With `progress`, a bar appears at the top of the host while the next screen loads. */
export const Progress = {
  args: { progress: true, wait: 2000 },
  argTypes: {
    wait: { ...range(0, 5000, 50), description: 'How long a place loads, in milliseconds.' },
  },
  render: ({ progress, wait }) => html`
    <nav-host ?progress=${progress}>
      ${placeList()}
      <nav-destination id="place" route="/places/:name" label="[[name]]">
        ${placeTemplate()}
      </nav-destination>
    </nav-host>
    <script type="module">
      const place = document.querySelector('#place');
      place.load = () => new Promise((resolve) => setTimeout(resolve, ${wait}));
    </script>
  `,
};

/** From a width of 840px, a detail opens beside its list. Until then, its pane shows a placeholder. */
export const TwoPanes = {
  args: { width: 900, hasPlaceholder: true },
  argTypes: {
    width: frameWidth,
    hasPlaceholder: { description: 'Whether the list has a child with `slot="placeholder"`.' },
  },
  render: ({ hasPlaceholder }) => html`
    <nav-host>
      ${placeList(
        hasPlaceholder &&
          html`<p slot="placeholder">Choose a place to see it here.</p>
            <style>
              [slot='placeholder'] {
                display: grid;
                place-content: center;
              }
            </style>`,
      )}
      <nav-destination route="/places/:name" label="[[name]]" presentation="detail">
        ${placeTemplate(closeButton)}
      </nav-destination>
    </nav-host>
    <style>
      .row[aria-current='true'] {
        background: var(--md-sys-color-secondary-container);
      }
    </style>
  `,
};
