import { MATERIAL_EASINGS } from '../motion/easing/curves.js';
import { MATERIAL_DURATIONS_MS } from '../motion/easing/durations.js';
import { parseTime } from '../support/css-time.js';

/** The timing with which an element of this computed `style` changes to new theme colours. */
export function colorChangeTiming(style: CSSStyleDeclaration): EffectTiming {
  const themedDuration = parseTime(style.getPropertyValue('--md-sys-motion-duration-medium4'));
  return {
    duration: themedDuration ?? MATERIAL_DURATIONS_MS.medium4,
    easing: MATERIAL_EASINGS.standard,
  };
}
