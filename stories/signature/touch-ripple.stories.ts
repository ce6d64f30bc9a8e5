import { html } from '../../.storybook/examples/snippet.js';

export default {
  title: 'Motion/<touch-ripple>',
  component: 'touch-ripple',
  parameters: { frame: 'stage' },
  args: { color: '', disabled: false },
  argTypes: { color: { control: 'color', description: 'The value of `--segue-ripple`.' } },
};

const ripple = ({ color, disabled }, id = '') => html`
  <touch-ripple
    for=${id}
    style=${color && `--segue-ripple: ${color}`}
    ?disabled=${disabled}
  ></touch-ripple>
`;

/** The ripple fills its parent, which needs `position: relative`. */
export const OnItsParent = {
  render: (args) => html`
    <button>${ripple(args)} Press and hold</button>
    <style>
      button {
        position: relative;
        width: 100%;
        background: var(--md-sys-color-surface-container-high);
        color: inherit;
        height: 140px;
      }
    </style>
  `,
};

/** The whole button takes the press, and the ripple stays in its circle. */
export const ForAnotherElement = {
  render: (args) => html`
    <button id="control"><span>${ripple(args, 'control')} Press</span></button>
    <style>
      button {
        width: 100%;
        background: var(--md-sys-color-surface-container-high);
        color: inherit;
      }
      span {
        display: inline-grid;
        position: relative;
        place-items: center;
        width: 120px;
        height: 120px;
        border-radius: 50%;
      }
    </style>
  `,
};
