import { Swatch as VibrantSwatch } from '@vibrant/color';
import { BasicPipeline } from '@vibrant/core';
import { DefaultGenerator } from '@vibrant/generator-default';
import { MMCQ } from '@vibrant/quantizer-mmcq';
import { fromHex } from '../../support/rgb.js';
import { nextTask } from '../async.js';
import type { Palette, PaletteAlgorithm, Pixels, Swatch } from '../types.js';
import { chooseTargets } from './android/choose-targets.js';
import { quantize } from './android/quantize.js';
import { textColors } from './text-colors.js';

// These three are node-vibrant's defaults.
const COLOR_COUNT = 64;
const MIN_ALPHA = 125;
const NEAR_WHITE = 250;

/** The range of the noise in each warm-up run. A wider range gives the quantizer more to do. */
const WARM_UP_RANGES = [48, 96, 160];

let warmUp: Promise<void> | undefined;

/** The palette of exactly these pixels. It may overwrite their alpha. */
export async function createPalette(pixels: Pixels, algorithm: PaletteAlgorithm): Promise<Palette> {
  const { colors, palettes } = await createPipeline().process(pixels, {
    // Android's quantizer does its own filtering.
    filters: algorithm === 'vibrant' ? [algorithm] : [],
    quantizer: { name: algorithm, options: { colorCount: COLOR_COUNT } },
    generators: [algorithm],
  });
  await nextTask();

  const swatchesByColor = new Map(colors.map((color) => [color, toSwatch(color)]));
  const namedSwatch = (name: string) => {
    const color = palettes[algorithm]?.[name];
    if (!color) return null;
    // node-vibrant makes up a colour that the image lacks, and that one is not in the list.
    return swatchesByColor.get(color) ?? toSwatch(color);
  };
  const swatches = [...swatchesByColor.values()];
  const maxPopulation = Math.max(...swatches.map(({ population }) => population));

  // A palette is frozen because the cache hands the same one to every caller.
  return Object.freeze({
    vibrant: namedSwatch('Vibrant'),
    lightVibrant: namedSwatch('LightVibrant'),
    darkVibrant: namedSwatch('DarkVibrant'),
    muted: namedSwatch('Muted'),
    lightMuted: namedSwatch('LightMuted'),
    darkMuted: namedSwatch('DarkMuted'),
    dominant: swatches.find(({ population }) => population === maxPopulation) ?? null,
    swatches: Object.freeze(swatches),
  });
}

/**
 * Until the JavaScript engine has optimized node-vibrant's quantizer, one run takes most of a frame,
 * and it cannot be paused. A few short runs on noise, while the first image loads, spread that cost.
 */
export function warmUpQuantizer(): Promise<void> {
  warmUp ??= quantizeNoise();
  return warmUp;
}

async function quantizeNoise(): Promise<void> {
  for (const range of WARM_UP_RANGES) {
    await nextTask();
    // Squares modulo a prime are scattered enough, and are the same in every run.
    const noise = new Uint8ClampedArray(range * 128).map((_, index) => (index ** 2 % 251) % range);
    MMCQ(noise, { colorCount: COLOR_COUNT });
  }
}

/** node-vibrant's pipeline, with the stages of each algorithm registered under its name. */
function createPipeline(): BasicPipeline {
  const pipeline = new BasicPipeline();

  pipeline.filter.register('vibrant', isCountedPixel);
  pipeline.quantizer.register('vibrant', async (data, options) => {
    await nextTask();
    return MMCQ(data, options);
  });
  pipeline.generator.register('vibrant', DefaultGenerator);

  pipeline.quantizer.register('android', (data) => {
    const colors = quantize(data as Pixels['data']);
    return colors.map(({ rgb, population }) => new VibrantSwatch([...rgb], population));
  });
  pipeline.generator.register('android', chooseTargets);

  return pipeline;
}

/** Leaves out what is mostly transparent, and the white of paper and backdrops. */
function isCountedPixel(red: number, green: number, blue: number, alpha: number): boolean {
  const isWhite = red > NEAR_WHITE && green > NEAR_WHITE && blue > NEAR_WHITE;
  return alpha >= MIN_ALPHA && !isWhite;
}

function toSwatch({ hex, population }: VibrantSwatch): Swatch {
  return Object.freeze({ hex, population, ...textColors(fromHex(hex)) });
}
