import { prefersReducedMotion } from '../../support/environment.js';
import type { Span } from './indicator-path.js';
import { Indicator } from './indicator.js';

/**
 * Keeps the row of tabs in step with the pages: it moves the indicator, colours the nearest tab, and
 * scrolls that into view. It measures only in `measure()`, and so never while the pages scroll.
 */
export class TabStrip {
  readonly #element: HTMLElement;
  readonly #indicator: Indicator;
  #labels: readonly Span[] = [];
  #width = 0;
  #highlighted: Element | undefined;

  /** @param pages The element that scrolls the pages. */
  constructor(element: HTMLElement, pages: Element) {
    this.#element = element;
    this.#indicator = new Indicator(element.querySelector('.indicator')!, pages);
  }

  get tabs(): HTMLElement[] {
    return [...this.#element.querySelectorAll<HTMLElement>('.tab')];
  }

  measure(currentIndex: number): void {
    this.#width = this.#element.clientWidth;
    this.#labels = this.tabs.map((tab) => {
      const { offsetLeft, offsetWidth } = tab.querySelector<HTMLElement>('.label')!;
      const left = tab.offsetLeft + offsetLeft;
      return { left, right: left + offsetWidth };
    });
    this.#indicator.place(this.#labels, currentIndex);
  }

  /** @param progress How far the pages are scrolled, from 0 to 1. */
  follow(progress: number): void {
    this.#indicator.follow(progress);
  }

  /** Colours a tab as the active one. Under a finger that happens before it is selected. */
  highlight(index: number, isInstant = false): void {
    const tab = this.tabs[index];
    if (tab === this.#highlighted && !isInstant) return;
    const label = this.#labels[index];
    if (label) {
      // A right-to-left strip has negative positions, and its labels have them too.
      const left = (label.left + label.right - this.#width) / 2;
      const behavior = isInstant || prefersReducedMotion() ? 'instant' : 'smooth';
      this.#element.scrollTo({ left, behavior });
    }
    this.#highlighted?.classList.remove('active');
    tab?.classList.add('active');
    this.#highlighted = tab;
  }
}
