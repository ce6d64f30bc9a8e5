import { round, type Declarations } from './css-text.js';

export const DEFAULT_ACCENT = '#5b5bd6';

/** What a browser needs in order to derive roles. Early relative colours took `h` as an angle. */
export const CAN_DERIVE = '(color: light-dark(oklch(from red l c calc(h + 1)), red))';

/** How a group of roles takes its colour from the accent. */
export interface Family {
  /** The part of the accent's chroma that it keeps, so that a grey accent stays grey. */
  share: number;
  /** Its greatest chroma, which middle tones reach. */
  most: number;
  /** Degrees from the accent's hue. */
  turn?: number;
  /** Stands in for the accent. */
  origin?: string;
}

/** A Material tone, 0 (black) to 100 (white), and the tone that replaces it in high contrast. */
export type Tone = number | [normal: number, high: number];

export interface Role {
  family: Family;
  light: Tone;
  dark: Tone;
}

const PRIMARY = { share: 1, most: 0.16 };
const SECONDARY = { share: 0.3, most: 0.04 };
const TERTIARY = { share: 0.7, most: 0.09, turn: 60 };
const ERROR = { share: 1, most: 0.18, origin: '#ba1a1a' };
const NEUTRAL = { share: 0.1, most: 0.014 };
const NEUTRAL_VARIANT = { share: 0.16, most: 0.022 };

/** Every Material 3 colour role, by its name after `--md-sys-color-`. */
export function roles(): Record<string, Role> {
  const all: Record<string, Role> = {};
  const add = (name: string, family: Family, light: Tone, dark = light) => {
    all[name] = { family, light, dark };
  };

  const accents = { primary: PRIMARY, secondary: SECONDARY, tertiary: TERTIARY, error: ERROR };
  for (const [name, family] of Object.entries(accents)) {
    add(name, family, [family === TERTIARY ? 36 : 38, 22], [80, 92]);
    add(`on-${name}`, family, 100, [20, 5]);
    add(`${name}-container`, family, 90, [30, 26]);
    add(`on-${name}-container`, family, [22, 5], [90, 99]);
    if (family === ERROR) continue;
    add(`${name}-fixed`, family, 90);
    add(`${name}-fixed-dim`, family, 80);
    add(`on-${name}-fixed`, family, [10, 3]);
    add(`on-${name}-fixed-variant`, family, [28, 12]);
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
  return all;
}

export const normalTone = (tone: Tone): number => (typeof tone === 'number' ? tone : tone[0]);

/** OKLCH lightness. For greys it is linear in tone, which is CIE L*. */
export const lightnessOf = (tone: number): number => (tone && tone + 16) / 116;

/** The greatest chroma at a tone. Screens can show less of it towards black and white. */
export const chromaAt = ({ most }: Family, tone: number): number =>
  Math.min(most, (100 - tone) * 0.0055, Math.max(0.04, tone * 0.0055 - 0.045));

/**
 * Dark greens and teals shine brighter than reds of the same OKLCH lightness. To even out their
 * contrast, text tones gain lightness with their chroma and their distance from this hue.
 */
export const BRIGHTEST_HUE = 185;
export const isEvenedOut = (family: Family, tone: number): boolean =>
  family.most > 0.1 && tone > 25 && tone < 50;

function derive(family: Family, tone: Tone): string {
  if (tone === 0 || tone === 100) return tone ? '#fff' : '#000';
  const { share, turn, origin = `var(--segue-accent, ${DEFAULT_ACCENT})` } = family;
  const normal = normalTone(tone);
  const chroma = `min(${share === 1 ? 'c' : `c * ${share}`}, ${round(chromaAt(family, normal))})`;
  const hue = turn ? `calc(h + ${turn})` : 'h';

  const terms = [String(round(lightnessOf(normal)))];
  if (isEvenedOut(family, normal)) {
    // A cosine would be neater, but WebKit gets that of a channel wrong.
    terms.push(`${chroma} * (max(h - ${BRIGHTEST_HUE}, ${BRIGHTEST_HUE} - h) - 100) / 400`);
  }
  if (typeof tone !== 'number') {
    terms.push(`${round(lightnessOf(tone[1]) - lightnessOf(normal))} * var(--segue-contrast, 0)`);
  }
  const lightness = terms.length > 1 ? `calc(${terms.join(' + ')})` : terms.join();
  return `oklch(from ${origin} ${lightness} ${chroma} ${hue} / 1)`;
}

/** The roles as CSS that derives them from `--segue-accent`, wherever it is declared. */
export function derivedRoles(): Declarations {
  const declarations: Declarations = {};
  for (const [name, { family, light, dark }] of Object.entries(roles())) {
    const [day, night] = [derive(family, light), derive(family, dark)];
    declarations[`--md-sys-color-${name}`] = day === night ? day : `light-dark(${day}, ${night})`;
  }
  return declarations;
}
