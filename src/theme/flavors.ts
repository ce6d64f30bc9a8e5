import { MATERIAL_EASINGS } from '../motion/easing/curves.js';
import { prefixed, rule, type Declarations } from './css-text.js';
import { emphasized, spring } from './motion-tokens.js';
import { shapeTokens } from './tokens.js';

export const ACCENTS = {
  blue: '#0b74de',
  green: '#2e8b47',
  orange: '#f56a00',
  purple: '#9440d4',
  red: '#d92d33',
  yellow: '#f5c400',
};

/** Lets a flavour win over the base in any order of loading, and a page's own rules over both. */
export const LAYERS = '@layer segue.base, segue.flavors;';

export const HAS_LINEAR = '@supports (animation-timing-function: linear(0, 1))';

/** Elements with an attribute, and the host of a shadow root that adopts the theme. */
export const having = (...attributes: string[]): string =>
  `${attributes.join(', ')}, :host(${attributes.length > 1 ? `:is(${attributes.join(', ')})` : attributes.join()})`;

export const flavorAttribute = (name: string): string => `[data-flavor~='${name}' i]`;

const motion = (main: string, decelerate: string) =>
  prefixed('--md-sys-motion-easing-', { emphasized: main, 'emphasized-decelerate': decelerate });

/** `@material/web` has no density scale, so its components are sized one by one. */
function compactComponents(): Declarations {
  const sizes: Declarations = {};
  for (const kind of ['elevated', 'filled', 'filled-tonal', 'outlined', 'text']) {
    sizes[`--md-${kind}-button-container-height`] = '32px';
  }
  for (const kind of ['list', 'menu']) {
    const item = {
      'one-line-container-height': '48px',
      'two-line-container-height': '64px',
      'top-space': '8px',
      'bottom-space': '8px',
    };
    Object.assign(sizes, prefixed(`--md-${kind}-item-`, item));
  }
  const field = { 'top-space': '12px', 'bottom-space': '12px' };
  const labelled = { 'with-label-top-space': '4px', 'with-label-bottom-space': '4px' };
  return {
    ...sizes,
    ...prefixed('--md-outlined-text-field-', field),
    ...prefixed('--md-filled-text-field-', { ...field, ...labelled }),
  };
}

/** The CSS of each flavour, by name. Each sets every variable of its dimension, so that they nest. */
export function flavors(): Record<string, string> {
  const all: Record<string, string> = {};
  const add = (name: string, declarations: Declarations, condition?: string) => {
    const own = rule(having(flavorAttribute(name)), declarations);
    all[name] = rule('@layer segue.flavors', condition ? rule(condition, own) : own);
  };

  for (const [name, accent] of Object.entries(ACCENTS)) add(name, { '--segue-accent': accent });
  add('rounded', shapeTokens(12, 16, 24, 28, 40, 9999));
  add('square', shapeTokens(0, 0, 0, 0, 0, 0));
  add('compact', { '--segue-density': '-2', ...compactComponents() });
  add('standard', motion(emphasized(), MATERIAL_EASINGS['emphasized-decelerate']), HAS_LINEAR);
  // Material's expressive spatial spring, over the durations that these easings usually take.
  add('expressive', motion(spring(380, 0.8, 0.5), spring(380, 0.8, 0.45)), HAS_LINEAR);
  add('high-contrast', { '--segue-contrast': '1' });
  return all;
}
