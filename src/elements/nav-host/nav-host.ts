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
 * @summary Shows one of its destinations at a time, on a back stack that agrees with the browser.
 *
 * @slot - Its `<nav-destination>` and `<nav-graph>` elements, and the `<nav-page>` that the server sent.
 *
 * @fires {NavigationEvent} beforenavigate - A navigation is about to be checked. Cancel it to veto.
 * @fires {NavFetchEvent} beforefetch - A server page is about to be requested, or a form sent. Cancel it to send nothing.
 * @fires {NavigationEvent} navchange - The stack has changed.
 * @fires {NavErrorEvent} naverror - Something failed. Cancel it to keep it out of the console.
 *
 * @csspart progress - The progress indicator. Its `color` is that of the moving bars.
 *
 * @cssprop [--segue-progress-track-color=var(--md-sys-color-secondary-container)] - The progress indicator's track.
 * @cssprop --segue-keyboard-inset - The height of the on-screen keyboard, for your styles to read. It is unset while there is none.
 * @cssprop --segue-app-bar-inset - How much of a screen's scroller the app bar covers, for your styles to read.
 * @cssprop --segue-nav-bar-inset - How much of a screen's scroller the tab bar covers, for your styles to read.
 * @cssprop [--segue-pane-width=max(360px, 36%)] - The width of the list's pane, beside a detail or a placeholder.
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
   * Where the URL is kept. The default is `hash`, or `path` with a `base` or a `<nav-page>`, or `memory` inside
   * another host. It is read once, when the host starts.
   */
  history?: 'path' | 'hash' | 'memory';
  /** The path that the app is served under, such as `/app`. It is read when the host starts. */
  base?: string;
  /** The first screen's URL. The default is `/`. */
  start?: RouteLike;
  /** The transition that is used when nothing else names one: a name, or an effect. */
  transition?: TransitionChoice;
  /**
   * What plays the transitions: animations on the `live` elements, or a `view-transition`. The
   * default, `auto`, uses a View Transition only where one set of children shows both screens.
   */
  player?: 'auto' | 'live' | 'view-transition';
  /**
   * Lets a drag from the leading edge go back. It stays off where the browser has an edge swipe of
   * its own, as on iOS, unless the attribute is `swipe-back="always"`.
   */
  swipeBack = false;
  /**
   * Shows a linear progress indicator once the host has waited for 150 ms: for a guard, a module,
   * data, or content that is not ready.
   *
   * @example
   * ```html
   * <nav-host progress>…</nav-host>
   * ```
   */
  progress = false;
  /** What a screen reader calls the progress indicator. The default is `Loading`. */
  progressLabel?: string;
  /**
   * With `intent`, a link's screen starts to load when the link is hovered, focused or touched.
   * `data-route-preload` on a link, or around it, overrides this. The default is `none`.
   *
   * @example
   * ```html
   * <nav-host preload="intent">…</nav-host>
   * ```
   */
  preload?: 'intent' | 'none';
  /**
   * Whether state and scroll positions are kept in `sessionStorage` across reloads. The default is
   * `session`, or `none` when `history` is `memory`. It is read once, when the host starts.
   */
  persist?: 'session' | 'none';
  /** How many covered screens keep their DOM. The one that Back leads to always does. */
  keep: number = DEFAULT_KEEP;
  /**
   * Picks a navigation's transition, when neither the call nor the destination names one. Return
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
   * The navigator. Commands that are given before the host has started run once it has.
   *
   * @example
   * await host.nav.navigate('/places/7');
   */
  get nav(): Nav {
    return this.#controller.nav;
  }

  /** The transition that is playing, or `null`. It can be paused, sought and finished. */
  get run(): Run | null {
    return this.#controller.screens.presenter.run;
  }

  /**
   * Resolves when nothing is loading, moving or waiting on history.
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
