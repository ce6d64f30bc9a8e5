import { oneOf } from './geometry/bad-option.js';
import { enclosing, ghostTracks } from './ghost.js';
import { MATCH_ORDER, type MatchBy } from './match.js';
import { isRtl, spaces } from './measure.js';
import { pinnedAround } from './pinned.js';
import { Playback, type Leftover } from './players/live.js';
import { prefersReducedMotion, withoutMovement } from './reduced-motion.js';
import type { MotionRun, Player } from './run.js';
import type { Snapshot } from './snapshot.js';
import { goalOf, takeOver } from './take-over.js';
import { timingOf } from './timing.js';
import { groupBy, holding } from './tracks.js';
import type { Direction, Role, Scene, Track } from './types.js';

export interface TransitionOptions {
  /** Which way a directional effect, such as a shared axis, goes. Default `forward`. */
  direction?: Direction;
  /** Only a screen change can use `view-transition`; a scene always plays `live`. */
  player?: 'auto' | Player;
  /** Cancels the run. */
  signal?: AbortSignal;
  /** What pairs elements, most trusted first. Default: `shared`, `instance`, `id`, `key`. */
  matchOrder?: readonly MatchBy[];
}

export function checkTransitionOptions(options: TransitionOptions): void {
  oneOf('direction', options.direction ?? 'forward', ['forward', 'backward']);
  oneOf('player', options.player ?? 'auto', ['auto', 'live', 'view-transition']);
  for (const by of options.matchOrder ?? []) oneOf('matchOrder', by, MATCH_ORDER);
}

/** Compares a root with its snapshot, and plays the difference. No other run may be playing on it. */
export function playScene(
  run: MotionRun,
  snapshot: Snapshot,
  tracksFor: (scene: Scene) => Track[],
  leftovers: Leftover[],
  { direction = 'forward', matchOrder = MATCH_ORDER }: TransitionOptions,
): void {
  const { root } = snapshot;
  const { changes, box } = snapshot.compare(matchOrder);
  const moving = new Set(leftovers.map(({ element }) => element));
  const turned = new Map<Element, Role>();
  for (const change of changes) {
    change.interrupted = moving.has(change.element);
    if (change.role && change.interrupted) turned.set(change.element, change.role);
  }
  if (!root.isConnected) return run.start();

  let tracks = tracksFor({ root, box, direction, rtl: isRtl(root), report: console.error });
  if (prefersReducedMotion()) tracks = withoutMovement(root, tracks, changes);
  for (const track of tracks) {
    const isPlain = !track.role && !track.fixture && typeof track.keyframes !== 'function';
    if (isPlain && track.duration) track.goal = goalOf(track);
  }

  const exits = groupBy(tracks, ({ element, fixture }) => !fixture && element);
  const spaceFor = spaces();
  const ghosts = changes.flatMap((change) => {
    const exit = change.role === 'old' && exits.get(change.element);
    return exit ? ghostTracks(change, exit, root, spaceFor) : [];
  });
  tracks = takeOver([...tracks, ...ghosts], leftovers, turned, timingOf(root, {}));
  if (!tracks.length) return run.start();

  // What moves is lifted above anything that has no z-index, so a sticky header needs one.
  const lifted = pinnedAround(root)
    .filter((element) => getComputedStyle(element).zIndex === 'auto')
    .map((element) => holding(element, { zIndex: 1 }));
  const hasGhosts = tracks.some(({ role }) => role === 'old');
  run.start(new Playback([...lifted, ...(hasGhosts ? enclosing(root) : []), ...tracks]));
}
