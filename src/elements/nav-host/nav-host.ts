import { ReactiveElement, type PropertyValues } from '@lit/reactive-element';
import type { Run } from '../../motion/screen-change/index.js';
import type { RouteLike } from '../../navigation/routes/route.js';
import type { Nav, Navigation, TransitionChoice } from '../../navigation/types/index.js';
import { navContext, provideContext } from '../../screens/content/context.js';
import { normalizeValue, parseBoolean } from '../../support/attribute-values.js';
import { MEMBERS_CHANGED } from '../internal/route-member.js';
import { HostController } from './host-controller.js';
import { DEFAULT_KEEP } from './host-settings.js';
import { styles } from './styles.js';

/**
 * Converts the `keep` attribute. Text that is not a number is kept, so that an error can quote it.
 */
function parseKeepAttribute(text: string | null): unknown {
  const count = Number(normalizeValue(text ?? '') || DEFAULT_KEEP);
  return Number.isNaN(count) ? text : count;
}

/**
 * The router and the back stack of an app. It shows the destination that matches the URL, keeps the
 * screens beneath it alive, and plays a transition between them. Links inside the page navigate it,
 * and so does its `nav` property from script. The browser's Back and Forward buttons follow its stack.
 *
 * Give it a height to have each screen scroll inside it. Without one, the page scrolls.
 *
 * @summary Shows an app's screens on a back stack, and keeps the browser's history in sync.
 *
 * @slot - The host's `<nav-destination>` and `<nav-graph>` elements. With server pages, it also holds the `<nav-page>` that the server sent.
 *
 * @fires {NavigationEvent} beforenavigate - Fires before a navigation's guards run. The event has `from`, `to` and `kind`. Call `preventDefault()` to cancel the navigation.
 * @fires {NavFetchEvent} beforefetch - Fires before the host requests a server page or sends a form. The event has the `url`, and `headers` that you can change. Call `preventDefault()` to cancel the request.
 * @fires {NavigationEvent} navchange - Fires when the stack has changed, before the new screen is shown. The event has `from`, `to` and `kind`.
 * @fires {NavErrorEvent} naverror - Fires when something fails. The event's `error` is a `SegueError`. Call `preventDefault()` to keep it out of the console.
 *
 * @csspart progress - The progress bar. Set its `color` to colour the moving bars.
 *
 * @cssprop [--segue-progress-track-color=var(--md-sys-color-secondary-container)] - The colour of the progress bar's track.
 * @cssprop --segue-keyboard-inset - The height that the on-screen keyboard covers at the bottom of the viewport. Segue sets it for your styles to read, and leaves it unset while there is no keyboard.
 * @cssprop --segue-app-bar-inset - How much of a screen's scrolling area the app bar covers. Segue sets it for your styles to read.
 * @cssprop --segue-nav-bar-inset - How much of a screen's scrolling area the tab bar covers. Segue sets it for your styles to read.
 * @cssprop [--segue-pane-width=max(360px, 36%)] - The width of the list when the host shows two panes.
 *
 * @example
 * ```html
 * <nav-host>
 *   <nav-destination route="/"><a href="#/places/7">Lisbon</a></nav-destination>
 *   <nav-destination route="/places/:id"><template>Place [[id]]</template></nav-destination>
 * </nav-host>
 * ```
 */
export class NavHost extends ReactiveElement {
  static override styles = styles;

  static override properties = {
    history: {},
    base: {},
    start: {},
    transition: {},
    player: {},
    swipeBack: { type: Boolean, converter: parseBoolean, attribute: 'swipe-back' },
    progress: { type: Boolean, converter: parseBoolean },
    progressLabel: { attribute: 'progress-label' },
    preload: {},
    persist: {},
    keep: { converter: { fromAttribute: parseKeepAttribute } },
    resolveTransition: { attribute: false },
  };

  /**
   * Where the host keeps the current URL: in the address bar's `hash`, in its `path`, or only in
   * `memory`. The default is `hash`. It is `path` if the host has a `base` or contains a
   * `<nav-page>`, and `memory` inside another host. The host reads it once, when it starts.
   */
  history?: 'path' | 'hash' | 'memory';
  /**
   * The path that the app is served under, such as `/app`. Setting it turns on path mode. The host
   * reads it once, when it starts.
   */
  base?: string;
  /**
   * The URL of the app's first screen. The default is `/`. If no route matches that, it is the
   * first tab, or else the first route without arguments.
   */
  start?: RouteLike;
  /**
   * The default transition between screens: a name such as `fade` or, as a property, an effect.
   * Without it, tab switches use `fade-through` and other changes of screen use `shared-axis-x`.
   */
  transition?: TransitionChoice;
  /**
   * How transitions are drawn. `live` animates the real elements, and `view-transition` animates
   * the browser's snapshots of them. The default, `auto`, uses a View Transition only when the old
   * and new screens are the same plain children of one destination.
   */
  player?: 'auto' | 'live' | 'view-transition';
  /**
   * Lets the user go back by dragging from the leading edge of the screen. It stays off in browsers
   * that have an edge swipe of their own, as on iOS, unless you write `swipe-back="always"`.
   */
  swipeBack = false;
  /**
   * Shows a progress bar when a navigation has waited for 150 ms, for example for a guard, a module
   * or data.
   *
   * @example
   * ```html
   * <nav-host progress>…</nav-host>
   * ```
   */
  progress = false;
  /** The accessible name of the progress bar. The default is `Loading`. */
  progressLabel?: string;
  /**
   * Set it to `intent` to start loading a link's screen when the link is hovered, focused or
   * touched. `data-route-preload` on a link or its ancestor overrides it. The default is `none`.
   *
   * @example
   * ```html
   * <nav-host preload="intent">…</nav-host>
   * ```
   */
  preload?: 'intent' | 'none';
  /**
   * Whether the host saves its stacks, state and scroll positions in `sessionStorage`, to restore
   * them after a reload. The default is `session`, or `none` when `history` is `memory`. The host
   * reads it once, when it starts.
   */
  persist?: 'session' | 'none';
  /**
   * How many covered screens keep their DOM. Beyond that number, the least recently shown screen is
   * unmounted. The screen that Back leads to is always kept. The default is 10.
   */
  keep: number = DEFAULT_KEEP;
  /**
   * A function that chooses the transition for a navigation. It receives `{ from, to, kind }`, and
   * is called only if neither the link, the command nor the destination names a transition. Return
   * nothing to use the default.
   *
   * @example
   * host.resolveTransition = ({ kind }) => (kind === 'replace' ? 'fade' : undefined);
   */
  resolveTransition?: (navigation: Navigation) => TransitionChoice | null | undefined | void;

  readonly #controller = new HostController(this);

  constructor() {
    super();
    provideContext(this, navContext, this.nav);
  }

  /**
   * The navigator: the object with which scripts read and change the back stack. It has commands
   * such as `navigate()` and `back()`, and state such as `current` and `stack`. If you call a
   * command before the host has started, it runs once the host starts.
   *
   * @example
   * await host.nav.navigate('/places/7');
   */
  get nav(): Nav {
    return this.#controller.nav;
  }

  /**
   * The transition that is playing, or `null`. A `Run` is a handle with which you can pause, seek
   * or finish the transition.
   */
  get run(): Run | null {
    return this.#controller.screens.presenter.run;
  }

  /**
   * A promise that resolves when the host is idle: nothing is loading, no transition is playing,
   * and the address bar is up to date.
   *
   * @example
   * host.nav.back();
   * await host.settled;
   */
  get settled(): Promise<void> {
    return this.#controller.settled;
  }

  /** @internal */
  [MEMBERS_CHANGED](): void {
    this.#controller.scheduleRead();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#controller.connect();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#controller.disconnect();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    const { presenter, size } = this.#controller.screens;
    root.replaceChildren(presenter.frames.stage.element, size.element);
    return root;
  }

  protected override updated(changed: PropertyValues<this>): void {
    if (changed.has('swipeBack')) this.#controller.screens.extras?.updateSwipeBack();
    this.#controller.screens.updateProgress();
    if (changed.has('start') || changed.has('keep')) this.#controller.scheduleRead();
  }
}
