import type { Rect } from '../geometry/rect.js';
import { onDemand } from '../on-demand.js';
import type { Leftover } from '../players/live.js';
import { takeOver } from '../run/take-over.js';
import { timingOf } from '../run/timing.js';
import { away, endOf, holding } from '../run/tracks.js';
import type { Role, Track } from '../types.js';
import type { ScreenChange } from './screen-change.js';

/** What a screen change finds of the run that it interrupts, if there is one. */
export interface Interrupted {
  leftovers: Leftover[];
  /** Where that run was showing the elements that it moved, and the shared ones. */
  drawn: Map<Element, Rect>;
  /** The leaving frames that were not on their way out already. */
  fresh: Element[];
  /** See `goingAbove`. */
  above: Element[];
}

/** An effect may use this many levels above its frames, as a container transform does. */
const EFFECT_LEVELS = 3;

const same = (a: Element[], b: Element[]): boolean =>
  a.length === b.length && a.every((frame) => b.includes(frame));

/** Whether one change just takes another back. */
export const undoes = (change: ScreenChange, earlier: ScreenChange): boolean =>
  change.transition === earlier.transition &&
  !change.linear &&
  same(
    change.leaving.filter((frame) => !change.entering.includes(frame)),
    earlier.entering,
  ) &&
  same(change.entering, earlier.leaving);

/** The same tracks, played from where they are back to where they came from. */
export const turnedRound = (leftovers: Leftover[]): Track[] =>
  leftovers.map((track) => ({
    ...track,
    now: undefined,
    role: track.role && (track.role === 'old' ? 'new' : 'old'),
    reversed: !track.reversed,
    delay: -(track.delay! + (track.duration ?? 0)),
  }));

function rolesOf({ leaving, entering, scrims }: ScreenChange): Map<Element, Role> {
  const roles = new Map<Element, Role>(scrims);
  for (const element of leaving) roles.set(element, 'old');
  for (const element of entering) roles.set(element, 'new');
  return roles;
}

/** Where an earlier run had put a frame, from 1 up, or 0 for one that was not in it. */
export const levelIn = (earlier: Leftover[]) => (frame: Element) =>
  Number(
    earlier.findLast(({ element, now }) => element === frame && 'zIndex' in now)?.now.zIndex ?? 0,
  );

/** The leaving frames that lie beneath the one which a pop uncovers, and have to stay there. */
function buriedOf({ leaving, entering, direction }: ScreenChange, earlier: Leftover[]): Element[] {
  const level = levelIn(earlier);
  const uncovered = Math.min(...entering.map(level));
  const isBetween = direction === 'backward' && leaving.some((frame) => level(frame) > uncovered);
  return leaving.filter((frame) => isBetween && level(frame) < uncovered);
}

/**
 * The frames that a pop finds leaving already, over all the `fresh` ones that it takes away itself.
 * They stay on top, and are no part of its effect.
 */
export function goingAbove(change: ScreenChange, fresh: Element[], earlier: Leftover[]): Element[] {
  const level = levelIn(earlier);
  return change.leaving.filter(
    (frame) =>
      change.direction === 'backward' &&
      fresh.every((other) => other !== frame && level(other) <= level(frame)),
  );
}

/** The order of the frames, which their order in the page says nothing about. */
function stacking(change: ScreenChange, { leftovers, above }: Interrupted): Track[] {
  const { leaving, entering, lasting, direction, overlay } = change;
  const level = levelIn(leftovers);
  const shown = [...leaving, ...lasting.filter(level)]
    .filter((frame) => !entering.includes(frame))
    .sort((a, b) => level(a) - level(b));
  if (!shown.length) return [];
  const beneath = (direction === 'forward' ? shown : buriedOf(change, leftovers)).length;
  const frames = shown.toSpliced(beneath, 0, ...entering);
  return [...frames, overlay].map((element, index) =>
    holding(element, {
      zIndex: index + 1 + (index < frames.length - above.length ? 0 : EFFECT_LEVELS),
    }),
  );
}

/** Adds what every screen change has to an effect's tracks, and joins them to an earlier run's. */
export function complete(
  root: Element,
  change: ScreenChange,
  own: Track[],
  earlier: Interrupted,
): Track[] {
  const duration = endOf(own);
  if (!duration) return [];
  const roles = rolesOf(change);
  const scrims = change.scrims.map(([element, role]): Track => ({
    element,
    duration,
    role,
    keyframes: away(role, { opacity: 0 }),
  }));
  const leftovers = earlier.leftovers.filter(({ now }) => !('zIndex' in now));

  // A screen that was on its way out of sight carries on, and stays gone.
  const going = [
    ...buriedOf(change, earlier.leftovers),
    ...leftovers
      .filter(({ role, layer, now }) => role === 'old' && (layer === 'top' || 'opacity' in now))
      .map(({ element }) => element),
  ];
  const goesOn = ({ element }: { element: Element }) =>
    going.includes(element) && roles.get(element) === 'old';
  const order = stacking(change, earlier);
  const tracks = [
    ...leftovers.filter(goesOn),
    ...takeOver(
      [...own, ...scrims].filter((track) => !goesOn(track)),
      leftovers.filter((old) => !goesOn(old)),
      new Map([...roles].filter(([element]) => !goesOn({ element }))),
      timingOf(root, {}),
    ),
  ];
  return [...order, ...(onDemand.joinProxies?.(root, order, tracks, earlier) ?? tracks)].map(
    (track) => (change.linear ? { ...track, easing: 'linear' } : track),
  );
}
