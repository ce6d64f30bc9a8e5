import type { LitElement, ReactiveController } from 'lit';
import type { HostRun } from '../../../screens/hosts.js';
import { sameItems } from '../../../screens/lists.js';
import { isRtl, prefersReducedMotion } from '../../../support/environment.js';

/** The progress of the run at which the old content has gone, and the new starts to appear. */
const HANDOVER_OFFSET = 0.3;
/** The progress at which the new content is complete. Screens have all but arrived by then. */
const ARRIVAL_OFFSET = 0.75;

/** How a title or a button looks at one moment of a fade. */
interface Pose {
  opacity: number;
  /** How far it is drawn to the right of its place. */
  shiftPx: number;
}

const AT_REST: Pose = { opacity: 1, shiftPx: 0 };
const UNSEEN: Pose = { opacity: 0, shiftPx: 0 };

/**
 * Fades the app bar's title and buttons from one screen's to the next's, in time with the host's
 * run. What both screens have does not fade: it stays still, or slides if its place has changed.
 *
 * The bar always renders the new content. The old content is an inert copy that lies over it.
 */
export class ContentFade implements ReactiveController {
  readonly #bar: LitElement;
  readonly #getRun: () => HostRun | null | undefined;
  /** The items of the copies, with the poses that they start from. */
  readonly #outgoing = new Map<HTMLElement, Pose>();
  /** The bar's own items, and the run, for which the animations were made. */
  #playing: { items: HTMLElement[]; run: HostRun } | undefined;
  #animations: Animation[] = [];

  constructor(bar: LitElement, getRun: () => HostRun | null | undefined) {
    this.#bar = bar;
    this.#getRun = getRun;
    bar.addController(this);
  }

  /** Keeps what the bar shows now, to fade from it after the next render. */
  start(): void {
    const [row] = this.#rows;
    const isAlreadyWaiting = this.#outgoing.size > 0 && !this.#playing;
    if (!row || isAlreadyWaiting) return;

    // An interrupted fade goes on from where it is, so its copies stay while any of them is seen.
    for (const earlierCopy of this.#rows.slice(1)) {
      const items = itemsIn(earlierCopy);
      for (const item of items) this.#outgoing.set(item, poseOf(item));
      if (items.some((item) => this.#outgoing.get(item)?.opacity)) continue;
      for (const item of items) this.#outgoing.delete(item);
      earlierCopy.remove();
    }

    const copy = inertCopyOf(row);
    const poses = this.#playing ? itemsIn(row).map(poseOf) : [];
    itemsIn(copy).forEach((item, index) => this.#outgoing.set(item, poses[index] ?? AT_REST));
    row.parentElement?.append(copy);
    this.#playing = undefined;
  }

  /** Shows the bar's own content at once. */
  stop(): void {
    this.#replaceAnimations([]);
    for (const copy of this.#rows.slice(1)) copy.remove();
    this.#outgoing.clear();
    this.#playing = undefined;
  }

  hostUpdated(): void {
    // The bar renders in the middle of a change of screen, before the host has laid it out.
    if (this.#outgoing.size > 0) queueMicrotask(() => this.#play());
  }

  /** The bar's own content, followed by the copies. */
  get #rows(): HTMLElement[] {
    return [...this.#bar.renderRoot.querySelectorAll<HTMLElement>('.row')];
  }

  /** Makes the animations, and makes them again for an action that arrives during the run. */
  #play(): void {
    const [row] = this.#rows;
    const run = this.#getRun();
    if (!row || !run || this.#outgoing.size === 0) return this.stop();
    const items = itemsIn(row);
    if (run === this.#playing?.run && sameItems(items, this.#playing.items)) return;

    const playing = { items, run };
    this.#playing = playing;
    const keyframes = keyframesFor(this.#outgoing, items);
    this.#replaceAnimations([...keyframes].map(([item, frames]) => holdAtStart(item, frames)));

    void run.ready.then(() => {
      run.playback?.timeListeners.add(this.#followClock);
      this.#followClock();
    });
    const handleEnd = () => {
      if (this.#playing === playing) this.#handleRunEnd(run);
    };
    run.finished.then(handleEnd, handleEnd);
  }

  readonly #followClock = () => {
    const { clock, duration } = this.#playing?.run.playback ?? {};
    if (!clock) return;
    for (const animation of this.#animations) {
      animation.effect?.updateTiming({ duration });
      copyTime(clock, animation);
    }
  };

  #handleRunEnd(run: HostRun): void {
    const nextRun = this.#getRun();
    if (!nextRun || nextRun === run) return this.stop();
    // A change that leaves the bar alone, such as a dialog's opening, has interrupted the run.
    this.start();
    this.#play();
  }

  #replaceAnimations(animations: Animation[]): void {
    for (const animation of this.#animations) animation.cancel();
    this.#animations = animations;
  }
}

const itemsIn = (row: Element): HTMLElement[] => [
  ...row.querySelectorAll<HTMLElement>(':scope > * > :is(.title, .button)'),
];

function poseOf(item: HTMLElement): Pose {
  const { opacity, translate } = getComputedStyle(item);
  return { opacity: Number(opacity), shiftPx: parseFloat(translate) || 0 };
}

/** Items with the same result look the same, though they may stand for different actions. */
function lookOf(item: HTMLElement): string {
  const { parentElement, className, textContent, ariaPressed, ariaDisabled } = item;
  const icon = item.querySelector('path, image')?.outerHTML;
  const side = parentElement?.className;
  return [side, className, textContent.trim(), icon, ariaPressed, ariaDisabled].join();
}

/** The copy keeps its parts, so that the page's styles for them still apply. */
function inertCopyOf(row: HTMLElement): HTMLElement {
  const copy = row.cloneNode(true) as HTMLElement;
  for (const unseen of copy.querySelectorAll('[popover], touch-ripple')) unseen.remove();
  copy.querySelector('#more')?.removeAttribute('id');
  copy.inert = true;
  return copy;
}

function keyframesFor(
  outgoing: ReadonlyMap<HTMLElement, Pose>,
  incoming: readonly HTMLElement[],
): Map<HTMLElement, Keyframe[]> {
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

function canBecome(old: HTMLElement, item: HTMLElement): boolean {
  if (lookOf(old) !== lookOf(item)) return false;
  return distance(item, old) === 0 || !prefersReducedMotion();
}

/** How far `to` is laid out to the right of `from`, going by the edges at which their text starts. */
function distance(from: HTMLElement, to: HTMLElement): number {
  const widthDifference = isRtl(from) ? to.offsetWidth - from.offsetWidth : 0;
  return to.offsetLeft - from.offsetLeft + widthDifference;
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

/** The animation gets its real duration, and plays, once the run is ready. */
function holdAtStart(item: HTMLElement, keyframes: Keyframe[]): Animation {
  const animation = item.animate(keyframes, { duration: 1, fill: 'both' });
  animation.pause();
  return animation;
}

function copyTime(clock: Animation, animation: Animation): void {
  animation.playbackRate = clock.playbackRate;
  if (clock.playState === 'paused') {
    animation.pause();
    animation.currentTime = clock.currentTime;
  } else if (clock.startTime === null) {
    // The clock starts with the next frame, however late that is, and so will the animation.
    animation.play();
  } else {
    animation.startTime = clock.startTime;
  }
}
