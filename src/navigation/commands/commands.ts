import type { StackEntry } from '../entries/stack-entry.js';
import type { Place } from '../entries/steps.js';
import type { RouteLike } from '../routes/route.js';
import type { SavedState } from '../stack/saved-state.js';
import type { NavState } from '../stack/state.js';
import type {
  BackOptions,
  NavigateOptions,
  Navigation,
  NavResult,
  TransitionChoice,
} from '../types/index.js';

/** Refers to an entry, or a step of one, that may be gone, with enough to open it again. */
export interface EntryRef extends Place {
  readonly tab: string;
}

/** Follows the browser's Back or Forward. */
export interface TraverseAction {
  type: 'traverse';
  forward: boolean;
  /** The ids of the entries whose pushes are undone, and of the steps that are. */
  undo: readonly string[];
  /** The entries to go to, in order. One that is gone is opened again, with the given id. */
  targets: readonly EntryRef[];
}

/** A change to ask of the stacks, as plain data. `reduce()` gives each type its meaning. */
export type Action =
  | { type: 'navigate'; url: RouteLike; options: NavigateOptions }
  | { type: 'back'; options: BackOptions }
  | { type: 'up' }
  | { type: 'setStack'; urls: readonly RouteLike[] }
  | { type: 'selectTab'; route: RouteLike }
  /** Opens a deep link. With `onTop`, the link and its missing parents go on the current stack. */
  | { type: 'open'; uri: string; onTop?: boolean }
  /** Opens saved state, and then follows `traversal` if the browser has moved since the save. */
  | { type: 'restore'; saved: SavedState; traversal?: TraverseAction }
  /** Matches every entry again, because the destinations have changed. */
  | { type: 'rematch' }
  /** Does `action`, but ends at the `url` that a guard returned. */
  | { type: 'redirect'; action: Action; url: RouteLike }
  | TraverseAction;

/** An action, with details that do not affect the stacks but that its commit passes on. */
export interface Command {
  action: Action;
  transition?: TransitionChoice;
  /** Resolves the `navigateForResult()` that issued the command. */
  resolveResult?: (result: NavResult<unknown>) => void;
  /** The element whose press issued the command. */
  source?: object;
}

/** A navigation that its guards have allowed, and that has changed the stacks. */
export interface Commit extends Navigation {
  readonly from: StackEntry | null;
  readonly to: StackEntry;
  readonly command: Command;
  readonly before: NavState;
  /** The entries that left their stacks: the current tab's first, and top first. */
  readonly removed: readonly StackEntry[];
  /** Whether this is a Back from a tab's root: a `pop` that switches tab and removes nothing. */
  readonly isBackToFirstTab: boolean;
}

/** Whether the action is a press of Back or Up, as opposed to a pop that names its target. */
export const isBackPress = (action: Action): boolean =>
  action.type === 'up' ||
  (action.type === 'back' && action.options.to === undefined) ||
  (action.type === 'traverse' && !action.forward);
