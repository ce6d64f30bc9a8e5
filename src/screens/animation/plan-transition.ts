// Picks each navigation's transition, and remembers it for the way back.
import { checkTransitionName } from '../../motion/screen-change/engine.js';
import type { ScreenChange, ScreenTransition } from '../../motion/screen-change/index.js';
import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import type { Commit } from '../../navigation/navigator-core.js';
import { allEntries, isOverlay } from '../../navigation/stack/state.js';
import type { NavKind, TransitionChoice } from '../../navigation/types/index.js';
import { parseKeyword } from '../../support/attribute-values.js';
import { SegueError, tryOrReport } from '../../support/segue-error.js';
import type { Departures } from '../focus/departures.js';
import { standInOf } from '../focus/focus.js';
import { frameTypeOf } from '../frame-types.js';
import { without } from '../lists.js';
import { requestOf, type TransitionSettings } from '../requested-transitions.js';

/** How the screens get from one state to the next. */
export interface TransitionPlan {
  readonly transition: string | ScreenTransition;
  readonly direction: 'forward' | 'backward';
  /** The element that the transition starts from or, on the way back, returns to. */
  readonly trigger?: Element | undefined;
  readonly player?: ScreenChange['player'];
  /** Makes every easing linear, for a gesture that seeks the run. */
  readonly linear?: boolean;
  /** Set by a gesture that moves the screens itself. */
  readonly driver?: ScreenChange['driver'];
}

/** What planning needs of a host. */
export interface PlanContext {
  readonly settings: TransitionSettings;
  /** How the user left each screen. The host's late code sets it. */
  departures?: Departures;
  readonly report: (error: unknown) => void;
}

/** A change of screens that needs a transition. */
export interface TransitionRequest {
  readonly from: StackEntry;
  readonly to: StackEntry;
  readonly kind: NavKind;
  readonly isBack: boolean;
  /** Whether every screen that comes or goes is an overlay. */
  readonly movesOnlyOverlays: boolean;
  /** The transition that the command or the link named. */
  readonly requested?: TransitionChoice | undefined;
}

export const NO_TRANSITION: TransitionPlan = { transition: 'none', direction: 'forward' };

const PLAYERS = ['auto', 'live', 'view-transition'] as const;
/** For each host, the bad `player` that was last reported. */
const reportedPlayers = new WeakMap<PlanContext, string | undefined>();

/** For each entry, the transition that was picked for it when its command named none. */
const pickedAtPush = new WeakMap<StackEntry, TransitionChoice>();

/** Plans the change from the entries that are on screen to those that `commit` has led to. */
export function planCommit(
  context: PlanContext,
  before: readonly StackEntry[],
  after: readonly StackEntry[],
  commit: Commit,
): TransitionPlan {
  const from = before.at(-1);
  const to = after.at(-1);
  if (!from || !to) return NO_TRANSITION;

  // If an earlier commit has popped the screen that is showing, the change still looks like a pop.
  const leavesTab = commit.isBackToFirstTab && !from.isRemoved;
  const plan = planTransition(context, {
    from,
    to,
    kind: leavesTab ? 'tab' : commit.kind,
    isBack: goesBack(commit, from, to),
    movesOnlyOverlays: [...without(before, after), ...without(after, before)].every(isOverlay),
    requested: commit.command.transition,
  });
  return { ...plan, player: playerOf(context) };
}

/** The host's `player`. A bad value is reported once, and ignored. */
function playerOf(context: PlanContext): TransitionPlan['player'] {
  const { player } = context.settings;
  return tryOrReport(
    () => parseKeyword('player', player, PLAYERS),
    (error) => {
      if (reportedPlayers.get(context) !== player) context.report(error);
      reportedPlayers.set(context, player);
    },
  );
}

export function planTransition(context: PlanContext, request: TransitionRequest): TransitionPlan {
  const { to, kind, isBack, requested } = request;
  const [choice, transition] = pick(context, request);
  const isPush = !isBack && kind !== 'tab';
  if (isPush && choice !== requested) pickedAtPush.set(to, choice);

  const { departures } = context;
  const trigger = isBack ? departures?.triggerOf(to) : departures?.latestTrigger;
  return { transition, direction: isBack ? 'backward' : 'forward', trigger: standInOf(trigger) };
}

/** The first usable choice, and what it stands for. One that is invalid is reported. */
function pick(
  context: PlanContext,
  request: TransitionRequest,
): [TransitionChoice, TransitionPlan['transition']] {
  for (const choice of choices(context, request)) {
    const isBlank = typeof choice === 'string' && !choice.trim();
    if (!choice || isBlank) continue;
    const transition = tryOrReport(() => checkTransition(choice), context.report);
    if (transition) return [choice, transition];
  }
  const fallback = request.kind === 'tab' ? 'fade-through' : 'shared-axis-x';
  return [fallback, fallback];
}

/** Yields the choices in order of precedence. The app's callback runs only if it is reached. */
function* choices(
  { settings, report }: PlanContext,
  request: TransitionRequest,
): Generator<TransitionChoice | null | undefined | void> {
  const { from, to, kind, isBack } = request;
  const { destination } = isBack ? from : to;
  const isTabSwitch = kind === 'tab';
  const isPop = isBack && !isTabSwitch;

  yield request.requested;
  if (isPop) yield requestOf(from);
  if (!isTabSwitch) yield destination.options.transition;
  const navigation = Object.freeze({ from, to, kind });
  yield tryOrReport(() => settings.resolveTransition?.(navigation), report);
  if (isPop) yield pickedAtPush.get(from);
  if (request.movesOnlyOverlays) yield frameTypeOf(destination).defaultTransition;
  yield settings.transition;
}

/** Whether the change from the screen of `from` to that of `to` is a return. */
function goesBack(commit: Commit, from: StackEntry, to: StackEntry): boolean {
  const { kind, command, before } = commit;
  if (command.action.type === 'traverse') return !command.action.forward;
  if (commit.isBackToFirstTab) return true;
  const uncovers = kind === 'pop' || (kind === 'reset' && allEntries(before).includes(to));
  return uncovers && from.isRemoved;
}

function checkTransition(choice: TransitionChoice): TransitionPlan['transition'] {
  if (typeof choice === 'string') return checkTransitionName(choice);
  if (typeof choice === 'object') return choice;
  throw new SegueError(
    'unknown-transition',
    `A ${typeof choice} was given as a transition. Give a name, or an effect such as fade().`,
  );
}
