import type { ReactiveController, ReactiveElement } from 'lit';
import {
  hostFor,
  nearestHost,
  notifyHostWatchers,
  watchHosts,
  type HostView,
} from '../../screens/hosts.js';
import { elementFor } from '../../support/element-ref.js';
import { pageWide } from '../../support/page-wide.js';
import { SegueError, tryOrReport } from '../../support/segue-error.js';
import { whenParsed } from '../../support/when-parsed.js';

interface Bar extends ReactiveElement {
  for?: string | null;
  forElement?: Element | null;
}

/** The bars that are connected to a host, from any copy of the package. */
export function barsOf(view: HostView): Set<HTMLElement> {
  const registry = pageWide('bars', () => new WeakMap<HostView, Set<HTMLElement>>());
  const bars = registry.get(view) ?? new Set();
  registry.set(view, bars);
  return bars;
}

/**
 * Connects a bar to the `<nav-host>` that its `for` or `forElement` names, or else to the nearest
 * one. The bar and its host may be added, upgraded and moved in any order.
 */
export class HostConnection implements ReactiveController {
  /** The host, or `undefined` while there is none. */
  view: HostView | undefined;

  readonly #bar: Bar;
  readonly #onChange: () => void;
  #unwatchHosts: (() => void) | undefined;
  #unwatchView: (() => void) | undefined;
  /** The `for` or `forElement` that was checked last, so that a mistake is logged only once. */
  #checkedReference: Element | string | null | undefined;

  /** @param onChange Called synchronously when the host changes. By default the bar re-renders. */
  constructor(bar: Bar, onChange = () => bar.requestUpdate()) {
    this.#bar = bar;
    this.#onChange = onChange;
    bar.addController(this);
  }

  hostConnected(): void {
    const reconnect = () => {
      this.#connectTo(this.#findHost());
      this.#onChange();
    };
    this.#unwatchHosts = watchHosts(reconnect);
    reconnect();
  }

  hostUpdate(): void {
    if (!this.#bar.isConnected) return;
    this.#connectTo(this.#findHost());

    const reference = this.#bar.forElement ?? this.#bar.for;
    if (reference && reference !== this.#checkedReference) {
      // The host may still be added by the parser, or by a script in the current task.
      whenParsed(() => setTimeout(() => tryOrReport(() => this.#checkReference())));
    }
    this.#checkedReference = reference;
  }

  hostDisconnected(): void {
    this.#unwatchHosts?.();
    this.#connectTo(undefined);
  }

  #findHost(): HostView | undefined {
    try {
      const named = elementFor(this.#bar);
      return named ? hostFor(named) : nearestHost(this.#bar);
    } catch {
      // No element has that id yet. If none ever does, `#checkReference` reports it.
      return undefined;
    }
  }

  #connectTo(view: HostView | undefined): void {
    if (view === this.view) return;
    this.#unwatchView?.();
    if (this.view) barsOf(this.view).delete(this.#bar);
    if (view) barsOf(view).add(this.#bar);
    this.#unwatchView = view?.watch(this.#onChange);
    this.view = view;
    // A scope that tints the host's bars has to hear of one that comes or goes.
    queueMicrotask(notifyHostWatchers);
  }

  /** Throws if `for` names no element, or names one that is not a host. */
  #checkReference(): void {
    if (this.view || !this.#bar.isConnected) return;
    const tagName = elementFor(this.#bar)?.localName;
    if (!tagName || tagName === 'nav-host') return;
    throw new SegueError(
      'no-host',
      `The "for" of <${this.#bar.localName}> names a <${tagName}>. Name a <nav-host>, or leave "for" out.`,
    );
  }
}
