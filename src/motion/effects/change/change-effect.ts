import { hasBothStates, type ChangeWithBothStates } from '../../element-change.js';
import { resolveTiming } from '../../run/timing.js';
import type { CaptureContext, Effect, EffectOptions, Scene, Track } from '../../types.js';
import { createEffect } from '../effect.js';
import { captureEpicenter, stagger, type AnimatedChange } from '../stagger.js';

/** What sets one change effect apart from the others. */
interface ChangeSpec<Value> {
  /** Reads the value from a target. `context` is given for the old value, and not for the new. */
  read(element: Element, context?: CaptureContext): Value;
  /** Returns the fields of each track for one target, or an empty list to leave it alone. */
  animate(from: Value, to: Value, change: ChangeWithBothStates, scene: Scene): Partial<Track>[];
}

/** Creates an effect that animates a value of the elements that neither appear nor disappear. */
export function changeEffect<Value>(ownOptions: EffectOptions, spec: ChangeSpec<Value>): Effect {
  return createEffect(ownOptions, (context, options) => {
    const selection = context.select(options);
    const getEpicenter = captureEpicenter(context, options);
    const oldValues = new Map<Element, Value>();
    for (const element of selection.before) oldValues.set(element, spec.read(element, context));

    return (scene) => {
      const timing = resolveTiming(scene.root, options);
      const animated: AnimatedChange[] = [];
      for (const change of selection.changes) {
        if (change.role || !hasBothStates(change)) continue;
        const { element, start } = change;
        if (!oldValues.has(start.element)) continue;
        const from = oldValues.get(start.element) as Value;
        const tracks = spec
          .animate(from, spec.read(element), change, scene)
          .map((fields) => ({ ...timing, element, keyframes: [], ...fields }));
        if (tracks.length > 0) animated.push({ change, tracks });
      }
      return stagger(animated, options.propagation, scene, getEpicenter());
    };
  });
}

/**
 * Reads some computed styles of an element. If `context` says that the update has already happened,
 * they come from the styles that were saved before it.
 */
export function readStyles<Name extends string>(
  names: readonly Name[],
  element: Element,
  context?: CaptureContext,
): Record<Name, string> {
  const style = context?.kept?.get(element) ?? getComputedStyle(element);
  const values = style as Record<string, string>;
  return Object.fromEntries(names.map((name) => [name, values[name]])) as Record<Name, string>;
}
