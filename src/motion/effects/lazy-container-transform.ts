import type { LazyFeature } from '../../support/lazy-feature.js';
import { containerTransformCode } from '../container-transform/lazy.js';
import type { ContainerTransformOptions } from '../container-transform/options.js';
import type { Effect } from '../types.js';
import { sharedAxis } from './visibility/shared-axis.js';

/** An effect whose code is loaded late. A screen change waits briefly for that feature. */
export interface LazyEffect extends Effect {
  readonly feature: LazyFeature<unknown>;
}

/**
 * `containerTransform()` for a screen change, without its code in the caller's download. Until that
 * has loaded, it plays what the container transform plays when it finds no container.
 */
export function lazyContainerTransform(options: ContainerTransformOptions = {}): LazyEffect {
  return {
    options,
    feature: containerTransformCode,
    prepare(context, inherited) {
      const code = containerTransformCode.loaded;
      const effect = code?.containerTransform(options) ?? sharedAxis({ axis: 'z' });
      return effect.prepare(context, inherited);
    },
  };
}
