import type { NavigatorCore } from '../../../navigation/navigator-core.js';
import { isPageScreen } from '../../../screens/content/screen.js';
import { barRoomOf } from '../../../screens/layout/bar-room.js';
import { addPageStyles } from '../../../screens/layout/page-styles.js';
import type { Presenter } from '../../../screens/presenter.js';
import { listenToScroll } from '../../../screens/scroll/scroll-events.js';
import { descendantsOf } from '../../../support/composed-tree.js';
import type { HostElement } from '../host-settings.js';
import { LinearIndicator } from './linear-indicator.js';
import { SteadyFlag } from './steady-flag.js';
import { progressStyles } from './styles.js';

const TIMING = { delay: 150, minimum: 400 };
const FADE_MS = 150;

/** Whether a `<pull-refresh>` in a screen is showing an indicator of its own. */
const isPulledToRefresh = (screen: Element): boolean =>
  descendantsOf(screen).some(
    (element: Element & { refreshing?: boolean }) =>
      element.localName === 'pull-refresh' && element.refreshing,
  );

/** Shows a progress indicator at the top of a host with `progress`, while that is kept waiting. */
export class HostProgress {
  readonly #host: HostElement;
  readonly #presenter: Presenter;
  readonly #indicator = new LinearIndicator();
  /** It holds the indicator's place in the host, and is there only while the indicator shows. */
  readonly #anchor = document.createElement('div');
  readonly #flag = new SteadyFlag(TIMING, () => this.#fade());
  readonly #awaitedLoads = new WeakSet<Promise<void>>();
  readonly #place = () => {
    this.#placeAboveOverlays();
    this.#placeBelowHeadline();
  };
  /** Aborts when the indicator is removed. */
  #scrolling: AbortController | undefined;
  #fading: Animation | undefined;
  #isCheckScheduled = false;

  constructor(host: HostElement, core: NavigatorCore, presenter: Presenter) {
    this.#host = host;
    this.#presenter = presenter;
    this.#anchor.className = 'progress-anchor';
    this.#anchor.append(this.#indicator.element);
    new MutationObserver(() => this.update()).observe(host, {
      attributeFilter: ['aria-busy'],
      subtree: true,
    });
    // A `<pull-refresh>` says that it is refreshing only after it has started the reload.
    core.updates.add(() => queueMicrotask(() => this.update()));
    // An overlay that opens lies above all that was in the top layer before it.
    for (const type of ['naventer', 'navleave']) {
      host.addEventListener(type, () => queueMicrotask(this.#place));
    }
  }

  /** Looks again at whether the host is waiting. */
  update(): void {
    this.#indicator.element.ariaLabel = this.#host.progressLabel?.trim() || 'Loading';
    if (this.#isWaiting()) {
      this.#flag.set(true);
    } else if (!this.#isCheckScheduled) {
      // One wait often leads to the next a few microtasks later, as a guard does to a `load`.
      this.#isCheckScheduled = true;
      setTimeout(() => {
        this.#isCheckScheduled = false;
        this.#flag.set(this.#isWaiting());
      });
    }
  }

  /** A screen that loads its data again stays up and readable, so the host is not `aria-busy` then. */
  #isWaiting(): boolean {
    const { progress, ariaBusy } = this.#host;
    const loads = this.#presenter.shown.flatMap(({ entry, frame }) =>
      entry.loading && !isPulledToRefresh(frame.element) ? entry.loading : [],
    );
    for (const load of loads) {
      if (!this.#awaitedLoads.has(load)) void load.then(() => this.update());
      this.#awaitedLoads.add(load);
    }
    const isSending = !!this.#host.querySelector('nav-page form[aria-busy=true]');
    return progress && (ariaBusy === 'true' || loads.length > 0 || isSending);
  }

  /** Fades the indicator in or out, from wherever an earlier fade has got to. */
  #fade(): void {
    const { isRaised } = this.#flag;
    const { element } = this.#indicator;
    const from = this.#anchor.parentNode ? getComputedStyle(element).opacity : '0';
    if (!this.#anchor.parentNode) this.#add();
    this.#fading?.cancel();
    this.#fading = element.animate(
      { opacity: [from, isRaised ? '1' : '0'] },
      { duration: FADE_MS, fill: 'forwards' },
    );
    if (!isRaised) this.#fading.onfinish = () => this.#remove();
  }

  #add(): void {
    this.#presenter.frames.stage.element.before(this.#anchor);
    addPageStyles(this.#anchor, progressStyles);
    this.#indicator.start(this.#host);
    this.#place();
    addEventListener('resize', this.#place);
    const scroller = this.#presenter.shown.findLast(isPageScreen)?.entry.scroller;
    this.#scrolling = new AbortController();
    if (scroller)
      listenToScroll(scroller, () => this.#placeBelowHeadline(), this.#scrolling.signal);
  }

  #remove(): void {
    this.#fading?.cancel();
    this.#indicator.stop();
    this.#anchor.remove();
    removeEventListener('resize', this.#place);
    this.#scrolling?.abort();
  }

  /** The headline of a medium or large app bar lies over the top of the host, and would hide it. */
  #placeBelowHeadline(): void {
    const { element } = this.#indicator;
    const page = this.#presenter.shown.findLast(isPageScreen);
    if (!page || !element.isConnected) return;
    const { frame, entry } = page;
    const scrolled = frame.scrollsItself ? (entry.scroller?.scrollTop ?? 0) : 0;
    const contentTop =
      frame.element.getBoundingClientRect().top + barRoomOf(frame.element) - scrolled;
    const distance = contentTop - this.#anchor.getBoundingClientRect().top;
    const fillsWindow = this.#presenter.shown.some((screen) => screen.frame.backdrop);
    element.style.translate = distance > 0 && !fillsWindow ? `0 ${distance}px` : '';
  }

  /** Only the top layer is above a modal. Safari 16 has no popovers, and shows it under the scrim. */
  #placeAboveOverlays(): void {
    const { element } = this.#indicator;
    if (!element.isConnected || !element.showPopover) return;
    const { shown } = this.#presenter;
    element.popover = null;
    Object.assign(element.style, { top: '', left: '', width: '' });
    if (!shown.some(({ frame }) => frame.isOverlay)) return;

    const { top, left, width } = this.#anchor.getBoundingClientRect();
    const fillsWindow = shown.some(({ frame }) => frame.backdrop);
    Object.assign(
      element.style,
      fillsWindow
        ? { top: 'env(safe-area-inset-top, 0px)', left: '0' }
        : { top: `${top}px`, left: `${left}px`, width: `${width}px` },
    );
    element.popover = 'manual';
    element.showPopover();
  }
}
