// Material 3's colour roles, and the numbers from which each is derived. derived-roles.ts turns them
// into CSS that follows the accent, and static-roles.ts into fixed colours for older browsers.

export const DEFAULT_ACCENT = '#5b5bd6';

/** How a group of roles takes its hue and its OKLCH chroma from the accent. */
export interface TonalPalette {
  /** The fraction of the accent's chroma that it keeps, so that a grey accent stays grey. */
  chromaFactor: number;
  /** The greatest chroma, which only the middle tones reach. */
  maxChroma: number;
  /** Degrees that are added to the accent's hue. */
  hueShift?: number;
  /** A fixed colour that is used in place of the accent. */
  source?: string;
}

/** A Material tone is a CIE L* lightness, from 0 (black) to 100 (white). */
export interface RoleTones {
  normal: number;
  highContrast: number;
}

export interface ColorRole {
  palette: TonalPalette;
  light: RoleTones;
  dark: RoleTones;
}

const PRIMARY: TonalPalette = { chromaFactor: 1, maxChroma: 0.16 };
const SECONDARY: TonalPalette = { chromaFactor: 0.3, maxChroma: 0.04 };
const TERTIARY: TonalPalette = { chromaFactor: 0.7, maxChroma: 0.09, hueShift: 60 };
const ERROR: TonalPalette = { chromaFactor: 1, maxChroma: 0.18, source: '#ba1a1a' };
const NEUTRAL: TonalPalette = { chromaFactor: 0.1, maxChroma: 0.014 };
const NEUTRAL_VARIANT: TonalPalette = { chromaFactor: 0.16, maxChroma: 0.022 };

/** One tone for both levels of contrast, or a tone for each. */
type ToneShorthand = number | [normal: number, highContrast: number];

function expandTones(tones: ToneShorthand): RoleTones {
  const [normal, highContrast] = typeof tones === 'number' ? [tones, tones] : tones;
  return { normal, highContrast };
}

/** Every Material 3 colour role, by its name after `--md-sys-color-`. */
export function colorRoles(): Record<string, ColorRole> {
  const roles: Record<string, ColorRole> = {};
  const add = (name: string, palette: TonalPalette, light: ToneShorthand, dark = light) => {
    roles[name] = { palette, light: expandTones(light), dark: expandTones(dark) };
  };

  const accents = { primary: PRIMARY, secondary: SECONDARY, tertiary: TERTIARY, error: ERROR };
  for (const [name, palette] of Object.entries(accents)) {
    add(name, palette, [palette === TERTIARY ? 36 : 38, 22], [80, 92]);
    add(`on-${name}`, palette, 100, [20, 5]);
    add(`${name}-container`, palette, 90, [30, 26]);
    add(`on-${name}-container`, palette, [22, 5], [90, 99]);
    // Material has no fixed roles for errors.
    if (palette === ERROR) continue;
    add(`${name}-fixed`, palette, 90);
    add(`${name}-fixed-dim`, palette, 80);
    add(`on-${name}-fixed`, palette, [10, 3]);
    add(`on-${name}-fixed-variant`, palette, [28, 12]);
  }
  add('inverse-primary', PRIMARY, [80, 90], [38, 22]);
  add('surface-tint', PRIMARY, 38, 80);

  add('background', NEUTRAL, 98, 6);
  add('on-background', NEUTRAL, [10, 0], [90, 100]);
  add('surface', NEUTRAL, 98, 6);
  add('surface-dim', NEUTRAL, 87, 6);
  add('surface-bright', NEUTRAL, 98, 24);
  add('surface-container-lowest', NEUTRAL, 100, 4);
  add('surface-container-low', NEUTRAL, 96, 10);
  add('surface-container', NEUTRAL, 94, 12);
  add('surface-container-high', NEUTRAL, 92, 17);
  add('surface-container-highest', NEUTRAL, 90, 22);
  add('on-surface', NEUTRAL, [10, 0], [90, 100]);
  add('inverse-surface', NEUTRAL, 20, 90);
  add('inverse-on-surface', NEUTRAL, [95, 100], [20, 0]);
  add('shadow', NEUTRAL, 0);
  add('scrim', NEUTRAL, 0);

  add('surface-variant', NEUTRAL_VARIANT, 90, 30);
  add('on-surface-variant', NEUTRAL_VARIANT, [30, 12], [80, 95]);
  add('outline', NEUTRAL_VARIANT, [48, 20], [60, 90]);
  add('outline-variant', NEUTRAL_VARIANT, [80, 40], [30, 70]);
  return roles;
}

/** The OKLCH lightness of a tone. For greys, it is the cube root of luminance, as CIE L* is. */
export function lightnessAt(tone: number): number {
  return tone === 0 ? 0 : (tone + 16) / 116;
}

/** The greatest chroma at a tone. Screens can show less of it towards black and towards white. */
export function maxChromaAt({ maxChroma }: TonalPalette, tone: number): number {
  const chromaPerTone = 0.0055;
  const limitNearWhite = (100 - tone) * chromaPerTone;
  const limitNearBlack = Math.max(0.04, tone * chromaPerTone - 0.045);
  return Math.min(maxChroma, limitNearWhite, limitNearBlack);
}

/**
 * Dark greens and teals have more luminance than reds of the same OKLCH lightness. To give every
 * hue the same contrast, this is added to the lightness of the colours that are used for text:
 *
 *     chroma * (|hue - BRIGHTEST_HUE| - AVERAGE_HUE_DISTANCE) / HUE_CORRECTION_DIVISOR
 */
export const BRIGHTEST_HUE = 185;
export const AVERAGE_HUE_DISTANCE = 100;
export const HUE_CORRECTION_DIVISOR = 400;

/** Only strong colours in the dark tones of text differ enough by hue to need the correction. */
export function needsHueCorrection({ maxChroma }: TonalPalette, tone: number): boolean {
  return maxChroma > 0.1 && tone > 25 && tone < 50;
}
