import type { LitElement } from 'lit';
import type { HostRun } from '../../../screens/hosts.js';
import { sameItems } from '../../../screens/lists.js';
import { prefersReducedMotion } from '../../../support/environment.js';
import { RunFollower } from '../../internal/run-follower.js';
import { copyRow, placeOf } from './row-copy.js';

/** The progress of the run at which the old content has gone, and the new starts to appear. */
export const HANDOVER_OFFSET = 0.3;
/** The progress at which the new content is complete. Screens have all but arrived by then. */
export const ARRIVAL_OFFSET = 0.75;

/** How a title or a button looks at one moment of a fade. */
interface Pose {
  opacity: number;
  /** How far it is drawn to the right of its place. */
  shiftPx: number;
}

const AT_REST: Pose = { opacity: 1, shiftPx: 0 };
const UNSEEN: Pose = { opacity: 0, shiftPx: 0 };

/** The titles, buttons and fields of a row. */
const ITEMS =
  ':scope > * > :is(.title, .subtitle, .search, .button), .headline-title, .headline-subtitle';

/**
 * Fades the app bar's title and buttons from one screen's to the next's, in time with the host's
 * run. What both screens have does not fade: it stays still, or slides if its place has changed.
 *
 * The bar always renders the new content. The old content is an inert copy that lies over it.
 */
export class ContentFade {
  readonly #bar: LitElement;
  readonly #getRun: () => HostRun | null | undefined;
  readonly #follower = new RunFollower();
  /** The items of the copies, with the poses that they start from. */
  readonly #outgoing = new Map<HTMLElement, Pose>();
  /** The search field that each copy of a search box stands for. A field cannot be copied. */
  readonly #fields = new WeakMap<HTMLElement, Element>();
  /** The bar's own items, for which the animations were made. */
  #items: HTMLElement[] | undefined;

  constructor(bar: LitElement, getRun: () => HostRun | null | undefined) {
    this.#bar = bar;
    this.#getRun = getRun;
  }

  /** Keeps what the bar shows now, to fade from it after the next render. */
  start(): void {
    const isAlreadyWaiting = this.#outgoing.size > 0 && !this.#items;
    if (isAlreadyWaiting) return;

    // An interrupted fade goes on from where it is, so its copies stay while any of them is seen.
    for (const earlierCopy of this.#copies) {
      const items = itemsIn(earlierCopy);
      for (const item of items) this.#outgoing.set(item, poseOf(item));
      if (items.some((item) => this.#outgoing.get(item)?.opacity)) continue;
      for (const item of items) this.#outgoing.delete(item);
      earlierCopy.remove();
    }

    const panes = this.#panes;
    const copies = this.#rows.map((row) => {
      const copy = copyRow(row, panes);
      const originals = itemsIn(row);
      itemsIn(copy).forEach((item, index) => {
        const original = originals[index]!;
        this.#outgoing.set(item, this.#items ? poseOf(original) : AT_REST);
        if (item.matches('.search')) this.#fields.set(item, original.firstElementChild!);
      });
      return copy;
    });
    panes.append(...copies);
    this.#items = undefined;
  }

  /** Makes the animations, and makes them again for an action that arrives during the run. */
  play(): void {
    const run = this.#getRun();
    if (!run || this.#outgoing.size === 0) return this.stop();
    const items = this.#rows.flatMap(itemsIn);
    if (run === this.#follower.run && this.#items && sameItems(items, this.#items)) return;

    this.#items = items;
    const keyframes = keyframesFor(this.#outgoing, items, this.#panes);
    for (const item of this.#outgoing.keys()) {
      const field = this.#fields.get(item);
      if (field && !field.isConnected) item.replaceChildren(field);
    }
    this.#follower.play(run, keyframes, () => this.#handleRunEnd(run));
  }

  /** Shows the bar's own content at once. */
  stop(): void {
    this.#follower.stop();
    for (const copy of this.#copies) copy.remove();
    this.#outgoing.clear();
    this.#items = undefined;
  }

  get #panes(): HTMLElement {
    return this.#bar.renderRoot.querySelector('.panes')!;
  }

  get #rows(): HTMLElement[] {
    return [...this.#panes.querySelectorAll<HTMLElement>('.bar > .row')];
  }

  get #copies(): HTMLElement[] {
    return [...this.#panes.querySelectorAll<HTMLElement>(':scope > .row')];
  }

  #handleRunEnd(run: HostRun): void {
    // The next change may have begun already.
    if (!this.#items) return;
    const nextRun = this.#getRun();
    if (!nextRun || nextRun === run) return this.stop();
    // A change that leaves the bar alone, such as a dialog's opening, has interrupted the run.
    this.start();
    this.play();
  }
}

const itemsIn = (row: Element): HTMLElement[] => [...row.querySelectorAll<HTMLElement>(ITEMS)];

function poseOf(item: HTMLElement): Pose {
  const { opacity, translate } = getComputedStyle(item);
  return { opacity: Number(opacity), shiftPx: parseFloat(translate) || 0 };
}

/** Items with the same result look the same, though they may stand for different actions. */
function lookOf(item: HTMLElement): string {
  const { parentElement, className, textContent, ariaPressed, ariaDisabled } = item;
  const icon = item.querySelector('path, image')?.outerHTML;
  const side = parentElement?.className;
  // A title is seen at other times in each kind of bar, and a button has a container in an overlay.
  const variant = item.closest('.row')?.classList.item(1);
  const kind = item.matches('.button') ? variant === 'overlay' : variant;
  return [kind, side, className, textContent.trim(), icon, ariaPressed, ariaDisabled].join();
}

function keyframesFor(
  outgoing: ReadonlyMap<HTMLElement, Pose>,
  incoming: readonly HTMLElement[],
  panes: HTMLElement,
): Map<HTMLElement, Keyframe[]> {
  /** How far `to` is laid out to the right of `from`, going by where their text starts. */
  const distance = (from: HTMLElement, to: HTMLElement) =>
    placeOf(to, panes) - placeOf(from, panes);
  const canBecome = (old: HTMLElement, item: HTMLElement) =>
    lookOf(old) === lookOf(item) && (distance(item, old) === 0 || !prefersReducedMotion());

  const keyframes = new Map<HTMLElement, Keyframe[]>();
  for (const [item, pose] of outgoing) keyframes.set(item, fadeOut(pose));

  const unmatched = [...outgoing].filter(([, { opacity }]) => opacity > 0);
  for (const item of incoming) {
    const index = unmatched.findIndex(([old]) => canBecome(old, item));
    const [twin] = index < 0 ? [] : unmatched.splice(index, 1);
    if (twin) {
      const [old, { opacity, shiftPx }] = twin;
      keyframes.set(old, fadeOut(UNSEEN));
      keyframes.set(item, arrive({ opacity, shiftPx: shiftPx + distance(item, old) }, 0));
    } else {
      keyframes.set(item, arrive(UNSEEN, HANDOVER_OFFSET));
    }
  }
  return keyframes;
}

function fadeOut({ opacity, shiftPx }: Pose): Keyframe[] {
  const translate = `${shiftPx}px`;
  return [
    { opacity, translate },
    { opacity: 0, offset: HANDOVER_OFFSET },
    { opacity: 0, translate },
  ];
}

/** Holds an item in a pose until `startOffset`, and then brings it to rest. */
function arrive({ opacity, shiftPx }: Pose, startOffset: number): Keyframe[] {
  const start = { opacity, translate: `${shiftPx}px` };
  const rest = { opacity: 1, translate: '0px' };
  return [
    start,
    { ...start, offset: startOffset, easing: 'ease' },
    { ...rest, offset: ARRIVAL_OFFSET },
    rest,
  ];
}
