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
import type { Declarations } from '../../theme/css-text.js';
import { roles } from '../../theme/roles.js';
import { nextTask } from '../next-task.js';
import type { Palette, SchemeName } from '../types.js';
import { accentOf } from './palette-variables.js';

/** Few enough to leave room for a frame. */
const ROLES_PER_TASK = 6;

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

/** A card and its detail screen want the same scheme, which takes tens of milliseconds to solve. */
const solved = new WeakMap<Palette, Map<SchemeName, Declarations>>();

export const solvedScheme = (palette: Palette, name: SchemeName): Declarations | undefined =>
  palette.dominant ? solved.get(palette)?.get(name) : {};

/** Works out every role, for light and dark and for both levels of contrast, so that CSS can pick. */
export async function solveScheme(palette: Palette, name: SchemeName): Promise<void> {
  if (solvedScheme(palette, name)) return;
  const accent = accentOf(palette);
  const source = Hct.fromInt(argbFromHex((accent ?? palette.dominant!).hex));
  // Most schemes give any seed a strong hue, which a grey image does not have.
  const Scheme = SCHEMES[accent ? name : 'monochrome'];
  const schemes: DynamicScheme[] = [];
  for (const contrast of [0, 1]) {
    for (const isDark of [false, true]) {
      await nextTask();
      schemes.push(new Scheme(source, isDark, contrast));
    }
  }

  const colors: Declarations = {};
  for (const [index, role] of Object.keys(roles()).entries()) {
    if (index % ROLES_PER_TASK === 0) await nextTask();
    const key = role.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()) as 'primary';
    const [light, dark, ...high] = schemes.map((scheme) => hexFromArgb(scheme[key]));
    const [usual, strong] = [`light-dark(${light}, ${dark})`, `light-dark(${high.join(', ')})`];
    colors[`--md-sys-color-${role}`] =
      usual === strong
        ? usual
        : `color-mix(in srgb, ${usual}, ${strong} calc(var(--segue-contrast, 0) * 100%))`;
  }
  solved.set(
    palette,
    (solved.get(palette) ?? new Map<SchemeName, Declarations>()).set(name, colors),
  );
}
