import { assertOneOf, throwBadOption } from '../bad-option.js';
import { fitCorners, type Corners } from '../geometry/corners.js';
import type { Rect } from '../geometry/rect.js';
import type { EffectOptions } from '../types.js';
import {
  DIRECTIONS,
  FADE_MODES,
  FIT_MODES,
  type ContainerDirection,
  type ContainerThresholds,
  type FadeMode,
  type FitMode,
} from './container-geometry.js';

/** Corner radii: pixels, four of them clockwise from the top left, or text such as `"50%"`. */
export type ContainerShape = number | string | readonly number[];

export interface ContainerTransformOptions extends EffectOptions {
  /** What turns into `to`, as an element or a selector. Between screens, default: what was pressed. */
  from?: Element | string;
  /** What `from` turns into. Between screens, default: the whole screen. */
  to?: Element | string;
  /** Picks the default duration and thresholds. Default `auto`: `enter` if the container grows. */
  direction?: ContainerDirection;
  /** Default `in`: the larger content fades in over the smaller. */
  fadeMode?: FadeMode;
  /** The side that both contents are scaled to share. Default `auto`. */
  fitMode?: FitMode;
  /** In which part of the eased progress each change happens. */
  thresholds?: Partial<ContainerThresholds>;
  /** Dims what is around. Default: 32% black behind a whole screen, and else none. */
  scrimColor?: string;
  /** Fills the container beneath both contents. Default: none. */
  containerColor?: string;
  /** Fills the container behind `from`, and fades with it. Default: its background, if opaque. */
  startContainerColor?: string;
  /** Fills the container behind `to`, and fades with it. */
  endContainerColor?: string;
  /** Default: the `border-radius` of `from`. */
  startShape?: ContainerShape;
  /** Default: the `border-radius` of `to`. */
  endShape?: ContainerShape;
  /** The height that casts the shadow, in dp. Default: the `box-shadow` of `from`. */
  startElevation?: number;
  /** Default: the `box-shadow` of `to`. */
  endElevation?: number;
  /** Pauses the run on its last frame, until `finish()`. */
  holdAtEnd?: boolean;
  /** Outlines the path, the mask and both contents. */
  debug?: boolean;
}

const RANGES = ['fade', 'scale', 'scaleMask', 'shapeMask'];
const RADIUS = /^(\d*\.?\d+(e[-+]?\d+)?)(px|%|)$/i;

const radiiOf = (shape: ContainerShape): string[] =>
  String(shape)
    .trim()
    .split(/[\s,]+/);

/** A shape's radii on a box, with percentages of its shorter side, and `scale` to a pixel. */
export function cornersOf(shape: ContainerShape, { width, height }: Rect, scale: number): Corners {
  const given = radiiOf(shape).map(
    (radius) =>
      (parseFloat(radius) || 0) * (radius.endsWith('%') ? Math.min(width, height) / 100 : scale),
  );
  const [a = 0, b = a, c = a, d = b] = given;
  return fitCorners([a, b, c, d], { width, height });
}

/** Refuses, by name, an option of a container transform that makes no sense. */
export function checkContainerOptions(options: ContainerTransformOptions): void {
  assertOneOf('direction', options.direction ?? 'auto', DIRECTIONS);
  assertOneOf('fadeMode', options.fadeMode ?? 'in', FADE_MODES);
  assertOneOf('fitMode', options.fitMode ?? 'auto', FIT_MODES);
  for (const [name, range] of Object.entries(options.thresholds ?? {})) {
    assertOneOf('A threshold', name, RANGES);
    const [start = NaN, end = NaN] = Array.isArray(range) ? (range as number[]) : [];
    if (!(start >= 0 && start <= end && end <= 1)) {
      throwBadOption(`The ${name} threshold`, range, 'a start and an end, in order, from 0 to 1');
    }
  }
  for (const [name, value] of Object.entries(options) as [string, ContainerShape | undefined][]) {
    if (value == null) continue;
    if (name.endsWith('Color') && typeof CSS !== 'undefined') {
      if (!CSS.supports('color', String(value))) throwBadOption(name, value, 'a CSS colour');
    } else if (name.endsWith('Shape')) {
      const radii = radiiOf(value);
      if (radii.length > 4 || !radii.every((radius) => RADIUS.test(radius))) {
        throwBadOption(name, value, 'one to four radii, in pixels or per cent');
      }
    } else if (name.endsWith('Elevation') && !(Number.isFinite(value) && +value >= 0)) {
      throwBadOption(name, value, 'a number from 0 up');
    }
  }
}

/** The options for the way back: what was said of the start now holds for the end. */
export const turnedOptions = (options: ContainerTransformOptions): ContainerTransformOptions => ({
  ...options,
  from: options.to,
  to: options.from,
  startContainerColor: options.endContainerColor,
  endContainerColor: options.startContainerColor,
  startShape: options.endShape,
  endShape: options.startShape,
  startElevation: options.endElevation,
  endElevation: options.startElevation,
});
