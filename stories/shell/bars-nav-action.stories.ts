import { html, unlessDefault } from '../../.storybook/examples/snippet.js';
import { radios, select } from '../shared/controls.js';
import { hero } from '../shared/places.js';
import { reportActions } from '../shared/report-actions.js';

export default { title: 'Shell/<nav-action>', component: 'nav-action' };

const screenWith = (action: unknown) => html`
  <nav-app-bar></nav-app-bar>
  <nav-host>
    <nav-destination route="/" label="Stream">${action} ${hero('stream')}</nav-destination>
  </nav-host>
`;

/** An action is written inside its screen, and the app bar draws its button. */
export const Icon = {
  args: { icon: 'share', label: 'Share', show: 'if-room', place: 'end', disabled: false },
  argTypes: {
    icon: select('', 'share', 'edit', 'delete', 'close'),
    show: radios('if-room', 'always', 'never'),
    place: radios('end', 'start'),
  },
  render: ({ icon, label, show, place, disabled }) => html`
    ${screenWith(
      html`<nav-action
        icon=${icon}
        label=${label}
        show=${unlessDefault(show, 'if-room')}
        place=${unlessDefault(place, 'end')}
        ?disabled=${disabled}
      ></nav-action>`,
    )}
    ${reportActions}
  `,
};

/** An action without an icon is a text button. */
export const Text = { ...Icon, args: { ...Icon.args, icon: '', label: 'Select' } };

/** `pressed` makes the action a toggle. Your `click` listener changes the value. */
export const Toggle = {
  render: () => html`
    ${screenWith(html`<nav-action icon="favorite-outline" label="Favourite" pressed="false"></nav-action>`)}
    <script type="module">
      const action = document.querySelector('nav-action');
      action.addEventListener('click', () => {
        action.pressed = !action.pressed;
        action.icon = action.pressed ? 'favorite' : 'favorite-outline';
      });
    </script>
  `,
};
