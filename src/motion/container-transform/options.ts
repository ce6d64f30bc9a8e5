import { throwBadOption } from '../bad-option.js';
import { assertOneOf } from '../one-of.js';
import type { EffectOptions } from '../types.js';

const DIRECTIONS = ['auto', 'enter', 'return'] as const;
const FADE_MODES = ['in', 'out', 'cross', 'through'] as const;
const FIT_MODES = ['auto', 'width', 'height'] as const;
const THRESHOLD_NAMES = ['fade', 'scale', 'scaleMask', 'shapeMask'];

/** A number from 0 up, in pixels or per cent. */
const RADIUS = /^\d*\.?\d+(e[-+]?\d+)?(px|%)?$/i;

export type ContainerDirection = (typeof DIRECTIONS)[number];
export type FadeMode = (typeof FADE_MODES)[number];
export type FitMode = (typeof FIT_MODES)[number];

/** The part of the eased progress, from 0 to 1, in which something changes. */
export type ProgressRange = readonly [start: number, end: number];

/** When each part of a container transform happens. */
export interface ContainerThresholds {
  /** When one content fades into the other. */
  fade: ProgressRange;
  /** When the contents scale. */
  scale: ProgressRange;
  /** When the container uncovers the larger content. */
  scaleMask: ProgressRange;
  /** When the corners change. */
  shapeMask: ProgressRange;
}

/** Corner radii: pixels, four of them clockwise from the top left, or text such as `"50%"`. */
export type ContainerShape = number | string | readonly number[];

/** The options of `containerTransform()`. */
export interface ContainerTransformOptions extends EffectOptions {
  /** The element that turns into `to`, or a selector. Between screens, default: what was pressed. */
  from?: Element | string;
  /** The element that `from` turns into, or a selector. Between screens, default: the whole screen. */
  to?: Element | string;
  /** Picks the default duration and thresholds. Default `auto`: `enter` if the container grows. */
  direction?: ContainerDirection;
  /** How one content replaces the other. Default `in`: the larger fades in over the smaller. */
  fadeMode?: FadeMode;
  /** The side that both contents are scaled to share. Default `auto`. */
  fitMode?: FitMode;
  /** In which part of the eased progress each change happens. Default: Material's thresholds. */
  thresholds?: Partial<ContainerThresholds>;
  /** Dims what is around the container. Default: 32% black behind a whole screen, and else none. */
  scrimColor?: string;
  /** Fills the container beneath both contents. Default: none. */
  containerColor?: string;
  /** Fills the container behind `from`, and fades with it. Default: its background, if opaque. */
  startContainerColor?: string;
  /** Fills the container behind `to`, and fades with it. */
  endContainerColor?: string;
  /** The container's corners at the start. Default: the `border-radius` of `from`. */
  startShape?: ContainerShape;
  /** The container's corners at the end. Default: the `border-radius` of `to`. */
  endShape?: ContainerShape;
  /** The height that casts the shadow at the start, in dp. Default: the `box-shadow` of `from`. */
  startElevation?: number;
  /** The height that casts the shadow at the end, in dp. Default: the `box-shadow` of `to`. */
  endElevation?: number;
  /** Pauses the run on its last frame, until its `finish()` is called. */
  holdAtEnd?: boolean;
  /** Draws the path, and outlines the mask and both contents. */
  debug?: boolean;
}

/** The radii that a shape lists, each as text. */
export const splitRadii = (shape: ContainerShape): string[] =>
  String(shape)
    .trim()
    .split(/[\s,]+/);

/** Throws a `bad-option` error, which names the option, if one of them is not valid. */
export function checkContainerOptions(options: ContainerTransformOptions): void {
  assertOneOf('direction', options.direction ?? 'auto', DIRECTIONS);
  assertOneOf('fadeMode', options.fadeMode ?? 'in', FADE_MODES);
  assertOneOf('fitMode', options.fitMode ?? 'auto', FIT_MODES);
  for (const [name, range] of Object.entries(options.thresholds ?? {})) checkThreshold(name, range);
  for (const [name, value] of Object.entries(options)) {
    if (value == null) continue;
    if (name.endsWith('Color')) checkColor(name, value as string);
    if (name.endsWith('Shape')) checkShape(name, value as ContainerShape);
    if (name.endsWith('Elevation')) checkElevation(name, value as number);
  }
}

function checkThreshold(name: string, range: unknown): void {
  assertOneOf('A threshold', name, THRESHOLD_NAMES);
  const [start = NaN, end = NaN] = Array.isArray(range) ? (range as number[]) : [];
  const isValid = start >= 0 && start <= end && end <= 1;
  if (!isValid) {
    throwBadOption(`The ${name} threshold`, range, 'a start and an end, in order, from 0 to 1');
  }
}

function checkColor(name: string, color: string): void {
  // On a server there is no browser to ask, so any colour passes.
  const isValid = typeof CSS === 'undefined' || CSS.supports('color', String(color));
  if (!isValid) throwBadOption(name, color, 'a CSS colour');
}

function checkShape(name: string, shape: ContainerShape): void {
  const radii = splitRadii(shape);
  const isValid = radii.length <= 4 && radii.every((radius) => RADIUS.test(radius));
  if (!isValid) throwBadOption(name, shape, 'one to four radii, in pixels or per cent');
}

function checkElevation(name: string, elevation: number): void {
  const isValid = Number.isFinite(elevation) && elevation >= 0;
  if (!isValid) throwBadOption(name, elevation, 'a number from 0 up');
}

/** The options for the way back, with those of the start and those of the end swapped. */
export const swapStartAndEnd = (options: ContainerTransformOptions): ContainerTransformOptions => ({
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
