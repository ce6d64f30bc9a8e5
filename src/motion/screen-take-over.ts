import type { Leftover } from './players/live.js';
import type { ScreenChange } from './screen-change.js';
import { takeOver } from './take-over.js';
import { briefTiming, timingOf } from './timing.js';
import { away, endOf, holding } from './tracks.js';
import type { Role, Track } from './types.js';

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
    role: track.role && (track.role === 'old' ? 'new' : 'old'),
    reversed: !track.reversed,
    delay: -(track.delay! + (track.duration ?? 0)),
  }));

function rolesOf({ leaving, entering, scrims }: ScreenChange): Map<Element, Role> {
  const roles = new Map<Element, Role>();
  for (const element of [...leaving, ...(scrims?.leaving ?? [])]) roles.set(element, 'old');
  for (const element of [...entering, ...(scrims?.entering ?? [])]) roles.set(element, 'new');
  return roles;
}

/** Where an earlier run had put a frame, from 1 up, or 0 for one that was not in it. */
const levelIn = (earlier: Leftover[]) => (frame: Element) =>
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

/** The order of the frames, which their order in the page says nothing about. */
function stacking(change: ScreenChange, earlier: Leftover[]): Track[] {
  const { entering, direction, overlay } = change;
  const level = levelIn(earlier);
  const leaving = change.leaving
    .filter((frame) => !entering.includes(frame))
    .sort((a, b) => level(a) - level(b));
  if (!leaving.length || !entering.length) return [];
  const beneath = direction === 'forward' ? leaving.length : buriedOf(change, earlier).length;
  const frames = leaving.toSpliced(beneath, 0, ...entering);
  return [...frames, ...(overlay ? [overlay] : [])].map((element, index) =>
    holding(element, { zIndex: index + 1 }),
  );
}

/** Adds what every screen change has to an effect's tracks, and joins them to an earlier run's. */
export function complete(
  root: Element,
  change: ScreenChange,
  own: Track[],
  leftovers: Leftover[],
): Track[] {
  const duration = endOf(own);
  if (!duration) return [];
  const roles = rolesOf(change);
  const scrims = [...(change.scrims?.leaving ?? []), ...(change.scrims?.entering ?? [])].map(
    (element): Track => ({
      element,
      duration,
      role: roles.get(element),
      keyframes: away(roles.get(element), { opacity: 0 }),
    }),
  );

  // A screen that was on its way out of sight carries on, and stays gone.
  const going = new Set([
    ...buriedOf(change, leftovers),
    ...leftovers
      .filter(({ role, layer, now }) => role === 'old' && (layer === 'top' || 'opacity' in now))
      .map(({ element }) => element),
  ]);
  const goesOn = ({ element }: { element: Element }) =>
    going.has(element) && roles.get(element) === 'old';
  const turned = new Map([...roles].filter(([element]) => !goesOn({ element })));
  const fresh = [...own, ...scrims].filter((track) => !goesOn(track));
  // Proxies that are still in the air have nowhere to land, unless a new flight has taken over.
  const brief = briefTiming(root);
  const strays = leftovers
    .filter(({ element }) => element.parentNode === null && !roles.has(element))
    .filter(({ fixture }) => !fixture || own.every(({ replaces }) => replaces !== fixture))
    .map(({ element, fixture }): Track => ({
      ...brief,
      element,
      fixture,
      keyframes: away('old', { filter: 'opacity(0)' }),
    }));

  const tracks = [
    ...leftovers.filter(goesOn),
    ...takeOver(
      fresh,
      leftovers.filter((old) => !goesOn(old)),
      turned,
      timingOf(root, {}),
    ),
    ...new Map(strays.map((track) => [track.element, track])).values(),
  ];
  const isStacking = (track: Track) => 'now' in track && 'zIndex' in (track as Leftover).now;
  return [...stacking(change, leftovers), ...tracks.filter((track) => !isStacking(track))].map(
    (track) => (change.linear ? { ...track, easing: 'linear' } : track),
  );
}
