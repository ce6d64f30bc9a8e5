// Easing functions with the names and the curves of Android's interpolators.

/**
 * Gives an animation's progress at a `time` from 0 to 1. A function with a natural length, such as
 * a spring, gives that as its `duration`, in milliseconds.
 */
export type EasingFunction = ((time: number) => number) & { duration?: number };

/**
 * An easing that backs away before it sets off.
 *
 * @param tension How far it backs away. At 0 it only accelerates. Default 2.
 * @example
 * slide({ easing: anticipate(3) });
 */
export function anticipate(tension = 2): EasingFunction {
  return (time) => time ** 2 * ((tension + 1) * time - tension);
}

/**
 * An easing that passes its target and comes back.
 *
 * @param tension How far it passes the target. At 0 it only decelerates. Default 2.
 * @example
 * changeBounds({ easing: overshoot(1.5) });
 */
export function overshoot(tension = 2): EasingFunction {
  const mirrored = anticipate(tension);
  return (time) => 1 - mirrored(1 - time);
}

/**
 * An easing that drops on to its target and bounces three times.
 *
 * @example
 * changeBounds({ easing: bounce(), duration: 800 });
 */
export function bounce(): EasingFunction {
  // The drop and each bounce are parabolas. The numbers are those of Android's BounceInterpolator.
  return (time) => {
    const x = 1.1226 * time;
    const parabola = (vertexX: number, vertexY: number) => 8 * (x - vertexX) ** 2 + vertexY;
    if (x < 0.3535) return parabola(0, 0);
    if (x < 0.7408) return parabola(0.54719, 0.7);
    if (x < 0.9644) return parabola(0.8526, 0.9);
    return parabola(1.0435, 0.95);
  };
}
