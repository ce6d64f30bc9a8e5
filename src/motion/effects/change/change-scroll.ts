import { checkOptionNames } from '../../../support/spelling/index.js';
import { lerp } from '../../geometry/lerp.js';
import type { Effect, EffectOptions } from '../../types.js';
import { together } from '../combine.js';
import { createEffect } from '../effect.js';
import { changeEffect } from './change-effect.js';

/**
 * Animates the scroll position of the targets, and of the root too unless `targets` is set. Unlike
 * the other built-in effects, it runs script on every frame. By default it takes `medium2`
 * (300 ms), with the `standard` easing.
 *
 * @example
 * transition(list, () => (list.scrollTop = 0), changeScroll({ easing: 'emphasized' }));
 */
export function changeScroll(options: EffectOptions = {}): Effect {
  checkOptionNames('changeScroll', options);
  return createEffect(options, (context, mergedOptions) => {
    const effects = [scrollTargets({})];
    // If the update has already happened, the root's old scroll position is not known.
    const includesRoot = !mergedOptions.targets && !context.kept;
    if (includesRoot) effects.push(scrollTargets({ targets: context.root }));
    return together(mergedOptions, ...effects).prepare(context);
  });
}

function scrollTargets(options: EffectOptions): Effect {
  return changeEffect(options, {
    // The engine measures the scroll position of every target, so there is nothing more to read.
    read: () => undefined,
    animate(_from, _to, { element, start, end }) {
      const from = start.scroll;
      const to = end.scroll;
      if (from.x === to.x && from.y === to.y) return [];
      const onFrame = (progress: number) =>
        element.scrollTo({
          left: lerp(from.x, to.x, progress),
          top: lerp(from.y, to.y, progress),
          behavior: 'instant',
        });
      return [{ onFrame }];
    },
  });
}
