import { MATERIAL_EASINGS } from '../motion/easing/curves.js';
import { MATERIAL_DURATIONS_MS } from '../motion/easing/durations.js';
import { prefixed, type Declarations } from './css-text.js';

/** Size and line height in pixels, weight, and letter spacing in pixels. */
const TYPE_SCALE: Record<string, [number, number, number, number?]> = {
  'display-large': [57, 64, 400],
  'display-medium': [45, 52, 400],
  'display-small': [36, 44, 400],
  'headline-large': [32, 40, 400],
  'headline-medium': [28, 36, 400],
  'headline-small': [24, 32, 400],
  'title-large': [22, 28, 400],
  'title-medium': [16, 24, 500, 0.15],
  'title-small': [14, 20, 500, 0.1],
  'body-large': [16, 24, 400, 0.5],
  'body-medium': [14, 20, 400, 0.25],
  'body-small': [12, 16, 400, 0.4],
  'label-large': [14, 20, 500, 0.1],
  'label-medium': [12, 16, 500, 0.5],
  'label-small': [11, 16, 500, 0.5],
};

const TYPEFACE = 'Roboto, system-ui, sans-serif';

const rem = (pixels: number) => `${pixels / 16}rem`;

export function typeTokens(): Declarations {
  const tokens = prefixed('--md-ref-typeface-', { brand: TYPEFACE, plain: TYPEFACE });
  for (const [style, [size, lineHeight, weight, tracking]] of Object.entries(TYPE_SCALE)) {
    const values = {
      size: rem(size),
      'line-height': rem(lineHeight),
      weight: String(weight),
      ...(tracking && { tracking: rem(tracking) }),
    };
    Object.assign(tokens, prefixed(`--md-sys-typescale-${style}-`, values));
  }
  return tokens;
}

/** Each style's font: the brand typeface for large text, and the plain one for the rest. */
export const fontTokens = (): Declarations =>
  Object.fromEntries(
    Object.entries(TYPE_SCALE).map(([style, [size]]) => [
      `--md-sys-typescale-${style}-font`,
      `var(--md-ref-typeface-${size > 16 ? 'brand' : 'plain'})`,
    ]),
  );

const CORNERS = ['none', 'extra-small', 'small', 'medium', 'large', 'extra-large', 'full'];

/** The corner scale, from its radii in pixels after `none`. */
export const shapeTokens = (...radii: number[]): Declarations =>
  Object.fromEntries(
    CORNERS.map((name, index) => [`--md-sys-shape-corner-${name}`, `${radii[index - 1] ?? 0}px`]),
  );

const shadow = (key: string, ambient: string) =>
  `0 ${key} rgb(0 0 0 / 0.3), 0 ${ambient} rgb(0 0 0 / 0.15)`;

export const elevationTokens = (): Declarations =>
  prefixed('--md-sys-elevation-shadow-', {
    1: shadow('1px 2px', '1px 3px 1px'),
    2: shadow('1px 2px', '2px 6px 2px'),
    3: shadow('1px 3px', '4px 8px 3px'),
    4: shadow('2px 3px', '6px 10px 4px'),
    5: shadow('4px 4px', '8px 12px 6px'),
  });

export const durationTokens = (): Declarations =>
  Object.fromEntries(
    Object.entries(MATERIAL_DURATIONS_MS).map(([name, ms]) => [
      `--md-sys-motion-duration-${name}`,
      `${ms}ms`,
    ]),
  );

export const easingTokens = (): Declarations =>
  prefixed('--md-sys-motion-easing-', {
    ...MATERIAL_EASINGS,
    // The nearest single cubic, for browsers without `linear()`.
    emphasized: MATERIAL_EASINGS.standard,
  });

/** The components of `@material/web`, each with the states that have a ripple colour of their own. */
const RIPPLES: Record<string, string[]> = {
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

/** While `--segue-ripple` is unset these are invalid, so each component keeps its own colour. */
export function rippleTokens(): Declarations {
  const names = Object.entries(RIPPLES)
    .flatMap(([component, states]) => [component, ...states.map((s) => `${component}-${s}`)])
    .map((name) => `--md-${name}-pressed-state-layer-color`);
  return Object.fromEntries(
    ['--md-ripple-pressed-color', ...names].map((name) => [name, 'var(--segue-ripple)']),
  );
}
