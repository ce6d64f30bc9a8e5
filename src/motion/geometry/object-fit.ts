import type { Rect, Size } from './rect.js';

/** A signed number, which may have an exponent, and its unit. */
const LENGTH_TERM = /([+-]?[\d.]+(?:e[+-]?\d+)?)(%|px)/g;
/** One of the two values of a computed position. A `calc()` has spaces inside it. */
const POSITION_VALUE = /calc\(.*?\)|\S+/g;

/**
 * Converts a computed length, a percentage, or a `calc()` sum of both to pixels.
 *
 * @param basis The length that 100% stands for.
 */
export function resolveLength(value: string, basis: number): number {
  // Joining each operator to the number after it turns `50% - 4px` into the terms `50%` and `-4px`.
  const terms = value.replace(/([+-]) /g, '$1').matchAll(LENGTH_TERM);
  let pixels = 0;
  for (const [, amount, unit] of terms) {
    pixels += Number(amount) * (unit === '%' ? basis / 100 : 1);
  }
  return pixels;
}

/**
 * Where the whole of a picture is drawn, relative to its box, including any part that is cropped.
 *
 * @param fit A computed `object-fit`.
 * @param position A computed `object-position`.
 */
export function fitPicture(picture: Size, box: Size, fit: string, position: string): Rect {
  const fillScaleX = box.width / picture.width;
  const fillScaleY = box.height / picture.height;
  const containScale = Math.min(fillScaleX, fillScaleY);
  // Every value but `fill` keeps the aspect ratio.
  const uniformScales: Record<string, number> = {
    contain: containScale,
    cover: Math.max(fillScaleX, fillScaleY),
    none: 1,
    'scale-down': Math.min(containScale, 1),
  };
  const width = picture.width * (uniformScales[fit] ?? fillScaleX);
  const height = picture.height * (uniformScales[fit] ?? fillScaleY);
  const [x = '50%', y = '50%'] = position.match(POSITION_VALUE) ?? [];
  return {
    left: resolveLength(x, box.width - width),
    top: resolveLength(y, box.height - height),
    width,
    height,
  };
}
