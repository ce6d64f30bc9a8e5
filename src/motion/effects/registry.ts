import { pageWide } from '../../support/page-wide.js';
import type { ScreenTransition } from './register-transition.js';

/** The transitions that the app has named. */
export const registered = (): Map<string, ScreenTransition> =>
  pageWide('transitions', () => new Map<string, ScreenTransition>());
