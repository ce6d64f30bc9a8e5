import { fromOklch, toOklch } from '../support/oklch.js';
import { fromHex, toHex } from '../support/rgb.js';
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
  type TonalPalette,
} from './roles.js';

const DEGREES_PER_RADIAN = 180 / Math.PI;

/** Every colour role of the default accent as a fixed colour, for browsers that cannot derive it. */
export function staticRoles(colorScheme: 'light' | 'dark'): Declarations {
  const declarations: Declarations = {};
  for (const [name, role] of Object.entries(colorRoles())) {
    declarations[`--md-sys-color-${name}`] = colorAt(role.palette, role[colorScheme].normal);
  }
  return declarations;
}

function colorAt(palette: TonalPalette, tone: number): string {
  if (tone === 0) return '#000000';

  const { chromaFactor, hueShift = 0, source = DEFAULT_ACCENT } = palette;
  const [, sourceChroma, sourceHue] = toOklch(fromHex(source));
  const chroma = Math.min(sourceChroma * chromaFactor, maxChromaAt(palette, tone));
  const hueDegrees = (sourceHue * DEGREES_PER_RADIAN + hueShift + 360) % 360;

  let lightness = lightnessAt(tone);
  if (needsHueCorrection(palette, tone)) {
    const hueDistance = Math.abs(hueDegrees - BRIGHTEST_HUE);
    lightness += (chroma * (hueDistance - AVERAGE_HUE_DISTANCE)) / HUE_CORRECTION_DIVISOR;
  }
  return toHex(fromOklch([lightness, chroma, hueDegrees / DEGREES_PER_RADIAN]));
}
