import { normalizeKeyword } from '../../support/attribute-values.js';
import { pageWide } from '../../support/page-wide.js';
import { SegueError } from '../../support/segue-error.js';
import type { Effect } from '../types.js';

/** A separate effect for each screen of a change, in each direction. */
export interface TransitionSet {
  /** Plays on the screen that a push shows. */
  enter?: Effect;
  /** Plays on the screen that a push covers. */
  exit?: Effect;
  /** Plays on the screen that a pop uncovers. Default: `exit`, played as an entrance. */
  popEnter?: Effect;
  /** Plays on the screen that a pop removes. Default: `enter`, played as an exit. */
  popExit?: Effect;
}

/** How one screen replaces another: one effect for both screens, or an effect for each. */
export type ScreenTransition = Effect | TransitionSet;

/** The names are kept apart from their effects, so that a name can be checked before those load. */
const BUILT_IN_NAMES = [
  'none',
  'fade',
  'fade-through',
  'slide',
  'slide-start',
  'slide-end',
  'slide-top',
  'slide-bottom',
  'scale',
  'explode',
  'shared-axis-x',
  'shared-axis-y',
  'shared-axis-z',
  'container-transform',
  'reveal',
] as const;

export type BuiltInName = (typeof BUILT_IN_NAMES)[number];

/** A transition whose name has been looked up. A string is one that the app has not replaced. */
export type ResolvedTransition = ScreenTransition | BuiltInName;

/** The transitions that the app has named. Every copy of the package on a page shares this map. */
export const registeredTransitions = (): Map<string, ScreenTransition> =>
  pageWide('transitions', () => new Map<string, ScreenTransition>());

/**
 * Returns `name` as it is registered: trimmed, and in lower case.
 *
 * @throws An `unknown-transition` error if no transition has that name.
 */
export function checkTransitionName(name: string): string {
  const keyword = normalizeKeyword(name);
  const names = new Set([...BUILT_IN_NAMES, ...registeredTransitions().keys()]);
  if (names.has(keyword)) return keyword;
  throw new SegueError(
    'unknown-transition',
    `There is no transition named "${name}". Use one of: ${[...names].join(', ')}. Or add it with registerTransition().`,
  );
}

/** Replaces a name with the transition that the app has registered for it, if there is one. */
export function resolveTransition(transition: string | ScreenTransition): ResolvedTransition {
  if (typeof transition !== 'string') return transition;
  const name = checkTransitionName(transition);
  return registeredTransitions().get(name) ?? (name as BuiltInName);
}
