// Exact Material 3 roles. This loads only for a scope that has a `scheme`.
import {
  argbFromHex,
  Hct,
  hexFromArgb,
  SchemeContent,
  SchemeExpressive,
  SchemeFidelity,
  SchemeFruitSalad,
  SchemeMonochrome,
  SchemeNeutral,
  SchemeRainbow,
  SchemeTonalSpot,
  SchemeVibrant,
  type DynamicScheme,
} from '@material/material-color-utilities';
import { accentOf } from './palette-colors.js';
import type { Declarations } from './theme/css-text.js';
import { roles } from './theme/roles.js';
import type { Palette, SchemeName } from './types.js';

const SCHEMES: Record<SchemeName, typeof SchemeNeutral> = {
  'tonal-spot': SchemeTonalSpot,
  vibrant: SchemeVibrant,
  content: SchemeContent,
  fidelity: SchemeFidelity,
  expressive: SchemeExpressive,
  neutral: SchemeNeutral,
  monochrome: SchemeMonochrome,
  rainbow: SchemeRainbow,
  'fruit-salad': SchemeFruitSalad,
};

/** A scheme takes milliseconds to solve, and a card and its detail screen want the same one. */
const solved = new WeakMap<Palette, Partial<Record<SchemeName, Declarations>>>();

/** Every role, for light and dark and for both levels of contrast, so that CSS can pick. */
export function schemeColors(palette: Palette, name: SchemeName): Declarations {
  if (!palette.dominant) return {};
  const known = solved.get(palette) ?? {};
  solved.set(palette, known);
  const accent = accentOf(palette);
  // Most schemes give any seed a strong hue, which a grey image does not have.
  return (known[name] ??= solve(accent ? name : 'monochrome', (accent ?? palette.dominant).hex));
}

function solve(name: SchemeName, seed: string): Declarations {
  const source = Hct.fromInt(argbFromHex(seed));
  const [normal, high] = [0, 1].map((contrast) =>
    [false, true].map((isDark) => new SCHEMES[name](source, isDark, contrast)),
  );
  const colors: Declarations = {};
  for (const role of Object.keys(roles())) {
    const key = role.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()) as 'primary';
    const pair = (schemes: DynamicScheme[] = []) =>
      `light-dark(${schemes.map((scheme) => hexFromArgb(scheme[key])).join(', ')})`;
    const [usual, strong] = [pair(normal), pair(high)];
    colors[`--md-sys-color-${role}`] =
      usual === strong
        ? usual
        : `color-mix(in srgb, ${usual}, ${strong} calc(var(--segue-contrast, 0) * 100%))`;
  }
  return colors;
}
