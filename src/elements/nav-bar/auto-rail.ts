import { css, type ReactiveController, type ReactiveElement } from 'lit';
import { composedContains } from '../../support/composed-tree.js';
import { RAIL_MIN_WIDTH_PX } from '../../theme/bar-sizes.js';

// An automatic rail is positioned at the start edge of its container, outside the flow, so the
// container needs padding there. `<nav-app-bar>` reads `--_rail-inset`, so as not to add the same
// safe-area inset a second time.

/** The styles for a container that is the bar's parent element. */
const parentStyles = {
  position: css`
    /* This rule has no specificity, so a page's own position for the container wins. */
    :where(:not(body):has(> nav-bar[rail='auto'])) {
      position: relative;
    }

    body > nav-bar[rail='auto'] {
      position: fixed;
    }
  `,
  padding: css`
    :has(> nav-bar[rail='auto']) {
      --_rail-inset: env(safe-area-inset-left, 0px);
      box-sizing: border-box;
      padding-inline-start: calc(var(--nav-bar-rail-width, 80px) + var(--_rail-inset));
    }

    :has(> nav-bar[rail='auto']):dir(rtl) {
      --_rail-inset: env(safe-area-inset-right, 0px);
    }
  `,
};

/** The styles for a container that has the bar at the top of its shadow root. */
const shadowHostStyles = {
  position: css`
    :host {
      position: relative;
    }
  `,
  padding: css`
    :host {
      --_rail-inset: env(safe-area-inset-left, 0px);
      box-sizing: border-box;
      /* Any rule of the page beats :host, even a reset's padding of 0 for every element. */
      padding-inline-start: calc(var(--nav-bar-rail-width, 80px) + var(--_rail-inset)) !important;
    }

    :host(:dir(rtl)) {
      --_rail-inset: env(safe-area-inset-right, 0px);
    }
  `,
};

/** Makes the container of `bar` hold a rail, and pads it. Returns a function that undoes it. */
function styleContainer(bar: Element, isHidden: boolean): () => void {
  const styles = bar.parentNode instanceof ShadowRoot ? shadowHostStyles : parentStyles;
  // Each bar has a sheet of its own, so that removing one does not affect another bar in the root.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles.position.cssText + (isHidden ? '' : styles.padding.cssText));

  const root = bar.getRootNode() as Document | ShadowRoot;
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  };
}

/**
 * Implements `layout="auto"`. The bar is a rail while its container is wide and also contains the
 * `<nav-host>`. A bar in a wrapper of its own, such as a `<footer>`, therefore stays a bar.
 */
export class AutoRail implements ReactiveController {
  isRail = false;

  readonly #bar: ReactiveElement;
  #navHost: Element | undefined;
  #widthProbe: Element | undefined;
  #watching: AbortController | undefined;
  #isHidden = false;
  #removeStyles: (() => void) | undefined;

  constructor(bar: ReactiveElement) {
    this.#bar = bar;
    bar.addController(this);
  }

  /**
   * Starts to watch the container's width, for the bar of `navHost`. Pass `undefined` to stop.
   *
   * @param widthProbe Is observed in place of the container, which grows with the host's content.
   *   `SizeWatcher` explains why that matters.
   */
  watch(navHost: Element | undefined, widthProbe?: Element): void {
    if (navHost === this.#navHost && widthProbe === this.#widthProbe) return;
    this.#navHost = navHost;
    this.#widthProbe = widthProbe;
    this.#watching?.abort();
    this.#updateShape();

    const container = this.#container;
    if (!navHost || !container) return;
    this.#watching = new AbortController();
    const { signal } = this.#watching;
    // Browsers report a loop error if the layout changes inside an observer's own callback.
    const scheduleResize = () => requestAnimationFrame(() => this.#handleResize());
    const observer = new ResizeObserver(scheduleResize);
    observer.observe(widthProbe ?? container, { box: 'border-box' });
    signal.addEventListener('abort', () => observer.disconnect());
    // A host that has a maximum width does not follow the window.
    addEventListener('resize', scheduleResize, { signal });
  }

  /** A rail that is hidden gives its room back to the container. */
  setHidden(isHidden: boolean): void {
    if (isHidden === this.#isHidden) return;
    this.#isHidden = isHidden;
    this.#updateStyles();
  }

  hostDisconnected(): void {
    this.watch(undefined);
  }

  get #container(): HTMLElement | null {
    const { parentElement, parentNode } = this.#bar;
    return parentNode instanceof ShadowRoot ? (parentNode.host as HTMLElement) : parentElement;
  }

  get #hasRoomForRail(): boolean {
    const container = this.#container;
    if (!container || !this.#navHost) return false;
    return composedContains(container, this.#navHost) && container.offsetWidth >= RAIL_MIN_WIDTH_PX;
  }

  #handleResize(): void {
    const wasRail = this.isRail;
    this.#updateShape();
    if (this.isRail !== wasRail) this.#bar.requestUpdate();
  }

  #updateShape(): void {
    const isRail = this.#hasRoomForRail;
    if (isRail === this.isRail) return;
    this.isRail = isRail;
    this.#updateStyles();
  }

  #updateStyles(): void {
    this.#removeStyles?.();
    this.#removeStyles = this.isRail ? styleContainer(this.#bar, this.#isHidden) : undefined;
  }
}
