import { timingOf } from '../../run/timing.js';
import type {
  CaptureContext,
  Effect,
  EffectOptions,
  ElementChange,
  ElementState,
  Scene,
  Track,
} from '../../types.js';
import { createEffect, epicenterOf, stagger } from '../effect.js';

export type Style = Record<string, string>;

export interface Changing<Value> {
  /** Reads one element. `stage` is given before the update only. */
  read(element: Element, stage?: CaptureContext): Value;
  animate(
    from: Value,
    to: Value,
    change: ElementChange & { start: ElementState; end: ElementState },
    scene: Scene,
  ): Partial<Track>[];
}

/** Some computed styles of an element: from before the update, if they were kept. */
export function styleOf(names: string[], element: Element, stage?: CaptureContext): Style {
  const style = stage?.kept?.get(element) ?? (getComputedStyle(element) as unknown as Style);
  return Object.fromEntries(names.map((name) => [name, style[name]!]));
}

/** An effect on some value of what is there both before and after. */
export const changeEffect = <Value>(own: EffectOptions, changing: Changing<Value>): Effect =>
  createEffect(own, (stage, options) => {
    const selection = stage.select(options);
    const epicenter = epicenterOf(stage, options);
    const before = new Map(
      selection.before.map((element) => [element, changing.read(element, stage)]),
    );
    return (scene) => {
      const timing = timingOf(scene.root, options);
      const animated = selection.changes.flatMap((change): [ElementChange, Track[]][] => {
        const { element, role, start, end } = change;
        if (role || !before.has(start!.element)) return [];
        const [from, to] = [before.get(start!.element)!, changing.read(element)];
        const tracks = changing
          .animate(from, to, { ...change, start: start!, end: end! }, scene)
          .map((parts) => ({ ...timing, element, keyframes: [], ...parts }));
        return tracks.length ? [[change, tracks]] : [];
      });
      return stagger(animated, options, scene, epicenter());
    };
  });
