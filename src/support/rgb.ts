/** A colour in sRGB. Each channel is from 0 to 255. */
export type Rgb = readonly [red: number, green: number, blue: number];

/** Three channels as `#rrggbb`, or four as `#rrggbbaa`. */
export function toHex(channels: readonly number[]): string {
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

/** Reads `#rrggbb`, and ignores any alpha after it. */
export function fromHex(hex: string): Rgb {
  const channelAt = (index: number) => parseInt(hex.slice(index, index + 2), 16);
  return [channelAt(1), channelAt(3), channelAt(5)];
}

/** Like `Array.map`, but the result keeps the type of three channels. */
export function mapRgb([red, green, blue]: Rgb, transform: (channel: number) => number): Rgb {
  return [transform(red), transform(green), transform(blue)];
}

/** Removes sRGB's gamma from a channel, which gives an amount of light from 0 to 1. */
export function toLinear(channel: number): number {
  const value = channel / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

/** The inverse of `toLinear`. An amount of light that sRGB cannot show is clipped. */
export function fromLinear(light: number): number {
  const value = light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055;
  return Math.round(255 * Math.min(1, Math.max(0, value)));
}

/** The contrast ratio of two colours as WCAG 2 defines it, from 1 to 21. */
export function contrastRatio(one: Rgb, other: Rgb): number {
  const ratio = (relativeLuminance(one) + 0.05) / (relativeLuminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

function relativeLuminance(rgb: Rgb): number {
  const [red, green, blue] = mapRgb(rgb, toLinear);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}
