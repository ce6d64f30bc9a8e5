import type { Pixels, Recipe } from '../types.js';
import { checkSize } from './image-errors.js';
import { planSampling, samplePixels } from './sampling.js';

/** node-vibrant's stages get every pixel that they are handed. Android's always shrink. */
export function readPixels(pixels: Pixels, recipe: Recipe): Pixels {
  checkSize('The image', pixels);
  const area = recipe.algorithm === 'vibrant' ? Infinity : undefined;
  return samplePixels(pixels, planSampling(pixels, recipe, area));
}
