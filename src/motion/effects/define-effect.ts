import { throwBadOption } from '../bad-option.js';
import { latestState } from '../element-change.js';
import type { Point, Rect } from '../geometry/rect.js';
import type { Direction, Effect, EffectOptions, ElementChange, Scene, Track } from '../types.js';
import { changeEffect } from './change/change-effect.js';
import { throwNotCaptured } from './effect.js';
import { visibilityEffect } from './visibility/visibility-effect.js';

/**
 * How a custom effect animates one element. It is one of:
 *
 * - keyframes, where an end that is left out is the element's own style;
 * - `{ keyframes, pseudoElement }`, to animate the element's `::before` or `::after`;
 * - a function, which is called on every frame with the eased progress, and with 1 when the run is
 *   finished or cancelled;
 * - `undefined`, to leave the element alone.
 */
export type Motion =
  | Keyframe[]
  | { keyframes: Keyframe[]; pseudoElement?: string }
  | ((progress: number) => void)
  | undefined;

/** What a custom effect is told about the element that it is asked to animate. */
export interface MotionContext<Options> {
  /** The element to animate. */
  element: Element;
  /** The element's bounds in the viewport after the update or, if it has gone, before it. */
  box: Rect;
  /** The root's bounds in the viewport. */
  scene: Rect;
  /** The run's direction. It is `backward` when going back to an earlier screen. */
  direction: Direction;
  /** Whether the root is laid out from right to left. */
  rtl: boolean;
  /** The options that the effect was called with, merged over its `defaults`. */
  options: Options & EffectOptions;
}

/** The argument of `defineEffect()`. None of its functions may change the page. */
export interface EffectDefinition<Value, Options> {
  /** Default options. The caller's options win over these, and so do those of a group. */
  defaults?: NoInfer<Partial<Options>> & EffectOptions;
  /** Reads the value to animate from a target. It is called before the update, and again after. */
  capture(element: Element): Value;
  /**
   * Says how to animate a target whose value has changed. `from` and `to` are the captured values.
   * Arrays and plain objects are compared by their content.
   */
  animate(context: MotionContext<Options> & { from: Value; to: Value }): Motion;
}

/** The argument of `defineVisibilityEffect()`. None of its functions may change the page. */
export interface VisibilityEffectDefinition<Options> {
  /** Default options. The caller's options win over these, and so do those of a group. */
  defaults?: NoInfer<Partial<Options>> & EffectOptions;
  /** Says how to animate an element that appears. `epicenter` is a point in the viewport. */
  appear(context: MotionContext<Options> & { epicenter: Point | undefined }): Motion;
  /** Says how to animate an element that disappears. Default: `appear`, played backwards. */
  disappear?(context: MotionContext<Options> & { epicenter: Point | undefined }): Motion;
}

/** The fields of a track that a `Motion` stands for. */
interface MotionFields extends Pick<Track, 'onFrame' | 'pseudoElement'> {
  keyframes?: Keyframe[];
}

/**
 * Defines an effect that animates a value of the elements that are visible both before and after
 * the update. The effect takes the options that all effects share, and can be grouped, paused and
 * interrupted like a built-in one.
 *
 * @returns A function that takes options and returns the effect, as `changeBounds` does.
 * @throws A `bad-option` error if `capture` or `animate` is not a function.
 * @example
 * const changeColor = defineEffect({
 *   defaults: { duration: 'medium4' },
 *   capture: (element) => getComputedStyle(element).color,
 *   animate: ({ from, to }) => [{ color: from }, { color: to }],
 * });
 * transition(list, () => list.classList.toggle('done'), changeColor());
 */
export function defineEffect<Value, Options = object>(
  definition: EffectDefinition<Value, Options>,
): (options?: Options & EffectOptions) => Effect {
  checkMethod(definition, 'capture');
  checkMethod(definition, 'animate');
  return withDefaults<Options>(definition.defaults, (options) =>
    changeEffect<Value>(options, {
      read(element, context) {
        // The update has already happened, so the old value can no longer be read.
        if (context?.kept) throwNotCaptured();
        return definition.capture(element);
      },
      animate(from, to, change, scene) {
        if (isDeepEqual(from, to)) return [];
        const context = { ...createMotionContext(change, scene, options), from, to };
        const fields = toTrackFields(definition.animate(context));
        return fields ? [fields] : [];
      },
    }),
  );
}

/**
 * Defines an effect for the elements that appear and disappear. The effect takes the options that
 * all effects share. It can also be registered as a transition between screens.
 *
 * @returns A function that takes options and returns the effect, as `fade` does.
 * @throws A `bad-option` error if `appear` is not a function.
 * @example
 * const spin = defineVisibilityEffect<{ angle?: number }>({
 *   defaults: { duration: 'long1', angle: 90 },
 *   appear: ({ options }) => [{ rotate: `${options.angle}deg` }, { rotate: '0deg' }],
 * });
 * registerTransition('spin', spin({ angle: 45 }));
 */
export function defineVisibilityEffect<Options = object>(
  definition: VisibilityEffectDefinition<Options>,
): (options?: Options & EffectOptions) => Effect {
  checkMethod(definition, 'appear');
  return withDefaults<Options>(definition.defaults, (options) =>
    visibilityEffect(options, {
      animate(change, { scene, epicenter }) {
        const context = { ...createMotionContext(change, scene, options), epicenter };
        if (change.role === 'new') return toTrackFields(definition.appear(context));
        if (definition.disappear) return toTrackFields(definition.disappear(context));
        const entrance = toTrackFields(definition.appear(context));
        return entrance && reverseMotion(entrance);
      },
    }),
  );
}

function checkMethod<Definition>(definition: Definition, name: keyof Definition & string): void {
  const method = definition?.[name];
  if (typeof method !== 'function') throwBadOption(name, method, 'a function');
}

/**
 * Applies default options to an effect. A group's options win over the defaults, as they do for the
 * built-in effects. The group is not known until the effect is prepared, so it is created then.
 */
function withDefaults<Options>(
  defaults: EffectOptions | undefined,
  create: (options: Options & EffectOptions) => Effect,
): (options?: Options & EffectOptions) => Effect {
  return (options) => {
    function createInGroup(inherited?: EffectOptions): Effect {
      // A group's delay is added to those of its effects, so it replaces no default.
      const applicable = Object.entries(defaults ?? {}).filter(
        ([name]) => name === 'delay' || inherited?.[name as keyof EffectOptions] === undefined,
      );
      return create({ ...Object.fromEntries(applicable), ...options } as Options & EffectOptions);
    }
    return {
      options: createInGroup().options,
      prepare: (context, inherited) => createInGroup(inherited).prepare(context, inherited),
    };
  };
}

function createMotionContext<Options>(
  change: ElementChange,
  scene: Scene,
  options: Options & EffectOptions,
): MotionContext<Options> {
  return {
    element: change.element,
    box: latestState(change).box,
    scene: scene.box,
    direction: scene.direction,
    rtl: scene.rtl,
    options,
  };
}

function toTrackFields(motion: Motion): MotionFields | undefined {
  if (typeof motion === 'function') return { onFrame: motion };
  return Array.isArray(motion) ? { keyframes: motion } : motion;
}

/** The same motion from its end to its start. Its easing still runs forwards. */
function reverseMotion({ keyframes = [], onFrame, ...otherFields }: MotionFields): MotionFields {
  // Without an offset, a lone keyframe is the end of its animation, and several are spaced evenly.
  const defaultOffset = keyframes.length === 1 ? 1 : null;
  return {
    ...otherFields,
    onFrame: onFrame && ((progress) => onFrame(1 - progress)),
    keyframes: keyframes.toReversed().map(({ offset = defaultOffset, ...values }) => ({
      ...values,
      offset: offset === null ? null : 1 - offset,
    })),
  };
}

/** Compares arrays and plain objects by their content, and anything else by identity. */
function isDeepEqual(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) && a?.constructor !== Object) return Object.is(a, b);
  const entries = Object.entries(a);
  const other = (b ?? {}) as Record<string, unknown>;
  return (
    entries.length === Object.keys(other).length &&
    entries.every(([key, value]) => isDeepEqual(value, other[key]))
  );
}
