import { html } from 'lit';
import { transition } from '../../src/motion/index.js';
import '../../themes/flavors.css';
import { roleTiles, sample, styles } from './showcase.js';

const COLORS = ['blue', 'green', 'orange', 'purple', 'red', 'yellow'];
const choice = (...options) => ({ control: 'inline-radio', options });

export default { title: 'Colour/Theme' };

const panel = (flavor) =>
  html`<section class="panel" data-flavor=${flavor}>${sample(flavor || 'default')}</section>`;
const panels = (...flavors) =>
  html`${styles}
    <div class="cards">${flavors.map(panel)}</div>`;

/** Every role comes from one variable, in CSS alone. */
export const Accent = {
  args: { accent: '#00897b', ripple: '#ffb300' },
  argTypes: { accent: { control: 'color' }, ripple: { control: 'color' } },
  render: ({ accent, ripple }) =>
    html`${styles}
      <div class="cards" data-accent style="--segue-accent: ${accent}; --segue-ripple: ${ripple}">
        ${['light', 'dark'].map(
          (theme) =>
            html`<section class="panel" data-theme=${theme}>
              ${sample(theme)}${roleTiles()}
            </section>`,
        )}
      </div>`,
};

export const Colours = { render: () => panels(...COLORS) };

export const Shapes = { render: () => panels('', 'rounded', 'square') };

export const Density = { render: () => panels('', 'compact') };

export const HighContrast = { render: () => panels('', 'high-contrast') };

/** Each knob takes its easing from the flavour around it. */
export const Motion = {
  render: () =>
    html`${styles}
      <style>
        .knob {
          position: relative;
          inset-inline-start: 0;
          width: 56px;
          height: 56px;
          border-radius: var(--md-sys-shape-corner-large);
          background: var(--md-sys-color-primary);
          transition: inset-inline-start var(--md-sys-motion-duration-long2)
            var(--md-sys-motion-easing-emphasized);
        }
        .race:has(:checked) .knob {
          inset-inline-start: calc(100% - 56px);
        }
      </style>
      <section class="panel race">
        <label><input type="checkbox" /> Move</label>
        ${['standard', 'expressive'].map(
          (flavor) =>
            html`<h2>${flavor}</h2>
              <div class="knob" data-flavor=${flavor}></div>`,
        )}
      </section>`,
};

/** Flavours of different dimensions combine. The inner panel changes only the colour. */
export const Combined = {
  args: { color: 'green', shape: 'rounded', compact: true, highContrast: false },
  argTypes: { color: choice(...COLORS), shape: choice('rounded', 'square') },
  render: ({ color, shape, compact, highContrast }) => {
    const flavor = [color, shape, compact && 'compact', highContrast && 'high-contrast']
      .filter(Boolean)
      .join(' ');
    return html`${styles}
      <div class="cards" data-flavor=${flavor}>
        <section class="panel">${sample(flavor)}</section>
        ${panel('purple')}
      </div>`;
  },
};

function changeFlavor({ target }) {
  const box = target.closest('.panel');
  const update = () => void (box.dataset.flavor = target.value);
  transition(box, update, undefined, { player: 'view-transition' });
}

/** `transition()` fades from the old look to the new. */
export const AnimatedChange = {
  render: () =>
    html`${styles}
      <section class="panel" data-flavor="blue">
        <div class="row" role="radiogroup" aria-label="Flavour" @change=${changeFlavor}>
          ${['blue', 'orange rounded', 'green square compact'].map(
            (flavor, index) =>
              html`<label>
                <input type="radio" name="flavor" value=${flavor} ?checked=${!index} /> ${flavor}
              </label>`,
          )}
        </div>
        ${sample('Tickets')}
      </section>`,
};
