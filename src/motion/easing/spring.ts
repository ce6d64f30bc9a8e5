import { checkOptionNames } from '../../support/spelling/index.js';
import { throwBadOption } from '../bad-option.js';
import { assertOneOf } from '../one-of.js';
import type { EasingFunction } from './interpolators.js';

/** The physics of a spring with a mass of 1. */
export interface SpringOptions {
  /** How hard the spring pulls. A stiffer spring is faster. Default 700. */
  stiffness?: number;
  /** Below 1 the spring overshoots, and at 1 or above it does not. Default 0.9. */
  dampingRatio?: number;
}

type Spring = readonly [stiffness: number, dampingRatio: number];

export const SPRING_PRESETS = {
  'expressive-fast': [800, 0.6],
  expressive: [380, 0.8],
  'expressive-slow': [200, 0.8],
  'standard-fast': [1400, 0.9],
  standard: [700, 0.9],
  'standard-slow': [300, 0.9],
  'effects-fast': [3800, 1],
  effects: [1600, 1],
  'effects-slow': [800, 1],
} as const;

/**
 * One of Material 3's springs. The `expressive` and `standard` ones are for movement. The `effects`
 * ones never overshoot, and are for colour and opacity.
 */
export type SpringPreset = keyof typeof SPRING_PRESETS;

/** A spring is at rest once it stays within this fraction of the distance from its target. */
const REST_THRESHOLD = 0.001;
const MAX_DURATION_MS = 10_000;

/**
 * An easing that moves like a spring. An effect with no `duration` of its own lasts until the
 * spring comes to rest, or for 10 seconds at most.
 *
 * @param options The name of a Material 3 spring, or a stiffness and a damping ratio.
 * @throws A `bad-option` error for an unknown name, or for a number that is not above 0.
 * @example
 * changeBounds({ easing: spring('expressive') });
 * changeBounds({ easing: spring({ stiffness: 300, dampingRatio: 0.5 }) });
 */
export function spring(options: SpringPreset | SpringOptions = {}): EasingFunction {
  checkOptionNames('spring', options);
  const displacementAt = springDisplacement(readSpring(options));
  const duration = millisecondsToRest(displacementAt);
  const ease = (time: number) => (time < 1 ? 1 - displacementAt((time * duration) / 1000) : 1);
  return Object.assign(ease, { duration });
}

/** Gives the fraction of the distance that is left, some seconds after the spring is released. */
export function springDisplacement([stiffness, dampingRatio]: Spring): (seconds: number) => number {
  const naturalFrequency = Math.sqrt(stiffness);
  const decay = dampingRatio * naturalFrequency;
  const dampedFrequency = naturalFrequency * Math.sqrt(Math.abs(1 - dampingRatio ** 2));

  // An underdamped spring swings about its target.
  if (dampingRatio < 1) {
    return (seconds) => {
      const phase = dampedFrequency * seconds;
      const swing = Math.cos(phase) + (decay / dampedFrequency) * Math.sin(phase);
      return Math.exp(-decay * seconds) * swing;
    };
  }

  // A critically damped spring arrives as fast as it can without a swing.
  if (dampingRatio === 1) return (seconds) => Math.exp(-decay * seconds) * (1 + decay * seconds);

  // An overdamped spring creeps in, as the sum of a slow and a fast decay.
  const slow = decay - dampedFrequency;
  const fast = decay + dampedFrequency;
  return (seconds) =>
    (fast * Math.exp(-slow * seconds) - slow * Math.exp(-fast * seconds)) / (fast - slow);
}

function readSpring(options: SpringPreset | SpringOptions): Spring {
  if (typeof options === 'string') {
    const names = Object.keys(SPRING_PRESETS) as SpringPreset[];
    return SPRING_PRESETS[assertOneOf('spring', options, names)];
  }
  const [defaultStiffness, defaultDampingRatio] = SPRING_PRESETS.standard;
  return [
    assertPositive('stiffness', options.stiffness ?? defaultStiffness),
    assertPositive('dampingRatio', options.dampingRatio ?? defaultDampingRatio),
  ];
}

function assertPositive(name: string, value: number): number {
  return value > 0 && value < Infinity ? value : throwBadOption(name, value, 'a number above 0');
}

/** Searches backwards in time, because a swinging spring passes its target before it rests there. */
function millisecondsToRest(displacementAt: (seconds: number) => number): number {
  const isNearTarget = (ms: number) => Math.abs(displacementAt(ms / 1000)) < REST_THRESHOLD;
  let duration = MAX_DURATION_MS;
  while (duration > 1 && isNearTarget(duration - 1)) duration--;
  return duration;
}
