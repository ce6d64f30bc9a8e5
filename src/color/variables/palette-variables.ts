import { fromOklch, toOklch } from '../../support/oklch.js';
import { fromHex, toHex } from '../../support/rgb.js';
import type { Declarations } from '../../theme/css-text.js';
import { SWATCH_LOOKS } from '../../theme/named-swatches.js';
import { inkOn } from '../swatches/text-colors.js';
import type { Palette, Swatch } from '../types.js';

/** Below this OKLCH chroma a colour looks grey. */
const GREY_CHROMA = 0.03;
/** An image with a smaller share of coloured pixels than this is grey, with noise. */
const LEAST_COLORED_SHARE = 0.02;
/** The vibrant swatch is the accent unless it is duller than this, or is only a speck. */
const LEAST_ACCENT_CHROMA = 0.06;
const LEAST_ACCENT_SHARE = 0.001;

const oklchOf = ({ hex }: Swatch) => toOklch(fromHex(hex));
const chromaOf = (swatch: Swatch) => oklchOf(swatch)[1];
const populationOf = (swatches: readonly Swatch[]) =>
  swatches.reduce((sum, { population }) => sum + population, 0);

/** The swatch to theme from, or nothing when the image is grey. */
export function accentOf({ swatches, vibrant }: Palette): Swatch | undefined {
  const total = populationOf(swatches);
  const colored = swatches.filter((swatch) => chromaOf(swatch) >= GREY_CHROMA);
  if (populationOf(colored) <= total * LEAST_COLORED_SHARE) return undefined;
  const isSeen = vibrant && vibrant.population >= total * LEAST_ACCENT_SHARE;
  if (isSeen && chromaOf(vibrant) >= LEAST_ACCENT_CHROMA) return vibrant;
  const presence = (swatch: Swatch) => chromaOf(swatch) ** 2 * Math.sqrt(swatch.population);
  return colored.reduce((best, swatch) => (presence(swatch) > presence(best) ? swatch : best));
}

/**
 * A value for every variable of a scope, or for none when the image has no colours at all. What the
 * palette lacks is made from its accent.
 */
export function paletteColors(palette: Palette): Declarations {
  if (!palette.dominant) return {};
  const accent = accentOf(palette);
  const [, chroma, hue] = accent ? oklchOf(accent) : [0, 0, 0];
  const made = (lightness: number, most: number) =>
    toHex(fromOklch([lightness, Math.min(chroma, most), hue]));

  const colors: Declarations = {
    '--segue-accent': accent?.hex ?? made(oklchOf(palette.dominant)[0], 0),
  };
  for (const { key, name, lightness, most } of SWATCH_LOOKS) {
    const swatch = palette[key];
    // node-vibrant can make a strong colour out of the faint cast of a highlight.
    const isTrue = swatch && (accent || chromaOf(swatch) < GREY_CHROMA);
    const hex = isTrue ? swatch.hex : made(lightness, most);
    colors[`--palette-${name}`] = hex;
    colors[`--palette-on-${name}`] = toHex(inkOn(fromHex(hex)));
  }
  return colors;
}
