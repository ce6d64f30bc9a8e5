import { html } from '../../.storybook/examples/snippet.js';
import { milliseconds, select } from '../shared/controls.js';
import { backButton, hero } from '../shared/places.js';

export default {
  title: 'Motion/<reveal-panel>',
  component: 'reveal-panel',
  parameters: { state: ['open'] },
  args: { open: false, origin: '', showDuration: 500, hideDuration: 400 },
  argTypes: {
    origin: select('', 'press', 'center', 'top start', 'bottom end', '25% 75%'),
    showDuration: milliseconds,
    hideDuration: milliseconds,
  },
};

/** A photo, with a panel that covers it when it is open. */
const coveredPhoto = (args, opener?: unknown) => html`
  <div class="cover">
    ${hero('summit-sunset')}
    <reveal-panel
      id="note"
      class="text"
      origin=${args.origin}
      show-duration=${args.showDuration}
      hide-duration=${args.hideDuration}
      ?open=${args.open}
      ?close-on-back=${args.closeOnBack}
    >
      <h2>Note</h2>
      <p>Come back in October.</p>
    </reveal-panel>
    ${opener}
  </div>
  <style>
    body {
      margin: 0;
    }
    .cover {
      position: relative;
    }
    reveal-panel {
      position: absolute;
      inset: 0;
      background: var(--md-sys-color-primary);
      color: var(--md-sys-color-on-primary);
    }
  </style>
`;

const fab = html`
  <fab-morph for="note" from="add" to="check" label="Show the note"></fab-morph>
  <style>
    fab-morph {
      position: absolute;
      inset-block-end: -28px;
      inset-inline-end: 16px;
    }
  </style>
`;

/** With no `origin`, the circle starts from the FAB that opened it. Escape closes the panel. */
export const FromAFab = {
  name: 'From a FAB',
  render: (args) => html`
    ${coveredPhoto(args, fab)}
    <div class="text">
      <h2>The summit</h2>
      <p>We set off before it was light, and the cloud sank into the valley behind us.</p>
    </div>
  `,
};

/** Back closes the note first, and only then leaves the screen. Turn `closeOnBack` off to compare. */
export const CloseOnBack = {
  parameters: { openAt: '/summit' },
  name: 'Close on Back',
  args: { closeOnBack: true },
  render: (args) => html`
    <nav-host>
      <nav-destination route="/" label="Places">
        <div class="text">
          <h2>Places</h2>
          <button data-route="/summit">The summit</button>
        </div>
      </nav-destination>
      <nav-destination route="/summit" parent="/" label="The summit">
        ${coveredPhoto(args, fab)}
        <div class="text">
          <h2>The summit</h2>
          ${backButton}
        </div>
      </nav-destination>
    </nav-host>
  `,
};

/** With `origin="press"`, the circle starts where the pointer went down. */
export const FromThePress = {
  args: { origin: 'press' },
  render: (args) => html`
    ${coveredPhoto(args)}
    <div class="text">
      <p>Press anywhere on the photo, or use the button.</p>
      <button>Toggle</button>
    </div>
    <script type="module">
      const panel = document.querySelector('reveal-panel');
      for (const opener of document.querySelectorAll('.cover, button')) {
        opener.addEventListener('click', () => panel.toggle());
      }
    </script>
  `,
};
