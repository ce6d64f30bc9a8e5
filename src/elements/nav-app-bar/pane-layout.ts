import type { LitElement, ReactiveController } from 'lit';
import type { HostView } from '../../screens/hosts.js';
import { sameItems } from '../../screens/lists.js';
import { isRtl } from '../../support/environment.js';
import { whenIdle, withFeature } from '../../support/lazy-feature.js';
import { APP_BAR_HEIGHT_PX, HEADLINE_HEIGHTS_PX } from '../../theme/bar-sizes.js';
import { prefetchFor } from '../internal/bars/screen-options.js';
import { floats, followsScroll, kindOf } from './bar-content.js';
import type { BarPane } from './bar-pane.js';
import { capacityAt } from './fit-actions.js';
import { barMotion } from './motion/lazy.js';
import type { ScreenFit } from './screen-fit.js';
import type { PaneScrolling } from './scrolling/pane-scrolling.js';
import { barScrolling } from './scrolling/lazy.js';

/** The size of a `rem`, unless the user or the page has changed it. */
const DEFAULT_FONT_SIZE_PX = 16;

/** Lines the app bar's panes up with the host's, and makes room for them in the screens. */
export class PaneLayout implements ReactiveController {
  /** How many times its usual size the text is. */
  textScale = 1;
  readonly #bar: LitElement;
  readonly #paddings: Animation[] = [];
  #fit: ScreenFit | undefined;
  #scrolling: PaneScrolling | undefined;
  #resizeObserver: ResizeObserver | undefined;
  #view: HostView | undefined;
  #panes: readonly BarPane[] = [];
  /** What the layout was last made from. Measuring is left out until one of these changes. */
  #inputs: unknown[] = [];

  constructor(bar: LitElement) {
    this.#bar = bar;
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
    if (view !== this.#view) this.#fit?.clear();
    this.#view = view;
    this.#panes = panes;
    prefetchFor(view, barScrolling, (options) => followsScroll(kindOf(options)));
    if (!this.isStale) return;
    this.#inputs = this.#readInputs();
    this.#useCode();
    // The screens need their room before the host lays them out. Only then are their scrollers known.
    if (this.#followsScroll) this.#fitScreens();
    queueMicrotask(() => this.#measure());
  }

  get #followsScroll(): boolean {
    return this.#panes.some(({ content }) => followsScroll(content));
  }

  #readInputs(): unknown[] {
    const ofPanes = this.#panes.flatMap(({ content }) => {
      const { entry, variant, hidesOnScroll, search } = content;
      return [entry, entry?.element, entry?.scroller, variant, hidesOnScroll, search];
    });
    return [this.#view, barScrolling.loaded, barMotion.loaded, ...ofPanes];
  }

  /** Takes up the lazy code that has arrived, and asks for what the screens need. */
  #useCode(): void {
    const scrollingCode = barScrolling.loaded;
    const code = scrollingCode ?? barMotion.loaded;
    if (code) this.#fit ??= new code.ScreenFit(this.#bar);
    if (scrollingCode) this.#scrolling ??= new scrollingCode.PaneScrolling(this.#bar, this.#fit!);

    const update = () => this.#bar.requestUpdate();
    if (!scrollingCode && this.#followsScroll) withFeature(barScrolling, update);
    else if (!code && this.#view) withFeature(barMotion, update, whenIdle);
  }

  #measure(): void {
    this.#fitPanes();
    if (this.#scrolling) this.#scrolling.link(this.#view, this.#panes);
    else this.#fitScreens();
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
    for (const padding of this.#paddings.splice(0)) padding.cancel();
    if (this.#followsScroll && !this.#scrolling) this.#keepRoom();
    else if (this.#view) this.#fit?.update(this.#view, this.#panes);
  }

  /** Pads the screens by the usual sizes until the code that measures is here, so that nothing shifts. */
  #keepRoom(): void {
    const isFloating = this.#panes.some(({ content }) => floats(content));
    for (const { content } of this.#panes) {
      const { entry, variant, subtitle } = content;
      if (variant === 'overlay' || !entry?.element) continue;
      const headline = variant === 'small' ? 0 : HEADLINE_HEIGHTS_PX[variant][subtitle ? 1 : 0];
      const paddingTop = `${headline + (isFloating ? APP_BAR_HEIGHT_PX : 0)}px`;
      // Unlike a style, an animation can add to the screen's own padding.
      const options = { fill: 'forwards', composite: 'add' } as const;
      // When the page scrolls, the room will be inside the slot. Moving the slot counts as a shift.
      const root = entry.element.shadowRoot;
      const slot = root?.contains(entry.scroller) ? null : root?.querySelector('slot');
      this.#paddings.push((slot ?? entry.element).animate({ paddingTop }, options));
    }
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
