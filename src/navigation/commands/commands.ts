import type { RouteLike } from '../routes/route.js';
import type { SavedState } from '../stack/saved-state.js';
import type { BackOptions, NavigateOptions, NavResult, TransitionChoice } from '../types.js';

/** A place in the browser's history: the visit on top, and its tab. */
export interface Stop {
  id: string;
  tab: string;
  url: string;
}

/** Goes to where the browser's Back or Forward has landed. */
export interface Revisit {
  type: 'revisit';
  forward: boolean;
  /** Visits whose pushes are undone. */
  undo: readonly string[];
  /** The stops to pass, in order. A visit that is gone is opened again, under the stop's id. */
  stops: readonly Stop[];
}

export type Action =
  | { type: 'navigate'; url: RouteLike; options: NavigateOptions }
  | { type: 'back'; options: BackOptions }
  | { type: 'up' }
  | { type: 'setStack'; urls: readonly RouteLike[] }
  | { type: 'selectTab'; route: RouteLike }
  /** A deep link. With `onTop`, it and its missing parents go on the stack that is there. */
  | { type: 'open'; uri: string; onTop?: boolean }
  | { type: 'restore'; saved: SavedState; then?: Revisit }
  /** The destinations have changed. */
  | { type: 'rematch' }
  /** Does `action`, but ends at `url`. */
  | { type: 'redirect'; action: Action; url: RouteLike }
  | Revisit;

/** An action, and what rides along with it to those who watch the change. */
export interface Command {
  action: Action;
  transition?: TransitionChoice;
  /** Settles a `navigateForResult()`. */
  answer?: (result: NavResult<unknown>) => void;
  /** Who asked: the pressed element, or a traversal of history. */
  source?: object;
}

/** Whether the action is a plain step back, which a second one joins. */
export const isPlainBack = (action: Action): boolean =>
  action.type === 'up' ||
  (action.type === 'back' && action.options.to === undefined) ||
  (action.type === 'revisit' && !action.forward);
