// Chooses the six named swatches as Android's Palette does. It calls each of them a target.
import { float32, toHsl } from './hsl.js';
import type { CountedColor } from './quantize.js';

/** The values of saturation or lightness that a target accepts, and the one that it likes best. */
interface Range {
  min: number;
  ideal: number;
  max: number;
}

interface Target {
  saturation: Range;
  lightness: Range;
}

const LIGHT: Range = { min: 0.55, ideal: 0.74, max: 1 };
const NORMAL: Range = { min: 0.3, ideal: 0.5, max: 0.7 };
const DARK: Range = { min: 0, ideal: 0.26, max: 0.45 };
const VIBRANT: Range = { min: 0.35, ideal: 1, max: 1 };
const MUTED: Range = { min: 0, ideal: 0.3, max: 0.4 };

const WEIGHTS = { saturation: 0.24, lightness: 0.52, population: 0.24 };

type TargetName = 'LightVibrant' | 'Vibrant' | 'DarkVibrant' | 'LightMuted' | 'Muted' | 'DarkMuted';

/** Gives each target the best colour that is left, or `null` if it accepts none of them. */
export function chooseTargets<T extends CountedColor>(colors: T[]): Record<TargetName, T | null> {
  const unused = new Set(colors);
  const maxPopulation = Math.max(...colors.map(({ population }) => population));

  function takeBest(saturation: Range, lightness: Range): T | null {
    let best: T | null = null;
    let bestScore = -Infinity;
    for (const color of unused) {
      const score = scoreOf(color, { saturation, lightness }, maxPopulation);
      if (score > bestScore) {
        best = color;
        bestScore = score;
      }
    }
    if (best) unused.delete(best);
    return best;
  }

  // The names are node-vibrant's. Their order matters, since no colour is used twice.
  return {
    LightVibrant: takeBest(VIBRANT, LIGHT),
    Vibrant: takeBest(VIBRANT, NORMAL),
    DarkVibrant: takeBest(VIBRANT, DARK),
    LightMuted: takeBest(MUTED, LIGHT),
    Muted: takeBest(MUTED, NORMAL),
    DarkMuted: takeBest(MUTED, DARK),
  };
}

/** How well a colour suits a target. One that the target does not accept scores `-Infinity`. */
function scoreOf(color: CountedColor, target: Target, maxPopulation: number): number {
  const [, saturation, lightness] = toHsl(color.rgb);
  if (!isInRange(saturation, target.saturation) || !isInRange(lightness, target.lightness)) {
    return -Infinity;
  }
  const terms = [
    weighted(WEIGHTS.saturation, closenessToIdeal(saturation, target.saturation)),
    weighted(WEIGHTS.lightness, closenessToIdeal(lightness, target.lightness)),
    weighted(WEIGHTS.population, float32(color.population / maxPopulation)),
  ];
  return terms.reduce((sum, term) => float32(sum + term));
}

function isInRange(value: number, { min, max }: Range): boolean {
  return value >= float32(min) && value <= float32(max);
}

function closenessToIdeal(value: number, { ideal }: Range): number {
  return float32(1 - Math.abs(float32(value - float32(ideal))));
}

function weighted(weight: number, value: number): number {
  return float32(float32(weight) * value);
}
