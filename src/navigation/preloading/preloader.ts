import type { NavigatorCore } from '../navigator-core.js';
import { withoutFragment } from '../routes/app-url.js';
import type { Destination, Match } from '../routes/route-table.js';
import { urlOf, type RouteLike } from '../routes/route.js';
import { stackOf } from '../stack/state.js';
import type { Entry } from '../types/index.js';
import type { PreloadCache } from '../types/pages.js';
import { EarlyLoad } from './early-load.js';
import { PreloadStore, type Started } from './preload-store.js';

/**
 * Imports a destination's module, for a host. It returns `undefined` if there is nothing to wait
 * for, and rejects if the module is not to be had.
 */
export type ImportModule = (destination: Destination) => Promise<void> | undefined;

/** The Network Information API, which only Chromium has. */
interface DataSaver {
  readonly navigator?: { readonly connection?: { readonly saveData?: boolean } };
}

const keyOf = (kind: 'page' | 'data', url: string) => `${kind} ${withoutFragment(url)}`;

/** Whether a guard of the destination, or of a graph around it, has a say before it is loaded. */
const isGuarded = (destination: Destination) =>
  [destination, ...destination.graphs].some(({ options }) => options.guard);

/** Loads a navigator's screens before they are asked for, and hands over what it has loaded. */
class Preloader implements PreloadCache {
  readonly #core: NavigatorCore;
  readonly #store = new PreloadStore<Started>();
  /** The destinations whose `load` has turned out to need its entry. It is not run early again. */
  readonly #needingEntry = new WeakSet<Destination>();

  constructor(core: NavigatorCore) {
    this.#core = core;
  }

  async preload(match: Match, importModule: ImportModule | undefined): Promise<void> {
    if ((globalThis as DataSaver).navigator?.connection?.saveData) return;
    if (this.#hasScreen(match)) return;
    const { destination } = match;
    const importing = importModule?.(destination);
    // The module may be what gives the destination its `load`.
    const waitsForModule = importing && !destination.options.load;
    const loadData = () => this.#loadData(match);
    await Promise.allSettled([
      importing,
      this.#fetchPage(match),
      waitsForModule ? importing.then(loadData) : loadData(),
    ]);
  }

  takePage(url: string): Promise<unknown> | undefined {
    return this.#store.take(keyOf('page', url))?.work.promise;
  }

  load(entry: Entry, loadAfresh: () => unknown): unknown {
    const { url } = entry;
    const taken = this.#store.take(keyOf('data', url));
    const work = taken?.work;
    if (work instanceof EarlyLoad && work.suits(entry)) {
      // By the time that it fails, the entry may be gone, or be loading for other arguments.
      const isWanted = () => !entry.signal.aborted && entry.url === url;
      return work.handTo(entry, () => (isWanted() ? loadAfresh() : undefined));
    }
    taken?.controller.abort();
    return loadAfresh();
  }

  clear(): void {
    this.#store.clear();
  }

  /**
   * A guarded page is not requested either. Its guard may be what signs the user in, and the answer
   * from before that, such as a redirect to the sign-in page, would be the wrong one to show.
   */
  #fetchPage(match: Match): Promise<void> | undefined {
    const { pages } = match.destination.options;
    if (!pages) return undefined;
    return this.#add('page', match, (signal) => ({ promise: pages.preload(match.url, signal) }));
  }

  #loadData(match: Match): Promise<void> | undefined {
    const { destination } = match;
    if (!destination.options.load || this.#needingEntry.has(destination)) return undefined;
    const onNeedsEntry = () => this.#needingEntry.add(destination);
    return this.#add('data', match, (signal) => new EarlyLoad(match, signal, onNeedsEntry));
  }

  #add(
    kind: 'page' | 'data',
    match: Match,
    start: (signal: AbortSignal) => Started,
  ): Promise<void> | undefined {
    const mayStart = () => !isGuarded(match.destination) && !this.#hasScreen(match);
    if (!mayStart()) return undefined;
    // That is asked again, since the preload may have had to wait its turn.
    return this.#store.add(keyOf(kind, match.url), (signal) =>
      mayStart() ? start(signal) : undefined,
    );
  }

  /** Whether the screen is showing, is being opened, or is what its tab would come back to. */
  #hasScreen({ url, destination: { tab } }: Match): boolean {
    const { snapshot, state } = this.#core;
    const topOfTab = tab && stackOf(state, tab.route).at(-1);
    const entries = [...snapshot.visible, snapshot.pending?.to, topOfTab];
    return entries.some((entry) => entry && withoutFragment(entry.url) === withoutFragment(url));
  }
}

/** Resolves once a host has read its destinations. */
function whenConfigured(core: NavigatorCore): Promise<void> {
  return new Promise((resolve) => {
    const unsubscribe = core.subscribers.add(() => {
      unsubscribe();
      resolve();
    });
  });
}

/** Does the work of `nav.preload()`. */
export async function preload(
  core: NavigatorCore,
  url: RouteLike,
  importModule: ImportModule | undefined,
): Promise<void> {
  const text = urlOf(url);
  if (!core.table.destinations.size) await whenConfigured(core);
  const match = core.table.match(text, core.snapshot.current?.url);
  const preloader = core.preloads instanceof Preloader ? core.preloads : new Preloader(core);
  core.preloads = preloader;
  await preloader.preload(match, importModule);
}
