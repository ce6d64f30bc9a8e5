import { pageWide } from '../../support/page-wide.js';
import type { NavAction } from './nav-action.js';

/** A bar, as actions know it. */
export interface ActionBar {
  /** An action has come, gone or changed. */
  update(): void;
  /** The control that it has drawn for `action`, if any. */
  controlFor(action: NavAction): HTMLElement | undefined;
}

/** The connected actions and bars, through which they find each other across shadow roots. */
export const registry = () =>
  pageWide('actions', () => ({ actions: new Set<NavAction>(), bars: new Set<ActionBar>() }));
