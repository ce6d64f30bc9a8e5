import type { NavigatorCore } from '../../navigation/navigator-core.js';
import { prefetchAnimation } from '../../screens/animation/prefetch.js';
import type { Screen } from '../../screens/content/screen.js';
import { SizeWatcher } from '../../screens/layout/size-watcher.js';
import { swipeBack } from '../../screens/lazy.js';
import { Presenter, type ScreenSettings } from '../../screens/presenter.js';
import { withFeature } from '../../support/lazy-feature.js';
import { watchUncovering } from '../../support/watch-uncovering.js';
import type { HostScroll } from './extras/host-scroll.js';
import { HostLabels } from './host-labels.js';
import type { HostElement } from './host-settings.js';
import { hostExtras } from './lazy.js';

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
  readonly #host: HostElement;
  readonly #core: NavigatorCore;
  readonly #onChange: () => void;
  /** Aborts when the host is disconnected. */
  #connection: AbortController | undefined;
  /** Aborts when other screens are shown, or the host is disconnected. */
  #shownWatch: AbortController | undefined;
  #scroll: HostScroll | undefined;
  #detachSwipeBack: (() => void) | undefined;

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
      onIdle,
    });
    this.labels = new HostLabels(settings);
  }

  /** Whether any page on screen is scrolled away from its start. */
  get isScrolled(): boolean {
    return this.#scroll?.isScrolled ?? false;
  }

  /** Calls back with what scrolls the pages and follows them, once that code is here. */
  withScroll(use: (scroll: HostScroll) => void): void {
    withFeature(hostExtras, (code) => {
      use((this.#scroll ??= new code.HostScroll(this.presenter, this.#onChange)));
    });
  }

  connect(): void {
    const { presenter } = this;
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    this.size.watch(() => this.#fitToHost(), signal);
    watchUncovering(this.#host, () => this.#fitToHost(), signal);
    withFeature(hostExtras, (code) => {
      code.guardDoubleClicks(this.#host, presenter, signal);
      code.offerSwipeDismiss(this.#core, presenter, signal);
    });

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
    this.#stopSwipeBack();
  }

  /** Follows a change to the destinations, such as of a label or of a kind of content. */
  refresh(): void {
    const { presenter } = this;
    presenter.schedule();
    for (const screen of presenter.shown) this.#updateLabel(screen);
    this.#onChange();
    if (presenter.shown.length) prefetchAnimation(this.#host);
  }

  /** Attaches or detaches the swipe-back gesture, as the host's `swipe-back` asks. */
  updateSwipeBack(): void {
    if (!this.#host.swipeBack || !this.#host.isConnected) {
      this.#stopSwipeBack();
    } else if (swipeBack.loaded) {
      this.#detachSwipeBack ??= swipeBack.loaded.attachSwipeBack(this.#core, this.presenter);
    } else if (this.#core.snapshot.stack.length > 1) {
      // There is a screen to swipe back to. If the code fails to load, the next screen retries.
      swipeBack.load().then(() => this.updateSwipeBack(), console.error);
    } else {
      swipeBack.prefetch();
    }
  }

  #stopSwipeBack(): void {
    this.#detachSwipeBack?.();
    this.#detachSwipeBack = undefined;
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
    if (topChanged) this.labels.announce(top);
    // Which element scrolls each screen is known only once the new screens are laid out.
    queueMicrotask(() => this.withScroll((scroll) => scroll.watchPages(signal)));

    prefetchAnimation(this.#host);
    this.updateSwipeBack();
  }

  #updateLabel(screen: Screen): void {
    this.labels.update(screen, this.presenter.shown);
    this.#onChange();
  }
}
