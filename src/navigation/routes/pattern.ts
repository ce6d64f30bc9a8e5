import { normalizeValue } from '../../support/attribute-values.js';
import { SegueError } from '../../support/segue-error.js';
import { MAX_SEGMENTS } from '../limits.js';

export interface Segment {
  kind: 'literal' | 'param' | 'rest';
  /** A literal's text, or the argument's name. A bare `*` has none. */
  name: string;
}

/** The route of the not-found screen. */
export const NOT_FOUND = '*';

/** One spelling for a route, however it was typed. */
export function tidyPattern(text: string): string {
  const parts = normalizeValue(text).split('/');
  const path = parts.map((part) => part.trim()).filter(Boolean);
  return path.join('/') === NOT_FOUND ? NOT_FOUND : `/${path.join('/')}`;
}

export function parsePattern(pattern: string): Segment[] {
  function refuse(problem: string): never {
    throw new SegueError('bad-route', `The route "${pattern}" ${problem}`);
  }

  const respelled = pattern.replace(/\{(\w+)\}|\[(\w+)\]/g, ':$1$2');
  if (respelled !== pattern) refuse(`marks an argument with brackets. Write it as "${respelled}".`);
  if (/[?#]/.test(pattern)) {
    refuse('holds a ? or #. Keep only the path, and declare the rest as args="q: string?".');
  }

  const names = new Set<string>();
  const parts = pattern.split('/').filter(Boolean);
  if (parts.length > MAX_SEGMENTS) refuse(`has over ${MAX_SEGMENTS} segments. End it with *rest.`);
  return parts.map((part, index): Segment => {
    if (!/[:*{}\\\p{Surrogate}]|^(\.|%2e){1,2}$/iu.test(part)) {
      try {
        return { kind: 'literal', name: decodeURIComponent(part) };
      } catch {
        refuse('has a broken percent-escape. Write a literal % as %25.');
      }
    }
    if (!/^(\*|[:*][a-z_][\w-]*)$/i.test(part)) {
      refuse(`has the segment "${part}". A segment is a word, a :name or a last *name.`);
    }
    const name = part.slice(1);
    if (names.has(name)) refuse(`uses the name "${name}" twice. Rename one.`);
    names.add(name);
    if (part.startsWith(':')) return { kind: 'param', name };
    if (index < parts.length - 1) refuse(`has "${part}" before its end. Move it to the end.`);
    return { kind: 'rest', name };
  });
}
