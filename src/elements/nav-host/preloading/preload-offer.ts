import type { NavigatorCore } from '../../../navigation/navigator-core.js';
import { preloading } from '../../../navigation/preloading/lazy.js';
import type { Presenter } from '../../../screens/presenter.js';
import { whenIdle } from '../../../support/lazy-feature.js';
import { SegueError } from '../../../support/segue-error.js';
import type { HostElement } from '../host-settings.js';
import type { IntentWatcher } from './intent-watcher.js';
import { intentWatching } from './lazy.js';
import {
  isUnknownPreload,
  PRELOAD_ATTRIBUTE,
  preloadOptionOn,
  preloadsByDefault,
} from './read-preload.js';

/**
 * `pointerover` would not do for a hover. It does not leave a shadow root while the pointer moves
 * within it, and it also fires when a screen arrives under a pointer that is standing still.
 */
const INTENT_EVENTS = ['pointermove', 'pointerdown', 'pointerout', 'focusin'];

/**
 * Fetches the code that preloads a host's links once the markup asks for that, and then passes it
 * the user's moves. It lasts for as long as the host is connected.
 */
export class PreloadOffer {
  readonly #host: HostElement;
  readonly #core: NavigatorCore;
  readonly #presenter: Presenter;
  readonly #signal: AbortSignal;
  #watcher: IntentWatcher | undefined;
  #isRequested = false;
  #checkedValue: unknown;
  /** The latest event while the code is on its way. An event forgets its path once it is over. */
  #missed: readonly [Event, EventTarget[]] | undefined;

  constructor(host: HostElement, core: NavigatorCore, presenter: Presenter, signal: AbortSignal) {
    this.#host = host;
    this.#core = core;
    this.#presenter = presenter;
    this.#signal = signal;
    const options = { capture: true, passive: true, signal };
    for (const type of INTENT_EVENTS) addEventListener(type, this.#handleEvent, options);
    signal.addEventListener('abort', () => core.preloads?.clear());
  }

  /** Fetches the code at idle time, if the markup shows a need. A request that failed is made again. */
  prefetchForMarkup(): void {
    const host = this.#host;
    this.#checkAttribute();
    if (this.#watcher) return;
    this.#isRequested = false;
    whenIdle(() => {
      const roots = [document, host.getRootNode() as ParentNode];
      const isMarked = (root: ParentNode) => root.querySelector(`[${PRELOAD_ATTRIBUTE}]`);
      if (preloadsByDefault(host) || roots.some(isMarked)) this.#request();
    });
  }

  readonly #handleEvent = (event: Event): void => {
    // The focus that Segue moves, such as back to the link that was pressed, shows no intent.
    if (event.type === 'focusin' && this.#presenter.isBusy && !this.#watcher) return;
    const path = event.composedPath();
    if (this.#watcher) return this.#watcher.handle(event, path);
    if (preloadOptionOn(path) ?? preloadsByDefault(this.#host)) this.#request();
    this.#missed = this.#isRequested ? [event, path] : undefined;
  };

  #request(): void {
    if (this.#isRequested || this.#signal.aborted) return;
    this.#isRequested = true;
    Promise.all([intentWatching.load(), preloading.load()]).then(
      ([code]) => this.#start(code.IntentWatcher),
      // The links work without the code, so a failure is not worth an error.
      () => {},
    );
  }

  #start(Watcher: typeof IntentWatcher): void {
    if (this.#watcher || this.#signal.aborted) return;
    this.#watcher = new Watcher(this.#host, this.#core, this.#presenter, this.#signal);
    if (this.#missed) this.#watcher.handle(...this.#missed);
    this.#missed = undefined;
  }

  #checkAttribute(): void {
    const { preload } = this.#host;
    if (preload !== this.#checkedValue && isUnknownPreload(this.#host)) {
      const message = `preload="${preload}" is not known. Use one of: intent, none.`;
      this.#core.report(new SegueError('bad-attribute', message));
    }
    this.#checkedValue = preload;
  }
}
