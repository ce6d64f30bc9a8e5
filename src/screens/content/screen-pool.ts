import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import type { Presentation } from '../../navigation/types.js';
import { tryOrReport } from '../../support/segue-error.js';
import * as styles from '../layout/frame-styles.js';
import { adopt, Frame, shadowOf } from '../layout/frame.js';
import { OverlayFrame } from '../overlays/overlay-frame.js';
import { SheetFrame } from '../overlays/sheet-frame.js';
import type { ScrollPosition } from '../scroll/scrolling.js';
import { contentKind, createContent, type ContentKind } from './content.js';
import { entryProvider } from './context.js';
import { sourceOf, type DestinationSource } from './destination-source.js';

/** A visit that has DOM. The visits of a destination with children all share one frame. */
export interface Screen {
  readonly visit: StackEntry;
  readonly frame: Frame;
  readonly source: DestinationSource;
  readonly kind: ContentKind;
  /** Whether it has been on screen since its content was made. */
  wasShown?: boolean;
  /** Where it was scrolled to before a fragment link was followed. */
  beforeFragment?: ScrollPosition | undefined;
}

const FRAMES = { screen: Frame, detail: Frame, dialog: OverlayFrame, sheet: SheetFrame };

/** The frames of destinations with children, and `null` for those that hold other frames. */
const ownFrames = new WeakMap<Element, Frame | null>();

function ownFrame(source: DestinationSource, presentation: Presentation): Frame {
  let frame = ownFrames.get(source);
  if (frame?.constructor !== FRAMES[presentation]) {
    frame?.hide();
    ownFrames.set(source, (frame = new FRAMES[presentation](source)));
  }
  return frame;
}

function newFrame(source: DestinationSource, presentation: Presentation): Frame {
  if (ownFrames.get(source) !== null) {
    ownFrames.get(source)?.hide();
    ownFrames.set(source, null);
    source.inert = false;
    const slot = Object.assign(document.createElement('slot'), { name: 'screen' });
    // A frame takes the padding that the page gives to its destination.
    slot.style.padding = 'inherit';
    shadowOf(source).replaceChildren(slot);
    adopt(source, styles.boxless);
  }
  const element = Object.assign(document.createElement('div'), { slot: 'screen' });
  element.dataset.screen = '';
  const frame = new FRAMES[presentation](element);
  source.append(element);
  return frame;
}

/** Hides a destination that no screen has used yet. Until then it shows as it did before upgrade. */
export function hideUnused(source: DestinationSource): void {
  if (!ownFrames.has(source)) adopt(source, styles.hidden);
}

function assign(element: HTMLElement, visit: StackEntry | null): void {
  const provider = entryProvider(element);
  const previous = provider.value as StackEntry | null;
  if (previous === visit) return;
  if (previous?.element === element) previous.element = null;
  if (visit) visit.element = element;
  provider.value = visit;
  previous?.changed();
  visit?.changed();
}

/** The screens that have DOM, least recently shown first. */
export class ScreenPool {
  readonly #screens = new Map<StackEntry, Screen & { cleanUp?: () => void }>();
  readonly #report: (error: unknown) => void;

  constructor(report: (error: unknown) => void) {
    this.#report = report;
  }

  get(visit: StackEntry): Screen | undefined {
    return this.#screens.get(visit);
  }

  /** Whether a screen was built from a destination that has since changed its nature. */
  isStale({ visit, frame, source, kind }: Screen): boolean {
    return (
      source !== sourceOf(visit) ||
      kind !== contentKind(source) ||
      // A framework that re-renders the destination may have thrown the frame out.
      (kind !== 'children' && frame.element.parentNode !== source) ||
      frame.constructor !== FRAMES[visit.destination.presentation]
    );
  }

  /** The visit's screen, built and hidden if it had none. */
  mount(visit: StackEntry): Screen {
    let screen = this.#screens.get(visit);
    if (screen && this.isStale(screen)) screen = void this.unmount(visit);
    if (screen) return screen;

    const source = sourceOf(visit);
    const kind = contentKind(source);
    const { presentation } = visit.destination;
    const frame = (kind === 'children' ? ownFrame : newFrame)(source, presentation);
    this.#screens.set(visit, (screen = { visit, frame, source, kind }));
    if (kind !== 'children') {
      assign(frame.element, visit);
      screen.cleanUp = createContent(source, visit, frame.element, this.#report);
    }
    return screen;
  }

  /** Gives the screen its frame, and makes it the most recently shown. */
  bringForward(screen: Screen): void {
    assign(screen.frame.element, screen.visit);
    if (this.#screens.delete(screen.visit)) this.#screens.set(screen.visit, screen);
  }

  /** `heir` takes over children that the visit held. */
  unmount(visit: StackEntry, heir: StackEntry | null = null): void {
    const screen = this.#screens.get(visit);
    if (!screen) return;
    const { element } = screen.frame;
    this.#screens.delete(visit);
    tryOrReport(() => screen.cleanUp?.(), this.#report);
    if (screen.kind !== 'children') {
      screen.frame.hide();
      element.remove();
      assign(element, null);
    } else if (visit.element === element) {
      assign(element, heir && sourceOf(heir) === screen.source ? heir : null);
    }
  }

  /** Unmounts all but `keep` of the covered screens, and never those that are `needed`. */
  trim(keep: number, shown: readonly StackEntry[], backTarget: StackEntry | undefined): void {
    const covered = [...this.#screens.values()]
      .filter(({ visit, kind }) => kind !== 'children' && !shown.includes(visit))
      .map(({ visit }) => visit);
    const spare = covered.filter((visit) => visit !== backTarget);
    for (const visit of spare.slice(0, Math.max(covered.length - keep, 0))) this.unmount(visit);
  }
}
