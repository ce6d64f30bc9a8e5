import { prefersReducedMotion } from '../../support/environment.js';
import { createEffect } from '../effects/effect.js';
import { fadeThrough } from '../effects/visibility/fade-through.js';
import { sharedAxis } from '../effects/visibility/shared-axis.js';
import type { Effect, Scene } from '../types.js';
import { betweenScreens } from './between-screens.js';
import { inScene } from './in-scene.js';
import { checkContainerOptions, type ContainerTransformOptions } from './options.js';

/**
 * Material's container transform: one container grows or shrinks from `from` to `to`, while their
 * contents scale and fade inside it. Between screens a return plays it from `to` back to `from`.
 */
export function containerTransform(options: ContainerTransformOptions = {}): Effect {
  checkContainerOptions(options);
  return createEffect(options, (stage, given) => {
    const { duration, delay, easing } = given;
    const plain = stage.screens ? sharedAxis({ axis: 'z' }) : fadeThrough();
    const fallback = plain.prepare(stage, { duration, easing });
    const fade = (scene: Scene) => fallback(scene).map((track) => ({ ...track, delay }));
    if (prefersReducedMotion()) return fade;
    const tracksFor = (stage.screens ? betweenScreens : inScene)(stage, given);
    return (scene) => tracksFor(scene) ?? fade(scene);
  });
}
