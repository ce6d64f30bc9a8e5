import { scaleOf } from '../../gestures/read-facts.js';
import type { Frame } from '../layout/frame.js';
import type { Presenter } from '../presenter.js';
import type { Keyboard } from './measure-keyboard.js';

/** The least room that a sheet or dialog leaves for its scrim, by which it can be dismissed. */
const SCRIM_GAP_PX = 24;
/** A host that would be left shorter than this keeps its height, and the page scrolls instead. */
const MIN_PAGE_HEIGHT_PX = 96;

/**
 * Makes room for the keyboard in one host, with inline styles on boxes in Segue's own shadow roots.
 * The host itself keeps its size, so the page around it does not move.
 */
export class KeyboardRoom {
  readonly #presenter: Presenter;
  /** The properties that are set at present, by element. */
  readonly #styled = new Map<HTMLElement, string[]>();
  /** What has been added to the end of a page that scrolls, for its last field to be reached. */
  #extraHeight = 0;

  constructor(presenter: Presenter) {
    this.#presenter = presenter;
  }

  get host(): HTMLElement {
    return this.#presenter.frames.stage.host;
  }

  /** While the host's screens are moving, a promise that resolves when they have stopped. */
  get screenChange(): Promise<unknown> | undefined {
    return this.#presenter.transition?.finished;
  }

  /** The overlays that are on screen, or on their way out. */
  get overlays(): Frame[] {
    return [...this.#presenter.frames.displayed].filter(({ isOverlay }) => isOverlay);
  }

  /** Fits the screens above `keyboard`. Without one, it gives them their whole room back. */
  fit(keyboard: Keyboard | undefined): void {
    const { frames, shown } = this.#presenter;
    const styles = new Map<HTMLElement, Record<string, string>>();
    if (keyboard) {
      for (const frame of this.overlays) styles.set(frame.surface, overlayStyles(frame, keyboard));
      for (const box of this.#pageBoxes) {
        // The screens beneath an overlay are left as they are, which saves laying them out again.
        const isBeneath = shown.at(-1)?.frame.isOverlay && !this.#styled.has(box);
        const covered = isBeneath ? 0 : coveredHeightOf(box, keyboard);
        if (covered) styles.set(box, { 'margin-bottom': `${covered}px` });
      }
    } else {
      this.#extraHeight = 0;
    }
    if (this.#extraHeight && !frames.stage.isContained) {
      styles.set(frames.stage.element, { 'margin-bottom': `${this.#extraHeight}px` });
    }
    this.#apply(styles);
  }

  /**
   * Lengthens a page that scrolls, until the keyboard goes, so that it can scroll `distance` further.
   *
   * @returns Whether this host has such a page.
   */
  extendPage(distance: number, keyboard: Keyboard): boolean {
    const { frames, shown } = this.#presenter;
    if (frames.stage.isContained || shown.at(-1)?.frame.isOverlay) return false;
    // A host that the page stretches has room to spare, which would take in the extra height.
    const spare = this.host.offsetHeight - frames.stage.element.offsetHeight - this.#extraHeight;
    this.#extraHeight += distance + Math.max(spare, 0);
    this.fit(keyboard);
    return true;
  }

  /** The boxes whose height does not follow their content: the stage, or a list beside a detail. */
  get #pageBoxes(): HTMLElement[] {
    const { frames, shown } = this.#presenter;
    if (frames.stage.isContained) return [frames.stage.element];
    return shown.flatMap(({ frame }) =>
      !frame.isOverlay && frame.scrollsItself ? frame.scroller : [],
    );
  }

  /** What stays is never taken off in between, since a taller scroller would lose its position. */
  #apply(styles: ReadonlyMap<HTMLElement, Record<string, string>>): void {
    for (const [element, names] of this.#styled) {
      if (styles.has(element)) continue;
      for (const name of names) element.style.removeProperty(name);
      this.#styled.delete(element);
    }
    for (const [element, values] of styles) {
      // Only an important value outranks what the page gives to a part.
      for (const [name, value] of Object.entries(values)) {
        element.style.setProperty(name, value, 'important');
      }
      this.#styled.set(element, Object.keys(values));
    }
  }
}

/** With margins, a sheet keeps the height of its snap point for as long as that fits. */
function overlayStyles(frame: Frame, keyboard: Keyboard): Record<string, string> {
  const zoom = scaleOf(frame.scrim ?? frame.surface);
  const gap = frame.backdrop ? 0 : SCRIM_GAP_PX;
  return {
    'margin-block': `${keyboard.visibleTop / zoom}px ${keyboard.inset / zoom}px`,
    'max-height': `calc(100% - ${keyboard.height / zoom + gap}px)`,
    // The keyboard covers the home indicator, which a sheet otherwise keeps clear of.
    'padding-bottom': '0',
  };
}

/** How much of a box the keyboard covers when that has its whole height, in the box's own pixels. */
function coveredHeightOf(box: HTMLElement, keyboard: Keyboard): number {
  const { top, bottom } = box.getBoundingClientRect();
  if (keyboard.visibleBottom - top < MIN_PAGE_HEIGHT_PX) return 0;
  const margin = parseFloat(box.style.marginBottom) || 0;
  return Math.max(Math.round((bottom - keyboard.visibleBottom) / scaleOf(box) + margin), 0);
}
