import { patternOf, type ArgsOf, type RouteLike } from '../../navigation/routes/route.js';
import type { Entry, Nav } from '../../navigation/types/index.js';
import { composedAncestors } from '../../support/composed-tree.js';
import { pageWide } from '../../support/page-wide.js';

/** A key of the web components' context protocol, as `@lit/context` types it. */
type Context<T> = symbol & { __context__: T };

/**
 * The context key of the nearest `<nav-host>`'s navigator, for `@lit/context` or any other client
 * of the web components' context protocol.
 *
 * @example
 * class BackButton extends LitElement {
 *   nav = new ContextConsumer(this, { context: navContext });
 * }
 */
export const navContext = Symbol.for('segue.nav') as Context<Nav>;

/**
 * The context key of the nearest entry. A destination's plain children are shared by all of its
 * entries, so a subscriber is called again when they pass to another entry, or to none.
 *
 * @example
 * class PlaceTitle extends LitElement {
 *   entry = new ContextConsumer(this, { context: entryContext, subscribe: true });
 * }
 */
export const entryContext = Symbol.for('segue.entry') as Context<Entry | null>;

type ContextCallback<T> = (value: T, unsubscribe?: () => void) => void;

/** The protocol's `context-request` event. */
interface ContextRequest<T> extends Event {
  readonly context: unknown;
  readonly subscribe?: boolean;
  readonly callback: ContextCallback<T>;
}

/**
 * A provider, as the page-wide registry lists it. Other copies of the package read and write
 * `value`, so this shape must not change.
 */
export interface Provider<T> {
  /** Setting a different value calls the subscribers. */
  value: T;
}

/** The providers of one context, by the element that each serves. */
function providersOf<T>(context: Context<T>): WeakMap<Node, Provider<T>> {
  return pageWide(`providers.${context.description}`, () => new WeakMap());
}

/** Serves `value` to everything inside `element`. */
export function provideContext<T>(
  element: HTMLElement,
  context: Context<T>,
  value: T,
): Provider<T> {
  const subscribers = new Map<ContextCallback<T>, () => void>();

  element.addEventListener('context-request', (event) => {
    const request = event as ContextRequest<T>;
    if (request.context !== context) return;
    request.stopImmediatePropagation();
    const { callback } = request;
    if (request.subscribe && !subscribers.has(callback)) {
      subscribers.set(callback, () => subscribers.delete(callback));
    }
    callback(value, subscribers.get(callback));
  });

  const provider = {
    get value() {
      return value;
    },
    set value(newValue) {
      if (newValue === value) return;
      value = newValue;
      for (const [callback, unsubscribe] of [...subscribers]) callback(newValue, unsubscribe);
    },
  };
  providersOf(context).set(element, provider);
  return provider;
}

/** The provider of the entry whose content is in `element`. It is created on first use. */
export function entryProvider(element: HTMLElement): Provider<Entry | null> {
  return providersOf(entryContext).get(element) ?? provideContext(element, entryContext, null);
}

/** Every value of a context that is provided around `node`, innermost first. */
function valuesAround<T>(node: Node, context: Context<T>): NonNullable<T>[] {
  const providers = providersOf(context);
  return composedAncestors(node).flatMap((ancestor) => providers.get(ancestor)?.value ?? []);
}

/**
 * Finds the navigator of the nearest `<nav-host>` around a node, through shadow roots.
 *
 * @returns The navigator, or `null` if the node is in no host.
 * @example
 * button.addEventListener('click', () => navOf(button)?.back());
 */
export function navOf(node: Node): Nav | null {
  return valuesAround(node, navContext)[0] ?? null;
}

/**
 * Finds the entry whose screen a node is in, through shadow roots.
 *
 * @param route Skips entries of other routes. A `route()` also gives `args` their types.
 * @returns The nearest such entry, or `null` if there is none.
 * @example
 * const entry = entryOf(input, '/places/:id');
 * entry?.setState({ draft: input.value });
 */
export function entryOf<R extends RouteLike = string>(
  node: Node,
  route?: R,
): Entry<ArgsOf<R>> | null {
  const entries = valuesAround(node, entryContext);
  const entry = route ? entries.find((entry) => entry.route === patternOf(route)) : entries[0];
  return (entry ?? null) as Entry<ArgsOf<R>> | null;
}
