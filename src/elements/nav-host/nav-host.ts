import { ReactiveElement, type PropertyValues } from '@lit/reactive-element';
import { property } from '@lit/reactive-element/decorators/property.js';
import type { Run } from '../../motion/index.js';
import type { RouteLike } from '../../navigation/routes/route.js';
import type { Nav, Navigation, TransitionChoice } from '../../navigation/types.js';
import { navContext, Provider } from '../../screens/content/context.js';
import { normalizeValue, parseBoolean } from '../../support/attribute-values.js';
import { MEMBERS_CHANGED } from '../internal/route-member.js';
import { HostController } from './host-controller.js';
import { DEFAULT_KEEP } from './host-settings.js';
import { styles } from './styles.js';

/** Keeps text that is not a number, so that the error can quote it. */
function toCount(text: string | null): unknown {
  const count = Number(normalizeValue(text ?? '') || DEFAULT_KEEP);
  return isNaN(count) ? text : count;
}

/**
 * @summary Shows one of its destinations at a time, on a back stack that agrees with the browser.
 *
 * @slot - Its `<nav-destination>` and `<nav-graph>` elements.
 *
 * @fires {NavigationEvent} beforenavigate - A navigation is about to be checked. Cancel it to veto.
 * @fires {NavigationEvent} navchange - The stack has changed.
 * @fires {NavErrorEvent} naverror - Something failed. Cancel it to keep it out of the console.
 *
 * @cssprop [--segue-pane-width=max(360px, 36%)] - The width of the pane beside a detail.
 */
export class NavHost extends ReactiveElement {
  static override styles = styles;

  /** Where the URL is kept. The default is `hash`, or `path` when `base` is set. Read at the start. */
  @property() history?: 'path' | 'hash' | 'memory';
  /** The path that the app is served under, such as `/app`. Read at the start. */
  @property() base?: string;
  /** The first screen's URL. The default is `/`. */
  @property() start?: RouteLike;
  /** The transition that is used when nothing else names one: a name, or an effect. */
  @property() transition?: TransitionChoice;
  /** What plays the transitions. */
  @property() player?: 'auto' | 'live' | 'view-transition';
  /** Lets a drag from the leading edge go back. */
  @property({ type: Boolean, converter: parseBoolean, attribute: 'swipe-back' }) swipeBack = false;
  /** Whether state and scroll are kept in `sessionStorage` across reloads. Read at the start. */
  @property() persist?: 'session' | 'none';
  /** How many covered screens keep their DOM. */
  @property({ converter: { fromAttribute: toCount } }) keep: number = DEFAULT_KEEP;
  /** Picks a navigation's transition, when neither the call nor the destination does. */
  @property({ attribute: false }) resolveTransition?: (
    navigation: Navigation,
  ) => TransitionChoice | null | undefined | void;

  readonly #controller = new HostController(this);

  constructor() {
    super();
    new Provider(this, navContext, this.nav);
  }

  /** The navigator. Commands given before the host has started run once it has. */
  get nav(): Nav {
    return this.#controller.nav;
  }

  /** The transition that is playing, if any. */
  get run(): Run | null {
    return this.#controller.screens.presenter.run;
  }

  /** Resolves when nothing is loading, moving or waiting on history. */
  get settled(): Promise<void> {
    return this.#controller.settled;
  }

  /** @internal */
  [MEMBERS_CHANGED](): void {
    this.#controller.membersChanged();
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
    const { layout, announcer } = this.#controller.screens;
    root.replaceChildren(layout.stage, announcer);
    return root;
  }

  protected override updated(changed: PropertyValues<this>): void {
    if (changed.has('swipeBack')) this.#controller.updateSwipe();
    if (changed.has('start') || changed.has('keep')) this.#controller.membersChanged();
  }
}
