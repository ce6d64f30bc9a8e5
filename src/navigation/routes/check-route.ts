// A host's first screen does not wait for these checks, so they are apart from the code that matches.
import { SegueError } from '../../support/segue-error.js';
import { getOwn } from '../json.js';
import { MAX_ROUTE_SEGMENTS } from '../limits.js';
import type { Arg } from './arg-types.js';
import { normalizePattern, parsePattern } from './pattern.js';

type DeclaredArgs = Readonly<Record<string, Arg>>;

/** `{id}` or `[id]`, which is how some other routers mark an argument. */
const BRACKETED_ARGUMENT = /\{(\w+)\}|\[(\w+)\]/g;

/** `:name`, `*name` or a bare `*`. */
const ARGUMENT = /^(\*|[:*][a-z_][\w-]*)$/i;

/** Characters that mark an argument, or that would not survive in a URL's path. */
const RESERVED_CHARACTER = /[:*{}\\\p{Surrogate}]/u;

/** `.` or `..`, escaped or not, which the URL parser would resolve away. */
const DOT_SEGMENT = /^(\.|%2e){1,2}$/i;

/** Throws `bad-route` if a route is malformed, or `bad-args` if its arguments do not fit it. */
export function checkRoute(route: string, declared: DeclaredArgs): void {
  if (typeof route !== 'string' || !route.trim()) {
    throw new SegueError('bad-route', 'A route is missing. Give one as text, such as "/".');
  }
  const pattern = normalizePattern(route);
  const problem = findPatternProblem(pattern);
  if (problem) throw new SegueError('bad-route', `The route "${pattern}" ${problem}`);
  checkArgs(route, declared);
}

function findPatternProblem(pattern: string): string | undefined {
  const corrected = pattern.replace(BRACKETED_ARGUMENT, ':$1$2');
  if (corrected !== pattern) return `marks an argument with brackets. Write it as "${corrected}".`;
  if (/[?#]/.test(pattern)) {
    return 'holds a ? or #. Keep only the path, and declare the rest as args="q: string?".';
  }
  const parts = pattern.split('/').filter(Boolean);
  if (parts.length > MAX_ROUTE_SEGMENTS) {
    return `has over ${MAX_ROUTE_SEGMENTS} segments. End it with *rest.`;
  }

  const names = new Set<string>();
  for (const [index, part] of parts.entries()) {
    if (!RESERVED_CHARACTER.test(part) && !DOT_SEGMENT.test(part)) {
      if (isDecodable(part)) continue;
      return 'has a broken percent-escape. Write a literal % as %25.';
    }
    if (!ARGUMENT.test(part)) {
      return `has the segment "${part}". A segment is a word, a :name or a last *name.`;
    }
    const name = part.slice(1);
    if (names.has(name)) return `uses the name "${name}" twice. Rename one.`;
    names.add(name);
    if (part.startsWith('*') && index < parts.length - 1) {
      return `has "${part}" before its end. Move it to the end.`;
    }
  }
  return undefined;
}

function isDecodable(text: string): boolean {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}

function checkArgs(route: string, declared: DeclaredArgs): void {
  const names: string[] = [];
  for (const { kind, name } of parsePattern(normalizePattern(route))) {
    if (kind === 'literal' || !name) continue;
    names.push(name);
    const spec = getOwn(declared, name)?.spec;
    if (kind === 'param' && (spec?.optional || spec?.list)) {
      throw new SegueError(
        'bad-args',
        `":${name}" in "${route}" is one required segment, so it cannot be optional or a list. Move it to the query, or declare a second route.`,
      );
    }
  }

  for (const [name, arg] of Object.entries(declared)) {
    if (!arg?.spec) {
      throw new SegueError(
        'bad-args',
        `The argument "${name}" of "${route}" has no type. Give it one, such as arg.string.`,
      );
    }
    const similar = names.find((other) => other.toLowerCase() === name.toLowerCase());
    if (similar && !Object.hasOwn(declared, similar)) {
      throw new SegueError(
        'bad-args',
        `The argument "${name}" is spelled "${similar}" in "${route}". Spell both alike.`,
      );
    }
  }
}
