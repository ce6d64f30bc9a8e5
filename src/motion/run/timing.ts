import { parseTime } from '../../support/attribute-values.js';
import { prefersReducedMotion } from '../../support/environment.js';
import { assertOneOf, throwBadOption } from '../bad-option.js';
import { MATERIAL_DURATIONS_MS } from '../easing/durations.js';
import { NAMED_EASINGS, sampleEasing, type Easing } from '../easing/easing.js';
import type { Duration, EffectOptions, Timing, TimingOptions } from '../types.js';

/** Whether the browser takes it as an easing. With no browser to ask, it passes. */
function isEasing(easing: string): boolean {
  try {
    return typeof KeyframeEffect === 'undefined' || !!new KeyframeEffect(null, null, { easing });
  } catch {
    return false;
  }
}

const isNamed = (easing: string): boolean => Object.hasOwn(NAMED_EASINGS, easing);

function defaultDuration(token: string): number | undefined {
  return Object.hasOwn(MATERIAL_DURATIONS_MS, token) ? MATERIAL_DURATIONS_MS[token] : undefined;
}

const isTime = (value: unknown): boolean => Number.isFinite(value) && (value as number) >= 0;

/** Refuses, by name, the options that every effect shares when they make no sense. */
export function checkOptions<T extends EffectOptions>(options: T): T {
  if (typeof options !== 'object')
    throwBadOption('Options', options, 'an object: { duration: 300 }');
  const { duration = 0, delay = 0, easing = 'linear', mode = 'both' } = options;
  if (!isTime(duration) && !defaultDuration(String(duration))) {
    throwBadOption('duration', duration, 'milliseconds from 0 up, or a token such as "medium2"');
  }
  if (!isTime(delay)) throwBadOption('delay', delay, 'milliseconds from 0 up');
  const eases =
    typeof easing === 'function'
      ? Number.isFinite(easing(0.5))
      : isNamed(easing) || isEasing(easing);
  if (!eases) {
    const names = Object.keys(NAMED_EASINGS).join(', ');
    throwBadOption(
      'easing',
      easing,
      `a CSS easing, a function such as spring() gives, or one of: ${names}`,
    );
  }
  assertOneOf('mode', mode, ['in', 'out', 'both']);
  for (const name of ['path', 'propagation'] as const) {
    const value: unknown = options[name];
    if (value != null && typeof value !== 'function') throwBadOption(name, value, 'a function');
  }
  if (options.path && !Array.isArray(options.path({ x: 0, y: 0 }, { x: 1, y: 1 }))) {
    throwBadOption('path', options.path, 'a path such as arc(), called with its brackets');
  }
  return options;
}

/** Options as Web Animations timing, with the `--md-sys-motion-*` tokens that `element` inherits. */
export function timingOf(
  element: Element,
  options: TimingOptions,
  duration: Duration = 'medium2',
  easing: Easing = 'standard',
): Timing {
  const token = (name: string) =>
    getComputedStyle(element).getPropertyValue(`--md-sys-motion-${name}`).trim();

  easing = options.easing ?? easing;
  let length =
    options.duration ?? (typeof easing === 'function' ? easing.duration : null) ?? duration;
  if (typeof length === 'string') {
    length = parseTime(token(`duration-${length}`)) ?? defaultDuration(length)!;
  }

  let css = typeof easing === 'function' ? sampleEasing(easing) : easing;
  if (isNamed(css)) {
    const themed = token(`easing-${css}`);
    const named = NAMED_EASINGS[css]!;
    css = themed && isEasing(themed) ? themed : typeof named === 'string' ? named : named();
  }
  // A browser without `linear()` gets a plain curve.
  return { duration: length, delay: options.delay ?? 0, easing: isEasing(css) ? css : 'ease' };
}

/** The timing of a plain fade that stands in for movement. */
export const briefTiming = (element: Element): Timing => timingOf(element, {}, 'short3', 'linear');

/** The timing of a pane or sheet that changes size, from the motion tokens. */
export const settleTiming = (element: Element, easing?: string): Timing =>
  timingOf(element, { easing }, prefersReducedMotion() ? 0 : 'medium2');
