import { describeUnknownOption, SegueError } from '../support/segue-error.js';
import { checkOptionNames } from '../support/spelling/index.js';
import type { Action } from './commands/commands.js';
import { createNav } from './nav.js';
import { NavigatorCore } from './navigator-core.js';
import { checkTable, declarationChecks } from './routes/check-table.js';
import { patternOf } from './routes/route.js';
import { readSavedState } from './stack/saved-state.js';
import type { DestinationOptions, GraphOptions, Nav, NavigatorOptions } from './types/index.js';

const GRAPH_OPTIONS: (keyof GraphOptions)[] = ['route', 'destinations', 'start', 'guard', 'tab'];

const DESTINATION_OPTIONS: (keyof DestinationOptions)[] = [
  'route',
  'args',
  'label',
  'parent',
  'deepLinks',
  'presentation',
  'transition',
  'guard',
  'meta',
  'load',
];

/** Throws for an unknown option, since a mistyped `guard` would leave its screen open to anyone. */
function checkMemberOptions(members: NavigatorOptions['destinations']): void {
  for (const member of members) {
    const isGraph = 'destinations' in member;
    const problem = describeUnknownOption(member, isGraph ? GRAPH_OPTIONS : DESTINATION_OPTIONS);
    if (problem) throw new SegueError('bad-option', `In "${patternOf(member.route)}": ${problem}`);
    if (isGraph) checkMemberOptions(member.destinations ?? []);
  }
}

/**
 * Creates a back stack that needs no DOM, and opens its first screen. Use it in tests, on a server,
 * or under a view layer of your own. A `<nav-host>` creates its own, as `host.nav`.
 *
 * If `restore` is damaged, the error goes to `onError` and the app opens at its start.
 *
 * @throws A `SegueError` if a destination or graph is faulty: for example `bad-route`,
 * `duplicate-route`, `bad-args` or `bad-option`.
 *
 * @example
 * ```ts
 * const nav = createNavigator({
 *   destinations: [
 *     { route: '/', label: 'Places' },
 *     { route: '/places/:id', args: 'id: int', label: 'Place [[id]]' },
 *   ],
 * });
 *
 * await nav.navigate('/places/7');
 * nav.current?.label; // 'Place 7'
 * ```
 */
export function createNavigator(options: NavigatorOptions): Nav {
  checkOptionNames('createNavigator', options);
  if (!Array.isArray(options?.destinations) || !options.destinations.length) {
    throw new SegueError(
      'bad-route',
      'createNavigator() has no destinations. Pass some, such as { destinations: [{ route: "/" }] }.',
    );
  }
  const core = new NavigatorCore({ onError: options.onError ?? ((error) => console.error(error)) });
  // A host reports a faulty destination and carries on. Here there is a caller to throw to.
  const throwError = (error: unknown) => {
    throw error;
  };
  core.configure(options, throwError, declarationChecks);
  checkTable(core.table, options.start, throwError);
  checkMemberOptions(options.destinations);

  const actions: Action[] = [];
  try {
    if (options.restore) actions.push({ type: 'restore', saved: readSavedState(options.restore) });
  } catch (error) {
    core.report(error);
  }
  core.begin(...actions);
  return createNav(core, (url) => url);
}
