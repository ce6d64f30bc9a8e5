import type { Segment } from './pattern.js';

/**
 * A trie of routes, with one level for each segment, so that matching a URL does not slow down as
 * routes are added. Literals match in any case.
 */
export class RouteTree<T> {
  readonly #literalChildren = new Map<string, RouteTree<T>>();
  #paramChild: RouteTree<T> | undefined;
  /** The routes that end at this node. */
  readonly #exactRoutes: T[] = [];
  /** The routes that have a `*rest` after this node. */
  readonly #restRoutes: T[] = [];

  /** The list of routes with this shape, for the caller to add to. `/p/:a` and `/p/:b` share one. */
  bucketFor([segment, ...deeper]: readonly Segment[]): T[] {
    if (!segment) return this.#exactRoutes;
    if (segment.kind === 'rest') return this.#restRoutes;
    if (segment.kind === 'param') {
      this.#paramChild ??= new RouteTree();
      return this.#paramChild.bucketFor(deeper);
    }
    const key = segment.name.toLowerCase();
    const child = this.#literalChildren.get(key) ?? new RouteTree<T>();
    this.#literalChildren.set(key, child);
    return child.bucketFor(deeper);
  }

  /** Yields each route that fits `path`, most specific first: a literal, a `:name`, then a `*`. */
  *find(path: readonly string[], depth = 0): Generator<T> {
    const part = path[depth];
    if (part === undefined) {
      yield* this.#exactRoutes;
    } else {
      yield* this.#literalChildren.get(part.toLowerCase())?.find(path, depth + 1) ?? [];
      yield* this.#paramChild?.find(path, depth + 1) ?? [];
    }
    yield* this.#restRoutes;
  }
}
