// The parts of the examples that animate a change inside one box.
import { html, literal, raw } from '../../.storybook/examples/snippet.js';
import * as motion from '../../src/motion/index.js';
import { photo, places } from '../shared/places.js';

/** Buttons with these labels. Each has its label in lower case as its id. */
export const buttons = (...labels: string[]) =>
  html`<p>${labels.map((label) => html`<button id=${label.toLowerCase()}>${label}</button>`)}</p>`;

export const tiles = (count: number) => places(count).map(photo);

/** A script that imports the functions of `segue-elements/motion` which `code` calls. */
export function motionScript(code: string) {
  const names = Object.keys(motion).filter((name) => RegExp(`(?<![.\\w])${name}\\(`).test(code));
  const imports = `import { ${names.join(', ')} } from 'segue-elements/motion';`;
  return raw(`<script type="module">${imports}\n\n${code}</script>`);
}

/** Writes a value of a control as JavaScript. A value that ends in `)` is already a call. */
const toCode = (value: unknown) => (/^\w+\(.*\)$/.test(`${value}`) ? value : literal(value).text);

/** An object literal of the options that are set, or nothing if none is. */
export function optionsCode(options: object): string {
  const set = Object.entries(options).filter(([, value]) => value && value !== 'default');
  return set.length
    ? `{ ${set.map(([name, value]) => `${name}: ${toCode(value)}`).join(', ')} }`
    : '';
}
