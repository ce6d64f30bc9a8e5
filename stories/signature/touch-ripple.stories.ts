import { html } from 'lit';
import '../../src/elements/touch-ripple/define.js';

const SURFACE =
  'position: relative; width: 280px; height: 140px; border: 0; border-radius: 16px; background: var(--md-sys-color-surface-container-high); color: var(--md-sys-color-on-surface); font: inherit; cursor: pointer';

const ripple = ({ color, disabled }, id = '') =>
  html`<touch-ripple
    for=${id}
    style="--segue-ripple: ${color || 'currentColor'}"
    ?disabled=${disabled}
  ></touch-ripple>`;

export default {
  title: 'Motion/<touch-ripple>',
  component: 'touch-ripple',
  args: { color: '', disabled: false },
  argTypes: { color: { control: 'color' } },
};

export const OnItsParent = {
  render: (args) => html`<button style=${SURFACE}>${ripple(args)}Press and hold</button>`,
};

/** The whole button takes the press, and the ripple stays in its circle. */
export const ForAnotherElement = {
  render: (args) =>
    html`<button id="ripple-control" style=${SURFACE}>
      <span
        style="display: inline-grid; position: relative; place-items: center; width: 96px; height: 96px; border-radius: 50%"
      >
        ${ripple(args, 'ripple-control')}Press
      </span>
    </button>`,
};
