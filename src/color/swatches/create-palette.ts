import { Swatch as Color } from '@vibrant/color';
import { BasicPipeline } from '@vibrant/core';
import { DefaultGenerator } from '@vibrant/generator-default';
import { MMCQ } from '@vibrant/quantizer-mmcq';
import { fromHex } from '../../support/rgb.js';
import { nextTask } from '../next-task.js';
import type { Palette, PaletteAlgorithm, Pixels, Swatch } from '../types.js';
import { chooseTargets } from './android/choose-targets.js';
import { quantize } from './android/quantize.js';
import { textColors } from './text-colors.js';

/** node-vibrant's default, like the filter below. */
const COLOR_COUNT = 64;

/** Leaves out what is mostly transparent, and the white of paper and backdrops. */
const isSubject = (r: number, g: number, b: number, alpha: number) =>
  alpha >= 125 && !(r > 250 && g > 250 && b > 250);

/** node-vibrant's pipeline, with the stages of each algorithm under that algorithm's name. */
const createPipeline = () =>
  new BasicPipeline().filter
    .register('vibrant', isSubject)
    .quantizer.register('vibrant', (data, options) => nextTask().then(() => MMCQ(data, options)))
    .generator.register('vibrant', DefaultGenerator)
    .quantizer.register('android', (data) =>
      quantize(data as Pixels['data']).map(
        ({ rgb, population }) => new Color([...rgb], population),
      ),
    )
    .generator.register('android', chooseTargets);

/** The palette of exactly these pixels, whose alpha it may overwrite. */
export async function paletteOf(pixels: Pixels, algorithm: PaletteAlgorithm): Promise<Palette> {
  const { colors, palettes } = await createPipeline().process(pixels, {
    filters: algorithm === 'vibrant' ? [algorithm] : [],
    quantizer: { name: algorithm, options: { colorCount: COLOR_COUNT } },
    generators: [algorithm],
  });
  await nextTask();

  const swatches = new Map(colors.map((color) => [color, swatchOf(color)]));
  const named = (name: string) => {
    const color = palettes[algorithm]?.[name];
    return color ? (swatches.get(color) ?? swatchOf(color)) : null;
  };
  const all = [...swatches.values()];
  const greatest = Math.max(...all.map(({ population }) => population));
  // Frozen, since the cache hands one palette to every caller.
  return Object.freeze({
    vibrant: named('Vibrant'),
    lightVibrant: named('LightVibrant'),
    darkVibrant: named('DarkVibrant'),
    muted: named('Muted'),
    lightMuted: named('LightMuted'),
    darkMuted: named('DarkMuted'),
    dominant: all.find(({ population }) => population === greatest) ?? null,
    swatches: Object.freeze(all),
  });
}

let warmth: Promise<void> | undefined;

/**
 * Until the engine has compiled it, node-vibrant's quantizer takes most of a frame, and it cannot
 * be paused. A few short runs on noise, while the first image is still on its way, spread that cost.
 */
export const warmUp = (): Promise<void> =>
  (warmth ??= (async () => {
    for (const range of [48, 96, 160]) {
      await nextTask();
      const noise = new Uint8ClampedArray(range * 128).map((_, at) => ((at * at) % 251) % range);
      MMCQ(noise, { colorCount: COLOR_COUNT });
    }
  })());

const swatchOf = ({ hex, population }: Color): Swatch =>
  Object.freeze({ hex, population, ...textColors(fromHex(hex)) });
