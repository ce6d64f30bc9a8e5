// A form for choosing an accent and flavours, which writes the CSS and HTML for them.
import '@material/web/button/filled-tonal-button.js';
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { writeSnippet } from '../../shared/write-snippet.js';
import { copyText } from './copy-text.js';
import { SAMPLE_CSS, SAMPLE_IMPORTS, sample } from './theme-sample.js';
import './tools.css';

export const COLORS = ['blue', 'green', 'orange', 'purple', 'red', 'yellow'];

/** The choices of each dimension. The first needs no flavour. */
const DIMENSIONS = {
  colour: ['your accent', ...COLORS],
  shape: ['default', 'rounded', 'square'],
  density: ['default', 'compact'],
  motion: ['default', 'expressive'],
  contrast: ['default', 'high-contrast'],
};

export type Choices = Record<keyof typeof DIMENSIONS | 'accent', string>;

export const INITIAL_CHOICES: Choices = {
  accent: '#00897b',
  colour: 'your accent',
  shape: 'rounded',
  density: 'default',
  motion: 'default',
  contrast: 'default',
};

function themeOf(choices: Choices) {
  const flavors = Object.entries(DIMENSIONS).flatMap(([dimension, [, ...names]]) =>
    names.filter((name) => name === choices[dimension as keyof Choices]),
  );
  return {
    files: ['base', ...flavors].map((name) => `segue-elements/themes/${name}.css`),
    flavor: flavors.join(' '),
    // An accent would win over a colour flavour.
    accent: COLORS.includes(choices.colour) ? '' : `--segue-accent: ${choices.accent};`,
  };
}

/** The chosen theme on a sample, as HTML to paste into a page. */
export function builderSnippet(choices: Choices): string {
  const { flavor, accent } = themeOf(choices);
  return writeSnippet({
    script: SAMPLE_IMPORTS,
    markup: sample('Your theme', flavor && `data-flavor="${flavor}"`),
    css: [accent && `:root { ${accent} }`, SAMPLE_CSS].join('\n').trim(),
  });
}

const copyable = (language: string, code: string) =>
  html`<pre dir="ltr" data-language=${language}>${code}</pre>
    <div class="line">
      <md-filled-tonal-button @click=${({ target }) => copyText(code, target.nextElementSibling)}>
        Copy the ${language}
      </md-filled-tonal-button>
      <output></output>
    </div>`;

export function themeBuilder(choices: Choices, choose: (change: Partial<Choices>) => void) {
  const { files, flavor, accent } = themeOf(choices);
  const imports = files.map((file) => `@import '${file}';`).join('\n');
  const css = accent ? `${imports}\n\n:root {\n  ${accent}\n}` : imports;

  const group = ([dimension, names]: [string, string[]]) =>
    html`<fieldset>
      <legend>${dimension[0].toUpperCase() + dimension.slice(1)}</legend>
      ${names.map(
        (name) =>
          html`<label>
            <input
              type="radio"
              name=${dimension}
              value=${name}
              .checked=${live(name === choices[dimension as keyof Choices])}
              @change=${() => choose({ [dimension]: name })}
            />${name}
          </label>`,
      )}
    </fieldset>`;

  return html`<div
    class="tool builder"
    data-accent
    data-flavor=${flavor || nothing}
    style=${accent}
  >
    <div class="previews">
      ${unsafeHTML(`<style>${SAMPLE_CSS}</style>`)}
      ${unsafeHTML(sample('Light', 'data-theme="light"') + sample('Dark', 'data-theme="dark"'))}
    </div>
    <form>
      <label class="line">
        <input
          type="color"
          .value=${choices.accent}
          @input=${({ target }) => choose({ accent: target.value, colour: INITIAL_CHOICES.colour })}
        />
        Your accent
      </label>
      ${Object.entries(DIMENSIONS).map(group)}
    </form>
    <div>
      ${copyable('CSS', css)}
      ${flavor ? copyable('HTML', `<html data-flavor="${flavor}">`) : nothing}
    </div>
  </div>`;
}
