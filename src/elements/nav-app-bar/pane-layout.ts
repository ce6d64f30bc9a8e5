import type { LitElement, ReactiveController } from 'lit';
import type { HostView } from '../../screens/hosts.js';
import { sameItems } from '../../screens/lists.js';
import { isRtl } from '../../support/environment.js';
import { withFeature } from '../../support/lazy-feature.js';
import { HEADLINE_HEIGHTS_PX } from '../../theme/bar-sizes.js';
import { prefetchFor, type ScreenOptions } from '../internal/bars/screen-options.js';
import { ScreenRoom } from '../internal/bars/screen-room.js';
import { floats, variantOf, type BarContent } from './bar-content.js';
import type { BarPane } from './bar-pane.js';
import { capacityAt } from './fit-actions.js';
import type { PaneScrolling } from './scrolling/pane-scrolling.js';
import { barScrolling } from './scrolling/lazy.js';

/** The size of a `rem`, unless the user or the page has changed it. */
const DEFAULT_FONT_SIZE_PX = 16;

/** Lines the app bar's panes up with the host's, and makes room for them in the screens. */
export class PaneLayout implements ReactiveController {
  /** How many times its usual size the text is. */
  textScale = 1;
  readonly #bar: LitElement;
  readonly #room: ScreenRoom;
  #scrolling: PaneScrolling | undefined;
  #resizeObserver: ResizeObserver | undefined;
  #view: HostView | undefined;
  #panes: readonly BarPane[] = [];
  /** What the layout was last made from. Measuring is left out until one of these changes. */
  #inputs: unknown[] = [];

  constructor(bar: LitElement) {
    this.#bar = bar;
    this.#room = new ScreenRoom(bar, 'app-bar');
    bar.addController(this);
  }

  /** Whether a screen has got its frame, or another scroller, since the last update. */
  get isStale(): boolean {
    return !sameItems(this.#readInputs(), this.#inputs);
  }

  hostConnected(): void {
    this.#resizeObserver ??= new ResizeObserver(() => this.#handleResize());
    this.#resizeObserver.observe(this.#bar);
  }

  hostDisconnected(): void {
    this.#resizeObserver?.disconnect();
    this.update(undefined, []);
  }

  /** @param panes Those that have been rendered, in order. A hidden bar has none. */
  update(view: HostView | undefined, panes: readonly BarPane[]): void {
    if (view !== this.#view) this.#room.clear();
    this.#view = view;
    this.#panes = panes;
    prefetchFor(view, barScrolling, followsScroll);
    if (!this.isStale) return;
    this.#inputs = this.#readInputs();
    this.#loadScrolling();
    // The screens need their room before the host lays them out. Only then are their scrollers known.
    if (this.#isFloating || this.#panes.some(({ content }) => content.variant !== 'small')) {
      this.#fitScreens();
    }
    queueMicrotask(() => this.#measure());
  }

  get #isFloating(): boolean {
    return this.#panes.some(({ content }) => floats(content));
  }

  #readInputs(): unknown[] {
    const ofPanes = this.#panes.flatMap(({ content }) => {
      const { entry, variant, hidesOnScroll, search } = content;
      return [entry, entry?.element, entry?.scroller, variant, hidesOnScroll, search];
    });
    return [this.#view, barScrolling.loaded, ...ofPanes];
  }

  #loadScrolling(): void {
    const isNeeded = this.#panes.some(
      ({ content }) => content.variant !== 'small' || floats(content),
    );
    const code = barScrolling.loaded;
    if (code) {
      this.#scrolling ??= new code.PaneScrolling(this.#bar, {
        onResize: () => this.#measure(),
        onScrolledAway: () => this.#fitScreens(),
      });
    } else if (isNeeded) {
      withFeature(barScrolling, () => this.#bar.requestUpdate());
    }
  }

  #measure(): void {
    this.#scrolling?.unlink();
    this.#fitPanes();
    this.#fitScreens();
    if (this.#view) this.#scrolling?.link(this.#view.element, this.#panes);
  }

  #handleResize(): void {
    const { fontSize } = getComputedStyle(document.documentElement);
    const textScale = Math.max(parseFloat(fontSize) / DEFAULT_FONT_SIZE_PX, 1);
    if (textScale !== this.textScale) this.#bar.requestUpdate();
    this.textScale = textScale;
    this.#fitPanes();
    // Browsers report a loop error if the screens' layout changes inside an observer's callback.
    requestAnimationFrame(() => this.#fitScreens());
  }

  #fitPanes(): void {
    const [list, main] = this.#panes;
    const frame = list?.content.entry?.element;
    if (main && frame && this.#view) {
      list.element?.style.setProperty('width', this.#listWidth(this.#view.element, frame));
    }
    for (const pane of this.#panes) {
      const capacity = capacityAt(pane.element?.offsetWidth ?? 0);
      if (capacity !== pane.capacity) this.#bar.requestUpdate();
      pane.capacity = capacity;
    }
  }

  #fitScreens(): void {
    const isFloating = this.#isFloating;
    let topInset = 0;
    for (const { content, element, name } of this.#panes) {
      const { entry, variant } = content;
      if (!entry || !element) continue;
      const headline = headlineHeightOf(element, content);
      const height = isFloating || this.#room.sticksOver(entry) ? element.offsetHeight : 0;
      if (name === 'list' && isFloating && !floats(content)) {
        // A list stays where it is when its detail makes the bar float.
        this.#room.fit(entry, { room: headline, inset: 0, offset: height });
      } else {
        const room = headline + (isFloating && variant !== 'overlay' ? height : 0);
        topInset = this.#scrolling?.isScrolledAway(entry) ? 0 : height;
        this.#room.fit(entry, { room, inset: topInset });
      }
    }
    if (this.#view) this.#room.publish(this.#view, topInset);
  }

  /** The distance from the start of the bar to the end of the host's list pane, as CSS. */
  #listWidth(host: HTMLElement, frame: HTMLElement): string {
    // The frame itself cannot be measured, since its width may be in motion.
    const declared = getComputedStyle(frame).getPropertyValue('--_pane-width') || '36%';
    // A percentage is one of the host's width, and the bar may also span a rail.
    const toPixels = (percentage: string) =>
      `${(parseFloat(percentage) * host.clientWidth) / 100}px`;
    const width = declared.replace(/[\d.]+%/g, toPixels);
    const hostBox = host.getBoundingClientRect();
    const barBox = this.#bar.getBoundingClientRect();
    const offset = isRtl(host) ? barBox.right - hostBox.right : hostBox.left - barBox.left;
    return `calc(${offset}px + ${width})`;
  }
}

/** The headline is drawn by lazy code. Its room is kept meanwhile, so that nothing shifts. */
function headlineHeightOf(pane: Element, { variant, subtitle }: BarContent): number {
  if (variant !== 'medium' && variant !== 'large') return 0;
  const headline = pane.querySelector<HTMLElement>('.headline');
  return headline?.offsetHeight ?? HEADLINE_HEIGHTS_PX[variant][subtitle ? 1 : 0];
}

const followsScroll = (options: ScreenOptions): boolean =>
  variantOf(options) !== 'small' || options.hideOnScroll.includes('app-bar');
