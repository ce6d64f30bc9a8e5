import { assertOneOf, throwBadOption } from '../bad-option.js';
import type { EasingFunction } from './easing.js';

export interface SpringOptions {
  /** For a mass of 1. Default 700. */
  stiffness?: number;
  /** Below 1 it overshoots; at 1 it just does not. Default 0.9. */
  dampingRatio?: number;
}

/** Material 3's springs. Spatial ones move things; effects ones change colour and opacity. */
const PRESETS = {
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

export type SpringPreset = keyof typeof PRESETS;

/** A spring is at rest once it stays within this share of the distance. */
const REST = 0.001;
const LONGEST_MS = 10_000;

/** The share of the distance that is left, some seconds after a release from rest. */
function displacement(stiffness: number, ratio: number): (seconds: number) => number {
  const natural = Math.sqrt(stiffness);
  const decay = ratio * natural;
  const damped = natural * Math.sqrt(Math.abs(1 - ratio ** 2));
  if (ratio === 1) return (t) => Math.exp(-decay * t) * (1 + decay * t);
  if (ratio < 1) {
    return (t) =>
      Math.exp(-decay * t) * (Math.cos(damped * t) + (decay / damped) * Math.sin(damped * t));
  }
  const [slow, fast] = [decay - damped, decay + damped];
  return (t) => (fast * Math.exp(-slow * t) - slow * Math.exp(-fast * t)) / (fast - slow);
}

/** A spring as an easing. An effect with no `duration` of its own lasts until the spring rests. */
export function spring(options: SpringPreset | SpringOptions = {}): EasingFunction {
  const [stiffness, dampingRatio] =
    typeof options === 'string'
      ? PRESETS[assertOneOf('spring', options, Object.keys(PRESETS) as SpringPreset[])]
      : [options.stiffness ?? 700, options.dampingRatio ?? 0.9];
  for (const [name, value] of Object.entries({ stiffness, dampingRatio })) {
    if (!(value > 0 && value < Infinity)) throwBadOption(name, value, 'a number above 0');
  }
  const left = displacement(stiffness, dampingRatio);
  let duration = LONGEST_MS;
  while (duration > 1 && Math.abs(left((duration - 1) / 1000)) < REST) duration--;
  return Object.assign((time: number) => (time < 1 ? 1 - left((time * duration) / 1000) : 1), {
    duration,
  });
}
