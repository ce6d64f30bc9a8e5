import { normalizeKeyword } from '../../support/attribute-values.js';
import { SegueError } from '../../support/segue-error.js';
import { onDemand } from '../on-demand.js';
import type { Direction, Effect } from '../types.js';
import { together } from './combine.js';
import type { ScreenTransition } from './register-transition.js';
import { registered } from './registry.js';
import { circularReveal } from './visibility/circular-reveal.js';
import { explode } from './visibility/explode.js';
import { fadeThrough } from './visibility/fade-through.js';
import { fade } from './visibility/fade.js';
import { push } from './visibility/push.js';
import { scale } from './visibility/scale.js';
import { sharedAxis } from './visibility/shared-axis.js';
import { slide } from './visibility/slide.js';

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
  const transition = known.get(normalizeKeyword(name));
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

/** Returns `name` as it is registered, or throws if no transition has that name. */
export function checkTransitionName(name: string): string {
  namedTransition(name);
  return normalizeKeyword(name);
}
