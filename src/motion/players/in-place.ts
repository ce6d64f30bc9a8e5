import { isRtl, prefersReducedMotion } from '../../support/environment.js';
import { stateOf, visibleRect } from '../dom/measure.js';
import { isOpaque } from '../dom/paint.js';
import { fade } from '../effects/visibility/fade.js';
import { updateFailed, type MotionRun } from '../run/run.js';
import { endOf } from '../run/tracks.js';
import { register, sceneRuns } from '../scene/pending-transition.js';
import type { TransitionOptions } from '../scene/play-scene.js';
import type { Direction, Effect, ElementChange, Track } from '../types.js';
import { Playback } from './live.js';
import { Snapshots, startOn } from './snapshots.js';

/** An effect's exit and entrance, for a root's old and new pictures. Their roles tell them apart. */
function tracksOf(root: Element, effect: Effect, direction: Direction): Track[] {
  const isPage = root === document.documentElement;
  const viewport = visibleRect(null);
  const shown = stateOf(root);
  const state = shown && isPage ? { ...shown, ...viewport, box: viewport } : shown;
  if (!state) return [];
  // Only a picture that hides all that is under it can let the other one stay as it is.
  const covers = isPage || isOpaque(getComputedStyle(root).backgroundColor);
  const layer = (isTop: boolean) => (covers ? (isTop ? 'top' : 'beneath') : undefined);
  const changes: ElementChange[] = [
    { element: root, role: 'old', start: state, layer: layer(direction === 'backward') },
    { element: root, role: 'new', end: state, layer: layer(direction === 'forward') },
  ];
  const stage = { root, select: () => ({ before: [], changes }) };
  const scene = { root, box: state.box, direction, rtl: isRtl(root), report: console.error };
  return effect
    .prepare(stage)(scene)
    .filter(({ element, role }) => element === root && role);
}

/**
 * Plays a root as one picture that replaces another, on a View Transition. Returns false, having
 * done nothing, if the browser cannot show that root or that effect.
 */
export function playInPlace(
  root: Element,
  update: () => unknown,
  effect: Effect | undefined,
  run: MotionRun,
  { direction = 'forward' }: TransitionOptions,
): boolean {
  const isReduced = prefersReducedMotion();
  const played = isReduced ? fade({ duration: 'short3' }) : (effect ?? fade());
  const tracks = run.over.aborted ? [] : tracksOf(root, played, direction);
  const page = document.documentElement;
  const scope = 'startViewTransition' in root ? root : page;
  if (!endOf(tracks) || root.getRootNode() !== scope.getRootNode()) return false;

  for (const [earlier, its] of sceneRuns()) if (its === root) earlier.cancel();
  register(run, root);
  const snapshots = new Snapshots(scope);
  const { pseudo } = snapshots.name(root);
  const transition = startOn(scope, async () => await update());
  transition.updateCallbackDone.catch((error) => run.fail(updateFailed(error)));
  run.over.addEventListener('abort', () => {
    transition.skipTransition();
    snapshots.clear();
  });
  // However the browser ends it, the update has been applied by then.
  transition.finished.then(
    () => run.finish(),
    () => {},
  );
  transition.ready.then(
    () => {
      if (run.over.aborted) return;
      snapshots.takeCharge(pseudo('group'));
      snapshots.hold(pseudo('image-pair'), { overflow: 'clip' });
      snapshots.hold(pseudo('old'), { zIndex: Number(direction === 'backward') });
      run.start(
        new Playback(tracks, ({ role }) => ({ element: scope, pseudoElement: pseudo(role!) })),
      );
    },
    () => {},
  );
  return true;
}
