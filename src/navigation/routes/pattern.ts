import { normalizeValue } from '../../support/attribute-values.js';
import { SegueError } from '../../support/segue-error.js';
import { MAX_ROUTE_SEGMENTS } from '../limits.js';

/** One segment of a route: `places` is a literal, `:id` a param and `*path` a rest. */
export interface Segment {
  kind: 'literal' | 'param' | 'rest';
  /** A literal's text, or the argument's name. It is empty for a bare `*`. */
  name: string;
}

/** The route of the not-found screen. As a target to pop to, it means everything. */
export const WILDCARD = '*';

/** `{id}` or `[id]`, which is how some other routers mark an argument. */
const BRACKETED_ARGUMENT = /\{(\w+)\}|\[(\w+)\]/g;

/** `:name`, `*name` or a bare `*`. */
const ARGUMENT = /^(\*|[:*][a-z_][\w-]*)$/i;

/** Characters that mark an argument, or that would not survive in a URL's path. */
const RESERVED_CHARACTER = /[:*{}\\\p{Surrogate}]/u;

/** `.` or `..`, escaped or not, which the URL parser would resolve away. */
const DOT_SEGMENT = /^(\.|%2e){1,2}$/i;

/** Whether a route has no arguments in its path, so that it is also a URL. */
export const isStaticRoute = (route: string): boolean => !/[:*]/.test(route);

/** Gives a route one leading slash, and no trailing slash or stray spaces. */
export function normalizePattern(text: string): string {
  const path = normalizeValue(text)
    .split('/')
    .map((part) => part.trim())
    .filter(Boolean)
    .join('/');
  return path === WILDCARD ? path : `/${path}`;
}

/** Splits a normalized route into its segments. Throws `bad-route` if it is malformed. */
export function parsePattern(pattern: string): Segment[] {
  const badRoute = (problem: string) =>
    new SegueError('bad-route', `The route "${pattern}" ${problem}`);

  const corrected = pattern.replace(BRACKETED_ARGUMENT, ':$1$2');
  if (corrected !== pattern) {
    throw badRoute(`marks an argument with brackets. Write it as "${corrected}".`);
  }
  if (/[?#]/.test(pattern)) {
    throw badRoute(
      'holds a ? or #. Keep only the path, and declare the rest as args="q: string?".',
    );
  }
  const parts = pattern.split('/').filter(Boolean);
  if (parts.length > MAX_ROUTE_SEGMENTS) {
    throw badRoute(`has over ${MAX_ROUTE_SEGMENTS} segments. End it with *rest.`);
  }

  const names = new Set<string>();
  return parts.map((part, index): Segment => {
    if (!RESERVED_CHARACTER.test(part) && !DOT_SEGMENT.test(part)) {
      try {
        return { kind: 'literal', name: decodeURIComponent(part) };
      } catch {
        throw badRoute('has a broken percent-escape. Write a literal % as %25.');
      }
    }
    if (!ARGUMENT.test(part)) {
      throw badRoute(`has the segment "${part}". A segment is a word, a :name or a last *name.`);
    }
    const name = part.slice(1);
    if (names.has(name)) throw badRoute(`uses the name "${name}" twice. Rename one.`);
    names.add(name);
    if (part.startsWith(':')) return { kind: 'param', name };
    if (index < parts.length - 1) {
      throw badRoute(`has "${part}" before its end. Move it to the end.`);
    }
    return { kind: 'rest', name };
  });
}
