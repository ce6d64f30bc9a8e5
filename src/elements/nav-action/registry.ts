import type { RouteLike } from '../../navigation/routes/route.js';
import type { FocusDelegate } from '../../screens/focus/focus.js';
import { pageWide } from '../../support/page-wide.js';

// An action and its bar may come from different copies of the package. The property names of the
// interfaces in this file are therefore a contract between versions, and cannot be changed.

/** The `show` and `place` of an action, checked and in lower case. */
export interface ActionKeywords {
  show: 'if-room' | 'always' | 'never';
  place: 'end' | 'start';
}

/** A `<nav-action>`, as a bar sees it. Its `standIn` is the button that a bar has drawn for it. */
export interface BarAction extends HTMLElement, FocusDelegate {
  readonly icon?: string;
  readonly label?: string;
  readonly route?: RouteLike;
  readonly disabled: boolean;
  /** Has a value only if the action is a toggle. */
  readonly pressed?: boolean;
  readonly keywords: Readonly<ActionKeywords>;
  /** The URL of its route, if the route has one. */
  readonly href: string | undefined;
}

/** A `<nav-app-bar>`, as an action sees it. */
export interface ActionBar {
  /** Tells the bar that an action was added, removed or changed. */
  update(): void;
  /** Makes the bar show its host's screens now, if it has yet to hear that they have changed. */
  followHost?(): void;
  /** The button that the bar has drawn for `action`, if any. */
  controlFor(action: BarAction): HTMLElement | undefined;
}

export interface ActionRegistry {
  readonly actions: Set<BarAction>;
  readonly bars: Set<ActionBar>;
}

/** All connected actions and app bars. This is how they find each other across shadow roots. */
export const actionRegistry = (): ActionRegistry =>
  pageWide<ActionRegistry>('actions', () => ({ actions: new Set(), bars: new Set() }));
