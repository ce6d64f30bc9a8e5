import { SegueError } from '../support/segue-error.js';
import type { Action } from './commands.js';
import { createNav } from './nav.js';
import { NavigatorCore } from './navigator-core.js';
import { readSavedState } from './saved-state.js';
import type { Nav, NavigatorOptions } from './types.js';

/**
 * Creates a back stack that needs no DOM, and starts it. A faulty destination throws; a damaged
 * `restore` goes to `onError`, and the app opens at its start.
 */
export function createNavigator(options: NavigatorOptions): Nav {
  if (!Array.isArray(options?.destinations) || !options.destinations.length) {
    throw new SegueError(
      'bad-route',
      'createNavigator() has no destinations. Pass some, such as { destinations: [{ route: "/" }] }.',
    );
  }
  const core = new NavigatorCore({ onError: options.onError ?? ((error) => console.error(error)) });
  core.configure(options, (error) => {
    throw error;
  });

  const actions: Action[] = [];
  try {
    if (options.restore) actions.push({ type: 'restore', saved: readSavedState(options.restore) });
  } catch (error) {
    core.report(error);
  }
  core.begin(...actions);
  return createNav(core, (url) => url);
}
