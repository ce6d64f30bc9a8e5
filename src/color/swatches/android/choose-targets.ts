import { float, toHsl } from './hsl.js';
import type { CountedColor } from './quantize.js';

type Range = readonly [least: number, ideal: number, most: number];

const LIGHT: Range = [0.55, 0.74, 1];
const NORMAL: Range = [0.3, 0.5, 0.7];
const DARK: Range = [0, 0.26, 0.45];
const VIBRANT: Range = [0.35, 1, 1];
const MUTED: Range = [0, 0.3, 0.4];

const WEIGHTS = { saturation: 0.24, lightness: 0.52, population: 0.24 };

const isWithin = (value: number, [least, , most]: Range) =>
  value >= float(least) && value <= float(most);
const nearness = (value: number, [, ideal]: Range) =>
  float(1 - Math.abs(float(value - float(ideal))));
const weighted = (weight: number, value: number) => float(float(weight) * value);

/** Android's six targets, under node-vibrant's names. Each takes the best colour that is left. */
export function chooseTargets<T extends CountedColor>(colors: T[]) {
  const left = new Set(colors);
  const greatest = Math.max(...colors.map(({ population }) => population));

  function take(saturations: Range, lightnesses: Range): T | null {
    let best: T | null = null;
    let bestScore = -Infinity;
    for (const color of left) {
      const [, saturation, lightness] = toHsl(color.rgb);
      if (!isWithin(saturation, saturations) || !isWithin(lightness, lightnesses)) continue;
      const score = [
        weighted(WEIGHTS.saturation, nearness(saturation, saturations)),
        weighted(WEIGHTS.lightness, nearness(lightness, lightnesses)),
        weighted(WEIGHTS.population, float(color.population / greatest)),
      ].reduce((sum, term) => float(sum + term));
      if (score > bestScore) [best, bestScore] = [color, score];
    }
    if (best) left.delete(best);
    return best;
  }

  // The order matters, since no colour serves twice.
  return {
    LightVibrant: take(VIBRANT, LIGHT),
    Vibrant: take(VIBRANT, NORMAL),
    DarkVibrant: take(VIBRANT, DARK),
    LightMuted: take(MUTED, LIGHT),
    Muted: take(MUTED, NORMAL),
    DarkMuted: take(MUTED, DARK),
  };
}
