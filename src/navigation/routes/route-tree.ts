import type { Segment } from './pattern.js';

/** Routes by their shape, so that finding one does not slow down with their number. */
export class RouteTree<T> {
  readonly #literals = new Map<string, RouteTree<T>>();
  #param?: RouteTree<T>;
  readonly #exact: T[] = [];
  readonly #rest: T[] = [];

  /** The list, for the caller to change, of the routes that have this shape. */
  bucket([segment, ...deeper]: readonly Segment[]): T[] {
    if (!segment) return this.#exact;
    if (segment.kind === 'rest') return this.#rest;
    if (segment.kind === 'param') return (this.#param ??= new RouteTree()).bucket(deeper);
    const key = segment.name.toLowerCase();
    const child = this.#literals.get(key) ?? new RouteTree<T>();
    this.#literals.set(key, child);
    return child.bucket(deeper);
  }

  /** Every route that fits `path`, most specific first: a word, then a `:name`, then a `*`. */
  *find(path: readonly string[], depth = 0): Generator<T> {
    const part = path[depth];
    if (part === undefined) {
      yield* this.#exact;
    } else {
      yield* this.#literals.get(part.toLowerCase())?.find(path, depth + 1) ?? [];
      yield* this.#param?.find(path, depth + 1) ?? [];
    }
    yield* this.#rest;
  }
}
