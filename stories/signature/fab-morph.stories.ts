import { html, nothing } from 'lit';
import '../../src/elements/fab-morph/define.js';
import { BUILT_IN_ICONS } from '../../src/icons/built-in.js';
import { choice, phone, STORY } from './phone.js';

const STAR = 'M12 2l3 7h7l-5.5 5 2 8-6.5-4.5L5.5 22l2-8L2 9h7z';
const RING = 'M2 12a10 10 0 1 0 20 0 10 10 0 1 0-20 0zm5 0a5 5 0 1 1 10 0 5 5 0 1 1-10 0z';
const SIZES = ['small', 'medium', 'large'];
const VARIANTS = ['primary', 'secondary', 'tertiary', 'surface'];
const icon = { control: 'select', options: Object.keys(BUILT_IN_ICONS) };

const fab = (args) =>
  html`<fab-morph
    from=${args.from}
    to=${args.to ?? nothing}
    label=${args.label}
    size=${args.size}
    variant=${args.variant}
    ?active=${args.active}
    ?extended=${args.extended}
    ?disabled=${args.disabled}
    ?hidden=${args.hidden}
  ></fab-morph>`;
const row = (content) =>
  html`<div style="display: flex; flex-wrap: wrap; gap: 24px; align-items: center; padding: 16px">
    ${content}
  </div>`;

export default {
  title: 'Motion/<fab-morph>',
  component: 'fab-morph',
  render: (args) => row(fab(args)),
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
  argTypes: { from: icon, to: icon, size: choice(...SIZES), variant: choice(...VARIANTS) },
};

/** Press it again while it turns. `hidden` and `extended` are animated too. */
export const PlusToCheck = {};

export const Pairs = {
  args: { size: 'large' },
  render: (args) =>
    row(
      ['add check', 'add close', 'menu back', 'menu close', 'play pause', 'search close'].map(
        (pair) => {
          const [from, to] = pair.split(' ');
          return fab({ ...args, from, to, label: `${from} to ${to}` });
        },
      ),
    ),
};

/** Ten corners into two circles. */
export const AnyTwoPaths = {
  args: { from: STAR, to: RING, size: 'large' },
  argTypes: { from: { control: 'text' }, to: { control: 'text' } },
};

/** The button becomes the menu's close button. Try the arrow keys, and typing a letter. */
export const Menu = {
  args: { label: 'Create', to: 'close', uploadDisabled: false },
  render: (args) =>
    phone(
      html`<div class="text"><p>${STORY}</p></div>
        <fab-morph
          class="corner"
          menu
          from=${args.from}
          to=${args.to}
          label=${args.label}
          size=${args.size}
          variant=${args.variant}
          ?active=${args.active}
          ?extended=${args.extended}
          ?disabled=${args.disabled}
          ?hidden=${args.hidden}
        >
          <nav-action icon="edit" label="Note"></nav-action>
          <nav-action icon="photo" label="Photo album"></nav-action>
          <nav-action icon="person" label="Contact"></nav-action>
          <nav-action icon="upload" label="Upload" ?disabled=${args.uploadDisabled}></nav-action>
        </fab-morph>`,
    ),
};

export const SizesAndColours = {
  render: (args) =>
    html`${VARIANTS.map((variant) =>
      row([
        ...SIZES.map((size) => fab({ ...args, variant, size })),
        fab({ ...args, variant, extended: true }),
        fab({ ...args, variant, disabled: true }),
      ]),
    )}`,
};

/** Every built-in icon. */
export const Icons = {
  args: { variant: 'surface', extended: true },
  render: (args) =>
    row(icon.options.map((name) => fab({ ...args, from: name, to: undefined, label: name }))),
};
