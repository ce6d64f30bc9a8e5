import type { Direction, Effect } from '../types.js';
import { together } from './combine.js';
import { lazyContainerTransform } from './lazy-container-transform.js';
import { resolveTransition, type BuiltInName, type ScreenTransition } from './registry.js';
import { circularReveal } from './visibility/circular-reveal.js';
import { explode } from './visibility/explode.js';
import { fadeThrough } from './visibility/fade-through.js';
import { fade } from './visibility/fade.js';
import { push } from './visibility/push.js';
import { scale } from './visibility/scale.js';
import { sharedAxis } from './visibility/shared-axis.js';
import { slide } from './visibility/slide.js';

const BUILT_IN_EFFECTS: Record<BuiltInName, () => Effect> = {
  none: together,
  fade,
  'fade-through': fadeThrough,
  slide: push,
  'slide-start': () => slide({ edge: 'start' }),
  'slide-end': () => slide({ edge: 'end' }),
  'slide-top': () => slide({ edge: 'top' }),
  'slide-bottom': () => slide({ edge: 'bottom' }),
  scale,
  explode,
  'shared-axis-x': () => sharedAxis({ axis: 'x' }),
  'shared-axis-y': () => sharedAxis({ axis: 'y' }),
  'shared-axis-z': () => sharedAxis({ axis: 'z' }),
  'container-transform': lazyContainerTransform,
  reveal: circularReveal,
};

/**
 * The one effect that plays a transition in a direction.
 *
 * @throws An `unknown-transition` error for a name that no transition has.
 */
export function effectOf(transition: string | ScreenTransition, direction: Direction): Effect {
  const resolved = resolveTransition(transition);
  if (typeof resolved === 'string') return BUILT_IN_EFFECTS[resolved]();
  if ('prepare' in resolved) return resolved;

  const { enter, exit, popEnter = exit, popExit = enter } = resolved;
  const [entrance, departure] = direction === 'forward' ? [enter, exit] : [popEnter, popExit];
  const effects: Effect[] = [];
  if (departure) effects.push(together({ mode: 'out' }, departure));
  if (entrance) effects.push(together({ mode: 'in' }, entrance));
  return together(...effects);
}
