import { mapRgb, toLinear, type Rgb } from './rgb.js';

/** Lightness from 0 to 1, chroma from 0 to about 0.32, and hue in radians. */
export type Oklch = readonly [lightness: number, chroma: number, hue: number];

export function toOklch(rgb: Rgb): Oklch {
  const [red, green, blue] = mapRgb(rgb, toLinear);
  const l = Math.cbrt(0.41222147 * red + 0.53633254 * green + 0.05144599 * blue);
  const m = Math.cbrt(0.2119035 * red + 0.68069955 * green + 0.10739696 * blue);
  const s = Math.cbrt(0.08830246 * red + 0.28171884 * green + 0.6299787 * blue);
  const a = 1.9779985 * l - 2.4285922 * m + 0.4505937 * s;
  const b = 0.02590404 * l + 0.78277177 * m - 0.80867577 * s;
  return [0.21045426 * l + 0.79361779 * m - 0.00407205 * s, Math.hypot(a, b), Math.atan2(b, a)];
}

/** Clips what sRGB cannot show, channel by channel, as browsers do. */
export function fromOklch([lightness, chroma, hue]: Oklch): Rgb {
  const [a, b] = [chroma * Math.cos(hue), chroma * Math.sin(hue)];
  const l = (lightness + 0.39633778 * a + 0.21580376 * b) ** 3;
  const m = (lightness - 0.10556135 * a - 0.06385417 * b) ** 3;
  const s = (lightness - 0.08948418 * a - 1.29148555 * b) ** 3;
  return [
    fromLinear(4.07674166 * l - 3.30771159 * m + 0.23096993 * s),
    fromLinear(-1.268438 * l + 2.6097574 * m - 0.3413194 * s),
    fromLinear(-0.00419609 * l - 0.70341861 * m + 1.7076147 * s),
  ];
}

function fromLinear(light: number): number {
  const value = light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055;
  return Math.round(255 * Math.min(1, Math.max(0, value)));
}
