import type { LitElement, ReactiveController } from 'lit';
import type { Entry } from '../../navigation/types/index.js';
import type { HostView } from '../../screens/hosts.js';
import { sameItems } from '../../screens/lists.js';
import { withFeature } from '../../support/lazy-feature.js';
import {
  displayedPages,
  optionsOf,
  prefetchFor,
  type ScreenOptions,
} from '../internal/bars/screen-options.js';
import { ScreenRoom } from '../internal/bars/screen-room.js';
import { navBarMotion } from './motion/lazy.js';

type MotionCode = NonNullable<typeof navBarMotion.loaded>;

const hidesOnScroll = ({ hideOnScroll }: ScreenOptions) => hideOnScroll.includes('nav-bar');
const needsMotion = (options: ScreenOptions) => options.hidesNavBar || hidesOnScroll(options);

/** Makes a tab bar do what the top screen asks: leave, or float over it and hide as it scrolls. */
export class ScreenFollower implements ReactiveController {
  /** Whether the top screen has `nav-bar="hidden"`. */
  isHidden = false;
  /** Whether the bar lies over the screens, and has no room of its own. */
  isFloating = false;
  readonly #bar: LitElement;
  readonly #room: ScreenRoom;
  #view: HostView | undefined;
  #top: Entry | undefined;
  #presence: InstanceType<MotionCode['PresenceMotion']> | undefined;
  #declaredRoom: InstanceType<MotionCode['DeclaredRoom']> | undefined;
  #following: AbortController | undefined;
  /** What the screens were last fitted to. Measuring is left out until one of these changes. */
  #inputs: unknown[] = [];

  constructor(bar: LitElement) {
    this.#bar = bar;
    this.#room = new ScreenRoom(bar, 'nav-bar');
    bar.addController(this);
  }

  /** Whether the bar's room in the page, or in the screens, may have to change. */
  isAboutToMove(view: HostView | undefined): boolean {
    const options = optionsOf(view, displayedPages(view).at(-1));
    return this.isHidden || this.isFloating || needsMotion(options);
  }

  /** Reads the top screen's options. Call it before the bar changes. */
  read(view: HostView | undefined): void {
    if (view !== this.#view) this.#room.clear();
    this.#view = view;
    prefetchFor(view, navBarMotion, needsMotion);

    const top = displayedPages(view).at(-1);
    const options = optionsOf(view, top);
    const code = navBarMotion.loaded;
    const isNewScreen = !!view?.shown.length && !!this.#top && top !== this.#top;
    if (code && isNewScreen && this.isAboutToMove(view)) {
      this.#presence ??= new code.PresenceMotion(this.#bar, () => this.#view);
      this.#presence.start();
    } else if (!code && needsMotion(options)) {
      withFeature(navBarMotion, () => this.#bar.requestUpdate());
    }
    this.#top = top;
    this.isHidden = options.hidesNavBar;
    this.isFloating = hidesOnScroll(options) && !this.isHidden;
  }

  hostUpdated(): void {
    const pages = displayedPages(this.#view);
    const ofPages = pages.flatMap((page) => [page, page.element, page.scroller]);
    const ofBar = [this.isHidden, this.#floats, this.#nav, this.#bar.hasAttribute('rail')];
    const inputs = [...ofPages, ...ofBar, navBarMotion.loaded];
    if (sameItems(inputs, this.#inputs)) return;
    this.#inputs = inputs;

    this.#following?.abort();
    // The screens need their room before the host lays them out. Only then are their scrollers known.
    if (this.#floats) this.#fitScreens(pages);
    queueMicrotask(() => {
      this.#followScroll();
      this.#presence?.play();
    });
  }

  hostDisconnected(): void {
    this.#following?.abort();
    this.#inputs = [];
    this.#room.clear();
  }

  get #nav(): HTMLElement | null {
    return this.#bar.renderRoot.querySelector('nav');
  }

  /** A rail takes no room from what scrolls, so it has no reason to hide. */
  get #floats(): boolean {
    return this.isFloating && !this.#bar.hasAttribute('rail');
  }

  #followScroll(): void {
    const pages = displayedPages(this.#view);
    this.#following?.abort();
    this.#fitScreens(pages);
    const code = navBarMotion.loaded;
    const scroller = pages.at(-1)?.scroller;
    const bar = this.#nav;
    if (!code || !this.#floats || !scroller || !bar) return;

    this.#declaredRoom ??= new code.DeclaredRoom('nav-bar');
    for (const page of pages) this.#declaredRoom.update(page);
    this.#following = new AbortController();
    const onChange = (isAway: boolean) => this.#fitScreens(pages, isAway);
    const options = { bar, scroller, travel: bar.offsetHeight, start: 0, onChange };
    new code.HideOnScroll(options, this.#following.signal);
  }

  #fitScreens(pages: readonly Entry[], isScrolledAway = false): void {
    const isBottomBar = !this.isHidden && !this.#bar.hasAttribute('rail');
    let inset = 0;
    for (const page of pages) {
      const covers = isBottomBar && (this.#floats || this.#room.sticksOver(page));
      const height = covers ? (this.#nav?.offsetHeight ?? 0) : 0;
      inset = isScrolledAway ? 0 : height;
      this.#room.fit(page, { room: this.#floats ? height : 0, inset });
    }
    if (this.#view) this.#room.publish(this.#view, inset);
  }
}
