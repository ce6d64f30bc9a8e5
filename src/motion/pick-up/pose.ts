// The arithmetic of a screen that a finger has picked up. It uses no DOM.
import type { Point } from '../geometry/rect.js';

/** How far a screen's centre is from its place, in pixels, and how much it is scaled about that. */
export interface Pose extends Point {
  scale: number;
}

/** A pose, and the speed at which it is moving, in pixels per millisecond. */
export interface MovingPose {
  pose: Pose;
  velocity: Point;
}

export const AT_REST: Pose = { x: 0, y: 0, scale: 1 };
export const NO_VELOCITY: Point = { x: 0, y: 0 };

/** The scale that a screen approaches as it is dragged further down. */
const MIN_SCALE = 0.55;
/** The share of the window's height over which a screen does about two thirds of its shrinking. */
const SHRINK_DISTANCE_SHARE = 0.5;
/** The natural frequency of the spring, in radians for each duration. It is at rest after one. */
const SPRING_FREQUENCY = 8;
/** A faster throw would carry a screen out of the window before it turned round. */
const MAX_SPEED_PX_PER_MS = 5;

/** The same direction, at a speed that a screen can be thrown at. */
export function limitVelocity({ x, y }: Point): Point {
  const share = Math.min(MAX_SPEED_PX_PER_MS / Math.hypot(x, y), 1);
  return { x: x * share, y: y * share };
}

/** How far a screen has been lifted: 0 at its full size, and towards 1 as it shrinks. */
export function liftOf({ scale }: Pose): number {
  return Math.min(Math.max((1 - scale) / (1 - MIN_SCALE), 0), 1);
}

/**
 * The pose in which the point that was grabbed is still under the finger.
 *
 * @param start The pose in which the screen was grabbed.
 * @param grip Where that was, from the centre of the screen at rest.
 * @param offset How far the finger has moved since.
 * @param windowHeight Sets how fast the screen shrinks.
 */
export function draggedPose(start: Pose, grip: Point, offset: Point, windowHeight: number): Pose {
  const decay = Math.exp(-offset.y / (windowHeight * SHRINK_DISTANCE_SHARE));
  const scale = Math.min(MIN_SCALE + (start.scale - MIN_SCALE) * decay, 1);
  const along = (axis: keyof Point) =>
    grip[axis] + offset[axis] - ((grip[axis] - start[axis]) * scale) / start.scale;
  return { x: along('x'), y: along('y'), scale };
}

/*
 * What is let go moves as a critically damped spring does. That motion is the sum of two parts: the
 * way to the target from a standstill, and a drift that the velocity adds and that dies away.
 */

/** The share of the way to its target that the spring has come, at a time from 0 to 1. */
export function springProgress(time: number): number {
  const covered = (at: number) =>
    1 - (1 + SPRING_FREQUENCY * at) * Math.exp(-SPRING_FREQUENCY * at);
  return covered(time) / covered(1);
}

/** How far a velocity has carried the spring off that way, at a time from 0 to 1. */
export function springDrift(velocity: Point, durationMs: number, time: number): Point {
  const decay = Math.exp(-SPRING_FREQUENCY * time) - Math.exp(-SPRING_FREQUENCY);
  const carriedMs = durationMs * time * decay;
  return { x: velocity.x * carriedMs, y: velocity.y * carriedMs };
}

/** The pose of a screen that is springing back to rest, at a time from 0 to 1. */
export function returningPose(start: MovingPose, durationMs: number, time: number): Pose {
  const { x, y, scale } = start.pose;
  const shareLeft = 1 - springProgress(time);
  const drift = springDrift(start.velocity, durationMs, time);
  return {
    x: x * shareLeft + drift.x,
    y: y * shareLeft + drift.y,
    scale: 1 + (scale - 1) * shareLeft,
  };
}

/** The same pose, with the speed that it has then. */
export function returningMotion(start: MovingPose, durationMs: number, time: number): MovingPose {
  const pose = returningPose(start, durationMs, time);
  const oneMsLater = returningPose(start, durationMs, time + 1 / durationMs);
  return { pose, velocity: { x: oneMsLater.x - pose.x, y: oneMsLater.y - pose.y } };
}

/** The times at which the spring is sampled. They lie closest together where it bends most. */
export function springSampleTimes(): number[] {
  const stepCount = 24;
  return Array.from({ length: stepCount + 1 }, (_, step) => (step / stepCount) ** 2);
}

export const toTransform = ({ x, y, scale }: Pose): string =>
  `translate(${x}px, ${y}px) scale(${scale})`;
