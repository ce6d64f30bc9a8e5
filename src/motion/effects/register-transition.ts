import { normalizeKeyword } from '../../support/attribute-values.js';
import { throwBadOption } from '../bad-option.js';
import { assertOneOf } from '../one-of.js';
import type { Effect } from '../types.js';
import { checkEffect } from './effect.js';
import { registeredTransitions, type ScreenTransition } from './registry.js';

const SET_PARTS = ['enter', 'exit', 'popEnter', 'popExit'];

function checkTransition(transition: ScreenTransition): void {
  const parts = typeof transition === 'object' ? Object.entries(transition ?? {}) : [];
  const isSet = parts.length > 0 && !('prepare' in transition);
  if (!isSet) {
    checkEffect(transition as Effect);
    return;
  }
  for (const [part, effect] of parts) {
    assertOneOf('A part of a transition', part, SET_PARTS);
    if (effect !== undefined) checkEffect(effect as Effect);
  }
}

/**
 * Gives a transition a name, which markup anywhere on the page can then use. Registering the name
 * of a built-in transition replaces that transition.
 *
 * @param name Its case, and any spaces around it, are ignored.
 * @param transition One effect for both screens, or a set with an effect for each.
 * @throws A `bad-option` error if the name is empty, or the transition is not made of effects.
 * @example
 * registerTransition('drawer', { enter: slide({ edge: 'top' }), exit: fade() });
 * // <nav-destination route="/filters" transition="drawer">
 */
export function registerTransition(name: string, transition: ScreenTransition): void {
  if (typeof name !== 'string' || !normalizeKeyword(name)) {
    throwBadOption('name', name, 'some text');
  }
  checkTransition(transition);
  registeredTransitions().set(normalizeKeyword(name), transition);
}
