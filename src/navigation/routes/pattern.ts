import { normalizeValue } from '../../support/attribute-values.js';

/** One segment of a route: `places` is a literal, `:id` a param and `*path` a rest. */
export interface Segment {
  kind: 'literal' | 'param' | 'rest';
  /** A literal's text, or the argument's name. It is empty for a bare `*`. */
  name: string;
}

/** The route of the not-found screen. As a target to pop to, it means everything. */
export const WILDCARD = '*';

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

/** Splits a normalized route into its segments. `checkRoute()` tells whether it is well formed. */
export function parsePattern(pattern: string): Segment[] {
  const parts = pattern.split('/').filter(Boolean);
  return parts.map((part) =>
    /^[:*]/.test(part)
      ? { kind: part.startsWith(':') ? 'param' : 'rest', name: part.slice(1) }
      : { kind: 'literal', name: decodeURIComponent(part) },
  );
}
