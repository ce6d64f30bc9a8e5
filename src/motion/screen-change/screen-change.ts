import { dataOption } from '../../support/attribute-values.js';
import { descendantsOf } from '../../support/composed-tree.js';
import { prefersReducedMotion } from '../../support/environment.js';
import type { LazyFeature } from '../../support/lazy-feature.js';
import { containerTransformCode } from '../container-transform/lazy.js';
import type { LazyEffect } from '../effects/lazy-container-transform.js';
import { resolveTransition, type ScreenTransition } from '../effects/registry.js';
import { viewTransitionPlayer } from '../players/lazy.js';
import { MotionRun, type Run } from '../run/run.js';
import { updateFailedError } from '../run/update-failed.js';
import { screenSharedElements } from '../shared-elements/lazy.js';
import { readInterruption } from './interruption.js';
import { playScreenChange } from './play.js';
import type { ActiveChange, ScreenChange } from './types.js';

/** A screen change as it is asked for. Its transition may be any name. */
type ScreenChangeRequest = Omit<ScreenChange, 'transition'> & {
  transition: string | ScreenTransition;
  /** The run to play the change in, if the caller has had to hand one out already. */
  run?: MotionRun;
  /** Ends the wait for code. A caller that has itself waited gives it, so that waits do not add up. */
  deadline?: Promise<unknown> | undefined;
};

/** The change that is playing, or waiting to play, in each root. */
const activeChanges = /* @__PURE__ */ new WeakMap<Element, ActiveChange>();

/**
 * Plays a change of screens inside `root`, interrupting any that is still playing there.
 *
 * The run is returned at once, and takes commands from then on. If code that the change needs has
 * not loaded, the change waits for it briefly, and is then made with whatever has arrived.
 *
 * @throws An `unknown-transition` error for a name that no transition has.
 */
export function transitionScreens(root: HTMLElement, request: ScreenChangeRequest): Run {
  const change = { ...request, transition: resolveTransition(request.transition) };
  const { run = new MotionRun(), deadline } = request;

  // The previous run has to be measured while it is still on screen.
  const previous = activeChanges.get(root);
  const interruption = readInterruption(change, previous);
  const isInterrupting = interruption.leftovers.length > 0;
  previous?.run.end('cancelled', true);
  activeChanges.set(root, {
    change,
    run,
    isReversible: !change.driver && (!isInterrupting || interruption.isReversal),
  });

  const update = updateOnce(change, run);
  run.endSignal.addEventListener('abort', () => {
    activeChanges.delete(root);
    update();
  });

  const play = () => {
    if (!run.endSignal.aborted) playScreenChange(root, change, run, interruption, update);
  };

  if (isImmediate(change)) {
    play();
    return run;
  }
  const features = missingFeatures(change);
  // The name `none` rules out a View Transition even when the app has given it an effect.
  const usesViewTransition =
    request.transition !== 'none' && wantsViewTransition(change, isInterrupting);
  if (usesViewTransition) {
    run.player = 'view-transition';
    features.push(viewTransitionPlayer);
  }
  const requests = features.map((feature) => feature.loadInTime());
  // Screens that were moving would jump to rest during a wait, so an interruption uses the code that
  // it has. A View Transition puts the update off in any case.
  const shouldWait = usesViewTransition || (requests.length > 0 && !isInterrupting);
  const arrival = Promise.all(requests);
  if (shouldWait) void (deadline ? Promise.race([arrival, deadline]) : arrival).then(play);
  else play();
  return run;
}

/** Whether a change to this transition would move nothing, and has no motion to take over. */
export const isInstant = (root: Element, transition: string | ScreenTransition): boolean =>
  resolveTransition(transition) === 'none' && !activeChanges.has(root);

/** Wraps the change's update, so that it runs only once, and an error in it fails the run. */
function updateOnce(change: ScreenChange, run: MotionRun): () => void {
  let isUpdated = false;
  return () => {
    if (isUpdated) return;
    isUpdated = true;
    try {
      change.update();
    } catch (error) {
      run.fail(updateFailedError(error));
    }
  };
}

/** Whether the change has no animation that is worth a request for code, or a wait. */
function isImmediate({ transition }: ScreenChange): boolean {
  return transition === 'none' || document.hidden;
}

const hasSharedElements = (frame: Element): boolean =>
  descendantsOf(frame).some((element) => dataOption(element, 'shared'));

/** The code that the live player needs for this change, and that has not loaded yet. */
function missingFeatures({ transition, leaving, entering }: ScreenChange): LazyFeature<unknown>[] {
  const features: LazyFeature<unknown>[] = [];
  if (transition === 'container-transform') features.push(containerTransformCode);
  const { feature } = transition as Partial<LazyEffect>;
  if (feature) features.push(feature);
  if (!screenSharedElements.loaded && [...leaving, ...entering].some(hasSharedElements)) {
    features.push(screenSharedElements);
  }
  return features.filter(({ loaded }) => !loaded);
}

/**
 * A View Transition is used when the update overwrites a screen in place, since only a snapshot can
 * then show the old content. Otherwise it is used only if the host asks for one.
 */
function wantsViewTransition(change: ScreenChange, isInterrupting: boolean): boolean {
  const { leaving, entering, scrims, player } = change;
  const isInPlace = leaving.some((frame) => entering.includes(frame));
  const isWanted = isInPlace ? player !== 'live' : player === 'view-transition' && !isInterrupting;
  // A scrim belongs to a dialog, which a snapshot would take out of the top layer.
  const isPossible = leaving.length > 0 && entering.length > 0 && !scrims.length;
  return (
    isWanted &&
    isPossible &&
    typeof document.startViewTransition === 'function' &&
    !prefersReducedMotion()
  );
}
