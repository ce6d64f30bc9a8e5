import { mapRgb, type Rgb } from '../../../support/rgb.js';
import type { Pixels } from '../../types.js';
import { float, toHsl } from './hsl.js';
import { MaxHeap } from './max-heap.js';

const MOST_COLORS = 16;
/** The channels to sort a box by, for each channel that may be its longest side. */
const SORT_ORDERS = [
  [0, 1, 2],
  [1, 0, 2],
  [2, 1, 0],
] as const;

export interface CountedColor {
  rgb: Rgb;
  population: number;
}

/** Colours of five bits a channel, and the lengths of the box that they span. */
interface Box {
  colors: CountedColor[];
  sides: Rgb;
}

const widen = (rgb: Rgb) => mapRgb(rgb, (channel) => channel << 3);

/** Leaves out near black, near white, and the dull oranges that are most often skin. */
function isAllowed({ rgb }: CountedColor): boolean {
  const [hue, saturation, lightness] = toHsl(widen(rgb));
  const isSkin = hue >= 10 && hue <= 37 && saturation <= float(0.82);
  return lightness > float(0.05) && lightness < float(0.95) && !isSkin;
}

function histogram(data: Pixels['data']): CountedColor[] {
  const counts = new Uint32Array(1 << 15);
  for (let at = 0; at < data.length; at += 4) {
    // Android ignores alpha, but its bitmaps hold a wholly transparent pixel as black.
    if (!data[at + 3]) continue;
    counts[((data[at]! >> 3) << 10) | ((data[at + 1]! >> 3) << 5) | (data[at + 2]! >> 3)]!++;
  }
  const colors: CountedColor[] = [];
  counts.forEach((population, key) => {
    if (population) colors.push({ rgb: [key >> 10, (key >> 5) & 31, key & 31], population });
  });
  return colors;
}

const total = (colors: CountedColor[], factor: (rgb: Rgb) => number = () => 1) =>
  colors.reduce((sum, { rgb, population }) => sum + population * factor(rgb), 0);

function boxOf(colors: CountedColor[]): Box {
  const sides = mapRgb([0, 1, 2], (channel) => {
    const values = colors.map(({ rgb }) => rgb[channel]!);
    return Math.max(...values) - Math.min(...values) + 1;
  });
  return { colors, sides };
}

/** Cuts a box across its longest side, at the median pixel. */
function split({ colors, sides }: Box): [lower: Box, upper: Box] {
  const [first, second, third] = SORT_ORDERS[sides.indexOf(Math.max(...sides))]!;
  colors.sort(
    ({ rgb: a }, { rgb: b }) => a[first] - b[first] || a[second] - b[second] || a[third] - b[third],
  );
  let remaining = Math.floor(total(colors) / 2);
  const median = colors.findIndex(({ population }) => (remaining -= population) <= 0);
  const cut = Math.min(median + 1, colors.length - 1);
  return [boxOf(colors.slice(0, cut)), boxOf(colors.slice(cut))];
}

function average({ colors }: Box): CountedColor {
  const population = total(colors);
  const mean = (channel: number) => total(colors, (rgb) => rgb[channel]!) / population;
  return { rgb: mapRgb([0, 1, 2], (channel) => Math.round(float(mean(channel)))), population };
}

/** Android's colour cut: splits the box of greatest volume until there are sixteen. */
export function quantize(data: Pixels['data']): CountedColor[] {
  let colors = histogram(data).filter(isAllowed);
  if (colors.length > MOST_COLORS) {
    const boxes = new MaxHeap<Box>(({ sides }) => sides[0] * sides[1] * sides[2]);
    boxes.push(boxOf(colors));
    while (boxes.items.length < MOST_COLORS) {
      const [lower, upper] = split(boxes.pop());
      boxes.push(upper);
      boxes.push(lower);
    }
    colors = boxes.items.map(average).filter(isAllowed);
  }
  return colors.map(({ rgb, population }) => ({ rgb: widen(rgb), population }));
}
