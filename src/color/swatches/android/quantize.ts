// Reduces an image to a few colours as Android's Palette does, with a variant of median cut. Until
// the result, colours have five bits in each channel.
import { mapRgb, type Rgb } from '../../../support/rgb.js';
import type { Pixels } from '../../types.js';
import { float32, toHsl } from './hsl.js';
import { MaxHeap } from './max-heap.js';

const MAX_COLORS = 16;

const CHANNEL_BITS = 5;
const DROPPED_BITS = 8 - CHANNEL_BITS;
const CHANNEL_MASK = (1 << CHANNEL_BITS) - 1;

/** The indexes of the channels in an `Rgb`. */
const RED = 0;
const GREEN = 1;
const BLUE = 2;
type Channel = typeof RED | typeof GREEN | typeof BLUE;

// These are the limits of Android's default filter.
const MAX_BLACK_LIGHTNESS = float32(0.05);
const MIN_WHITE_LIGHTNESS = float32(0.95);
const SKIN = { minHue: 10, maxHue: 37, maxSaturation: float32(0.82) };

export interface CountedColor {
  rgb: Rgb;
  /** How many pixels have this colour. */
  population: number;
}

/** Some colours, with the lengths of the sides of the box that they span in RGB space. */
interface ColorBox {
  colors: CountedColor[];
  sides: Rgb;
}

/** Reduces RGBA bytes to sixteen colours at most. */
export function quantize(data: Pixels['data']): CountedColor[] {
  let colors = countColors(data).filter(isAllowed);
  if (colors.length > MAX_COLORS) {
    colors = splitIntoBoxes(colors).map(averageColor).filter(isAllowed);
  }
  return colors.map(({ rgb, population }) => ({ rgb: toEightBits(rgb), population }));
}

function countColors(data: Pixels['data']): CountedColor[] {
  const histogram = new Uint32Array(1 << (3 * CHANNEL_BITS));
  const channelAt = (offset: number) => (data[offset] ?? 0) >> DROPPED_BITS;
  for (let offset = 0; offset < data.length; offset += 4) {
    // Android ignores alpha, but its bitmaps hold a transparent pixel as black, which it leaves out.
    const alpha = data[offset + 3];
    if (alpha === 0) continue;
    const key = pack(channelAt(offset + RED), channelAt(offset + GREEN), channelAt(offset + BLUE));
    histogram[key] = (histogram[key] ?? 0) + 1;
  }

  const colors: CountedColor[] = [];
  histogram.forEach((population, key) => {
    if (population > 0) colors.push({ rgb: unpack(key), population });
  });
  return colors;
}

/** Leaves out near black, near white, and the dull oranges that are most often skin. */
function isAllowed({ rgb }: CountedColor): boolean {
  const [hue, saturation, lightness] = toHsl(toEightBits(rgb));
  const isSkin = hue >= SKIN.minHue && hue <= SKIN.maxHue && saturation <= SKIN.maxSaturation;
  return lightness > MAX_BLACK_LIGHTNESS && lightness < MIN_WHITE_LIGHTNESS && !isSkin;
}

/** Splits the box of the greatest volume until there are enough boxes. */
function splitIntoBoxes(colors: CountedColor[]): ColorBox[] {
  const boxes = new MaxHeap<ColorBox>(({ sides }) => sides[RED] * sides[GREEN] * sides[BLUE]);
  boxes.push(boxAround(colors));
  while (boxes.items.length < MAX_COLORS) {
    const [lower, upper] = splitBox(boxes.pop());
    boxes.push(upper);
    boxes.push(lower);
  }
  return boxes.items;
}

function boxAround(colors: CountedColor[]): ColorBox {
  const sideOf = (channel: Channel) => {
    const values = colors.map(({ rgb }) => rgb[channel]);
    return Math.max(...values) - Math.min(...values) + 1;
  };
  return { colors, sides: [sideOf(RED), sideOf(GREEN), sideOf(BLUE)] };
}

/** Cuts a box across its longest side, at the median pixel. Each half gets at least one colour. */
function splitBox({ colors, sides }: ColorBox): [lower: ColorBox, upper: ColorBox] {
  const [first, second, third] = sortOrder(sides);
  colors.sort(
    ({ rgb: a }, { rgb: b }) => a[first] - b[first] || a[second] - b[second] || a[third] - b[third],
  );
  const cut = Math.min(medianIndex(colors) + 1, colors.length - 1);
  return [boxAround(colors.slice(0, cut)), boxAround(colors.slice(cut))];
}

/** The channel of a box's longest side, and then the two that break ties, in Android's order. */
function sortOrder(sides: Rgb): [Channel, Channel, Channel] {
  const longest = Math.max(...sides);
  if (sides[RED] === longest) return [RED, GREEN, BLUE];
  if (sides[GREEN] === longest) return [GREEN, RED, BLUE];
  return [BLUE, GREEN, RED];
}

/** The index of the colour with which half of the pixels have been counted. */
function medianIndex(colors: CountedColor[]): number {
  const half = Math.floor(totalPopulation(colors) / 2);
  let counted = 0;
  return colors.findIndex(({ population }) => {
    counted += population;
    return counted >= half;
  });
}

function averageColor({ colors }: ColorBox): CountedColor {
  const population = totalPopulation(colors);
  const meanOf = (channel: Channel) => {
    const sum = colors.reduce((total, color) => total + color.population * color.rgb[channel], 0);
    return Math.round(float32(sum / population));
  };
  return { rgb: [meanOf(RED), meanOf(GREEN), meanOf(BLUE)], population };
}

function totalPopulation(colors: CountedColor[]): number {
  return colors.reduce((total, { population }) => total + population, 0);
}

function pack(red: number, green: number, blue: number): number {
  return (red << (2 * CHANNEL_BITS)) | (green << CHANNEL_BITS) | blue;
}

function unpack(key: number): Rgb {
  return [key >> (2 * CHANNEL_BITS), (key >> CHANNEL_BITS) & CHANNEL_MASK, key & CHANNEL_MASK];
}

function toEightBits(rgb: Rgb): Rgb {
  return mapRgb(rgb, (channel) => channel << DROPPED_BITS);
}
