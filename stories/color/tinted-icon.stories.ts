import { html, nothing } from 'lit';
import '../../src/elements/tinted-icon/define.js';

const STAR = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path d="m12 2 3 6.5 7 .9-5.1 4.9 1.3 7-6.2-3.4-6.2 3.4 1.3-7L2 9.4l7-.9z"/></svg>',
)}`;

export default {
  title: 'Colour/<tinted-icon>',
  component: 'tinted-icon',
  args: { src: STAR, label: 'Starred', color: '#e0457b', size: 64 },
  argTypes: {
    color: { control: 'color' },
    size: { control: { type: 'range', min: 16, max: 192 } },
  },
  render: ({ src, label, color, size }) =>
    html`<tinted-icon
      src=${src}
      label=${label || nothing}
      style="color: ${color}; --tinted-icon-size: ${size}px"
    ></tinted-icon>`,
};

export const Icon = {};

/** One black image, in the colour of the text around it. */
export const InText = {
  render: ({ src }) =>
    html`${['primary', 'tertiary', 'error'].map(
      (role) =>
        html`<p style="color: var(--md-sys-color-${role})">
          <tinted-icon src=${src}></tinted-icon> ${role}
        </p>`,
    )}`,
};
