import { html } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { useArgs } from 'storybook/preview-api';
import { transition } from '../../src/motion/index.js';
import { block, writeSnippet } from '../shared/write-snippet.js';
import { builderSnippet, COLORS, INITIAL_CHOICES, themeBuilder } from './tools/theme-builder.js';
import { SAMPLE_CSS, SAMPLE_IMPORTS, sample, THEME_IMPORTS } from './tools/theme-sample.js';

/**
 * One CSS variable, `--segue-accent`, gives every colour in light and dark. A flavour changes the
 * colour, shape, density, motion or contrast of a page or a part of it. Neither needs any script.
 */
export default { title: 'Colour/Theme', parameters: { controls: { disable: true } } };

const SAMPLES_CSS = `.samples { display: grid; grid-template-columns: repeat(auto-fit, minmax(250px, 1fr)); gap: 16px; }
${SAMPLE_CSS}`;

/** A story that shows this markup and CSS, and offers the same text to copy. */
const example = (markup: string, css: string, script = SAMPLE_IMPORTS) => ({
  render: () => html`${unsafeHTML(`${markup}<style>${css}</style>`)}`,
  parameters: { docs: { source: { transform: () => writeSnippet({ script, markup, css }) } } },
});

const flavored = (flavor: string) =>
  sample(flavor || 'default', flavor && `data-flavor="${flavor}"`);
const samples = (...flavors: string[]) =>
  example(block('div', 'class="samples"', flavors.map(flavored)), SAMPLES_CSS);

/**
 * Choose an accent and flavours. Then copy the CSS into a style sheet that your bundler reads, and put
 * the attribute on your page's `<html>`.
 */
export const ThemeBuilder = {
  args: INITIAL_CHOICES,
  render: (args) => themeBuilder(args, useArgs()[1]),
  parameters: { docs: { source: { transform: (_, { args }) => builderSnippet(args) } } },
};

/** A colour flavour is a ready-made accent. */
export const Colours = { ...samples(...COLORS) };

/** A shape flavour changes the corner tokens. */
export const Shapes = { ...samples('', 'rounded', 'square') };

/** `compact` makes Material's controls shorter, and sets `--segue-density` for your own spacing. */
export const Density = { ...samples('', 'compact') };

/** `high-contrast` does what the system's setting for more contrast does. */
export const HighContrast = { ...samples('', 'high-contrast') };

/** `--segue-ripple` colours every ripple. Press and hold the button. */
export const Ripple = {
  ...example(sample('A gold ripple', 'data-accent style="--segue-ripple: gold"'), SAMPLE_CSS),
};

/** A motion flavour changes the easing. Tick the box to compare the two. */
export const Motion = {
  ...example(
    block('div', 'class="race"', [
      '<label><input type="checkbox" /> Move</label>',
      '<p data-flavor="standard">standard</p>',
      '<p data-flavor="expressive">expressive</p>',
    ]),
    `.race p {
  position: relative; inset-inline-start: 0; width: 120px; border-radius: 16px;
  line-height: 56px; text-align: center;
  background: var(--md-sys-color-primary); color: var(--md-sys-color-on-primary);
  transition: inset-inline-start 500ms var(--md-sys-motion-easing-emphasized);
}
.race:has(:checked) p { inset-inline-start: calc(90% - 120px); }`,
    THEME_IMPORTS,
  ),
};

/** Flavours of different kinds combine. The second sample changes only the colour that it inherits. */
export const Combined = {
  ...example(
    block('div', 'class="samples" data-flavor="green rounded compact"', [
      sample('green rounded compact'),
      flavored('purple'),
    ]),
    SAMPLES_CSS,
  ),
};

const radio = (flavor: string, index: number) =>
  `<label><input type="radio" name="flavor" value="${flavor}"${index ? '' : ' checked'} /> ${flavor}</label>`;

const flavorPicker = example(
  block('form', 'data-flavor="blue"', [
    block('p', '', ['blue', 'orange rounded', 'green square compact'].map(radio)),
    sample('Tickets'),
  ]),
  SAMPLE_CSS,
  `import { transition } from 'segue-elements/motion';
${SAMPLE_IMPORTS}

document.addEventListener('change', ({ target: { form, name, value } }) => {
  if (name !== 'flavor') return;
  transition(form, () => (form.dataset.flavor = value), undefined, { player: 'view-transition' });
});`,
);

function changeFlavor({ target: { form, name, value } }) {
  if (name !== 'flavor') return;
  transition(form, () => (form.dataset.flavor = value), undefined, { player: 'view-transition' });
}

/** `transition()` fades from the old look to the new one. */
export const AnimatedChange = {
  ...flavorPicker,
  render: () => html`<div @change=${changeFlavor}>${flavorPicker.render()}</div>`,
};
