import { html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { PullTarget } from '../../gestures/pull-down.js';
import type { Entry } from '../../navigation/types/index.js';
import { dispatchNavError, type EventHost } from '../../screens/events.js';
import { listenToScroll } from '../../screens/scroll/scroll-events.js';
import { parseBoolean } from '../../support/attribute-values.js';
import { withFeature } from '../../support/lazy-feature.js';
import type { SegueError } from '../../support/segue-error.js';
import { renderEarly } from '../internal/render-early.js';
import { blockBrowserRefresh } from './browser-refresh.js';
import { Indicator } from './indicator.js';
import { pullGesture } from './lazy.js';
import { noteScroll, placeTrack } from './place-track.js';
import { ScreenConnection } from './screen-connection.js';
import { startRefresh, type RefreshOutcome } from './start-refresh.js';
import { styles } from './styles.js';

/** A refresh in progress, and the entry that it is for. */
interface Refresh {
  readonly entry: Entry | null;
  readonly result: Promise<boolean>;
}

/**
 * Refreshes a screen when the user pulls it down from its top. Put it anywhere in the screen. It
 * takes up no space. A pull fires `refresh`, and then calls `entry.reload()` unless you prevent the event.
 *
 * Not everyone can pull, so also give the screen a button that calls `refresh()`.
 *
 * @summary Pull to refresh, with Material's loading indicator.
 *
 * @slot - Optional content, which is laid out as if the tag were not there.
 * @csspart indicator - The circle around the spinning shape.
 * @cssprop [--pull-refresh-color] - The colour of the spinning shape. Defaults to the theme's `on-primary-container` colour.
 * @cssprop [--pull-refresh-container-color] - The colour of the circle around the shape. Defaults to the theme's `primary-container` colour.
 * @fires {RefreshEvent} refresh - Fires when the user completes a pull, or you call `refresh()`. Call `waitUntil(promise)` to keep the indicator spinning, or `preventDefault()` to skip `entry.reload()`. It bubbles.
 *
 * @example
 * ```html
 * <nav-destination route="/inbox" label="Inbox">
 *   <pull-refresh></pull-refresh>
 *   <ul id="mail"></ul>
 * </nav-destination>
 * ```
 */
export class PullRefresh extends LitElement {
  static override styles = styles;

  /** Turns the pull gesture off. `refresh()` still works. Defaults to `false`. */
  @property({ type: Boolean, converter: parseBoolean }) disabled = false;

  /** What a screen reader says when a refresh begins. Defaults to `Refreshing`. */
  @property() label = 'Refreshing';

  /** What a screen reader says when a refresh has succeeded. Defaults to `Refreshed`. */
  @property({ attribute: 'done-label' }) doneLabel = 'Refreshed';

  /** What a screen reader says when a refresh has failed. Defaults to `Could not refresh`. */
  @property({ attribute: 'error-label' }) errorLabel = 'Could not refresh';

  readonly #screen = new ScreenConnection(this, () => this.requestUpdate());
  readonly #pullTarget: PullTarget = {
    getScroller: () => {
      const { view, entry } = this.#screen;
      // While the screens move, a page that scrolls is not at this screen's position.
      return this.hidden || view?.run ? null : (entry?.scroller ?? null);
    },
    isBusy: () => this.refreshing,
    begin: () => this.#place(),
    follow: (progress) => this.#indicator?.follow(progress),
    trigger: () => void this.refresh(),
    retract: () => this.#indicator?.retract(),
    watchNavigation: (listener, signal) =>
      addEventListener('navchange', listener, { signal, capture: true }),
  };
  #indicator: Indicator | undefined;
  #refresh: Refresh | undefined;
  #scrollWatch: AbortController | undefined;
  #status: 'idle' | 'refreshing' | RefreshOutcome = 'idle';
  /** The screen element whose drags are being watched. */
  #watched: { readonly element: HTMLElement; readonly stop: () => void } | undefined;

  /** Whether a refresh is in progress. */
  get refreshing(): boolean {
    return !!this.#refresh;
  }

  /**
   * Starts a refresh and shows the indicator, as a pull does. If a refresh is already in progress, it
   * returns the promise of that refresh.
   *
   * Resolves to whether the refresh succeeded. The result is also `false` if you prevent the event
   * without calling `waitUntil()`. The promise never rejects, because the host reports failures with
   * `naverror`.
   *
   * @example
   * button.addEventListener('click', () => pullRefresh.refresh());
   */
  refresh(): Promise<boolean> {
    this.#abandonStaleRefresh();
    if (this.#refresh) return this.#refresh.result;

    const { entry, view } = this.#screen;
    const report = (error: SegueError) =>
      view ? dispatchNavError(view.element as EventHost, error) : console.error(error);
    let settle!: (hasWorked: boolean) => void;
    const refresh = { entry, result: new Promise<boolean>((resolve) => (settle = resolve)) };
    // This comes before the event, so that a listener that calls `refresh()` joins this one.
    this.#refresh = refresh;

    const work = startRefresh(this, entry, report);
    if (work) {
      this.#status = 'refreshing';
      this.requestUpdate();
      this.#spin();
      void work.then((outcome) => {
        if (this.#refresh === refresh) this.#showOutcome(outcome);
        settle(outcome === 'refreshed');
      });
    } else {
      this.#refresh = undefined;
      this.#indicator?.retract();
      settle(false);
    }
    return refresh.result;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    renderEarly(this, () => this.render());
    addEventListener('resize', this.#placeIfShown);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('resize', this.#placeIfShown);
    this.#scrollWatch?.abort();
  }

  protected override willUpdate(): void {
    this.#abandonStaleRefresh();
  }

  protected override render(): TemplateResult {
    const messages = { refreshing: this.label, refreshed: this.doneLabel, failed: this.errorLabel };
    const status = this.#status;
    return html`<div class="track">
        <div
          part="indicator"
          class="indicator"
          data-state="hidden"
          role="progressbar"
          aria-label=${this.label}
          aria-hidden=${status !== 'refreshing'}
        >
          <div><div class="shape"></div></div>
        </div>
        <div class="status" role="status">
          ${status === 'idle' || status === 'abandoned' ? '' : messages[status]}
        </div>
      </div>
      <slot></slot>`;
  }

  protected override firstUpdated(): void {
    this.#indicator = new Indicator(this.renderRoot.querySelector('.indicator')!);
    if (this.refreshing) this.#spin();
  }

  protected override updated(): void {
    const { view, entry, isShown } = this.#screen;
    this.#watchPulls();
    const reachesPage = view?.ownsHistory || entry?.scroller === document.scrollingElement;
    blockBrowserRefresh(this, isShown && reachesPage);
    // A screen that comes back, or that makes room for a detail, ends up in another place.
    if (this.refreshing) view?.run?.finished.then(this.#placeIfShown, this.#placeIfShown);
  }

  #watchPulls(): void {
    const findScreen = () => {
      const { entry, isShown } = this.#screen;
      return (isShown && !this.disabled && entry?.element) || undefined;
    };
    if (findScreen() === this.#watched?.element) return;
    this.#watched?.stop();
    this.#watched = undefined;
    withFeature(pullGesture, ({ watchPullDown }) => {
      const element = findScreen();
      if (!element || this.#watched) return;
      // The frame's own box is inside a sheet, and its element reaches below a page's short content.
      const boxes = element.shadowRoot?.querySelectorAll<HTMLElement>('[part~=scroller]') ?? [];
      this.#watched = { element, stop: watchPullDown([...boxes, element], this.#pullTarget) };
    });
  }

  /** When plain children pass to another entry, the last one's refresh goes on unseen. */
  #abandonStaleRefresh(): void {
    const entry = this.#refresh?.entry;
    if (entry && this.isConnected && entry !== this.#screen.entry) this.#showOutcome('abandoned');
  }

  #spin(): void {
    this.#place();
    this.#indicator?.spin();
  }

  #showOutcome(outcome: RefreshOutcome): void {
    this.#refresh = undefined;
    this.#status = outcome;
    this.requestUpdate();
    if (outcome === 'abandoned') this.#indicator?.hide();
    else this.#indicator?.leave(outcome === 'failed');
  }

  #place(): void {
    const track = this.shadowRoot?.querySelector<HTMLElement>('.track');
    const { entry } = this.#screen;
    const scroller = entry?.scroller;
    this.#scrollWatch?.abort();
    if (!track || !scroller) return;
    placeTrack(track, entry);

    const watch = new AbortController();
    this.#scrollWatch = watch;
    const handleScroll = () => {
      if (this.#indicator?.isShown) noteScroll(track, scroller);
      else watch.abort();
    };
    listenToScroll(scroller, handleScroll, watch.signal);
  }

  readonly #placeIfShown = () => {
    if (this.#indicator?.isShown && this.#screen.isShown) this.#place();
  };
}
