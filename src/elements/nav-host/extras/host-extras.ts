import type { NavigatorCore } from '../../../navigation/navigator-core.js';
import { prefetchAnimation } from '../../../screens/animation/prefetch.js';
import { Departures } from '../../../screens/focus/departures.js';
import { frameTypeOf } from '../../../screens/frame-types.js';
import { hostFor } from '../../../screens/hosts.js';
import { avoidKeyboardOnDemand } from '../../../screens/keyboard/first-field.js';
import { addPageStyles } from '../../../screens/layout/page-styles.js';
import type { SizeWatcher } from '../../../screens/layout/size-watcher.js';
import { watchSize } from '../../../screens/layout/watch-size.js';
import { swipeBack } from '../../../screens/lazy.js';
import { guardDoubleClicks } from '../../../screens/links/double-click.js';
import { screenNames } from '../../../screens/names/lazy.js';
import { containWheel } from '../../../screens/overlays/contain-wheel.js';
import { twoPanes } from '../../../screens/panes/lazy.js';
import type { TwoPanes } from '../../../screens/panes/two-panes.js';
import type { Presenter } from '../../../screens/presenter.js';
import { holdOffRestoration } from '../../../screens/scroll/hold-off-restoration.js';
import { whenIdle, withFeature } from '../../../support/lazy-feature.js';
import { watchUncovering } from '../../../support/watch-uncovering.js';
import type { HostLabels } from '../host-labels.js';
import type { HostElement } from '../host-settings.js';
import { PreloadOffer } from '../preloading/preload-offer.js';
import { AppTitles } from './app-titles.js';
import { checkComponent } from './check-component.js';
import { HostScroll } from './host-scroll.js';
import { offerSwipeDismiss } from './offer-swipe-dismiss.js';
import { hostOnPaper, scrollersOnPaper } from './print-styles.js';
import { ScreenAnnouncer } from './screen-announcer.js';
import { ScreenTrimmer } from './screen-trimmer.js';

/**
 * All that a host does for its screens but can do without. The host makes each call as soon as this
 * code is here, so by then the call's signal may have aborted.
 */
export class HostExtras {
  readonly scroll: HostScroll;
  readonly announcer = new ScreenAnnouncer();
  readonly #host: HostElement;
  readonly #core: NavigatorCore;
  readonly #presenter: Presenter;
  readonly #departures = new Departures();
  readonly #titles: AppTitles;
  readonly #trimmer: ScreenTrimmer;
  #preloadOffer: PreloadOffer | undefined;
  #panes: TwoPanes | undefined;
  /** Has the host fit its screens to its size again, in the next frame. */
  #refit = () => {};
  #detachSwipeBack: (() => void) | undefined;

  /** @param onChange Is called when something that the bars show has changed. */
  constructor(
    host: HostElement,
    core: NavigatorCore,
    presenter: Presenter,
    onChange: () => void,
    labels: HostLabels,
  ) {
    this.#host = host;
    this.#core = core;
    this.#presenter = presenter;
    presenter.planContext.departures = this.#departures;
    core.subscribers.add(({ pending }) => this.#departures.recordPending(!!pending));
    this.#titles = new AppTitles(host, core, presenter, labels);
    this.#trimmer = new ScreenTrimmer(core, presenter);
    this.scroll = new HostScroll(presenter, onChange);
    this.#startNaming();
  }

  /**
   * Starts what lasts for as long as the host is connected, which is until `signal` aborts.
   *
   * @param fit Has the host fit its screens to its size.
   */
  connect(size: SizeWatcher, fit: () => void, signal: AbortSignal): void {
    if (signal.aborted) return;
    let frameRequest = 0;
    this.#refit = () => {
      cancelAnimationFrame(frameRequest);
      frameRequest = requestAnimationFrame(() => signal.aborted || fit());
    };
    size.element.before(this.announcer.element);
    addPageStyles(size.element, hostOnPaper);
    watchUncovering(this.#host, fit, signal);
    watchSize(size, this.#refit, signal);
    if (hostFor(this.#host)?.ownsHistory) holdOffRestoration(signal);
    guardDoubleClicks(this.#host, this.#presenter, signal);
    offerSwipeDismiss(this.#core, this.#presenter, signal);
    avoidKeyboardOnDemand(this.#presenter, signal);
    this.#preloadOffer = new PreloadOffer(this.#host, this.#core, this.#presenter, signal);
    this.#titles.watch(signal);
    signal.addEventListener('abort', () => this.#stopSwipeBack());
  }

  /** Starts what lasts for as long as the same screens are shown, which is until `signal` aborts. */
  watchShown(signal: AbortSignal): void {
    if (signal.aborted) return;
    this.scroll.watchPages(signal);
    this.#titles.handleShown();
    for (const screen of this.#presenter.shown) {
      const { frame } = screen;
      checkComponent(screen, signal);
      if (frame.isOverlay) containWheel(frame, signal);
      addPageStyles(frame.element, scrollersOnPaper);
    }
    this.updateSwipeBack();
    this.prefetchForMarkup();
    this.#watchPanes(signal);
    this.#startNaming();
    this.handleIdle();
  }

  /** Fetches, at idle time, the code that changes between the host's screens will need. */
  prefetchForMarkup(): void {
    prefetchAnimation(this.#host);
    this.#preloadOffer?.prefetchForMarkup();
    for (const destination of this.#core.table.destinations.values()) {
      frameTypeOf(destination).prefetch?.();
    }
  }

  /** Tidies up, if nothing is loading or moving any more. */
  handleIdle(): void {
    if (this.#presenter.isBusy) return;
    this.#departures.forgetLatestTrigger();
    this.#trimmer.trim(this.#host.keep);
  }

  /** Attaches or detaches the swipe-back gesture, as the host's `swipe-back` asks. */
  updateSwipeBack(): void {
    if (!this.#host.swipeBack || !this.#host.isConnected) {
      this.#stopSwipeBack();
    } else if (swipeBack.loaded) {
      this.#detachSwipeBack ??= swipeBack.loaded.attachSwipeBack(this.#core, this.#presenter);
    } else if (this.#core.snapshot.stack.length > 1) {
      // There is a screen to swipe back to. If the code fails to load, the next screen retries.
      swipeBack.load().then(() => this.updateSwipeBack(), console.error);
    } else {
      swipeBack.prefetch();
    }
  }

  /** Fetches the code for two panes at once for a list in a pane, and at idle time if one may come. */
  #watchPanes(signal: AbortSignal): void {
    const presenter = this.#presenter;
    const { frames, shown } = presenter;
    const hasList = shown.some(({ entry }) => frames.paneOf(entry) === 'list');
    const destinations = [...this.#core.table.destinations.values()];
    const mayHaveList = () =>
      destinations.some(({ presentation }) => presentation === 'detail') && frames.stage.isWide;
    if (!this.#panes && !hasList && !mayHaveList()) return;

    const watch = (code: NonNullable<typeof twoPanes.loaded>) => {
      const view = hostFor(this.#host);
      if (view) this.#panes ??= new code.TwoPanes(view, this.#core, presenter);
      this.#panes?.watchShown(this.#refit, signal);
    };
    withFeature(twoPanes, watch, hasList ? undefined : whenIdle);
  }

  /** Keeps the screens' ids apart, once that code is here too. A request that failed is made again. */
  #startNaming(): void {
    const presenter = this.#presenter;
    const start = (code: NonNullable<typeof screenNames.loaded>) => {
      if (presenter.pool.names) return;
      presenter.pool.names = new code.ScreenNames(this.#host, this.#core);
      presenter.pool.names.giveTo(presenter.shown);
    };
    withFeature(screenNames, start, whenIdle);
  }

  #stopSwipeBack(): void {
    this.#detachSwipeBack?.();
    this.#detachSwipeBack = undefined;
  }
}
