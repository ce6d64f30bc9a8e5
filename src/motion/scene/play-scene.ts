import { isRtl, prefersReducedMotion } from '../../support/environment.js';
import { wrapError } from '../../support/segue-error.js';
import { keepInPlaceTracks, positionScrollerTracks } from '../dom/exiting-elements.js';
import { stickyBarsAround } from '../dom/sticky-bars.js';
import { createViewportToParent } from '../dom/transforms.js';
import { latestState } from '../element-change.js';
import { Playback, type InterruptedTrack } from '../run/playback.js';
import { withoutMovement } from '../run/reduced-motion.js';
import type { MotionRun } from '../run/run.js';
import { restingValuesOf, takeOver } from '../run/take-over.js';
import { resolveTiming } from '../run/timing.js';
import { groupBy, isDeferred, staticTrack } from '../run/tracks.js';
import type { withFlights } from '../shared-elements/between-scenes.js';
import { sceneSharedElements } from '../shared-elements/lazy.js';
import type { Effect, ElementChange, Role, Scene, Track, TrackBuilder } from '../types.js';
import { DEFAULT_MATCH_ORDER } from './match.js';
import type { TransitionOptions } from './options.js';
import type { SceneSnapshot } from './snapshot.js';

/** How to play the changes inside a root. */
export interface ScenePlan {
  effect: Effect;
  /** What the effect's `prepare()` returned for the snapshot. */
  buildTracks: TrackBuilder;
  options: TransitionOptions;
  /** The code that flies shared elements, from a caller that imports it. Otherwise it is loaded. */
  addFlights?: typeof withFlights;
  /** Whether the run has already waited for code to load. It never waits twice. */
  hasWaitedForCode?: boolean;
}

/**
 * Compares a root with its snapshot, and plays the difference as `run`. Any other run on the root
 * must have been ended. If an effect throws, the run fails, and the update stays applied.
 *
 * @param interruptedTracks The tracks of the runs that this one interrupts.
 */
export function playScene(
  run: MotionRun,
  snapshot: SceneSnapshot,
  plan: ScenePlan,
  interruptedTracks: InterruptedTrack[],
): void {
  if (!snapshot.root.isConnected) {
    run.start();
    return;
  }
  try {
    const { playback, lacksFlights } = createPlayback(snapshot, plan, interruptedTracks);
    if (!lacksFlights || plan.hasWaitedForCode) {
      run.start(playback);
      return;
    }

    // The first frame looks like the page before the update, so it is held while the code loads.
    playback.set(0, 0);
    run.endSignal.addEventListener('abort', () => playback.stop());
    void sceneSharedElements.loadInTime().then(() => {
      playback.stop(true);
      if (run.endSignal.aborted) return;
      playScene(run, snapshot, { ...plan, hasWaitedForCode: true }, interruptedTracks);
    });
  } catch (error) {
    run.fail(wrapError('effect-failed', 'An effect failed', error, 'The update was applied.'));
  }
}

/** `lacksFlights` is true if a shared element may have to fly, but the code for that is missing. */
function createPlayback(
  snapshot: SceneSnapshot,
  { effect, buildTracks, options, addFlights = sceneSharedElements.loaded?.withFlights }: ScenePlan,
  interruptedTracks: InterruptedTrack[],
): { playback: Playback; lacksFlights: boolean } {
  const { root } = snapshot;
  const { direction = 'forward', matchOrder = DEFAULT_MATCH_ORDER } = options;
  const { changes, box } = snapshot.compare(matchOrder);
  const interruptedElements = new Set(interruptedTracks.map(({ element }) => element));
  for (const change of changes) change.interrupted = interruptedElements.has(change.element);

  const scene: Scene = { root, box, direction, rtl: isRtl(root), report: console.error };
  let tracks = buildTracks(scene);
  let lacksFlights = false;
  if (prefersReducedMotion()) {
    tracks = withoutMovement(root, tracks, changes);
  } else if (changes.some(mayFly)) {
    if (addFlights) tracks = addFlights(tracks, changes, scene, interruptedTracks, effect.options);
    else lacksFlights = true;
  }

  recordGoals(tracks);
  tracks = [...tracks, ...tracksForExitingElements(root, tracks, changes)];
  tracks = takeOver(
    tracks,
    interruptedTracks,
    interruptedRolesOf(changes),
    resolveTiming(root, {}),
  );
  return {
    playback: new Playback([...tracksForSurroundings(root, tracks), ...tracks]),
    lacksFlights,
  };
}

/**
 * Whether a shared element may need a copy to fly in its place: it has been replaced by another
 * element, or its parent appears or disappears. Any other can simply be moved.
 */
function mayFly(change: ElementChange): boolean {
  if (!latestState(change).keys.shared) return false;
  return change.start?.element !== change.end?.element || change.parent?.role !== undefined;
}

/** Records where each track is heading, so that a later run can tell whether to let it continue. */
function recordGoals(tracks: Track[]): void {
  for (const track of tracks) {
    const isValueChange = !track.role && !track.fixture && !isDeferred(track);
    if (isValueChange && track.duration) track.goal = restingValuesOf(track);
  }
}

/** The tracks that keep each removed or hidden element on screen while it plays its exit. */
function tracksForExitingElements(
  root: Element,
  tracks: Track[],
  changes: ElementChange[],
): Track[] {
  // A track that has a set-up of its own takes care of showing its element.
  const plainTracks = tracks.filter(({ fixture }) => !fixture);
  const tracksByElement = groupBy(plainTracks, ({ element }) => element);
  const viewportToParent = createViewportToParent();
  return changes.flatMap((change) => {
    const exitTracks = change.role === 'old' && tracksByElement.get(change.element);
    return exitTracks ? keepInPlaceTracks(change, exitTracks, root, viewportToParent) : [];
  });
}

/** The elements that now appear or disappear, and that an interrupted run was animating. */
function interruptedRolesOf(changes: ElementChange[]): Map<Element, Role> {
  const roles = new Map<Element, Role>();
  for (const { element, role, interrupted } of changes) {
    if (role && interrupted) roles.set(element, role);
  }
  return roles;
}

/** The tracks that keep the headers and scrollers around the root working while `tracks` play. */
function tracksForSurroundings(root: Element, tracks: Track[]): Track[] {
  if (tracks.length === 0) return [];
  // An animated element is painted above a sticky header that has no z-index, so the header gets one.
  const raisedBars = stickyBarsAround(root)
    .filter((bar) => getComputedStyle(bar).zIndex === 'auto')
    .map((bar) => staticTrack(bar, { zIndex: 1 }));
  const hasTemporaryElements = tracks.some(({ fixture }) => fixture);
  return hasTemporaryElements ? [...raisedBars, ...positionScrollerTracks(root)] : raisedBars;
}
