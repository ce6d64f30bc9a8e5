import type { Declarations } from './css-text.js';
import {
  AVERAGE_HUE_DISTANCE,
  BRIGHTEST_HUE,
  colorRoles,
  DEFAULT_ACCENT,
  HUE_CORRECTION_DIVISOR,
  lightnessAt,
  maxChromaAt,
  needsHueCorrection,
  type RoleTones,
  type TonalPalette,
} from './roles.js';

/**
 * The `@supports` condition for derived roles. It adds a number to `h`, which rules out the early
 * versions of relative colours that took `h` as an angle.
 */
export const CAN_DERIVE_ROLES = '(color: light-dark(oklch(from red l c calc(h + 1)), red))';

/** The accent in CSS, also on a page that has no theme. */
export const ACCENT = `var(--segue-accent, ${DEFAULT_ACCENT})`;

/** Every colour role, as CSS that derives it from the `--segue-accent` of the same element. */
export function derivedRoles(): Declarations {
  const declarations: Declarations = {};
  for (const [name, role] of Object.entries(colorRoles())) {
    const light = relativeColor(role.palette, role.light);
    const dark = relativeColor(role.palette, role.dark);
    declarations[`--md-sys-color-${name}`] =
      light === dark ? light : `light-dark(${light}, ${dark})`;
  }
  return declarations;
}

function relativeColor(palette: TonalPalette, tones: RoleTones): string {
  if (tones.normal === 0) return '#000';
  if (tones.normal === 100) return '#fff';

  const { chromaFactor, hueShift, source = ACCENT } = palette;
  const scaledChroma = chromaFactor === 1 ? 'c' : `c * ${chromaFactor}`;
  const chroma = `min(${scaledChroma}, ${round(maxChromaAt(palette, tones.normal))})`;
  const hue = hueShift ? `calc(h + ${hueShift})` : 'h';
  return `oklch(from ${source} ${relativeLightness(palette, tones, chroma)} ${chroma} ${hue} / 1)`;
}

function relativeLightness(palette: TonalPalette, tones: RoleTones, chroma: string): string {
  const lightness = lightnessAt(tones.normal);
  let adjustments = '';
  if (needsHueCorrection(palette, tones.normal)) {
    // A cosine of the hue would be smoother, but WebKit gets the cosine of a colour channel wrong.
    const hueDistance = `max(h - ${BRIGHTEST_HUE}, ${BRIGHTEST_HUE} - h)`;
    adjustments += ` + ${chroma} * (${hueDistance} - ${AVERAGE_HUE_DISTANCE}) / ${HUE_CORRECTION_DIVISOR}`;
  }
  if (tones.highContrast !== tones.normal) {
    const change = lightnessAt(tones.highContrast) - lightness;
    adjustments += ` + ${round(change)} * var(--segue-contrast, 0)`;
  }
  return adjustments ? `calc(${round(lightness)}${adjustments})` : `${round(lightness)}`;
}

function round(value: number): number {
  return Number(value.toFixed(3));
}
