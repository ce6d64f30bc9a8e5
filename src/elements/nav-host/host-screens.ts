import type { NavigatorCore } from '../../navigation/navigator-core.js';
import { screenAnimation } from '../../screens/animation/lazy.js';
import type { Screen } from '../../screens/content/screen.js';
import { SizeWatcher } from '../../screens/layout/size-watcher.js';
import { Presenter, type ScreenSettings } from '../../screens/presenter.js';
import { withFeature } from '../../support/lazy-feature.js';
import type { HostExtras } from './extras/host-extras.js';
import { HostLabels } from './host-labels.js';
import type { HostElement } from './host-settings.js';
import { hostExtras, hostProgress } from './lazy.js';
import type { HostProgress } from './progress/host-progress.js';

interface ScreensCallbacks {
  /** Nothing is loading or moving any more. */
  onIdle(this: void): void;
  /** Something that the bars show has changed. */
  onChange(this: void): void;
}

/** Fits a host's screens into the page: follows the host's size, and watches what is on screen. */
export class HostScreens {
  readonly presenter: Presenter;
  readonly labels: HostLabels;
  readonly size = new SizeWatcher();
  /** What the host does for its screens but can do without, once that code is here. */
  extras: HostExtras | undefined;
  readonly #host: HostElement;
  readonly #core: NavigatorCore;
  readonly #onChange: () => void;
  /** Aborts when the host is disconnected. */
  #connection: AbortController | undefined;
  /** Aborts when other screens are shown, or the host is disconnected. */
  #shownWatch: AbortController | undefined;
  #progress: HostProgress | undefined;

  constructor(
    host: HostElement,
    core: NavigatorCore,
    settings: ScreenSettings,
    { onIdle, onChange }: ScreensCallbacks,
  ) {
    this.#host = host;
    this.#core = core;
    this.#onChange = onChange;
    this.presenter = new Presenter(core, settings, {
      onShown: (topChanged) => this.#handleShown(topChanged),
      onPreview: onChange,
      onIdle: () => {
        this.extras?.handleIdle();
        onIdle();
      },
    });
    this.labels = new HostLabels(settings);
  }

  /** Calls back with the `extras`, at once or when they have loaded. */
  withExtras(use: (extras: HostExtras) => void): void {
    withFeature(hostExtras, (code) => {
      this.extras ??= new code.HostExtras(
        this.#host,
        this.#core,
        this.presenter,
        this.#onChange,
        this.labels,
      );
      use(this.extras);
    });
  }

  /** Follows the host's `progress`. The first screen may be what it waits for, so this is no extra. */
  updateProgress(): void {
    if (!this.#host.progress && !this.#progress) return;
    withFeature(hostProgress, (code) => {
      (this.#progress ??= new code.HostProgress(this.#host, this.#core, this.presenter)).update();
    });
  }

  connect(): void {
    const { presenter } = this;
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    this.withExtras((extras) => extras.connect(this.size, () => this.#fitToHost(), signal));

    // An element that leaves the document loses its scroll position.
    for (const screen of presenter.shown) {
      if (screen.frame.scrollsItself) presenter.frames.scroll.restore(screen);
    }
    this.#fitToHost();
    this.#handleShown(false);
  }

  disconnect(): void {
    const { run, frames } = this.presenter;
    // This comes first, because finishing a run that is still waiting shows its screens.
    run?.finish();
    this.#connection?.abort();
    this.#shownWatch?.abort();
    for (const screen of frames.screens) frames.scroll.stopHolding(screen);
  }

  /** Follows a change to the destinations, such as of a label or of a kind of content. */
  refresh(): void {
    const { presenter } = this;
    presenter.schedule();
    for (const screen of presenter.shown) this.#updateLabel(screen);
    this.#onChange();
    if (presenter.shown.length) this.extras?.prefetchForMarkup();
  }

  /** Follows the host's size: whether two screens fit side by side, and what scrolls them. */
  #fitToHost(): void {
    const { presenter } = this;
    this.#core.setWide(presenter.frames.stage.isWide);
    // A dialog closes when its host is moved or covered.
    for (const { frame } of presenter.shown) frame.setActive(true);

    if (presenter.transition) void presenter.transition.finished.then(() => this.#fitToHost());
    else if (presenter.frames.updateLayout()) this.#handleShown(false);
  }

  /** Watches the screens that are shown, in place of the earlier ones. */
  #handleShown(topChanged: boolean): void {
    const { shown } = this.presenter;
    const top = shown.at(-1);
    if (!top) return;
    this.#shownWatch?.abort();
    this.#shownWatch = new AbortController();
    const { signal } = this.#shownWatch;

    for (const screen of shown) {
      const unsubscribe = screen.entry.subscribe(() => this.#updateLabel(screen));
      signal.addEventListener('abort', unsubscribe);
    }
    if (topChanged) this.withExtras(({ announcer }) => announcer.announce(top, signal));
    // Which element scrolls each screen is known only once the new screens are laid out.
    queueMicrotask(() => this.withExtras((extras) => extras.watchShown(signal)));

    screenAnimation.prefetch();
    // A request for its code that has failed is made again.
    this.updateProgress();
  }

  #updateLabel(screen: Screen): void {
    this.labels.update(screen, this.presenter.shown);
    this.#onChange();
  }
}
