import type { Rect } from './rect.js';

type Size = Pick<Rect, 'width' | 'height'>;

/** A computed length or percentage, or a `calc()` of both, as pixels. */
export function resolveLength(value: string, whole: number): number {
  const terms = value.replace(/([+-]) /g, '$1').matchAll(/([+-]?[\d.]+(?:e[+-]?\d+)?)(%|px)/g);
  return [...terms].reduce(
    (sum, [, n, unit]) => sum + Number(n) * (unit === '%' ? whole / 100 : 1),
    0,
  );
}

/** Where `object-fit` and `object-position` draw the whole of a picture, relative to its box. */
export function fitPicture(picture: Size, box: Size, fit: string, position: string): Rect {
  const [across, down] = [box.width / picture.width, box.height / picture.height];
  const contain = Math.min(across, down);
  const scales: Record<string, number> = {
    contain,
    cover: Math.max(across, down),
    none: 1,
    'scale-down': Math.min(contain, 1),
  };
  const width = picture.width * (scales[fit] ?? across);
  const height = picture.height * (scales[fit] ?? down);
  const [x = '50%', y = '50%'] = position.match(/calc\(.*?\)|\S+/g) ?? [];
  return {
    left: resolveLength(x, box.width - width),
    top: resolveLength(y, box.height - height),
    width,
    height,
  };
}
