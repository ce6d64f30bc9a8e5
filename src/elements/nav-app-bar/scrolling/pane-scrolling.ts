import type { LitElement } from 'lit';
import type { Entry } from '../../../navigation/types/index.js';
import { offsetInScroller } from '../../../screens/scroll/scrolling.js';
import { composedContains } from '../../../support/composed-tree.js';
import { DeclaredRoom } from '../../internal/bars/declared-room.js';
import { HideOnScroll } from '../../internal/bars/hide-on-scroll.js';
import { animateWithScroll, type ScrollRange } from '../../internal/bars/scroll-animation.js';
import { floats } from '../bar-content.js';
import type { BarPane } from '../bar-pane.js';
import { findHero } from './hero.js';
import { styles } from './styles.js';

// A headline has faded before the small title appears, so that the two are never read together.
const HEADLINE_GONE_OFFSET = 0.7;
const TITLE_FADE_IN: Keyframe[] = [{ opacity: 0 }, { opacity: 0, offset: 0.6 }, { opacity: 1 }];
const FILL: Keyframe[] = [
  { backgroundColor: 'transparent' },
  { backgroundColor: 'var(--_scrolled-color)' },
];

interface ScrollingCallbacks {
  /** A headline or a hero has changed its height. */
  onResize(this: void): void;
  /** Scrolling has taken a pane away, or has brought it back. */
  onScrolledAway(): void;
}

/** Links the app bar's panes to the scrollers of their screens. */
export class PaneScrolling {
  readonly #bar: LitElement;
  readonly #callbacks: ScrollingCallbacks;
  readonly #declaredRoom = new DeclaredRoom('app-bar');
  readonly #scrolledAway = new Set<Entry>();
  #linking: AbortController | undefined;

  constructor(bar: LitElement, callbacks: ScrollingCallbacks) {
    this.#bar = bar;
    this.#callbacks = callbacks;
    const root = bar.renderRoot as ShadowRoot;
    if (styles.styleSheet)
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, styles.styleSheet];
  }

  /** Measures the panes and their screens, and replaces the animations. */
  link(host: Element, panes: readonly BarPane[]): void {
    this.unlink();
    this.#linking = new AbortController();
    for (const pane of panes) this.#linkPane(host, pane, this.#linking.signal);
  }

  unlink(): void {
    this.#linking?.abort();
    this.#scrolledAway.clear();
  }

  /** Whether scrolling has taken an entry's part of the bar out of view. */
  isScrolledAway(entry: Entry): boolean {
    return this.#scrolledAway.has(entry);
  }

  #linkPane(host: Element, { element: bar, content }: BarPane, signal: AbortSignal): void {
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
      animate(title, TITLE_FADE_IN, range);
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
      const onChange = (isAway: boolean) => {
        if (isAway) this.#scrolledAway.add(entry);
        else this.#scrolledAway.delete(entry);
        this.#callbacks.onScrolledAway();
      };
      const travel = -bar.offsetHeight;
      new HideOnScroll({ bar, scroller, travel, start: start + headlineHeight, onChange }, signal);
    }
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
    const observer = new ResizeObserver(() => {
      // Browsers report a loop error if the layout changes inside an observer's own callback.
      if (element.offsetHeight !== height) requestAnimationFrame(this.#callbacks.onResize);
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
