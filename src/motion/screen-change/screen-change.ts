import { prefersReducedMotion } from '../../support/environment.js';
import { SegueError, wrapError } from '../../support/segue-error.js';
import { boxOf } from '../dom/measure.js';
import { sharedIn } from '../dom/targets.js';
import {
  CONTAINER_TRANSFORM,
  namedTransition,
  type ScreenTransition,
} from '../effects/named-transitions.js';
import { inTime } from '../in-time.js';
import { onDemand } from '../on-demand.js';
import { Playback } from '../players/live.js';
import { MotionRun, updateFailed, type Player, type Run } from '../run/run.js';
import type { Direction, Role, Track } from '../types.js';
import { complete, goingAbove, turnedRound, undoes } from './screen-take-over.js';
import { prepareScreens } from './screen-tracks.js';

/** A change from some screens to others. Frames are opaque, and lie exactly over one another. */
export interface ScreenChange {
  /** The frames that are displayed now. They have to stay displayed until the run is over. */
  leaving: HTMLElement[];
  /** The frames that `update` displays. One that gets new content in place is in both lists. */
  entering: HTMLElement[];
  /** All the frames that are displayed once the run is over: those that enter, and those that stay. */
  lasting: HTMLElement[];
  /** Those of the frames that are in the browser's top layer, where no other screen can cover them. */
  topLayer?: HTMLElement[];
  /** Called exactly once; on the live player, with its code at hand, before `transitionScreens` returns. */
  update(): void;
  transition: ScreenTransition;
  direction: Direction;
  /** The pressed element. On a return, the one that opened the leaving screen. */
  trigger?: Element;
  /** An empty, positioned layer above the frames, in which proxies fly. */
  overlay: HTMLElement;
  /** These only fade, out or in, over the length of the run. */
  scrims: [HTMLElement, Role][];
  player?: 'auto' | Player;
  /** Makes every easing linear, for a gesture that seeks the run. */
  linear?: boolean;
  onError: (error: unknown) => void;
}

interface Playing {
  run: MotionRun;
  change: ScreenChange;
  /** Whether its tracks go from rest to rest, and so can be played backwards. */
  isWhole?: boolean;
}

const playingOn = /* @__PURE__ */ new WeakMap<Element, Playing>();

/** The steps of a screen change, which either player takes in this order. */
export interface Steps {
  /** Measures the screens. `as` may name other frames, or another overlay. */
  prepare(as: ScreenChange): () => Track[];
  /** Applies the update, unless that has been done. */
  update(): void;
  /** Gives nothing if the step throws: a fault costs the animation, and never the change. */
  attempt<T>(step: () => T): T | undefined;
}

/**
 * Fetches the code that a change of these frames needs, and gives nothing if it is all here. It never
 * rejects: without that code the screens change more plainly.
 */
export function readyFor(
  transition: ScreenTransition | undefined,
  frames: Element[],
): Promise<unknown> | undefined {
  const loads: Promise<unknown>[] = [];
  if (transition === CONTAINER_TRANSFORM && !onDemand.containerTransform) {
    loads.push(
      import('../container-transform/container-transform.js').then(
        ({ containerTransform }) => (onDemand.containerTransform = containerTransform),
      ),
    );
  }
  if (!onDemand.prepareFlights && frames.some((frame) => sharedIn(frame).length)) {
    loads.push(
      import('../shared-elements/between-screens.js').then(
        ({ prepareFlights }) => (onDemand.prepareFlights = prepareFlights),
      ),
    );
  }
  return loads.length ? Promise.allSettled(loads.map(inTime)) : undefined;
}

/** A View Transition is for old pixels that the update overwrites, or for whoever asks for one. */
function wantsViewTransition(change: ScreenChange, interrupts: boolean): boolean {
  const { leaving, entering, scrims, player } = change;
  const isInPlace = leaving.some((frame) => entering.includes(frame));
  return (
    (isInPlace ? player !== 'live' : player === 'view-transition' && !interrupts) &&
    typeof document.startViewTransition === 'function' &&
    leaving.length > 0 &&
    entering.length > 0 &&
    // A dialog is in the top layer, and a snapshot would take it out.
    !scrims.length &&
    change.transition !== namedTransition('none') &&
    !document.hidden &&
    !prefersReducedMotion()
  );
}

/** Plays a change of screens inside `root`, taking over from any that is still playing there. */
export function transitionScreens(
  root: HTMLElement,
  request: Omit<ScreenChange, 'transition'> & { transition: string | ScreenTransition },
): Run {
  const { transition } = request;
  const change = {
    ...request,
    transition: typeof transition === 'string' ? namedTransition(transition) : transition,
  };
  const run = new MotionRun();
  const earlier = playingOn.get(root);
  const leftovers = earlier?.run.playback?.leftovers() ?? [];
  const interrupts = leftovers.length > 0;
  const moving = leftovers.map(({ element }) => element);
  if (interrupts) moving.push(...change.leaving.flatMap(sharedIn));
  const drawn = new Map(moving.map((element) => [element, boxOf(element)]));
  earlier?.run.end('cancelled', true);
  const rewinds = interrupts && earlier!.isWhole && undoes(change, earlier!.change);
  playingOn.set(root, { run, change, isWhole: rewinds || !interrupts });

  const wasGoing = (frame: HTMLElement) =>
    earlier?.change.leaving.includes(frame) && !earlier.change.entering.includes(frame);
  const fresh = change.leaving.filter((frame) => !wasGoing(frame));
  const found = { leftovers, drawn, fresh, above: goingAbove(change, fresh, leftovers) };

  let isUpdated = false;
  const steps: Steps = {
    prepare(as) {
      if (rewinds) return () => turnedRound(leftovers);
      const own = steps.attempt(() => prepareScreens(root, as, found));
      return () => complete(root, as, own?.() ?? [], found);
    },
    update() {
      if (isUpdated) return;
      isUpdated = true;
      try {
        change.update();
      } catch (error) {
        run.fail(updateFailed(error));
      }
    },
    attempt(step) {
      try {
        return step();
      } catch (error) {
        const mend = 'The screens changed without it.';
        change.onError(
          error instanceof SegueError
            ? error
            : wrapError('effect-failed', 'A transition failed', error, mend),
        );
      }
    },
  };
  run.over.addEventListener('abort', () => {
    playingOn.delete(root);
    steps.update();
  });

  const playLive = () => {
    run.player = 'live';
    if (run.over.aborted) return;
    const tracks = steps.prepare(change);
    steps.update();
    const isSeen = !run.over.aborted && !document.hidden;
    run.start(isSeen ? steps.attempt(() => new Playback(tracks())) : undefined);
  };
  const loading = readyFor(change.transition, [...change.leaving, ...change.entering]);
  if (wantsViewTransition(change, interrupts)) {
    // A View Transition puts the update off in any case, so its player can be fetched on demand.
    run.player = 'view-transition';
    Promise.all([inTime(import('../players/view-transition.js')), loading]).then(
      ([{ playViewTransition }]) => playViewTransition(root, change, run, steps) || playLive(),
      playLive,
    );
  } else if (
    loading &&
    !interrupts &&
    !document.hidden &&
    change.transition !== namedTransition('none')
  ) {
    void loading.then(playLive);
  } else playLive();
  return run;
}

/** Fetches the code that changes between the screens inside `host` will need. */
export function prefetchScreenChanges(host: Element): void {
  void readyFor(undefined, [host]);
}
