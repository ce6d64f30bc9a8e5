import { isRtl, prefersReducedMotion } from '../../support/environment.js';
import { measureElement, visibleRect } from '../dom/measure.js';
import { isOpaque } from '../dom/surface.js';
import { fade } from '../effects/visibility/fade.js';
import { Playback, type Placement } from '../run/playback.js';
import type { MotionRun } from '../run/run.js';
import { updateFailedError } from '../run/update-failed.js';
import { endTimeOf } from '../run/tracks.js';
import { activeRunsOn, registerRun } from '../scene/active-runs.js';
import type { TransitionOptions } from '../scene/options.js';
import type { Direction, Effect, ElementChange, Track } from '../types.js';
import { ViewTransitionSnapshots, startViewTransitionOn } from './view-transition-snapshots.js';

/**
 * Plays `transition()` on a View Transition, in which a snapshot of the root after the update
 * replaces one from before it.
 *
 * @returns False if the browser cannot show this root or this effect. Nothing has then been done,
 *   and `update` has not been called.
 */
export function playSceneAsViewTransition(
  root: Element,
  update: () => unknown,
  effect: Effect | undefined,
  run: MotionRun,
  { direction = 'forward' }: TransitionOptions,
): boolean {
  if (run.endSignal.aborted) return false;
  const playedEffect = prefersReducedMotion() ? fade({ duration: 'short3' }) : (effect ?? fade());
  const tracks = buildSnapshotTracks(root, playedEffect, direction);
  const scope = 'startViewTransition' in root ? root : document.documentElement;
  // A transition of the whole page cannot name an element inside a shadow root.
  const canNameRoot = root.getRootNode() === scope.getRootNode();
  if (endTimeOf(tracks) === 0 || !canNameRoot) return false;

  for (const previous of activeRunsOn(root)) previous.cancel();
  registerRun(run, root);
  const snapshots = new ViewTransitionSnapshots(scope);
  const { pseudo } = snapshots.name(root);
  const onSnapshots: Placement = ({ role }) => ({
    element: scope,
    pseudoElement: pseudo(role === 'old' ? 'old' : 'new'),
  });

  function handleReady(): void {
    if (run.endSignal.aborted) return;
    snapshots.replaceDefaultAnimations(pseudo('group'));
    snapshots.applyStyle(pseudo('image-pair'), { overflow: 'clip' });
    // When going back, the old snapshot leaves from on top of the new one.
    snapshots.applyStyle(pseudo('old'), { zIndex: direction === 'backward' ? 1 : 0 });
    run.start(new Playback(tracks, onSnapshots));
  }

  const transition = startViewTransitionOn(scope, async () => await update());
  transition.updateCallbackDone.catch((error) => run.fail(updateFailedError(error)));
  run.endSignal.addEventListener('abort', () => {
    transition.skipTransition();
    snapshots.clear();
  });
  // The browser may skip or abort the transition, but it always applies the update first.
  transition.finished.then(() => run.finish(), ignoreRejection);
  transition.ready.then(handleReady, ignoreRejection);
  return true;
}

/** A failed update is handled by `updateCallbackDone`, and a skipped transition by `finished`. */
function ignoreRejection(): void {}

/**
 * Asks an effect for the exit of the root's old snapshot and the entrance of its new one. All the
 * tracks have the root as their element, and their `role` says which snapshot they are for.
 */
function buildSnapshotTracks(root: Element, effect: Effect, direction: Direction): Track[] {
  const isPage = root === document.documentElement;
  const viewport = visibleRect(null);
  const measured = measureElement(root);
  if (!measured) return [];
  // The snapshot of the page is as large as the viewport, however long the page is.
  const state = isPage ? { ...measured, ...viewport, box: viewport } : measured;

  const exit: ElementChange = { element: root, role: 'old', start: state };
  const entrance: ElementChange = { element: root, role: 'new', end: state };
  // Effects leave a lower layer as it is, which looks right only if the upper one hides it.
  if (isPage || isOpaque(getComputedStyle(root).backgroundColor)) {
    exit.layer = direction === 'forward' ? 'beneath' : 'top';
    entrance.layer = direction === 'forward' ? 'top' : 'beneath';
  }

  const changes = [exit, entrance];
  const buildTracks = effect.prepare({ root, select: () => ({ before: [], changes }) });
  const scene = { root, box: state.box, direction, rtl: isRtl(root), report: console.error };
  return buildTracks(scene).filter(({ element, role }) => element === root && role);
}
