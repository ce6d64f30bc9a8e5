import { SegueError, wrapError } from '../../support/segue-error.js';
import type { StackEntry } from '../entries/stack-entry.js';
import { isPlainObject } from '../json.js';
import type { RouteLike } from '../routes/route.js';
import { visibleEntries, type Stack } from '../stack/state.js';
import type { Guard, Navigation } from '../types/index.js';
import type { GuardedWork } from './command-queue.js';

/** `true` to go on, `false` to stay, or where to redirect. */
type Verdict = boolean | RouteLike;

/**
 * The entries that come into view, bottom first. A detail's parent counts even in a narrow host,
 * since a resize can show it without a navigation.
 */
function arrivingEntries(before: Stack, after: Stack, isHostWide: boolean): StackEntry[] {
  const arrives = (entry: StackEntry, isWide: boolean) =>
    visibleEntries(after, isWide).includes(entry) &&
    !visibleEntries(before, isWide).includes(entry);
  return visibleEntries(after, true).filter(
    (entry) => arrives(entry, true) || arrives(entry, isHostWide),
  );
}

/**
 * The guards of the graphs and destinations that come into view, outer graphs first. Each is given
 * its own entry as `to`, which may lie beneath an overlay.
 */
export function enterGuards(before: Stack, after: Stack, isWide: boolean): Guard[] {
  // The keys make a graph's guard run once, and a destination's once for each of its entries.
  const guards = new Map<object, Guard>();
  for (const to of arrivingEntries(before, after, isWide)) {
    const add = (key: object, guard: Guard | undefined) => {
      if (guard && !guards.has(key)) guards.set(key, (navigation) => guard({ ...navigation, to }));
    };
    for (const graph of to.destination.graphs) add(graph, graph.options.guard);
    add(to, to.destination.options.guard);
  }
  return [...guards.values()];
}

/** Interprets what a guard returned. What was probably meant as a refusal never lets the user in. */
function toVerdict(answer: unknown, { to }: Navigation): Verdict {
  if (answer === false) return false;
  // A `URL` is not an app URL, so the redirect will fail, but the navigation is still refused.
  if (answer instanceof URL) return answer.href;
  if (typeof answer === 'string' && answer !== '') return answer;
  if (typeof answer === 'object' && answer !== null && 'pattern' in answer) {
    return answer as RouteLike;
  }
  // Other routers redirect with an object such as `{ name: 'login' }`.
  if (isPlainObject(answer)) {
    throw new SegueError(
      'bad-guard',
      `A guard gave an object on the way to "${to.url}". Return true, false or a URL.`,
    );
  }
  return true;
}

/** Asks each guard in turn, until one vetoes or redirects. */
export function* askGuards(
  guards: readonly Guard[],
  navigation: Navigation,
  signal: AbortSignal,
): GuardedWork<Verdict> {
  for (const guard of guards) {
    let answer: unknown;
    try {
      answer = yield () => guard({ ...navigation, signal });
    } catch (cause) {
      const what = `A guard failed on the way to "${navigation.to.url}"`;
      throw wrapError('guard-failed', what, cause, 'Catch it there, and return false or a URL.');
    }
    const verdict = toVerdict(answer, navigation);
    if (verdict !== true) return verdict;
  }
  return true;
}
