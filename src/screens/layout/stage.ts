import type { Rect } from '../../motion/screen-change/index.js';
import { composedAncestors } from '../../support/composed-tree.js';
import { jump } from '../scroll/scrolling.js';
import { part, type Frame } from './frame.js';

/** From this width on, a detail sits beside its parent: Material's "expanded" window. */
const WIDE = 840;
const TALLER_THAN_ANY_HOST = 100_000;

const shifted = ({ left, top, width, height }: Rect, origin: Rect): Rect => ({
  left: left - origin.left,
  top: top - origin.top,
  width,
  height,
});

/** The host's shadow DOM, and the geometry of the frames in it. */
export class HostLayout {
  readonly stage = part('div', 'stage', document.createElement('slot'));
  /** Where shared elements fly. */
  readonly layer = part('div', 'layer');
  /** Whether the host has a height of its own, inside which each screen scrolls. */
  isContained = false;
  readonly #host: HTMLElement;
  #reach = 0;

  constructor(host: HTMLElement) {
    this.#host = host;
    this.stage.append(this.layer);
  }

  get isWide(): boolean {
    return this.#host.clientWidth >= WIDE;
  }

  /** What scrolls the screens of a host that has no height of its own. */
  get outerScroller(): Element {
    const page = document.scrollingElement ?? document.documentElement;
    const scrolls = (node: Node) =>
      node instanceof HTMLElement &&
      node !== document.documentElement &&
      // The body's overflow belongs to the viewport, unless the root has one of its own.
      (node !== document.body ||
        getComputedStyle(document.documentElement).overflowY !== 'visible') &&
      /auto|scroll/.test(getComputedStyle(node).overflowY) &&
      getComputedStyle(node).display !== 'contents' &&
      this.#ignoresContent(node);
    return (composedAncestors(this.#host).find(scrolls) as Element | undefined) ?? page;
  }

  /** The part of the viewport that `scroller` shows. */
  portOf(scroller: Element): Rect {
    const { clientWidth: width, clientHeight: height, clientLeft, clientTop } = scroller;
    if (scroller === document.scrollingElement) return { left: 0, top: 0, width, height };
    const { left, top } = scroller.getBoundingClientRect();
    return { left: left + clientLeft, top: top + clientTop, width, height };
  }

  /** How far down the content of `scroller` the host begins. */
  offsetIn(scroller: Element): number {
    return this.stage.getBoundingClientRect().top - this.portOf(scroller).top + scroller.scrollTop;
  }

  /** CSS cannot tell whether a height is set, so this tries whether content would change it. */
  hasOwnHeight(): boolean {
    const { offsetHeight } = this.#host;
    if (!offsetHeight || !this.#ignoresContent(this.#host)) return false;
    if (this.isContained) return true;
    const { scrollX, scrollY } = window;
    this.stage.classList.add('contained');
    const keepsHeight = this.#host.offsetHeight === offsetHeight;
    this.stage.classList.remove('contained');
    // The page was shorter for a moment.
    if (scrollY !== window.scrollY) jump(document.documentElement, [scrollX, scrollY]);
    return keepsHeight;
  }

  setContained(isContained: boolean): void {
    this.isContained = isContained;
    this.stage.classList.toggle('contained', isContained);
  }

  /** Beside a detail that scrolls with the page, the list stays in view and scrolls itself. */
  fitListPane(scroller: Element): void {
    const { style } = this.stage;
    const { height } = this.portOf(scroller);
    const offset = this.offsetIn(scroller);
    const top = offset < height / 2 ? offset : 0;
    const port = scroller === document.scrollingElement ? '100dvh' : `${height}px`;
    style.setProperty('--_flow-pane-top', `${top}px`);
    style.setProperty('--_flow-pane-height', `calc(${port} - ${top}px)`);
  }

  /**
   * Lets the stage paint above the host, as far up as `top` in the viewport: a bar that comes back
   * takes its room at once, and a leaving screen would be cut off there. With no `top`, ends that.
   */
  reachUpTo(top?: number): void {
    const { style } = this.stage;
    this.#reach = top === undefined ? 0 : Math.max(this.#reach, this.#area.top - top);
    style.marginTop = `${-this.#reach}px`;
    style.paddingTop = `${this.#reach}px`;
  }

  /** The stage's box, with its corner where frames are laid out from. */
  get #area(): Rect {
    const area = this.stage.getBoundingClientRect();
    area.y += this.#reach;
    return area;
  }

  /** Where a frame lies, without the transforms of a transition. */
  boxOf({ element }: Frame): Rect {
    const { stage } = this;
    const area = stage.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height } = element;
    // Both offsets count from the host, since nothing outside its shadow root can see the stage.
    const left = element.offsetLeft - stage.offsetLeft;
    // They are whole pixels, and the text of a centred or full frame would shift by the fraction.
    const gap = area.width - width;
    return {
      left: area.left + (left && Math.abs(gap / 2 - left) < 1 ? gap / 2 : left),
      top: area.top + element.offsetTop - stage.offsetTop,
      width: Math.abs(gap) < 1 ? area.width : width,
      height,
    };
  }

  /** Holds a frame at `box` of the viewport. `scroller` is the outer one, unless contained. */
  pin(frame: Frame, box: Rect, scroller: Element): void {
    if (this.isContained) {
      this.reachUpTo(box.top);
      return frame.pin('absolute', shifted(box, this.#area));
    }
    // The layer is fixed too, so it shows where a transformed ancestor has moved the origin to.
    const origin = this.layer.getBoundingClientRect();
    if (frame.scrollsItself) return frame.pin('fixed', shifted(box, origin));
    const port = this.portOf(scroller);
    frame.pin('fixed', shifted(port, origin), shifted(box, port));
  }

  /** Whether `element` keeps its height when the host's content grows. */
  #ignoresContent(element: HTMLElement): boolean {
    const probe = document.createElement('div');
    probe.style.height = `${TALLER_THAN_ANY_HOST}px`;
    const { offsetHeight } = element;
    this.stage.after(probe);
    const grown = element.offsetHeight;
    probe.remove();
    return element === this.#host ? grown === offsetHeight : grown < TALLER_THAN_ANY_HOST;
  }
}
