import { html } from 'lit';
import { journal } from './bars-journal.js';

export default {
  title: 'Shell/<nav-action>',
  component: 'nav-action',
  render: ({ icon, label, show, place, disabled }) =>
    journal({
      actions: html`<nav-action
        icon=${icon}
        label=${label}
        show=${show}
        place=${place}
        ?disabled=${disabled}
      ></nav-action>`,
    }),
  args: { icon: 'share', label: 'Share', show: 'if-room', place: 'end', disabled: false },
  argTypes: {
    show: { control: 'inline-radio', options: ['if-room', 'always', 'never'] },
    place: { control: 'inline-radio', options: ['end', 'start'] },
  },
};

export const Icon = {};

export const Text = { args: { icon: '', label: 'Select' } };

function toggle({ currentTarget: action }) {
  action.pressed = !action.pressed;
  action.icon = action.pressed ? 'favorite' : 'favorite-outline';
}

export const Toggle = {
  render: () =>
    journal({
      actions: html`<nav-action
        icon="favorite-outline"
        label="Favourite"
        pressed="false"
        @click=${toggle}
      ></nav-action>`,
    }),
};
