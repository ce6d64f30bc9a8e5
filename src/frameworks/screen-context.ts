import { patternOf, type RouteLike } from '../navigation/routes/route.js';
import type { Entry, Nav } from '../navigation/types.js';
import { SegueError } from '../support/segue-error.js';

/** What a `Destination` gives to its content. `outer` is the screen around a nested host. */
export interface ScreenContext {
  readonly entry: Entry;
  readonly nav: Nav;
  readonly outer: ScreenContext | null | undefined;
}

export const SCREEN_KEY = Symbol.for('segue.screen');

/** The nearest entry or, with a `route`, the nearest of that. */
export function entryIn(context: ScreenContext | null | undefined, route?: RouteLike): Entry {
  const pattern = route === undefined ? undefined : patternOf(route);
  for (let at = context; at; at = at.outer) {
    if (pattern === undefined || at.entry.route === pattern) return at.entry;
  }
  throw new SegueError(
    'no-entry',
    context
      ? `useEntry("${pattern}") was called on the screen of "${context.entry.route}". Pass that route, or none.`
      : 'useEntry() was called outside the content of a <Destination>. Move the component into one, or use useNav().',
  );
}
