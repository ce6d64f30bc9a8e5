import type { Rgb } from '../../../support/rgb.js';

/** Android works in 32-bit floats, and their rounding decides which side of a limit a colour is on. */
export const float = Math.fround;

/** Hue in degrees, then saturation and lightness from 0 to 1. */
export function toHsl(rgb: Rgb): [hue: number, saturation: number, lightness: number] {
  const [r, g, b] = [float(rgb[0] / 255), float(rgb[1] / 255), float(rgb[2] / 255)];
  const [max, min] = [Math.max(r, g, b), Math.min(r, g, b)];
  const range = float(max - min);
  const lightness = float(max + min) / 2;
  if (!range) return [0, 0, lightness];

  const [sector, difference] = max === r ? [0, g - b] : max === g ? [2, b - r] : [4, r - g];
  const hue = float(float(float(float(difference) / range) + sector) * 60);
  const saturation = float(range / float(1 - Math.abs(float(2 * lightness - 1))));
  return [hue < 0 ? float(hue + 360) : hue, Math.min(1, saturation), lightness];
}
