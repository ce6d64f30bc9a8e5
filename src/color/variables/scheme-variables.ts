// Solves the exact colour roles of Material 3's dynamic schemes, which CSS can only come close to.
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
import { colorRoles } from '../../theme/roles.js';
import { nextTask } from '../async.js';
import type { Palette, SchemeName } from '../types.js';
import { chooseAccent } from './accent.js';

/** A whole scheme takes tens of milliseconds to solve. This many roles leave time for a frame. */
const ROLES_PER_TASK = 6;

const NORMAL_CONTRAST = 0;
const HIGH_CONTRAST = 1;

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

/** One scheme at one level of contrast. */
interface SchemePair {
  light: DynamicScheme;
  dark: DynamicScheme;
}

/** Solved schemes are kept because a card and its detail screen want the same one. */
const solvedSchemes = new WeakMap<Palette, Map<SchemeName, Declarations>>();

/** The `--md-sys-color-…` variables of a scheme, or `undefined` until `solveScheme` has run. */
export function solvedScheme(palette: Palette, name: SchemeName): Declarations | undefined {
  // An image with no colours has nothing to solve.
  return palette.dominant ? solvedSchemes.get(palette)?.get(name) : {};
}

/** Solves every role for light and dark and for both levels of contrast, so that CSS can choose. */
export async function solveScheme(palette: Palette, name: SchemeName): Promise<void> {
  if (!palette.dominant || solvedScheme(palette, name)) return;
  const accent = chooseAccent(palette);
  const seed = Hct.fromInt(argbFromHex((accent ?? palette.dominant).hex));
  // Most schemes give any seed a strong hue, which a grey image does not have.
  const schemeName = accent ? name : 'monochrome';
  const normal = await createSchemePair(schemeName, seed, NORMAL_CONTRAST);
  const high = await createSchemePair(schemeName, seed, HIGH_CONTRAST);

  const variables: Declarations = {};
  for (const [index, role] of Object.keys(colorRoles()).entries()) {
    if (index % ROLES_PER_TASK === 0) await nextTask();
    variables[`--md-sys-color-${role}`] = mixByContrast(
      roleColor(normal, role),
      roleColor(high, role),
    );
  }

  const schemes = solvedSchemes.get(palette) ?? new Map<SchemeName, Declarations>();
  schemes.set(name, variables);
  solvedSchemes.set(palette, schemes);
}

async function createSchemePair(
  name: SchemeName,
  seed: Hct,
  contrast: number,
): Promise<SchemePair> {
  const create = async (isDark: boolean) => {
    await nextTask();
    return new SCHEMES[name](seed, isDark, contrast);
  };
  return { light: await create(false), dark: await create(true) };
}

function roleColor({ light, dark }: SchemePair, role: string): string {
  // A scheme has a getter for each role, in camel case. `primary` stands for the type of them all.
  const getter = role.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()) as 'primary';
  return `light-dark(${hexFromArgb(light[getter])}, ${hexFromArgb(dark[getter])})`;
}

function mixByContrast(normal: string, high: string): string {
  if (normal === high) return normal;
  return `color-mix(in srgb, ${normal}, ${high} calc(var(--segue-contrast, 0) * 100%))`;
}
