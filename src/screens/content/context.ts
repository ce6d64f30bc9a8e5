import { patternOf, type ArgsOf, type RouteLike } from '../../navigation/routes/route.js';
import type { Entry, Nav } from '../../navigation/types.js';
import { composedAncestors } from '../../support/composed-tree.js';
import { pageWide } from '../../support/page-wide.js';

/** A key of the web components' context protocol, as `@lit/context` types it. */
type Context<T> = symbol & { __context__: T };

/** Asks the context protocol for the nearest navigator. */
export const navContext = Symbol.for('segue.nav') as Context<Nav>;
/** Asks the context protocol for the nearest entry. Subscribers hear when it is another. */
export const entryContext = Symbol.for('segue.entry') as Context<Entry | null>;

interface ContextRequest<T> extends Event {
  context: unknown;
  subscribe?: boolean;
  callback: (value: T, unsubscribe?: () => void) => void;
}

const providers = (context: symbol) =>
  pageWide(`providers.${context.description}`, () => new WeakMap<Node, { value: unknown }>());

/** Serves one value to everything inside an element. */
export class Provider<T> {
  #value: T;
  readonly #subscribers = new Map<ContextRequest<T>['callback'], () => void>();

  constructor(element: HTMLElement, context: Context<T>, value: T) {
    this.#value = value;
    providers(context).set(element, this);
    element.addEventListener('context-request', (event) => {
      const { context: asked, callback, subscribe } = event as ContextRequest<T>;
      if (asked !== context) return;
      event.stopImmediatePropagation();
      if (subscribe && !this.#subscribers.has(callback)) {
        this.#subscribers.set(callback, () => void this.#subscribers.delete(callback));
      }
      callback(this.#value, this.#subscribers.get(callback));
    });
  }

  get value(): T {
    return this.#value;
  }

  set value(value: T) {
    if (value === this.#value) return;
    this.#value = value;
    for (const [callback, unsubscribe] of [...this.#subscribers]) callback(value, unsubscribe);
  }
}

/** Every value served around `node`, innermost first. */
const servedTo = <T>(node: Node, context: Context<T>) =>
  composedAncestors(node).flatMap((at) => (providers(context).get(at)?.value as T) ?? []);

/** The provider of the entry whose content is in `element`. */
export const entryProvider = (element: HTMLElement): Provider<Entry | null> =>
  (providers(entryContext).get(element) as Provider<Entry | null> | undefined) ??
  new Provider(element, entryContext, null);

/** The navigator of the nearest `<nav-host>` around `node`, through shadow roots. */
export const navOf = (node: Node): Nav | null => servedTo(node, navContext)[0] ?? null;

/** The nearest entry around `node`, through shadow roots. With a `route`, the nearest of that. */
export function entryOf<R extends RouteLike = string>(
  node: Node,
  route?: R,
): Entry<ArgsOf<R>> | null {
  const isWanted = (entry: Entry | null) => !route || entry?.route === patternOf(route);
  return (servedTo(node, entryContext).find(isWanted) ?? null) as Entry<ArgsOf<R>> | null;
}
