import { throwBadOption } from '../bad-option.js';
import type { Point, Rect } from '../geometry/rect.js';
import { notCaptured } from '../scene/snapshot.js';
import type { Direction, Effect, EffectOptions, Scene, Track } from '../types.js';
import { changeEffect } from './change/change-effect.js';
import { visibilityEffect } from './visibility/visibility-effect.js';

/**
 * What one element does: keyframes; keyframes for one of its pseudo-elements; a function that is
 * called on every frame with the eased progress; or nothing.
 */
export type Motion =
  | Keyframe[]
  | { keyframes: Keyframe[]; pseudoElement?: string }
  | ((progress: number) => void)
  | undefined;

export interface MotionContext<Options> {
  element: Element;
  /** The element's bounds in the viewport: after the update, or before it if it has gone. */
  box: Rect;
  /** The bounds of the root. */
  scene: Rect;
  direction: Direction;
  rtl: boolean;
  /** The defaults, with the options that the effect was called with over them. */
  options: Options & EffectOptions;
}

export interface EffectDefinition<Value, Options> {
  defaults?: NoInfer<Partial<Options>> & EffectOptions;
  /** Reads a target, before the update and again after it. It must not change the page. */
  capture(element: Element): Value;
  /** Called for each target whose two values differ. */
  animate(context: MotionContext<Options> & { from: Value; to: Value }): Motion;
}

export interface VisibilityEffectDefinition<Options> {
  defaults?: NoInfer<Partial<Options>> & EffectOptions;
  appear(context: MotionContext<Options> & { epicenter: Point | undefined }): Motion;
  /** Default: `appear`, played backwards. */
  disappear?(context: MotionContext<Options> & { epicenter: Point | undefined }): Motion;
}

function partsOf(motion: Motion): Partial<Track> | undefined {
  if (typeof motion === 'function') return { onFrame: motion };
  return Array.isArray(motion) ? { keyframes: motion } : motion;
}

const contextOf = <Options>(element: Element, box: Rect, scene: Scene, options: Options) => ({
  element,
  box,
  scene: scene.box,
  direction: scene.direction,
  rtl: scene.rtl,
  options,
});

function checkFunctions<T>(definition: T, ...names: (keyof T & string)[]): void {
  for (const name of names) {
    if (typeof definition?.[name] !== 'function')
      throwBadOption(name, definition?.[name], 'a function');
  }
}

/** Whether two captured values are the same, looking inside arrays and plain objects. */
function isSame(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) && a?.constructor !== Object) return Object.is(a, b);
  const [first, second] = [Object.entries(a), Object.entries(b ?? {})];
  return (
    first.length === second.length &&
    first.every(([key, value]) => isSame(value, (b as Record<string, unknown>)[key]))
  );
}

/** Lets the options of a group beat an effect's defaults, as they do for the built-in effects. */
function factory<Options>(
  defaults: EffectOptions | undefined,
  create: (options: Options & EffectOptions) => Effect,
): (options?: Options & EffectOptions) => Effect {
  return (options) => {
    const withDefaults = (inherited?: EffectOptions) => {
      const unset = Object.entries(defaults ?? {}).filter(
        ([name]) => name === 'delay' || inherited?.[name as keyof EffectOptions] === undefined,
      );
      return create({ ...Object.fromEntries(unset), ...options } as Options & EffectOptions);
    };
    return {
      options: withDefaults().options,
      prepare: (stage, inherited) => withDefaults(inherited).prepare(stage, inherited),
    };
  };
}

/** Makes an effect that animates some value of the elements that are there before and after. */
export function defineEffect<Value, Options = object>(
  definition: EffectDefinition<Value, Options>,
): (options?: Options & EffectOptions) => Effect {
  checkFunctions(definition, 'capture', 'animate');
  return factory<Options>(definition.defaults, (options) =>
    changeEffect<Value>(options, {
      read: (element, stage) => (stage?.kept ? notCaptured() : definition.capture(element)),
      animate(from, to, { element, end }, scene) {
        if (isSame(from, to)) return [];
        const context = contextOf(element, end.box, scene, options);
        const parts = partsOf(definition.animate({ ...context, from, to }));
        return parts ? [parts] : [];
      },
    }),
  );
}

/** Makes an effect for the elements that appear and disappear, and so for screens too. */
export function defineVisibilityEffect<Options = object>(
  definition: VisibilityEffectDefinition<Options>,
): (options?: Options & EffectOptions) => Effect {
  checkFunctions(definition, 'appear');
  return factory<Options>(definition.defaults, (options) =>
    visibilityEffect(options, {
      animate:
        (scene, epicenter) =>
        ({ element, role, start, end }) => {
          const context = { ...contextOf(element, (end ?? start)!.box, scene, options), epicenter };
          if (role === 'old' && definition.disappear) return partsOf(definition.disappear(context));
          const parts = partsOf(definition.appear(context));
          return parts && role === 'old' ? backwards(parts) : parts;
        },
    }),
  );
}

/** The same motion from its end to its start. Its easing still runs forwards. */
function backwards({ keyframes = [], onFrame, ...rest }: Partial<Track>): Partial<Track> {
  const frames = keyframes as Keyframe[];
  return {
    ...rest,
    onFrame: onFrame && ((progress) => onFrame(1 - progress)),
    keyframes: frames.toReversed().map(({ offset = frames.length > 1 ? null : 1, ...values }) => ({
      ...values,
      offset: offset === null ? null : 1 - offset,
    })),
  };
}
