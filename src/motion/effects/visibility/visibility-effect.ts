import { createViewportToParent, type ViewportToParent } from '../../dom/transforms.js';
import type { Propagation } from '../../geometry/propagation.js';
import type { Point } from '../../geometry/rect.js';
import { resolveTiming } from '../../run/timing.js';
import type {
  Effect,
  EffectOptions,
  ElementChange,
  Role,
  Scene,
  Timing,
  TimingOptions,
  Track,
} from '../../types.js';
import { createEffect } from '../effect.js';
import { captureEpicenter, stagger, type AnimatedChange } from '../stagger.js';

/** The change of an element that appears or disappears. */
type VisibilityChange = ElementChange & { role: Role };

type DefaultTiming = Pick<TimingOptions, 'duration' | 'easing'>;

/** What is the same for all the elements of one run. */
interface VisibilityContext {
  scene: Scene;
  epicenter: Point | undefined;
  viewportToParent: ViewportToParent;
}

/** What sets one visibility effect apart from the others. */
export interface VisibilitySpec {
  /** The default timing of an entrance. Default: `medium2` with the `standard` easing. */
  enter?: DefaultTiming;
  /** The default timing of an exit. Default: the same as `enter`. */
  exit?: DefaultTiming;
  /** The default stagger. */
  propagation?: Propagation;
  /** Finds the elements to animate inside a screen. Default: the screen moves as a whole. */
  partsOf?: (frame: Element, trigger?: Element) => Element[];
  /**
   * Returns the keyframes, or some fields of the track, for one element. An empty list keeps the
   * element on screen unchanged for the duration, whereas `undefined` makes no track at all.
   */
  animate(
    change: VisibilityChange,
    context: VisibilityContext,
  ): Keyframe[] | Partial<Track> | undefined;
}

/** Creates an effect for the elements that appear and disappear. */
export function visibilityEffect(ownOptions: EffectOptions, spec: VisibilitySpec): Effect {
  const { enter = {}, exit = enter, partsOf } = spec;
  return createEffect(ownOptions, (capture, options) => {
    const findParts = partsOf && ((frame: Element) => partsOf(frame, capture.trigger));
    const selection = capture.select(options, findParts);
    const getEpicenter = captureEpicenter(capture, options);
    const { mode, propagation = spec.propagation } = options;

    return (scene) => {
      const changes = new Set(selection.changes.filter((change) => matchesMode(change, mode)));
      if (changes.size === 0) return [];
      const timings: Record<Role, Timing> = {
        new: resolveTiming(scene.root, options, enter.duration, enter.easing),
        old: resolveTiming(scene.root, options, exit.duration, exit.easing),
      };
      const context = {
        scene,
        epicenter: getEpicenter(),
        viewportToParent: createViewportToParent(),
      };

      const animated: AnimatedChange[] = [];
      for (const change of changes) {
        if (isCarriedByAncestor(change, changes)) continue;
        const motion = spec.animate(change, context);
        if (!motion) continue;
        const { element, role } = change;
        const fields = Array.isArray(motion) ? { keyframes: motion } : motion;
        const track = { ...timings[role], element, role, keyframes: [], ...fields };
        animated.push({ change, tracks: [track] });
      }
      return stagger(animated, propagation, scene, context.epicenter);
    };
  });
}

function matchesMode(
  change: ElementChange,
  mode: EffectOptions['mode'],
): change is VisibilityChange {
  if (change.role === 'new') return mode !== 'out';
  if (change.role === 'old') return mode !== 'in';
  return false;
}

/**
 * Whether the element comes or goes as part of an ancestor, and so needs no animation of its own. A
 * disappearing ancestor always takes it along. An appearing one does only if this effect targets it.
 */
function isCarriedByAncestor(change: VisibilityChange, targets: Set<ElementChange>): boolean {
  for (let ancestor = change.parent; ancestor; ancestor = ancestor.parent) {
    if (ancestor.role !== change.role) continue;
    if (change.role === 'old' || targets.has(ancestor)) return true;
  }
  return false;
}
