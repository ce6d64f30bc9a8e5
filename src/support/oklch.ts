// Converts between sRGB and OKLCH with the matrices of the Oklab colour space. In both directions,
// `l`, `m` and `s` are the responses of the eye's cones, and `a` and `b` are Oklab's colour axes.
import { fromLinear, mapRgb, toLinear, type Rgb } from './rgb.js';

/** Lightness from 0 to 1, chroma from 0 to about 0.32, and hue in radians. */
export type Oklch = readonly [lightness: number, chroma: number, hue: number];

export function toOklch(rgb: Rgb): Oklch {
  const [red, green, blue] = mapRgb(rgb, toLinear);
  const l = Math.cbrt(0.41222147 * red + 0.53633254 * green + 0.05144599 * blue);
  const m = Math.cbrt(0.2119035 * red + 0.68069955 * green + 0.10739696 * blue);
  const s = Math.cbrt(0.08830246 * red + 0.28171884 * green + 0.6299787 * blue);
  const a = 1.9779985 * l - 2.4285922 * m + 0.4505937 * s;
  const b = 0.02590404 * l + 0.78277177 * m - 0.80867577 * s;
  const lightness = 0.21045426 * l + 0.79361779 * m - 0.00407205 * s;
  return [lightness, Math.hypot(a, b), Math.atan2(b, a)];
}

/** A colour that sRGB cannot show is clipped channel by channel, as browsers do it. */
export function fromOklch([lightness, chroma, hue]: Oklch): Rgb {
  const a = chroma * Math.cos(hue);
  const b = chroma * Math.sin(hue);
  const l = (lightness + 0.39633778 * a + 0.21580376 * b) ** 3;
  const m = (lightness - 0.10556135 * a - 0.06385417 * b) ** 3;
  const s = (lightness - 0.08948418 * a - 1.29148555 * b) ** 3;
  return [
    fromLinear(4.07674166 * l - 3.30771159 * m + 0.23096993 * s),
    fromLinear(-1.268438 * l + 2.6097574 * m - 0.3413194 * s),
    fromLinear(-0.00419609 * l - 0.70341861 * m + 1.7076147 * s),
  ];
}
