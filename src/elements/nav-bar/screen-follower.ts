import type { LitElement, ReactiveController } from 'lit';
import type { Entry } from '../../navigation/types/index.js';
import type { HostView } from '../../screens/hosts.js';
import { composedContains } from '../../support/composed-tree.js';
import { withFeature } from '../../support/lazy-feature.js';
import {
  displayedPages,
  optionsOf,
  prefetchFor,
  type ScreenOptions,
} from '../internal/bars/screen-options.js';
import { navBarMotion } from './motion/lazy.js';
import type { NavBarMotion } from './motion/nav-bar-motion.js';

const hidesOnScroll = ({ hideOnScroll }: ScreenOptions) => hideOnScroll.includes('nav-bar');
const movesBar = (options: ScreenOptions) => options.hidesNavBar || hidesOnScroll(options);

/** Makes a tab bar do what the top screen asks: leave, or float over it and hide as it scrolls. */
export class ScreenFollower implements ReactiveController {
  /** Whether the top screen has `nav-bar="hidden"`. */
  isHidden = false;
  /** Whether the bar lies over the screens, and has no room of its own. A rail never does. */
  isFloating = false;
  readonly #bar: LitElement;
  #view: HostView | undefined;
  #top: Entry | undefined;
  #motion: NavBarMotion | undefined;

  constructor(bar: LitElement) {
    this.#bar = bar;
    bar.addController(this);
  }

  /** Whether the bar's room in the page, or in the screens, may have to change. */
  isAboutToMove(view: HostView | undefined): boolean {
    const options = optionsOf(view, displayedPages(view).at(-1));
    return this.isHidden || this.isFloating || movesBar(options);
  }

  /** Reads the top screen's options. Call it before the bar changes. */
  read(view: HostView | undefined): void {
    const top = displayedPages(view).at(-1);
    const options = optionsOf(view, top);
    const code = navBarMotion.loaded;
    if (code) this.#motion ??= new code.NavBarMotion(this.#bar);
    else if (movesBar(options) || this.#hasInset(view, top))
      withFeature(navBarMotion, this.#requestUpdate);
    else prefetchFor(view, navBarMotion, movesBar);

    const isNewScreen = !!view?.shown.length && !!this.#top && top !== this.#top;
    if (isNewScreen && this.isAboutToMove(view)) this.#motion?.start();
    this.#view = view;
    this.#top = top;
    this.isHidden = options.hidesNavBar;
    this.isFloating = !!code && hidesOnScroll(options);
  }

  hostUpdated(): void {
    const isBeside = this.isHidden || this.#bar.hasAttribute('rail');
    const placement = this.isFloating ? 'floating' : 'below';
    this.#motion?.update(this.#view, isBeside ? 'beside' : placement);
  }

  hostDisconnected(): void {
    this.#motion?.update(undefined, 'beside');
  }

  /** Whether the bar lies over the screen's scroller, or has something between it and the host. */
  #hasInset(view: HostView | undefined, top: Entry | undefined): boolean {
    if (!view || !top?.scroller) return false;
    const neighbor = this.#bar.previousElementSibling;
    return composedContains(top.scroller, this.#bar) || neighbor?.contains(view.element) === false;
  }

  readonly #requestUpdate = () => this.#bar.requestUpdate();
}
