import { tidyKeyword } from '../support/attribute-values.js';
import { SegueError } from '../support/segue-error.js';
import { circularReveal } from './effects/circular-reveal.js';
import { together } from './effects/combine.js';
import { explode } from './effects/explode.js';
import { fadeThrough } from './effects/fade-through.js';
import { fade } from './effects/fade.js';
import { push } from './effects/push.js';
import { scale } from './effects/scale.js';
import { sharedAxis } from './effects/shared-axis.js';
import { slide } from './effects/slide.js';
import { onDemand } from './on-demand.js';
import type { ScreenTransition } from './register-transition.js';
import { registered } from './registry.js';
import type { Direction, Effect } from './types.js';

export type { ScreenTransition };

/** Until its code has been fetched, it plays what it plays when there is no container. */
export const CONTAINER_TRANSFORM: Effect = {
  options: {},
  prepare: (...args) =>
    (onDemand.containerTransform?.() ?? sharedAxis({ axis: 'z' })).prepare(...args),
};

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
    'container-transform': CONTAINER_TRANSFORM,
    reveal: circularReveal(),
  });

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
