import { tidyKeyword } from '../support/attribute-values.js';
import { pageWide } from '../support/page-wide.js';
import { SegueError } from '../support/segue-error.js';
import { circularReveal } from './effects/circular-reveal.js';
import { together } from './effects/combine.js';
import { containerTransform } from './effects/container-transform.js';
import { checkEffect } from './effects/effect.js';
import { explode } from './effects/explode.js';
import { fadeThrough } from './effects/fade-through.js';
import { fade } from './effects/fade.js';
import { push } from './effects/push.js';
import { scale } from './effects/scale.js';
import { sharedAxis } from './effects/shared-axis.js';
import { slide } from './effects/slide.js';
import { badOption, oneOf } from './geometry/bad-option.js';
import type { Direction, Effect } from './types.js';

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

let builtIn: Record<string, Effect> | undefined;

const builtIns = (): Record<string, Effect> =>
  (builtIn ??= {
    none: together(),
    fade: fade(),
    'fade-through': fadeThrough(),
    slide: push(),
    'slide-start': slide({ edge: 'start' }),
    'slide-end': slide({ edge: 'end' }),
    'slide-top': slide({ edge: 'top' }),
    'slide-bottom': slide({ edge: 'bottom' }),
    scale: scale(),
    explode: explode(),
    'shared-axis-x': sharedAxis({ axis: 'x' }),
    'shared-axis-y': sharedAxis({ axis: 'y' }),
    'shared-axis-z': sharedAxis({ axis: 'z' }),
    'container-transform': containerTransform(),
    reveal: circularReveal(),
  });

const registered = () => pageWide('transitions', () => new Map<string, ScreenTransition>());

/** Gives a transition a name for markup, across the page. It may replace a built-in one. */
export function registerTransition(name: string, transition: ScreenTransition): void {
  if (typeof name !== 'string' || !tidyKeyword(name)) badOption('name', name, 'some text');
  const parts = typeof transition === 'object' ? Object.entries(transition ?? {}) : [];
  if (!parts.length || 'prepare' in transition) checkEffect(transition as Effect);
  else {
    for (const [part, effect] of parts) {
      oneOf('A part of a transition', part, ['enter', 'exit', 'popEnter', 'popExit']);
      if (effect !== undefined) checkEffect(effect as Effect);
    }
  }
  registered().set(tidyKeyword(name), transition);
}

/** The transition that a name in markup stands for. */
export function namedTransition(name: string): ScreenTransition {
  const known = new Map([...Object.entries(builtIns()), ...registered()]);
  const transition = known.get(tidyKeyword(name));
  if (transition) return transition;
  throw new SegueError(
    'unknown-transition',
    `There is no transition named "${name}". Use one of: ${[...known.keys()].join(', ')}. Or add it with registerTransition().`,
  );
}

/** The one effect that plays a transition in a direction. */
export function effectOf(transition: ScreenTransition, direction: Direction): Effect {
  if ('prepare' in transition) return transition;
  const { enter, exit, popEnter = exit, popExit = enter } = transition;
  const [entrance, departure] = direction === 'forward' ? [enter, exit] : [popEnter, popExit];
  return together(
    ...(departure ? [together({ mode: 'out' }, departure)] : []),
    ...(entrance ? [together({ mode: 'in' }, entrance)] : []),
  );
}
