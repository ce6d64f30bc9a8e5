// A little of everything that a theme reaches: colour roles, a Material button and a native control.
import '@material/web/button/filled-button.js';
import { block } from '../../shared/write-snippet.js';

export const THEME_IMPORTS = `import 'segue-elements/themes/base.css';
import 'segue-elements/themes/flavors.css';`;

export const SAMPLE_IMPORTS = `import '@material/web/button/filled-button.js';
${THEME_IMPORTS}`;

export const sample = (title: string, attributes = ''): string =>
  block('section', `class="sample" ${attributes}`, [
    `<p>${title}</p>`,
    '<label><input type="checkbox" checked /> Window seat</label>',
    '<md-filled-button>Book</md-filled-button>',
  ]);

export const SAMPLE_CSS = `.sample {
  display: grid; grid-template-columns: 1fr auto; gap: 16px; align-items: center;
  padding: calc(20px + var(--segue-density, 0) * 4px);
  border-radius: var(--md-sys-shape-corner-extra-large);
  background: var(--md-sys-color-surface-container); color: var(--md-sys-color-on-surface);
}
.sample p {
  grid-column: 1 / -1; margin: 0; padding: 16px; border-radius: var(--md-sys-shape-corner-medium);
  background: var(--md-sys-color-primary-container); color: var(--md-sys-color-on-primary-container);
}`;
