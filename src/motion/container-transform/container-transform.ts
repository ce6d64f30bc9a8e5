import { prefersReducedMotion } from '../../support/environment.js';
import { checkOptionNames } from '../../support/spelling/index.js';
import { createEffect } from '../effects/effect.js';
import { fadeThrough } from '../effects/visibility/fade-through.js';
import { sharedAxis } from '../effects/visibility/shared-axis.js';
import type { CaptureContext, Effect, EffectOptions, Scene, Track } from '../types.js';
import { prepareBetweenScreens } from './between-screens.js';
import { prepareInScene } from './in-scene.js';
import { checkContainerOptions, type ContainerTransformOptions } from './options.js';

/**
 * Material's container transform: one container grows or shrinks from `from` to `to`, while their
 * contents scale and fade inside it. Between screens, a return plays it from `to` back to `from`.
 *
 * It takes 500 ms to grow and 400 ms to shrink, with the `emphasized` easing. If there is no element
 * in view to transform, a scene fades through instead, and screens change along the Z axis.
 *
 * @throws A `bad-option` error if an option is not valid.
 * @example
 * const update = () => {
 *   card.hidden = true;
 *   panel.hidden = false;
 * };
 * transition(root, update, containerTransform({ from: card, to: panel, fadeMode: 'through' }));
 */
export function containerTransform(options: ContainerTransformOptions = {}): Effect {
  checkOptionNames('containerTransform', options);
  checkContainerOptions(options);
  return createEffect(options, (context, resolvedOptions) => {
    const makeFallbackTracks = prepareFallback(context, resolvedOptions);
    if (prefersReducedMotion()) return makeFallbackTracks;
    const makeTracks = context.screens
      ? prepareBetweenScreens(context, context.screens, resolvedOptions)
      : prepareInScene(context, resolvedOptions);
    return (scene) => makeTracks(scene) ?? makeFallbackTracks(scene);
  });
}

function prepareFallback(
  context: CaptureContext,
  { duration, delay, easing }: EffectOptions,
): (scene: Scene) => Track[] {
  const effect = context.screens ? sharedAxis({ axis: 'z' }) : fadeThrough();
  const makeTracks = effect.prepare(context, { duration, easing });
  // An effect does not inherit a delay, so it is set on the tracks.
  return (scene) => makeTracks(scene).map((track) => ({ ...track, delay }));
}
