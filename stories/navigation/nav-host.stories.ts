import { html, nothing } from 'lit';
import '../../src/elements/nav-host/define.js';
import { entryOf } from '../../src/screens/content/context.js';
import { FRAME, PLACES, TRANSITIONS } from './sample-app.js';

export default {
  title: 'Navigation/<nav-host>',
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

const PHOTOS = ['aitzgorri', 'dandelions', 'stream', 'fig'];

/** Each Next is an `entry.step()`. Back undoes them one at a time, and Up leaves at once. */
export const Steps = {
  render({ transition, swipeBack }) {
    const next = ({ target }) => {
      if (!target.matches('.next')) return;
      const entry = entryOf(target, '/places/:name');
      const name = PHOTOS[(PHOTOS.indexOf(entry.args.name) + 1) % PHOTOS.length];
      entry.step({ args: { name } });
    };
    return html`
      ${FRAME}
      <nav-host
        class="sample"
        history="memory"
        start="/places/aitzgorri"
        transition=${transition}
        ?swipe-back=${swipeBack}
      >
        <nav-destination route="/" label="Places">
          <h2>Places</h2>
          ${PLACES}
        </nav-destination>
        <nav-destination route="/places/:name" parent="/" label="[[name]]" @click=${next}>
          <template>
            <img class="hero" src="photos/[[name]].jpg" alt="" />
            <h2>[[name]]</h2>
            <button class="next">Next</button>
            <button data-route="back">Back</button>
            <button data-route="up">Up</button>
          </template>
        </nav-destination>
      </nav-host>
    `;
  },
};

/** `entry.reload()` runs `load` again, and the old photo stays until the next has come. */
export const Reload = {
  args: { delay: 600, fails: false },
  render({ delay, fails }) {
    async function load({ data }) {
      if (!data) return { name: PHOTOS[0] };
      await new Promise((resolve) => setTimeout(resolve, delay));
      if (fails) throw new Error('You are offline.');
      return { name: PHOTOS[(PHOTOS.indexOf(data.name) + 1) % PHOTOS.length] };
    }
    const reload = ({ target }) => target.matches('button') && entryOf(target).reload();
    return html`
      ${FRAME}
      <nav-host class="sample" history="memory" @naverror=${(event) => event.preventDefault()}>
        <nav-destination route="/" label="Today" .load=${load} @click=${reload}>
          <template>
            <img class="hero" src="photos/[[data.name]].jpg" alt="" />
            <h2>[[data.name]]</h2>
            <button>Reload</button>
            <p role="status">[[error.cause.message]]</p>
          </template>
        </nav-destination>
      </nav-host>
    `;
  },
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

export const Progress = {
  args: { wait: 2000, progressLabel: 'Loading' },
  argTypes: { wait: { control: { type: 'range', min: 0, max: 5000, step: 50 } } },
  render: ({ transition, wait, progressLabel }) => html`
    ${FRAME}
    <nav-host
      class="sample"
      style="overflow: clip"
      history="memory"
      transition=${transition}
      progress
      progress-label=${progressLabel}
    >
      <nav-destination route="/" label="Places">
        <h2>Places</h2>
        ${PLACES}
      </nav-destination>
      <nav-destination
        route="/places/:name"
        label="[[name]]"
        .load=${() => new Promise((resolve) => setTimeout(resolve, wait))}
      >
        <template>
          <img class="hero" src="photos/[[name]].jpg" alt="" />
          <h2>[[name]]</h2>
          <button data-route="back">Back</button>
        </template>
      </nav-destination>
    </nav-host>
  `,
};

export const TwoPanes = {
  args: { width: 900, hasPlaceholder: true },
  argTypes: { width: { control: { type: 'range', min: 320, max: 1200, step: 20 } } },
  render: ({ transition, width, hasPlaceholder }) => html`
    ${FRAME}
    <style>
      .panes .row {
        border-radius: var(--md-sys-shape-corner-extra-large);
        padding-inline: 8px;
      }
      .panes .row[aria-current='true'] {
        background: var(--md-sys-color-secondary-container);
        color: var(--md-sys-color-on-secondary-container);
      }
      .panes [slot='placeholder'] {
        display: grid;
        place-content: center;
        color: var(--md-sys-color-on-surface-variant);
      }
    </style>
    <nav-host
      class="sample panes"
      style="width: ${width}px"
      history="memory"
      transition=${transition}
    >
      <nav-destination route="/" label="Places">
        <h2>Places</h2>
        ${PLACES}
        ${hasPlaceholder ? html`<p slot="placeholder">Choose a place to see it here.</p>` : nothing}
      </nav-destination>
      <nav-destination route="/places/:name" label="[[name]]" presentation="detail">
        <template>
          <img class="hero" src="photos/[[name]].jpg" alt="" />
          <h2>[[name]]</h2>
          <button data-route="back">Close</button>
        </template>
      </nav-destination>
    </nav-host>
  `,
};
