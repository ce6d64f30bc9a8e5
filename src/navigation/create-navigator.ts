import { SegueError, describeUnknownOption } from '../support/segue-error.js';
import type { Action } from './commands/commands.js';
import { createNav } from './nav.js';
import { NavigatorCore } from './navigator-core.js';
import { patternOf } from './routes/route.js';
import { readSavedState } from './stack/saved-state.js';
import type { Nav, NavigatorOptions } from './types.js';

const GRAPH_OPTIONS = ['route', 'destinations', 'start', 'guard', 'tab'];
// prettier-ignore
const DESTINATION_OPTIONS = [
  'route', 'args', 'label', 'parent', 'deepLinks', 'presentation', 'transition', 'guard', 'meta', 'load',
];

/** A mistyped `guard` would leave its screen open to all. */
function checkKeys(members: NavigatorOptions['destinations']): void {
  for (const member of members) {
    const isGraph = 'destinations' in member;
    const problem = describeUnknownOption(member, isGraph ? GRAPH_OPTIONS : DESTINATION_OPTIONS);
    if (problem) throw new SegueError('bad-option', `In "${patternOf(member.route)}": ${problem}`);
    if (isGraph) checkKeys(member.destinations ?? []);
  }
}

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
  checkKeys(options.destinations);

  const actions: Action[] = [];
  try {
    if (options.restore) actions.push({ type: 'restore', saved: readSavedState(options.restore) });
  } catch (error) {
    core.report(error);
  }
  core.begin(...actions);
  return createNav(core, (url) => url);
}
