import type { LitElement } from 'lit';
import type { HostView } from '../../../screens/hosts.js';
import { sameItems } from '../../../screens/lists.js';
import { DeclaredRoom } from '../../internal/bars/declared-room.js';
import { HideOnScroll, type BarState } from '../../internal/bars/hide-on-scroll.js';
import { displayedPages } from '../../internal/bars/screen-options.js';
import { ScreenRoom } from '../../internal/bars/screen-room.js';
import { PresenceMotion } from './presence-motion.js';
import { stackedOn } from './stacked.js';

/** How a tab bar stands to the screens. One that is `beside` them is a rail, or is hidden. */
export type Placement = 'below' | 'floating' | 'beside';

/** Slides a tab bar out and in, with the host's run or with the scroll, and fits the screens to it. */
export class NavBarMotion {
  readonly #bar: LitElement;
  readonly #room: ScreenRoom;
  readonly #declaredRoom = new DeclaredRoom('nav-bar');
  readonly #presence: PresenceMotion;
  #view: HostView | undefined;
  #placement: Placement = 'below';
  #following: AbortController | undefined;
  /** What the screens were last fitted to. Measuring is left out until one of these changes. */
  #inputs: unknown[] = [];

  constructor(bar: LitElement) {
    this.#bar = bar;
    this.#room = new ScreenRoom(bar, 'nav-bar');
    this.#presence = new PresenceMotion(bar, () => this.#view);
  }

  /** Notes how the bar looks, before it is rendered for another screen. */
  start(): void {
    this.#presence.start();
  }

  /** Follows a render of the bar. Without a `view`, it lets go of the screens. */
  update(view: HostView | undefined, placement: Placement): void {
    const ofPages = displayedPages(view).flatMap((page) => [page, page.element, page.scroller]);
    const inputs = [view, placement, this.#nav, ...ofPages, ...stackedOn(this.#bar, view)];
    if (sameItems(inputs, this.#inputs)) return;
    if (view !== this.#view) this.#room.clear();
    this.#inputs = inputs;
    this.#view = view;
    this.#placement = placement;

    // The screens need their room before the host lays them out. Only then are their scrollers known.
    if (placement === 'floating') this.#fitScreens();
    queueMicrotask(() => {
      this.#fitScreens();
      this.#followScroll();
      this.#presence.play();
    });
  }

  get #nav(): HTMLElement | null {
    return this.#bar.renderRoot.querySelector('nav');
  }

  #followScroll(): void {
    this.#following?.abort();
    const pages = displayedPages(this.#view);
    const scroller = pages.at(-1)?.scroller;
    const bar = this.#nav;
    if (this.#placement !== 'floating' || !scroller || !bar) return;

    for (const page of pages) this.#declaredRoom.update(page);
    this.#following = new AbortController();
    // What keeps clear of the bar does so for as long as any of it is in view.
    const onChange = (state: BarState) => this.#fitScreens(state === 'hidden');
    const options = { bar, scroller, travel: bar.offsetHeight, start: 0, onChange };
    new HideOnScroll(options, this.#following.signal);
  }

  #fitScreens(isScrolledAway = false): void {
    const isFloating = this.#placement === 'floating';
    let inset = 0;
    for (const page of displayedPages(this.#view)) {
      const covers = isFloating || (this.#placement === 'below' && this.#room.sticksOver(page));
      const height = covers ? (this.#nav?.offsetHeight ?? 0) : 0;
      inset = isScrolledAway ? 0 : height;
      this.#room.fit(page, { room: isFloating ? height : 0, inset });
    }
    if (this.#view) this.#room.publish(this.#view, inset);

    // These are outside the screens, so the bar is in their way in either layout.
    for (const { style } of stackedOn(this.#bar, this.#view)) {
      const isAway = isScrolledAway || this.#placement === 'beside';
      style.setProperty(
        '--segue-nav-bar-inset',
        `${isAway ? 0 : (this.#nav?.offsetHeight ?? 0)}px`,
      );
    }
  }
}
