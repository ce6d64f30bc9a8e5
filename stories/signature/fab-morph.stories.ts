import { html, unlessDefault } from '../../.storybook/examples/snippet.js';
import { BUILT_IN_ICONS } from '../../src/icons/built-in.js';
import { radios, select } from '../shared/controls.js';
import { reportActions } from '../shared/report-actions.js';

const STAR = 'M12 2l3 7h7l-5.5 5 2 8-6.5-4.5L5.5 22l2-8L2 9h7z';
const RING = 'M2 12a10 10 0 1 0 20 0 10 10 0 1 0-20 0zm5 0a5 5 0 1 1 10 0 5 5 0 1 1-10 0z';
const ICONS = Object.keys(BUILT_IN_ICONS);
const SIZES = ['small', 'medium', 'large'];
const VARIANTS = ['primary', 'secondary', 'tertiary', 'surface'];
const PAIRS = ['add check', 'add close', 'menu back', 'menu close', 'play pause', 'search close'];

const icons = { from: select(...ICONS), to: select(...ICONS) };
const looks = { size: radios(...SIZES), variant: radios(...VARIANTS) };

export default {
  title: 'Motion/<fab-morph>',
  component: 'fab-morph',
  parameters: { frame: 'content' },
};

const fab = (args, actions?: unknown) => html`
  <fab-morph
    class=${actions && 'corner'}
    ?menu=${actions}
    from=${args.from}
    to=${args.to}
    label=${args.label}
    size=${unlessDefault(args.size, 'medium')}
    variant=${unlessDefault(args.variant, 'primary')}
    ?active=${args.active}
    ?extended=${args.extended}
    ?disabled=${args.disabled}
    ?hidden=${args.hidden}
    >${actions}</fab-morph
  >
`;

const row = (fabs: unknown) => html`
  <div class="buttons">${fabs}</div>
  <style>
    .buttons {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 24px;
      min-height: 96px;
      padding: 12px;
    }
  </style>
`;

/** Press it, and again while it turns. Changes to `hidden` and `extended` are animated too. */
export const PlusToCheck = {
  parameters: { state: ['active'] },
  args: {
    from: 'add',
    to: 'check',
    label: 'Follow',
    size: 'medium',
    variant: 'primary',
    active: false,
    extended: false,
    disabled: false,
    hidden: false,
  },
  argTypes: { ...icons, ...looks },
  render: (args) => row(fab(args)),
};

export const Pairs = {
  args: { size: 'large', variant: 'primary' },
  argTypes: looks,
  render: (args) =>
    row(
      PAIRS.map((pair) => {
        const [from, to] = pair.split(' ');
        return fab({ ...args, from, to, label: `${from} to ${to}` });
      }),
    ),
};

/** `from` and `to` also take SVG path data. Here a star becomes a ring. */
export const AnyTwoPaths = {
  parameters: { state: ['active'] },
  args: { from: STAR, to: RING, active: false },
  render: (args) => row(fab({ ...args, label: 'Star', size: 'large' })),
};

/** The button becomes the menu's close button. Try the arrow keys, and typing a letter. */
export const Menu = {
  parameters: { frame: 'phone', state: ['active'] },
  args: { active: false, size: 'medium', variant: 'primary', extended: false },
  argTypes: looks,
  render: (args) => html`
    <p class="text">Press the button to create something.</p>
    ${fab(
      { ...args, from: 'add', to: 'close', label: 'Create' },
      html`
        <nav-action icon="edit" label="Note"></nav-action>
        <nav-action icon="photo" label="Photo album"></nav-action>
        <nav-action icon="person" label="Contact"></nav-action>
        <nav-action icon="upload" label="Upload" disabled></nav-action>
      `,
    )}
    ${reportActions}
  `,
};

export const SizesAndColours = {
  args: { from: 'add', to: 'check' },
  argTypes: icons,
  render(args) {
    const follow = (look: object) => fab({ ...args, label: 'Follow', ...look });
    return html`
      ${row([...SIZES.map((size) => follow({ size })), follow({ extended: true })])}
      ${row([...VARIANTS.map((variant) => follow({ variant })), follow({ disabled: true })])}
    `;
  },
};

/** These are all the built-in icons. Press one, and it morphs into the icon that `to` names. */
export const Icons = {
  args: { to: 'check' },
  argTypes: { to: icons.to },
  render: ({ to }) =>
    row(ICONS.map((from) => fab({ from, to, label: from, variant: 'surface', extended: true }))),
};
