import { html } from '../../.storybook/examples/snippet.js';
import { range } from '../shared/controls.js';

const STAR =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24'%3E%3Cpath d='m12 2 3 6.5 7 .9-5.1 4.9 1.3 7-6.2-3.4-6.2 3.4 1.3-7L2 9.4l7-.9z'/%3E%3C/svg%3E";

export default {
  title: 'Colour/<tinted-icon>',
  component: 'tinted-icon',
  parameters: { frame: 'stage' },
  args: { src: STAR },
};

/** The image is black. The tag paints its shape in the current `color`. */
export const Icon = {
  args: { label: 'Starred', color: '#e0457b', size: 64 },
  argTypes: {
    color: { control: 'color', description: 'The CSS `color` of the tag.' },
    size: { ...range(16, 192, 1), description: 'The value of `--tinted-icon-size`, in pixels.' },
  },
  render: ({ src, label, color, size }) => html`
    <tinted-icon
      src=${src}
      label=${label}
      style="color: ${color}; --tinted-icon-size: ${size}px"
    ></tinted-icon>
  `,
};

/** One black image, in the colour of the text around it. */
export const InText = {
  render: ({ src }) =>
    html`${['primary', 'tertiary', 'error'].map(
      (role) => html`
        <p style="color: var(--md-sys-color-${role})">
          <tinted-icon src=${src}></tinted-icon> ${role}
        </p>
      `,
    )}`,
};
