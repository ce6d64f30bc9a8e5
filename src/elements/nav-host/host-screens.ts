import type { NavigatorCore } from '../../navigation/navigator-core.js';
import type { Screen } from '../../screens/content/screen-pool.js';
import { HostLayout } from '../../screens/layout/stage.js';
import { guardDoubleClicks } from '../../screens/links/double-click.js';
import { OverlayFrame } from '../../screens/overlays/overlay-frame.js';
import { Presenter, type ScreenSettings } from '../../screens/presenter.js';
import { scrollToFragment } from '../../screens/scroll/fragment.js';
import { jump, onScroll } from '../../screens/scroll/scrolling.js';
import { prefersReducedMotion } from '../../support/environment.js';

interface Owner {
  readonly settings: ScreenSettings;
  onIdle(): void;
  /** Something that bars show has changed. */
  onChange(): void;
}

/** A host's screens as part of the page: their size, scrolling, title and announcement. */
export class HostScreens {
  readonly layout: HostLayout;
  readonly presenter: Presenter;
  readonly announcer = Object.assign(document.createElement('div'), { ariaLive: 'polite' });
  isScrolled = false;
  readonly #core: NavigatorCore;
  readonly #owner: Owner;
  #pageTitle: string | undefined;
  #unwatch: AbortController | undefined;
  #resizes: ResizeObserver | undefined;
  #connected: AbortController | undefined;

  constructor(core: NavigatorCore, owner: Owner) {
    this.#core = core;
    this.#owner = owner;
    this.layout = new HostLayout(owner.settings.element);
    const onShown = (isNews: boolean) => this.#onShown(isNews);
    this.presenter = new Presenter(core, this.layout, { ...owner, onShown });
  }

  /** The top screen that is not an overlay. */
  get #page(): Screen | undefined {
    return this.#pages.at(-1);
  }

  get #pages(): Screen[] {
    return this.presenter.shown.filter(({ frame }) => !(frame instanceof OverlayFrame));
  }

  connect(): void {
    const { stage, shown } = this.presenter;
    stage.scroll.ownsPage = this.#owner.settings.ownsPage;
    let frame = 0;
    // Changing the layout inside the observer's own callback would be reported as a loop.
    this.#resizes = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(
        () => this.#owner.settings.element.isConnected && this.measure(),
      );
    });
    this.#resizes.observe(this.#owner.settings.element);
    this.#connected = new AbortController();
    guardDoubleClicks(this.#owner.settings.element, this.presenter, this.#connected.signal);
    // Leaving the document has reset the scroll positions.
    for (const screen of shown) if (screen.frame.scrollsItself) stage.scroll.restore(screen);
    this.measure();
    if (shown.length) this.#onShown(false);
  }

  disconnect(): void {
    this.#resizes?.disconnect();
    this.#connected?.abort();
    this.#unwatch?.abort();
    const { run, stage } = this.presenter;
    run?.finish();
    for (const screen of stage.screens) stage.scroll.stopHolding(screen);
  }

  /** Follows the host's size: whether screens scroll inside it, and whether two fit side by side. */
  measure(): void {
    const { layout, presenter } = this;
    const { stage } = presenter;
    this.#core.setWide(layout.isWide);
    // Dialogs close when their host is moved or covered, and either changes its size.
    for (const { frame } of presenter.shown) frame.setActive(true);
    if (presenter.run) return void presenter.run.finished.then(() => this.measure());
    this.rememberScroll();
    const hasOwnHeight = layout.hasOwnHeight();
    if (hasOwnHeight === layout.isContained) return;
    layout.setContained(hasOwnHeight);
    if (!hasOwnHeight) stage.scroll.outer = layout.outerScroller;
    stage.arrange([], false);
    if (presenter.shown.length) this.#onShown(false);
  }

  /** Follows a change to the destinations' labels or kinds of content. */
  refresh(): void {
    this.presenter.schedule();
    for (const screen of this.presenter.shown) this.#name(screen);
    this.#owner.onChange();
  }

  rememberScroll(): void {
    const { stage } = this.presenter;
    for (const screen of stage.screens) stage.scroll.remember(screen);
  }

  scrollToTop(behavior: ScrollBehavior = 'smooth'): void {
    const { scroll } = this.presenter.stage;
    const page = this.#page;
    if (!page) return;
    scroll.release(page);
    const top = scroll.topOf(page);
    scroll
      .scrollerOf(page)
      .scrollTo({ top, behavior: prefersReducedMotion() ? 'instant' : behavior });
  }

  /** Goes to a fragment of the screens that are showing or, with `''`, back to where it was left. */
  showFragment(fragment: string, isTraversal: boolean): void {
    const { shown, stage } = this.presenter;
    const page = this.#page;
    if (!page) return;
    const scroller = stage.scroll.scrollerOf(page);
    if (!isTraversal) page.beforeFragment ??= page.visit.view.scroll ?? [0, 0];
    if (shown.toReversed().some(({ frame }) => scrollToFragment(frame.element, fragment))) return;
    if (isTraversal && !fragment) jump(scroller, page.beforeFragment ?? [0, 0]);
    else if (/^#?(top)?$/i.test(fragment)) this.scrollToTop('instant');
    if (!fragment) page.beforeFragment = undefined;
  }

  #onShown(isNews: boolean): void {
    const { shown, stage } = this.presenter;
    const top = shown.at(-1) as Screen;
    this.#unwatch?.abort();
    const { signal } = (this.#unwatch = new AbortController());

    for (const screen of shown) {
      const unsubscribe = screen.visit.subscribe(() => this.#name(screen));
      signal.addEventListener('abort', unsubscribe);
    }
    // A dialog announces itself.
    if (isNews && !(top.frame instanceof OverlayFrame)) {
      const text = top.visit.label || top.frame.element.querySelector('h1, h2')?.textContent;
      this.announcer.replaceChildren(
        Object.assign(document.createElement('div'), { textContent: text }),
      );
    }

    // Which element scrolls is settled only once the new screens are laid out.
    queueMicrotask(() => {
      if (signal.aborted) return;
      const pages = this.#pages;
      const update = () => {
        const isScrolled = pages.some(({ visit }) => (visit.view.scroll?.[1] ?? 0) > 0);
        if (isScrolled === this.isScrolled) return;
        this.isScrolled = isScrolled;
        this.#owner.onChange();
      };
      for (const page of pages) {
        const listener = () => {
          stage.scroll.remember(page);
          update();
        };
        onScroll(stage.scroll.scrollerOf(page), listener, signal);
      }
      update();
    });
  }

  #name(screen: Screen): void {
    const { frame, visit } = screen;
    const { label } = visit;
    if (frame instanceof OverlayFrame) {
      const heading = frame.element.querySelector('h1, h2, h3')?.textContent;
      frame.dialog.ariaLabel = label || (heading ?? null);
    }
    if (this.#owner.settings.ownsPage) {
      this.#pageTitle ??= document.title;
      const named = this.presenter.shown.findLast((other) => other.visit.label);
      const title = named?.visit.label ?? this.#pageTitle;
      if (document.title !== title) document.title = title;
    }
    this.#owner.onChange();
  }
}
