import { toOklch } from '../../support/oklch.js';
import { fromHex } from '../../support/rgb.js';
import type { Palette, Swatch } from '../types.js';

/** Below this OKLCH chroma a colour looks grey. */
const GREY_CHROMA = 0.03;
/** An image with no more than this fraction of coloured pixels is grey, with some noise. */
const MAX_NOISE_FRACTION = 0.02;
/** The vibrant swatch is the accent, unless it is duller than this or covers less of the image. */
const MIN_ACCENT_CHROMA = 0.06;
const MIN_ACCENT_FRACTION = 0.001;

/** The swatch from which to derive a theme, or `undefined` if the image is grey. */
export function chooseAccent({ swatches, vibrant }: Palette): Swatch | undefined {
  const pixelCount = totalPopulation(swatches);
  const colored = swatches.filter((swatch) => !isGrey(swatch));
  if (totalPopulation(colored) <= pixelCount * MAX_NOISE_FRACTION) return undefined;

  const isVibrantVisible = vibrant && vibrant.population >= pixelCount * MIN_ACCENT_FRACTION;
  if (isVibrantVisible && chromaOf(vibrant) >= MIN_ACCENT_CHROMA) return vibrant;
  return colored.reduce((best, swatch) => (prominence(swatch) > prominence(best) ? swatch : best));
}

export function isGrey(swatch: Swatch): boolean {
  return chromaOf(swatch) < GREY_CHROMA;
}

/** How much a colour stands out. Its strength counts for much more than its area. */
function prominence(swatch: Swatch): number {
  return chromaOf(swatch) ** 2 * Math.sqrt(swatch.population);
}

function chromaOf({ hex }: Swatch): number {
  const [, chroma] = toOklch(fromHex(hex));
  return chroma;
}

function totalPopulation(swatches: readonly Swatch[]): number {
  return swatches.reduce((total, { population }) => total + population, 0);
}
