import type { Easing } from '../../easing/easing.js';
import type { Propagation } from '../../geometry/propagation.js';
import type { Point } from '../../geometry/rect.js';
import { timingOf } from '../../run/timing.js';
import type {
  Duration,
  Effect,
  EffectOptions,
  ElementChange,
  Role,
  Scene,
  Timing,
  Track,
} from '../../types.js';
import { createEffect, epicenterOf, stagger } from '../effect.js';

type Defaults = readonly [Duration?, Easing?];

export interface Visibility {
  /** The default duration and easing of an entrance. */
  enter?: Defaults;
  /** Those of an exit, if they differ. */
  exit?: Defaults;
  propagation?: Propagation;
  /** What it animates in a screen, if not the screen as a whole. */
  partsOf?: (frame: Element, trigger?: Element) => Element[];
  /** Called once for a run. What it returns is asked about each element that comes or goes. */
  animate(
    scene: Scene,
    epicenter: Point | undefined,
  ): (change: ElementChange & { role: Role }) => Keyframe[] | Partial<Track> | undefined;
}

/** An effect on what appears and disappears. */
export const visibilityEffect = (own: EffectOptions, visibility: Visibility): Effect =>
  createEffect(own, (stage, options) => {
    const { enter = [], exit = enter, propagation, partsOf } = visibility;
    const selection = stage.select(options, partsOf && ((frame) => partsOf(frame, stage.trigger)));
    const findEpicenter = epicenterOf(stage, options);
    return (scene) => {
      const skipped = { in: 'old', out: 'new', both: '' }[options.mode ?? 'both'];
      const changes = new Set(selection.changes.filter(({ role }) => role && role !== skipped));
      if (!changes.size) return [];
      const timings: Record<Role, Timing> = {
        new: timingOf(scene.root, options, ...enter),
        old: timingOf(scene.root, options, ...exit),
      };
      const epicenter = findEpicenter();
      const animate = visibility.animate(scene, epicenter);

      const animated: [ElementChange, Track[]][] = [];
      for (const change of changes as Set<ElementChange & { role: Role }>) {
        const { element, role } = change;
        // A child comes and goes with its parent.
        let { parent } = change;
        while (parent && !(parent.role === role && (role === 'old' || changes.has(parent)))) {
          parent = parent.parent;
        }
        const motion = parent ? undefined : animate(change);
        if (!motion) continue;
        const parts = Array.isArray(motion) ? { keyframes: motion } : motion;
        animated.push([change, [{ ...timings[role], element, role, keyframes: [], ...parts }]]);
      }
      return stagger(animated, { propagation, ...options }, scene, epicenter);
    };
  });
