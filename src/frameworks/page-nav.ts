import { urlOf } from '../navigation/routes/route.js';
import type { Nav, NavSnapshot } from '../navigation/types/index.js';
import { nearestHost, watchHosts } from '../screens/hosts.js';

const NOT_STARTED: NavSnapshot = {
  stack: [],
  current: null,
  visible: [],
  currentTab: null,
  canGoBack: false,
  pending: null,
};

/** The properties of a navigator that describe its state. */
export const SNAPSHOT_KEYS = /* @__PURE__ */ Object.keys(NOT_STARTED) as (keyof NavSnapshot)[];

const COMMANDS = [
  'navigate',
  'navigateForResult',
  'back',
  'up',
  'setStack',
  'selectTab',
  'open',
  'preload',
] as const;

/** Registers a guard or a subscriber with a navigator, and returns the function that removes it. */
type Register = (nav: Nav | undefined) => (() => void) | undefined;

/**
 * The navigator for a component outside every `Destination`, which may render before the page's
 * host exists. `nav` is a stand-in that forwards to the host's navigator once there is one.
 *
 * Until `connect()`, it reads as a navigator that has not started, so that hydration matches what
 * the server rendered. Commands wait for a host.
 */
export class PageNav {
  /** The navigator of the page's host. */
  #target: Nav | undefined;
  readonly #queuedCommands: ((nav: Nav) => void)[] = [];
  /** Guards and subscribers, each with the function that removes it from `#target`. */
  readonly #registrations = new Map<Register, ReturnType<Register>>();

  readonly nav = this.#createStandIn();

  /**
   * Starts to follow the page's host, and returns the function that stops. Call it once mounted.
   */
  connect(): () => void {
    let isConnected = true;
    const update = () => {
      if (isConnected) this.#setTarget(nearestHost(document)?.nav);
    };
    // A host is added or removed in the middle of a render, when a framework forbids changing
    // state.
    const unwatch = watchHosts(() => queueMicrotask(update));
    update();
    return () => {
      isConnected = false;
      unwatch();
    };
  }

  #setTarget(target: Nav | undefined): void {
    if (target === this.#target) return;
    this.#target = target;

    for (const [register, remove] of [...this.#registrations]) {
      remove?.();
      // Subscribers are called as they are registered, and an earlier one may have removed this
      // one.
      if (this.#registrations.has(register)) this.#registrations.set(register, register(target));
    }
    if (!target) return;
    for (const run of this.#queuedCommands.splice(0)) run(target);
  }

  /** Keeps a guard or subscriber registered with whichever navigator is the target. */
  #keepRegistered(register: Register): () => void {
    this.#registrations.set(register, register(this.#target));
    return () => {
      this.#registrations.get(register)?.();
      this.#registrations.delete(register);
    };
  }

  #runCommand(name: (typeof COMMANDS)[number], args: unknown[]): Promise<unknown> {
    return new Promise((resolve) => {
      const run = (nav: Nav) => resolve(Reflect.apply(nav[name], nav, args));
      if (this.#target) run(this.#target);
      else this.#queuedCommands.push(run);
    });
  }

  #createStandIn(): Nav {
    const standIn: Pick<Nav, 'href' | 'guard' | 'subscribe' | 'save'> = {
      href: (url) => this.#target?.href(url) ?? urlOf(url),
      guard: (guard) => this.#keepRegistered((nav) => nav?.guard(guard)),
      subscribe: (listener) =>
        this.#keepRegistered((nav) => {
          // A subscriber is always called at once, as Svelte expects of a store.
          if (!nav) listener(NOT_STARTED);
          return nav?.subscribe(listener);
        }),
      save: () => this.#target?.save() ?? { version: 1, tab: '', stacks: [], graphs: [] },
    };
    for (const name of SNAPSHOT_KEYS) {
      const get = () => (this.#target ?? NOT_STARTED)[name];
      Object.defineProperty(standIn, name, { enumerable: true, get });
    }
    for (const name of COMMANDS) {
      Object.assign(standIn, { [name]: (...args: unknown[]) => this.#runCommand(name, args) });
    }
    return standIn as Nav;
  }
}
