import { fromOklch, toOklch } from '../../support/oklch.js';
import { fromHex, toHex } from '../../support/rgb.js';
import type { Declarations } from '../../theme/css-text.js';
import { NAMED_SWATCHES } from '../../theme/named-swatches.js';
import { readableTextColor } from '../swatches/text-colors.js';
import type { Palette } from '../types.js';
import { chooseAccent, isGrey } from './accent.js';

/**
 * The values of `--segue-accent` and of every `--palette-…` variable. A swatch that the palette
 * lacks is made from its accent. An image with no colours at all gives no variables.
 */
export function paletteVariables(palette: Palette): Declarations {
  if (!palette.dominant) return {};
  const accent = chooseAccent(palette);
  const [, accentChroma, accentHue] = accent ? toOklch(fromHex(accent.hex)) : [0, 0, 0];
  const shadeOfAccent = (lightness: number, maxChroma: number) =>
    toHex(fromOklch([lightness, Math.min(accentChroma, maxChroma), accentHue]));

  // The accent of a grey image is a pure grey, as light as its dominant colour.
  const [dominantLightness] = toOklch(fromHex(palette.dominant.hex));
  const variables: Declarations = {
    '--segue-accent': accent?.hex ?? shadeOfAccent(dominantLightness, 0),
  };
  for (const { key, name, lightness, maxChroma } of NAMED_SWATCHES) {
    const swatch = palette[key];
    // In a grey image, node-vibrant can make a strong colour out of the faint cast of a highlight.
    const isUsable = swatch && (accent || isGrey(swatch));
    const hex = isUsable ? swatch.hex : shadeOfAccent(lightness, maxChroma);
    variables[`--palette-${name}`] = hex;
    variables[`--palette-on-${name}`] = toHex(readableTextColor(fromHex(hex)));
  }
  return variables;
}
