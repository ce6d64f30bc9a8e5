import { mapRgb, type Rgb } from '../../../support/rgb.js';

/**
 * Rounds to a 32-bit float. Android calculates in those, and their rounding decides which side of a
 * limit a colour falls on, so every intermediate result has to be rounded as well.
 */
export const float32 = Math.fround;

/** A hue in degrees, and a saturation and a lightness from 0 to 1. */
export type Hsl = [hue: number, saturation: number, lightness: number];

const DEGREES_PER_SECTOR = 60;

/** Converts a colour to HSL, with the same result as Android to the last bit. */
export function toHsl(rgb: Rgb): Hsl {
  const [red, green, blue] = mapRgb(rgb, (channel) => float32(channel / 255));
  const max = Math.max(red, green, blue);
  const min = Math.min(red, green, blue);
  const range = float32(max - min);
  const lightness = float32(max + min) / 2;
  if (range === 0) return [0, 0, lightness];

  // The hue circle has six sectors. Red is at 0, green at 2 and blue at 4.
  const offsetOf = (difference: number) => float32(float32(difference) / range);
  let sector: number;
  if (max === red) sector = offsetOf(green - blue);
  else if (max === green) sector = float32(offsetOf(blue - red) + 2);
  else sector = float32(offsetOf(red - green) + 4);
  const hue = float32(sector * DEGREES_PER_SECTOR);

  const maxRange = float32(1 - Math.abs(float32(2 * lightness - 1)));
  const saturation = Math.min(1, float32(range / maxRange));
  return [hue < 0 ? float32(hue + 360) : hue, saturation, lightness];
}
