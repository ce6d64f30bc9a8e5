import { scrollInstantly } from '../scroll/scrolling.js';
import { createPart } from './shadow-dom.js';

/** From this width on, a detail sits beside its parent. It is Material's "expanded" window size. */
const TWO_PANE_WIDTH_PX = 840;
/** The height of the content that is added for a moment, to see which elements grow with it. */
export const PROBE_HEIGHT_PX = 100_000;
/** The class with which the host's styles make the stage fill the host. */
const CONTAINED_CLASS = 'contained';

/** The box in the host's shadow DOM that the frames are laid out in, and its measurements. */
export class Stage {
  readonly host: HTMLElement;
  readonly element = createPart('div', 'stage', document.createElement('slot'));
  /** An empty layer above the frames, in which shared elements fly. */
  readonly layer = createPart('div', 'layer');

  constructor(host: HTMLElement) {
    this.host = host;
    this.element.append(this.layer);
  }

  /** Whether there is room for two panes. */
  get isWide(): boolean {
    return this.host.clientWidth >= TWO_PANE_WIDTH_PX;
  }

  /** Whether the stage takes its size from the host. Otherwise it takes it from the frames. */
  get isContained(): boolean {
    return this.element.classList.contains(CONTAINED_CLASS);
  }

  set isContained(isContained: boolean) {
    this.element.classList.toggle(CONTAINED_CLASS, isContained);
    // A contained stage is out of the flow, so it has to be told of the host's padding.
    this.element.style.inset = isContained ? getComputedStyle(this.host).padding : '';
  }

  /**
   * Whether the page has given the host a height. No API tells that, so this tries whether more
   * content, and then none, would change the host's height.
   */
  hostHasOwnHeight(): boolean {
    const { host } = this;
    const height = host.offsetHeight;
    if (!height || this.heightWithTallContent(host) !== height) return false;
    if (this.isContained) return true;

    const { scrollX, scrollY } = window;
    this.isContained = true;
    const heightWithoutContent = host.offsetHeight;
    this.isContained = false;
    // The page was shorter for a moment, which may have scrolled it.
    if (scrollY !== window.scrollY) scrollInstantly(document.documentElement, [scrollX, scrollY]);
    return heightWithoutContent === height;
  }

  /**
   * The height that the host, or an element around it, would have if the content were very tall.
   */
  heightWithTallContent(element: HTMLElement): number {
    const probe = document.createElement('div');
    probe.style.height = `${PROBE_HEIGHT_PX}px`;
    this.element.after(probe);
    const height = element.offsetHeight;
    probe.remove();
    return height;
  }
}
