// Variables that carry the theme into the components of `@material/web`.
import { prefixed, type Declarations } from './css-text.js';

/** Each component that has a ripple, with its variants and states that have a colour of their own. */
const RIPPLE_STATES: Record<string, string[]> = {
  'assist-chip': [],
  checkbox: ['selected'],
  'elevated-button': [],
  fab: ['branded', 'primary', 'secondary', 'tertiary'],
  'filled-button': [],
  'filled-icon-button': ['toggle', 'toggle-selected'],
  'filled-tonal-button': [],
  'filled-tonal-icon-button': ['toggle', 'toggle-selected'],
  'filter-chip': ['selected'],
  'icon-button': ['selected'],
  'input-chip': ['selected'],
  'list-item': [],
  'menu-item': [],
  'outlined-button': [],
  'outlined-icon-button': ['selected'],
  'primary-tab': ['active'],
  radio: ['selected'],
  'secondary-tab': ['active'],
  slider: [],
  'suggestion-chip': [],
  switch: ['selected'],
  'text-button': [],
};

/**
 * Passes `--segue-ripple` on to every component. While that variable is unset these declarations
 * are invalid, so each component keeps its own colour.
 */
export function rippleTokens(): Declarations {
  const tokens: Declarations = { '--md-ripple-pressed-color': 'var(--segue-ripple)' };
  for (const [component, states] of Object.entries(RIPPLE_STATES)) {
    const names = [component, ...states.map((state) => `${component}-${state}`)];
    for (const name of names) {
      tokens[`--md-${name}-pressed-state-layer-color`] = 'var(--segue-ripple)';
    }
  }
  return tokens;
}

/** The sizes of the compact flavour. `@material/web` has no density scale, so each is listed. */
export function compactComponentTokens(): Declarations {
  const button = { 'container-height': '32px' };
  const item = {
    'one-line-container-height': '48px',
    'two-line-container-height': '64px',
    'top-space': '8px',
    'bottom-space': '8px',
  };
  const field = { 'top-space': '12px', 'bottom-space': '12px' };
  const fieldWithLabel = { 'with-label-top-space': '4px', 'with-label-bottom-space': '4px' };
  const component = (name: string, sizes: Declarations) => prefixed(`--md-${name}-`, sizes);
  return {
    ...component('elevated-button', button),
    ...component('filled-button', button),
    ...component('filled-tonal-button', button),
    ...component('outlined-button', button),
    ...component('text-button', button),
    ...component('list-item', item),
    ...component('menu-item', item),
    ...component('outlined-text-field', field),
    ...component('filled-text-field', { ...field, ...fieldWithLabel }),
  };
}
