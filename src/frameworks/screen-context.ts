import { patternOf, type RouteLike } from '../navigation/routes/route.js';
import type { Entry, Nav } from '../navigation/types/index.js';
import { SegueError } from '../support/segue-error.js';

/**
 * What a `Destination` provides to its content. Another copy of the package can read it through
 * `SCREEN_KEY`, so these property names must not change.
 */
export interface ScreenContext {
  readonly entry: Entry;
  readonly nav: Nav;
  /** In a nested host, the context of the screen that contains that host. */
  readonly outer: ScreenContext | null | undefined;
}

/** The key of a `ScreenContext` in Vue's `provide` and in Svelte's context. */
export const SCREEN_KEY = Symbol.for('segue.screen');

/** The nearest entry, or the nearest entry of `route`. Throws `no-entry` if there is none. */
export function findEntry(context: ScreenContext | null | undefined, route?: RouteLike): Entry {
  const pattern = route === undefined ? undefined : patternOf(route);
  for (let screen = context; screen; screen = screen.outer) {
    if (pattern === undefined || screen.entry.route === pattern) return screen.entry;
  }
  throw new SegueError(
    'no-entry',
    context
      ? `useEntry("${pattern}") was called on the screen of "${context.entry.route}". Pass that route, or none.`
      : 'useEntry() was called outside the content of a <Destination>. Move the component into one, or use useNav().',
  );
}
