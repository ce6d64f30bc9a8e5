import { rule, type Declarations } from './css-text.js';
import { compactComponentTokens } from './material-web.js';
import { expressiveEasingTokens, IF_LINEAR_EASING, standardEasingTokens } from './motion-tokens.js';
import { elementsWith, flavorSelector } from './selectors.js';
import { shapeTokens, type CornerScale } from './tokens.js';

/**
 * Every sheet starts with this. A flavour then wins over the base theme in any order of loading,
 * and a page's own rules win over both.
 */
export const LAYER_ORDER = '@layer segue.base, segue.flavors;';

/** The accent of each colour flavour. */
const ACCENTS = {
  blue: '#0b74de',
  green: '#2e8b47',
  orange: '#f56a00',
  purple: '#9440d4',
  red: '#d92d33',
  yellow: '#f5c400',
};

const ROUNDED_CORNERS: CornerScale = {
  'extra-small': 12,
  small: 16,
  medium: 24,
  large: 28,
  'extra-large': 40,
  full: 9999,
};

const SQUARE_CORNERS: CornerScale = {
  'extra-small': 0,
  small: 0,
  medium: 0,
  large: 0,
  'extra-large': 0,
  full: 0,
};

/** The flavours that change colours. The base theme derives the roles again on their elements. */
export function colorFlavorNames(): string[] {
  return [...Object.keys(ACCENTS), 'high-contrast'];
}

/**
 * The CSS of each flavour, by name. A flavour sets every variable of its dimension (colour, shape,
 * density, motion or contrast), so that it wholly replaces another one further out.
 */
export function flavors(): Record<string, string> {
  const sheets: Record<string, string> = {};
  const add = (name: string, declarations: Declarations, condition?: string) => {
    const flavor = rule(elementsWith(flavorSelector(name)), declarations);
    sheets[name] = rule('@layer segue.flavors', condition ? rule(condition, flavor) : flavor);
  };

  for (const [name, accent] of Object.entries(ACCENTS)) add(name, { '--segue-accent': accent });
  add('rounded', shapeTokens(ROUNDED_CORNERS));
  add('square', shapeTokens(SQUARE_CORNERS));
  add('compact', { '--segue-density': '-2', ...compactComponentTokens() });
  add('standard', standardEasingTokens(), IF_LINEAR_EASING);
  add('expressive', expressiveEasingTokens(), IF_LINEAR_EASING);
  add('high-contrast', { '--segue-contrast': '1' });
  return sheets;
}
