import { SegueError, wrapError } from '../../support/segue-error.js';
import type { StackEntry } from '../entries/stack-entry.js';
import { isPlainObject } from '../json.js';
import type { RouteLike } from '../routes/route.js';
import { visibleEntries } from '../stack/state.js';
import type { Guard, Navigation } from '../types.js';

/** The visits that come into view. A detail's parent counts, since a resize can show it unasked. */
export function arrivingEntries(
  before: readonly StackEntry[],
  after: readonly StackEntry[],
  wide: boolean,
) {
  const arrives = (visit: StackEntry, isWide: boolean) =>
    visibleEntries(after, isWide).includes(visit) &&
    !visibleEntries(before, isWide).includes(visit);
  return visibleEntries(after, true).filter(
    (visit) => arrives(visit, true) || arrives(visit, wide),
  );
}

/** Adds to a set of guards, and returns the remover. A function added twice is asked twice. */
export function addGuard(guards: Set<{ guard: Guard }>, guard: Guard): () => void {
  if (typeof guard !== 'function') {
    throw new SegueError(
      'bad-guard',
      'A guard must be a function, such as () => confirm("Leave?").',
    );
  }
  const item = { guard };
  guards.add(item);
  return () => void guards.delete(item);
}

/**
 * The guards of the screens that come into view: outer graphs first, and each graph once. Each is
 * given its own entry as `to`, which may lie beneath an overlay.
 */
export function entryGuards(arriving: readonly StackEntry[]): Guard[] {
  const guards = new Map<object, Guard>();
  for (const to of arriving) {
    for (const owner of [...to.destination.graphs, to.destination]) {
      const { guard } = owner.options;
      const key = owner === to.destination ? to : owner;
      if (guard && !guards.has(key)) guards.set(key, (navigation) => guard({ ...navigation, to }));
    }
  }
  return [...guards.values()];
}

export const leaveGuards = (leaving: readonly StackEntry[]): Guard[] =>
  leaving.flatMap((visit) => [...visit.leaveGuards].map(({ guard }) => guard));

/** Asks each guard in turn. Returns `true` to go on, `false` to stay, or where to redirect. */
export function* askGuards(
  guards: readonly Guard[],
  navigation: Navigation,
  signal: AbortSignal,
): Generator<() => unknown, boolean | RouteLike, unknown> {
  for (const guard of guards) {
    let verdict: unknown;
    try {
      verdict = yield () => guard({ ...navigation, signal });
    } catch (cause) {
      const what = `A guard failed on the way to "${navigation.to.url}"`;
      throw wrapError('guard-failed', what, cause, 'Catch it there, and return false or a URL.');
    }
    if (verdict === false) return false;
    // A `URL` is no app URL, but it was meant to turn the user away: it must not let them in.
    if (verdict instanceof URL) return verdict.href;
    const isRoute = typeof verdict === 'object' && verdict !== null && 'pattern' in verdict;
    if (isRoute || (verdict && typeof verdict === 'string')) return verdict as RouteLike;
    // Other routers redirect with an object, so this one may not let the user in either.
    if (isPlainObject(verdict)) {
      throw new SegueError(
        'bad-guard',
        `A guard gave an object on the way to "${navigation.to.url}". Return true, false or a URL.`,
      );
    }
  }
  return true;
}
