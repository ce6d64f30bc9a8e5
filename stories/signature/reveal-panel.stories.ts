import { html, nothing } from 'lit';
import '../../src/elements/fab-morph/define.js';
import '../../src/elements/nav-host/define.js';
import '../../src/elements/reveal-panel/define.js';
import { phone, photo, STORY } from './phone.js';

const panel = (args, id) =>
  html`<reveal-panel
    id=${id}
    class="text"
    style="position: absolute; inset: 0; background: var(--md-sys-color-primary); color: var(--md-sys-color-on-primary)"
    origin=${args.origin || nothing}
    show-duration=${args.showDuration}
    hide-duration=${args.hideDuration}
    ?open=${args.open}
    ?close-on-back=${args.closeOnBack}
  >
    <h2>Note</h2>
    <textarea aria-label="Note" rows="4">Come back in October.</textarea>
  </reveal-panel>`;

export default {
  title: 'Motion/<reveal-panel>',
  component: 'reveal-panel',
  args: { open: false, origin: '', showDuration: 500, hideDuration: 400 },
  argTypes: {
    origin: {
      control: 'select',
      options: ['', 'press', 'center', 'top start', 'bottom end', '25% 75%'],
    },
    showDuration: { control: { type: 'number', min: 0, step: 50 } },
    hideDuration: { control: { type: 'number', min: 0, step: 50 } },
  },
};

/** With no `origin`, the circle starts from the FAB that opened it. Escape closes it. */
export const FromAFab = {
  name: 'From a FAB',
  render: (args) =>
    phone(
      html`<div style="position: relative">
          ${photo('summit-sunset')}${panel(args, 'fab-note')}
          <fab-morph
            for="fab-note"
            from="add"
            to="check"
            label="Add a note"
            style="position: absolute; inset-inline-end: 16px; bottom: -28px"
          ></fab-morph>
        </div>
        <div class="text">
          <h2>The summit</h2>
          <p>${STORY}</p>
        </div>`,
    ),
};

/** Back closes the note first, and only then leaves the screen. Turn `closeOnBack` off to compare. */
export const CloseOnBack = {
  name: 'Close on Back',
  args: { closeOnBack: true },
  render: (args) =>
    phone(
      html`<nav-host history="memory" start="/summit">
        <nav-destination route="/" label="Places">
          <div class="text">
            <h2>Places</h2>
            <button class="action" data-route="/summit">The summit</button>
          </div>
        </nav-destination>
        <nav-destination route="/summit" parent="/" label="The summit">
          <div style="position: relative">
            ${photo('summit-sunset')}${panel(args, 'back-note')}
            <fab-morph
              for="back-note"
              from="add"
              to="check"
              label="Add a note"
              style="position: absolute; inset-inline-end: 16px; bottom: -28px"
            ></fab-morph>
          </div>
          <div class="text">
            <h2>The summit</h2>
            <p>${STORY}</p>
            <button class="action" data-route="back">Back</button>
          </div>
        </nav-destination>
      </nav-host>`,
    ),
};

export const FromThePress = {
  args: { origin: 'press' },
  render(args) {
    const toggle = ({ target }) => target.closest('.phone').querySelector('reveal-panel').toggle();
    return phone(
      html`<div style="position: relative" @click=${toggle}>
          ${photo('dandelions')}${panel(args, 'press-note')}
        </div>
        <div class="text">
          <p>Press anywhere on the photo.</p>
          <button class="action" @click=${toggle}>Toggle</button>
        </div>`,
    );
  },
};
