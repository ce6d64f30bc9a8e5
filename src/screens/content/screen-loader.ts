import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import { sameItems } from '../lists.js';
import { holdForFirstRenders, takeHolds } from './holds.js';
import type { ModuleLoader } from './module-loader.js';
import type { ScreenPool } from './screen-pool.js';
import type { Screen } from './screen.js';

interface LoaderCallbacks {
  /** The screens of the latest request can be shown. */
  onReady(screens: readonly Screen[]): void;
  /** The latest request is over, whether it succeeded or threw. */
  onEnd(): void;
}

/** Gets entries ready to be shown: their modules, then their data, then their DOM. */
export class ScreenLoader {
  readonly #modules: ModuleLoader;
  readonly #pool: ScreenPool;
  readonly #callbacks: LoaderCallbacks;
  /** The entries of the request in progress. */
  #request: readonly StackEntry[] | undefined;

  constructor(pool: ScreenPool, modules: ModuleLoader, callbacks: LoaderCallbacks) {
    this.#pool = pool;
    this.#callbacks = callbacks;
    this.#modules = modules;
  }

  get isLoading(): boolean {
    return this.#request !== undefined;
  }

  /**
   * Loads and mounts `entries`, in place of any earlier request. When there is nothing to wait
   * for, the callbacks are called before this returns.
   *
   * @param incoming Those of the entries that are not on screen yet. Only they are waited for.
   */
  async load(entries: readonly StackEntry[], incoming: readonly StackEntry[]): Promise<void> {
    if (this.#request && sameItems(this.#request, entries)) return;
    this.#request = entries;
    const isSuperseded = () => this.#request !== entries;
    try {
      for (const promises of this.#loadSteps(incoming)) {
        await Promise.all(promises);
        if (isSuperseded()) return;
      }
      const screens = this.#mount(entries);
      const holds = takeHolds(incoming);
      if (holds) await holds;
      if (!isSuperseded()) this.#callbacks.onReady(screens);
    } finally {
      if (!isSuperseded()) {
        this.#request = undefined;
        this.#callbacks.onEnd();
      }
    }
  }

  /** Yields each group of promises that must settle, in turn, before the entries are mounted. */
  *#loadSteps(entries: readonly StackEntry[]): Generator<Promise<void>[]> {
    const imports = entries.flatMap((entry) => this.#modules.load(entry) ?? []);
    if (imports.length) yield imports;
    // A module may have given the destination its `load`.
    for (const entry of entries) entry.load();
    // New arguments may start another load while one is awaited.
    while (entries.some(({ isAwaitingData }) => isAwaitingData)) {
      yield entries.flatMap(({ isAwaitingData, loading }) => (isAwaitingData && loading) || []);
    }
  }

  #mount(entries: readonly StackEntry[]): Screen[] {
    const mounted = entries.map((entry) => this.#pool.mount(entry));
    // Of the screens that share a frame, only the topmost can be shown.
    const screens = mounted.filter(
      (screen) => screen === mounted.findLast(({ frame }) => frame === screen.frame),
    );
    for (const screen of screens) {
      if (!screen.wasShown) holdForFirstRenders(screen);
    }
    return screens;
  }
}
