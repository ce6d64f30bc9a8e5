// Resolves Material's motion tokens. A theme sets them as `--md-sys-motion-*` custom properties.
import { parseTime } from '../../support/css-time.js';
import { MATERIAL_DURATIONS_MS } from '../easing/durations.js';
import { NAMED_EASINGS, sampleEasing, type Easing } from '../easing/easing.js';
import type { Duration } from '../types.js';

/** Converts a duration to milliseconds. A token that `element` does not inherit is Material's. */
export function resolveDuration(element: Element, duration: Duration): number {
  if (typeof duration !== 'string') return duration;
  return parseTime(readToken(element, `duration-${duration}`)) ?? MATERIAL_DURATIONS_MS[duration]!;
}

/** Converts an easing to CSS. A token that `element` does not inherit is Material's. */
export function resolveEasing(element: Element, easing: Easing): string {
  const css = typeof easing === 'function' ? sampleEasing(easing) : lookUpEasing(element, easing);
  // A sampled curve needs `linear()`. A browser without it gets a plain curve instead.
  return isCssEasing(css) ? css : 'ease';
}

/** Whether `easing` is one of Material's tokens, or a named curve such as `bounce`. */
export function isNamedEasing(easing: string): boolean {
  return Object.hasOwn(NAMED_EASINGS, easing);
}

/** Whether the browser accepts `easing`. On a server, where it cannot be asked, anything passes. */
export function isCssEasing(easing: string): boolean {
  if (typeof KeyframeEffect === 'undefined') return true;
  try {
    new KeyframeEffect(null, null, { easing });
    return true;
  } catch {
    return false;
  }
}

function lookUpEasing(element: Element, easing: string): string {
  if (!isNamedEasing(easing)) return easing;
  const themed = readToken(element, `easing-${easing}`);
  if (themed && isCssEasing(themed)) return themed;
  const builtIn = NAMED_EASINGS[easing]!;
  return typeof builtIn === 'function' ? builtIn() : builtIn;
}

function readToken(element: Element, name: string): string {
  return getComputedStyle(element).getPropertyValue(`--md-sys-motion-${name}`).trim();
}
