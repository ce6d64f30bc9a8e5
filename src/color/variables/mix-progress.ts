import type { Declarations } from '../../theme/css-text.js';

/** An animated number, from 0 to 1, by which CSS mixes colours. It is 1 while nothing animates it. */
export interface MixProgress {
  /** The custom property to animate. */
  readonly property: string;
  /** The CSS of its value. It works on an element that has the `declarations`, and inside that. */
  readonly value: string;
  readonly declarations: Declarations;
}

const registeredNames = new Set<string>();

/**
 * Declares a progress under a custom property's name.
 *
 * Colours do not read the animated property, but a copy of it. A variable that depends on an animated
 * one is "animation-tainted", and inside a link Chromium paints the fallback of such a variable. A
 * registered copy is not tainted. https://drafts.csswg.org/css-variables-1/#animation-tainted
 */
export function mixProgress(property: string): MixProgress {
  const copy = `${property}-copy`;
  registerNumber(property, false);
  registerNumber(copy, true);
  return { property, value: `var(${copy}, 1)`, declarations: { [copy]: `var(${property}, 1)` } };
}

/** A custom property can be interpolated only if it has a type. */
function registerNumber(name: string, inherits: boolean): void {
  if (registeredNames.has(name)) return;
  registeredNames.add(name);
  try {
    CSS.registerProperty({ name, syntax: '<number>', inherits, initialValue: '1' });
  } catch {
    // Another copy of the package has done it. Or this browser cannot, and changes colour in a step.
  }
}
