// Material 3's tokens for type, shape and elevation.
import { prefixed, type Declarations } from './css-text.js';

type TypeStyle = [sizePx: number, lineHeightPx: number, weight: number, trackingPx?: number];

const TYPE_SCALE: Record<string, TypeStyle> = {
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
/** Text above this size is set in the brand typeface, and the rest in the plain one. */
const MAX_PLAIN_SIZE_PX = 16;
const PX_PER_REM = 16;

const toRem = (px: number) => `${px / PX_PER_REM}rem`;

/** The two typefaces, and the metrics of each style. */
export function typeTokens(): Declarations {
  const tokens = prefixed('--md-ref-typeface-', { brand: TYPEFACE, plain: TYPEFACE });
  for (const [style, [size, lineHeight, weight, tracking]] of Object.entries(TYPE_SCALE)) {
    const prefix = `--md-sys-typescale-${style}`;
    tokens[`${prefix}-size`] = toRem(size);
    tokens[`${prefix}-line-height`] = toRem(lineHeight);
    tokens[`${prefix}-weight`] = String(weight);
    if (tracking) tokens[`${prefix}-tracking`] = toRem(tracking);
  }
  return tokens;
}

/**
 * The font of each style. A `var()` is resolved where it is declared, so these are kept apart from
 * the other type tokens, to be declared again wherever a flavour may change a typeface.
 */
export function fontTokens(): Declarations {
  const tokens: Declarations = {};
  for (const [style, [size]] of Object.entries(TYPE_SCALE)) {
    const typeface = size > MAX_PLAIN_SIZE_PX ? 'brand' : 'plain';
    tokens[`--md-sys-typescale-${style}-font`] = `var(--md-ref-typeface-${typeface})`;
  }
  return tokens;
}

const CORNER_SIZES = ['extra-small', 'small', 'medium', 'large', 'extra-large', 'full'] as const;

/** The radius in pixels of each step of the corner scale. */
export type CornerScale = Record<(typeof CORNER_SIZES)[number], number>;

export function shapeTokens(radii: CornerScale): Declarations {
  const tokens: Declarations = { none: '0px' };
  for (const size of CORNER_SIZES) tokens[size] = `${radii[size]}px`;
  return prefixed('--md-sys-shape-corner-', tokens);
}

/** A `box-shadow` for each level: a sharp shadow from the key light, and a soft ambient one. */
export function elevationTokens(): Declarations {
  const shadow = (key: string, ambient: string) =>
    `${key} rgb(0 0 0 / 0.3), ${ambient} rgb(0 0 0 / 0.15)`;
  return prefixed('--md-sys-elevation-shadow-', {
    1: shadow('0 1px 2px', '0 1px 3px 1px'),
    2: shadow('0 1px 2px', '0 2px 6px 2px'),
    3: shadow('0 1px 3px', '0 4px 8px 3px'),
    4: shadow('0 2px 3px', '0 6px 10px 4px'),
    5: shadow('0 4px 4px', '0 8px 12px 6px'),
  });
}
