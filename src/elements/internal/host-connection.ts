import type { ReactiveController, ReactiveElement } from 'lit';
import { hostFor, nearestHost, watchHosts, type HostView } from '../../screens/hosts.js';
import { elementFor } from '../../support/element-ref.js';
import { SegueError } from '../../support/segue-error.js';
import { whenParsed } from '../../support/when-parsed.js';

type Bar = ReactiveElement & { for?: string | null; forElement?: Element | null };

/** Ties a bar to the host that its `for` names, or else to the page's. */
export class HostConnection implements ReactiveController {
  view: HostView | undefined;
  readonly #bar: Bar;
  readonly #onChange: () => void;
  #unwatchHosts: (() => void) | undefined;
  #unwatchView: (() => void) | undefined;
  #checked: unknown;

  /** `onChange` is called at once on each change of the host. The default asks for a render. */
  constructor(bar: Bar, onChange = () => bar.requestUpdate()) {
    this.#bar = bar;
    this.#onChange = onChange;
    bar.addController(this);
  }

  hostConnected(): void {
    const refresh = () => {
      this.#use(this.#find());
      this.#onChange();
    };
    this.#unwatchHosts = watchHosts(refresh);
    refresh();
  }

  hostUpdate(): void {
    if (!this.#bar.isConnected) return;
    this.#use(this.#find());
    const named = this.#bar.forElement ?? this.#bar.for;
    if (named && named !== this.#checked) whenParsed(() => setTimeout(() => this.#check()));
    this.#checked = named;
  }

  hostDisconnected(): void {
    this.#unwatchHosts?.();
    this.#use(undefined);
  }

  #find(): HostView | undefined {
    try {
      const named = elementFor(this.#bar);
      return named ? hostFor(named) : nearestHost(this.#bar);
    } catch {
      // The host may be yet to come. `#check` reports one that never does.
      return undefined;
    }
  }

  #use(view: HostView | undefined): void {
    if (view === this.view) return;
    this.#unwatchView?.();
    this.#unwatchView = view?.watch(this.#onChange);
    this.view = view;
  }

  #check(): void {
    if (this.view || !this.#bar.isConnected) return;
    try {
      const tag = elementFor(this.#bar)?.localName;
      if (!tag || tag === 'nav-host') return;
      throw new SegueError(
        'no-host',
        `The "for" of <${this.#bar.localName}> names a <${tag}>. Name a <nav-host>, or leave "for" out.`,
      );
    } catch (error) {
      console.error(error);
    }
  }
}
