import { throwBadOption } from '../bad-option.js';
import { boxOf } from '../dom/measure.js';
import { centerOf, hasArea, type Point } from '../geometry/rect.js';
import { checkOptions } from '../run/timing.js';
import type {
  CaptureContext,
  Effect,
  EffectOptions,
  ElementChange,
  Scene,
  Track,
} from '../types.js';

/** An effect's own options over those of the groups around it. Exclusions add up. */
function inherit<T extends EffectOptions>(own: T, inherited: EffectOptions = {}): T {
  const options: Record<string, unknown> = { ...inherited, delay: 0 };
  for (const [name, value] of Object.entries(own) as [string, unknown][]) {
    if (value === undefined) continue;
    options[name] = name.startsWith('exclude') && options[name] ? [options[name], value] : value;
  }
  return options as T;
}

export function checkEffect(effect: Effect): Effect {
  if (typeof effect?.prepare === 'function') return effect;
  return throwBadOption(
    'effect',
    effect,
    'an effect such as fade(), called with its brackets, or together() for several, then the options',
  );
}

/** Checks the options that all effects share, and hands `prepare` those that apply. */
export const createEffect = <T extends EffectOptions>(
  options: T,
  prepare: (stage: CaptureContext, options: T) => (scene: Scene) => Track[],
): Effect => ({
  options: checkOptions(options),
  prepare: (stage, inherited) => prepare(stage, inherit(options, inherited)),
});

/** Finds the epicentre before the update if it is there, and else after it. */
export function epicenterOf(
  stage: CaptureContext,
  options: EffectOptions,
): () => Point | undefined {
  const { epicenter = stage.trigger } = options;
  const find = () => {
    const found = typeof epicenter === 'string' ? stage.root.querySelector(epicenter) : epicenter;
    if (!(found instanceof Element)) return found ?? undefined;
    const box = boxOf(found);
    return hasArea(box) ? centerOf(box) : undefined;
  };
  let point = find();
  return () => (point ??= find());
}

/** Delays each change's tracks by its propagation, so that the earliest has no delay. */
export function stagger(
  animated: [ElementChange, Track[]][],
  { propagation }: EffectOptions,
  { box: scene, rtl }: Scene,
  epicenter: Point | undefined,
): Track[] {
  if (propagation) {
    const delays = animated.map(([{ start, end, role }, [track]]) => {
      const center = centerOf((end ?? start)!.box);
      const appearing = role !== 'old';
      const delay =
        propagation({ scene, center, epicenter, appearing, duration: track?.duration, rtl }) || 0;
      return Number.isFinite(delay)
        ? delay
        : throwBadOption('propagation', propagation, 'one that is called with its brackets');
    });
    const least = delays.reduce((a, b) => Math.min(a, b), Infinity);
    animated.forEach(([, tracks], index) => {
      for (const track of tracks) if (track.duration) track.delay! += delays[index]! - least;
    });
  }
  return animated.flatMap(([, tracks]) => tracks);
}
