import { failure, SegueError } from '../support/segue-error.js';
import type { ScreenTransition } from './named-transitions.js';
import { Playback, type Leftover } from './players/live.js';
import { MotionRun, type Player, type Run } from './run.js';
import { prepareScreens } from './screen-tracks.js';
import { takeOver } from './take-over.js';
import { timingOf } from './timing.js';
import { away, endOf, holding } from './tracks.js';
import type { Direction, Role, Track } from './types.js';

/** A change from some screens to others. Frames are opaque, and lie exactly over one another. */
export interface ScreenChange {
  /** The frames that are displayed now. They have to stay displayed until the run is over. */
  leaving: HTMLElement[];
  /** The frames that `update` displays. One that gets new content in place is in both lists. */
  entering: HTMLElement[];
  /** Called exactly once; on the live player, before `transitionScreens` returns. */
  update(): void;
  transition: ScreenTransition;
  direction: Direction;
  /** The pressed element. On a return, the one that opened the leaving screen. */
  trigger?: Element;
  /** An empty, positioned layer above the frames, in which proxies fly. */
  overlay?: HTMLElement;
  /** These only fade, over the length of the run. */
  scrims?: { leaving: HTMLElement[]; entering: HTMLElement[] };
  player?: 'auto' | Player;
  /** Makes every easing linear, for a gesture that seeks the run. */
  linear?: boolean;
  onError?: (error: unknown) => void;
}

interface Playing {
  run: MotionRun;
  change: ScreenChange;
  /** Whether its tracks go from rest to rest, and so can be played backwards. */
  isWhole?: boolean;
}

const playingOn = /* @__PURE__ */ new WeakMap<Element, Playing>();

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
const turnedRound = (leftovers: Leftover[]): Track[] =>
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

/** The order of the frames, which their order in the page says nothing about. */
function stacking(change: ScreenChange, earlier: Leftover[]): Track[] {
  const { entering, direction, overlay } = change;
  const level = (frame: Element) =>
    Number(
      earlier.findLast(({ element, now }) => element === frame && 'zIndex' in now)?.now.zIndex ?? 0,
    );
  const leaving = change.leaving
    .filter((frame) => !entering.includes(frame))
    .sort((a, b) => level(a) - level(b));
  if (!leaving.length || !entering.length) return [];
  const frames = direction === 'forward' ? [...leaving, ...entering] : [...entering, ...leaving];
  return [...frames, ...(overlay ? [overlay] : [])].map((element, index) =>
    holding(element, { zIndex: index + 1 }),
  );
}

/** Adds what every screen change has to an effect's tracks, and joins them to an earlier run's. */
function complete(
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
      keyframes: away(roles.get(element), { opacity: 0 }),
    }),
  );

  // A screen that was on its way out of sight carries on, and stays gone.
  const going = new Set(
    leftovers
      .filter(({ role, layer, now }) => role === 'old' && (layer === 'top' || 'opacity' in now))
      .map(({ element }) => element),
  );
  const goesOn = ({ element }: { element: Element }) =>
    going.has(element) && roles.get(element) === 'old';
  const turned = new Map([...roles].filter(([element]) => !goesOn({ element })));
  const fresh = [...own, ...scrims].filter((track) => !goesOn(track));
  // Proxies that are still in the air have nowhere to land.
  const brief = timingOf(root, {}, 'short3', 'linear');
  const strays = leftovers
    .filter(({ element }) => element.parentNode === null && !roles.has(element))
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

/** Plays a change of screens inside `root`, taking over from any that is still playing there. */
export function transitionScreens(root: HTMLElement, change: ScreenChange): Run {
  const run = new MotionRun();
  const playing: Playing = { run, change };
  const earlier = playingOn.get(root);
  const leftovers = earlier?.run.playback?.leftovers() ?? [];
  earlier?.run.end('cancelled', true);
  playingOn.set(root, playing);
  run.over.addEventListener('abort', () => playingOn.delete(root));

  /** A fault in an effect costs the animation, and never the change. */
  const attempt = <T>(step: () => T): T | undefined => {
    try {
      return step();
    } catch (error) {
      (change.onError ?? console.error)(
        error instanceof SegueError
          ? error
          : failure(
              'effect-failed',
              'A transition failed',
              error,
              'The screens changed without it.',
            ),
      );
    }
  };

  const rewinds = leftovers.length > 0 && earlier!.isWhole && undoes(change, earlier!.change);
  playing.isWhole = rewinds || !leftovers.length;
  const ownTracks = rewinds ? undefined : attempt(() => prepareScreens(root, change, leftovers));
  try {
    change.update();
  } catch (error) {
    run.fail(failure('update-failed', 'The update failed', error, 'Nothing was animated.'));
    return run;
  }
  const tracks = () =>
    rewinds ? turnedRound(leftovers) : complete(root, change, ownTracks?.() ?? [], leftovers);
  run.start(
    run.over.aborted || document.hidden ? undefined : attempt(() => new Playback(tracks())),
  );
  return run;
}
