import { lerp } from '../../geometry/mix.js';
import type { Effect, EffectOptions } from '../../types.js';
import { together } from '../combine.js';
import { createEffect } from '../effect.js';
import { changeEffect } from './change-effect.js';

const scrolling = (options: EffectOptions): Effect =>
  changeEffect(options, {
    read: () => undefined,
    animate(_from, _to, { element, start: { scroll: from }, end: { scroll: to } }) {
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

/** Animates the scroll position of the root and of its targets. It runs script on every frame. */
export const changeScroll = (own: EffectOptions = {}): Effect =>
  createEffect(own, (stage, options) => {
    const ofRoot = options.targets || stage.kept ? [] : [scrolling({ targets: stage.root })];
    return together(options, scrolling({}), ...ofRoot).prepare(stage);
  });
