import { boxOf } from '../dom/measure.js';
import { sharedIn } from '../dom/targets.js';
import type { Leftover } from '../players/live.js';
import { takeOver } from '../run/take-over.js';
import { timingOf } from '../run/timing.js';
import { away, endOf, holding } from '../run/tracks.js';
import type { Role, Track } from '../types.js';
import { joinProxies, levelIn } from './stray-proxies.js';
import type { ActiveChange, Interruption, ScreenChange } from './types.js';

/** An effect may use this many levels above its frames, as a container transform does. */
const EFFECT_LEVELS = 3;

const same = (a: Element[], b: Element[]): boolean =>
  a.length === b.length && a.every((frame) => b.includes(frame));

/** Whether one change just takes another back. */
const undoes = (change: ScreenChange, earlier: ScreenChange): boolean =>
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
function goingAbove(change: ScreenChange, fresh: Element[], earlier: Leftover[]): Element[] {
  const level = levelIn(earlier);
  return change.leaving.filter(
    (frame) =>
      change.direction === 'backward' &&
      fresh.every((other) => other !== frame && level(other) <= level(frame)),
  );
}

/** Reads what `change` inherits from the previous change. Call it before that one's run is ended. */
export function readInterruption(change: ScreenChange, previous?: ActiveChange): Interruption {
  const leftovers = previous?.run.playback?.leftovers() ?? [];
  const isInterrupting = !!previous && leftovers.length > 0;
  const moving = leftovers.map(({ element }) => element);
  if (isInterrupting) moving.push(...change.leaving.flatMap(sharedIn));
  const wasLeaving = (frame: HTMLElement) =>
    previous?.change.leaving.includes(frame) && !previous.change.entering.includes(frame);
  const newlyLeaving = change.leaving.filter((frame) => !wasLeaving(frame));
  return {
    leftovers,
    drawnBoxes: new Map(moving.map((element) => [element, boxOf(element)])),
    newlyLeaving,
    leavingAbove: goingAbove(change, newlyLeaving, leftovers),
    isReversal: isInterrupting && previous.isReversible && undoes(change, previous.change),
  };
}

/** The order of the frames, which their order in the page says nothing about. */
function stacking(change: ScreenChange, { leftovers, leavingAbove: above }: Interruption): Track[] {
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
  earlier: Interruption,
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
  return [...order, ...joinProxies(root, order, tracks, earlier)].map((track) =>
    change.linear ? { ...track, easing: 'linear' } : track,
  );
}
