import type { LitElement } from 'lit';
import type { HostView } from '../../../screens/hosts.js';
import { offsetInScroller } from '../../../screens/scroll/scrolling.js';
import { composedContains } from '../../../support/composed-tree.js';
import { DeclaredRoom } from '../../internal/bars/declared-room.js';
import { HideOnScroll, type BarState } from '../../internal/bars/hide-on-scroll.js';
import { animateWithScroll, type ScrollRange } from '../../internal/bars/scroll-animation.js';
import { floats, type RenderedPane } from '../bar-content.js';
import type { ScreenFit } from '../screen-fit.js';
import { findHero } from './hero.js';
import { styles } from './styles.js';

/** How far a bar has collapsed when its headline has faded. */
const HEADLINE_GONE_OFFSET = 0.8;
const TITLE_FADE_IN: Keyframe[] = [{ opacity: 0 }, { opacity: 0, offset: 0.5 }, { opacity: 1 }];
const FILL: Keyframe[] = [
  { backgroundColor: 'transparent' },
  { backgroundColor: 'var(--_scrolled-color)' },
];

/** Links the app bar's panes to the scrollers of their screens. */
export class PaneScrolling {
  readonly #bar: LitElement;
  readonly #fit: ScreenFit;
  readonly #declaredRoom = new DeclaredRoom('app-bar');
  #linked: { view: HostView; panes: readonly RenderedPane[] } | undefined;
  #linking: AbortController | undefined;

  constructor(bar: LitElement, fit: ScreenFit) {
    this.#bar = bar;
    this.#fit = fit;
    const root = bar.renderRoot as ShadowRoot;
    const { styleSheet } = styles;
    if (styleSheet) root.adoptedStyleSheets = [...root.adoptedStyleSheets, styleSheet];
  }

  /** Measures the panes and their screens, and replaces the animations. */
  link(view: HostView | undefined, panes: readonly RenderedPane[]): void {
    this.#linking?.abort();
    this.#fit.scrolledAway.clear();
    this.#linked = view && { view, panes };
    if (!view) return;
    this.#fit.update(view, panes);
    this.#linking = new AbortController();
    for (const pane of panes) this.#linkPane(view.element, pane, this.#linking.signal);
  }

  #linkPane(host: Element, pane: RenderedPane, signal: AbortSignal): void {
    const { element: bar, content } = pane;
    const { entry, variant, search, hidesOnScroll } = content;
    const scroller = entry?.scroller;
    const headline = bar?.querySelector<HTMLElement>('.headline');
    const extension = bar?.querySelector<HTMLElement>('.extension');
    const headlineHeight = headline?.offsetHeight ?? 0;
    extension?.style.setProperty('translate', `0 ${headlineHeight}px`);
    if (!bar || !entry?.element || !scroller || !(headline || floats(content))) return;

    this.#declaredRoom.update(entry);
    const start = this.#startOf(host, scroller);
    const animate = (
      target: Element | null | undefined,
      frames: Keyframe[],
      range: ScrollRange,
    ) => {
      if (target) animateWithScroll(target, frames, scroller, range, signal);
    };
    const title = search ? null : bar.querySelector('.middle');

    if (headline) {
      const range = [start, start + headlineHeight] as const;
      animate(extension, [{ translate: `0 ${headlineHeight}px` }, { translate: '0 0' }], range);
      animate(headline, collapseKeyframes(headlineHeight), range);
      // The small title is complete by the time that the headline's own has passed out of view.
      const titleHeight = (headline.firstElementChild as HTMLElement).offsetHeight;
      animate(title, TITLE_FADE_IN, [start, start + titleHeight]);
      this.#watchHeight(headline, signal);
    }
    if (variant === 'overlay') {
      const hero = findHero(entry.element, scroller);
      // The bar is full when the end of the hero reaches it.
      const end = start + Math.max((hero?.offsetHeight ?? 0) - bar.offsetHeight, bar.offsetHeight);
      const range = [end - bar.offsetHeight, end] as const;
      animate(bar, FILL, range);
      animate(title, TITLE_FADE_IN, range);
      if (hero) this.#watchHeight(hero, signal);
    }
    if (hidesOnScroll) {
      // A sticky header goes under a bar that is moving, which leaves no gap between the two.
      const onChange = (state: BarState) => this.#handleScrolledAway(pane, state !== 'shown');
      const travel = -bar.offsetHeight;
      new HideOnScroll({ bar, scroller, travel, start: start + headlineHeight, onChange }, signal);
    }
  }

  #handleScrolledAway(pane: RenderedPane, isAway: boolean): void {
    if (isAway) this.#fit.scrolledAway.add(pane);
    else this.#fit.scrolledAway.delete(pane);
    if (this.#linked) this.#fit.update(this.#linked.view, this.#linked.panes);
  }

  /** The scroll position at which a screen starts to pass under the bar. */
  #startOf(host: Element, scroller: Element): number {
    if (!composedContains(scroller, host)) return 0;
    // Whatever is above a sticky bar scrolls away first.
    const barRoom = composedContains(scroller, this.#bar) ? this.#bar.offsetHeight : 0;
    return Math.max(offsetInScroller(host, scroller) - barRoom, 0);
  }

  #watchHeight(element: HTMLElement, signal: AbortSignal): void {
    const height = element.offsetHeight;
    const linkAgain = () => {
      if (this.#linked && !signal.aborted) this.link(this.#linked.view, this.#linked.panes);
    };
    const observer = new ResizeObserver(() => {
      // Browsers report a loop error if the layout changes inside an observer's own callback.
      if (element.offsetHeight !== height) requestAnimationFrame(linkAgain);
    });
    observer.observe(element);
    signal.addEventListener('abort', () => observer.disconnect());
  }
}

function collapseKeyframes(height: number): Keyframe[] {
  return [
    { translate: '0 0', opacity: 1 },
    { opacity: 0, offset: HEADLINE_GONE_OFFSET },
    { translate: `0 ${-height}px`, opacity: 0 },
  ];
}
