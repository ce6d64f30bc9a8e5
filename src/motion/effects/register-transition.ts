import { normalizeKeyword } from '../../support/attribute-values.js';
import { assertOneOf, throwBadOption } from '../bad-option.js';
import type { Effect } from '../types.js';
import { checkEffect } from './effect.js';
import { registered } from './registry.js';

/** An effect for each screen of a change, in each direction. */
export interface TransitionSet {
  /** The screen that a push shows. */
  enter?: Effect;
  /** The screen that a push covers. */
  exit?: Effect;
  /** The screen that a pop uncovers. Default: `exit`, played as an entrance. */
  popEnter?: Effect;
  /** The screen that a pop removes. Default: `enter`, played as an exit. */
  popExit?: Effect;
}

export type ScreenTransition = Effect | TransitionSet;

/** Gives a transition a name for markup, across the page. It may replace a built-in one. */
export function registerTransition(name: string, transition: ScreenTransition): void {
  if (typeof name !== 'string' || !normalizeKeyword(name))
    throwBadOption('name', name, 'some text');
  const parts = typeof transition === 'object' ? Object.entries(transition ?? {}) : [];
  if (!parts.length || 'prepare' in transition) checkEffect(transition as Effect);
  else {
    for (const [part, effect] of parts) {
      assertOneOf('A part of a transition', part, ['enter', 'exit', 'popEnter', 'popExit']);
      if (effect !== undefined) checkEffect(effect as Effect);
    }
  }
  registered().set(normalizeKeyword(name), transition);
}
