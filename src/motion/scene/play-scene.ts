import { isRtl, prefersReducedMotion } from '../../support/environment.js';
import { wrapError } from '../../support/segue-error.js';
import { assertOneOf } from '../bad-option.js';
import { positionScrollerTracks, ghostTracks } from '../dom/ghost.js';
import { spaces } from '../dom/measure.js';
import { pinnedAround } from '../dom/pinned.js';
import { Playback, type Leftover } from '../players/live.js';
import { withoutMovement } from '../run/reduced-motion.js';
import type { MotionRun, Player } from '../run/run.js';
import { goalOf, takeOver } from '../run/take-over.js';
import { timingOf } from '../run/timing.js';
import { groupBy, holding } from '../run/tracks.js';
import type { withFlights } from '../shared-elements/between-scenes.js';
import { sceneSharedElements } from '../shared-elements/lazy.js';
import type { Direction, Effect, ElementChange, Role, Scene, Track } from '../types.js';
import { MATCH_ORDER, type MatchBy } from './match.js';
import type { SceneSnapshot } from './snapshot.js';

export interface TransitionOptions {
  /** Which way a directional effect, such as a shared axis, goes. Default `forward`. */
  direction?: Direction;
  /**
   * `view-transition` plays the root as one picture that replaces another, which suits a change of
   * theme. `auto`, the default, does that for the page's own root when no effect is given.
   */
  player?: 'auto' | Player;
  /** Cancels the run. */
  signal?: AbortSignal;
  /** What pairs elements, most trusted first. Default: `shared`, `instance`, `id`, `key`. */
  matchOrder?: readonly MatchBy[];
}

export function checkTransitionOptions(options: TransitionOptions): void {
  for (const key of Object.keys(options))
    assertOneOf('An option', key, ['direction', 'player', 'signal', 'matchOrder']);
  assertOneOf('direction', options.direction ?? 'forward', ['forward', 'backward']);
  assertOneOf('player', options.player ?? 'auto', ['auto', 'live', 'view-transition']);
  for (const by of options.matchOrder ?? []) assertOneOf('matchOrder', by, MATCH_ORDER);
}

/** An effect that has seen the root before the update. */
export interface Prepared {
  effect: Effect;
  tracksFor: (scene: Scene) => Track[];
}

type WithFlights = typeof withFlights;

const mayFly = ({ start, end, parent }: ElementChange): boolean =>
  !!(end ?? start)!.keys.shared && (start?.element !== end?.element || !!parent?.role);

/** Adds what removed elements and sticky ones need, and joins the tracks to an earlier run's. */
function complete(
  root: Element,
  own: Track[],
  changes: ElementChange[],
  leftovers: Leftover[],
): Track[] {
  for (const track of own) {
    const isPlain = !track.role && !track.fixture && typeof track.keyframes !== 'function';
    if (isPlain && track.duration) track.goal = goalOf(track);
  }
  const exits = groupBy(own, ({ element, fixture }) => !fixture && element);
  const spaceFor = spaces();
  const turned = new Map<Element, Role>();
  const ghosts = changes.flatMap((change) => {
    const { element, role, interrupted } = change;
    if (role && interrupted) turned.set(element, role);
    const exit = role === 'old' && exits.get(element);
    return exit ? ghostTracks(change, exit, root, spaceFor) : [];
  });
  const tracks = takeOver([...own, ...ghosts], leftovers, turned, timingOf(root, {}));
  if (!tracks.length) return tracks;

  // What moves is lifted above anything that has no z-index, so a sticky header needs one.
  const lifted = pinnedAround(root)
    .filter((element) => getComputedStyle(element).zIndex === 'auto')
    .map((element) => holding(element, { zIndex: 1 }));
  return [...lifted, ...(tracks.some(({ fixture }) => fixture) ? positionScrollerTracks(root) : []), ...tracks];
}

/** Compares a root with its snapshot, and plays the difference. No other run may be playing on it. */
export function playScene(
  run: MotionRun,
  snapshot: SceneSnapshot,
  prepared: Prepared,
  leftovers: Leftover[],
  options: TransitionOptions,
  fly = sceneSharedElements.loaded?.withFlights,
): void {
  const { root } = snapshot;
  const { direction = 'forward', matchOrder = MATCH_ORDER } = options;
  if (!root.isConnected) return run.start();
  try {
    const { changes, box } = snapshot.compare(matchOrder);
    const moving = new Set(leftovers.map(({ element }) => element));
    for (const change of changes) change.interrupted = moving.has(change.element);

    const scene: Scene = { root, box, direction, rtl: isRtl(root), report: console.error };
    let tracks = prepared.tracksFor(scene);
    const isReduced = prefersReducedMotion();
    const flies = !isReduced && changes.some(mayFly);
    if (isReduced) tracks = withoutMovement(root, tracks, changes);
    if (flies && fly) tracks = fly(tracks, changes, scene, leftovers, prepared.effect.options);
    const playback = new Playback(complete(root, tracks, changes, leftovers));
    if (!flies || fly) return run.start(playback);

    // The first frame, which is the old picture, stays up until the code is here.
    playback.set(0, 0);
    run.over.addEventListener('abort', () => playback.stop());
    void sceneSharedElements.loadInTime().then((code) => {
      const loaded: WithFlights = code?.withFlights ?? ((plain) => plain);
      playback.stop(true);
      if (!run.over.aborted) playScene(run, snapshot, prepared, leftovers, options, loaded);
    });
  } catch (error) {
    run.fail(wrapError('effect-failed', 'An effect failed', error, 'The update was applied.'));
  }
}
