import { temporaryElements } from '../dom/exiting-elements.js';
import { onScrollAround, ScrollPositions } from '../dom/scrolling.js';
import { layoutChildrenOf } from '../dom/tree.js';
import type { Run } from '../run/run.js';
import { activeRunsOn, type ActiveRun } from './active-runs.js';
import { SceneBaseline, type SceneSettings } from './baseline.js';

/** A scroller inside the root counts as having stopped after this long without an event. */
const SCROLL_PAUSE_MS = 100;

/**
 * Animates changes to a root's children after they have happened, whatever code made them. It keeps
 * a baseline of the root's layout up to date, and plays from that when it sees a mutation.
 */
export class SceneWatcher {
  readonly #root: Element;
  readonly #beforePlay: () => void;
  readonly #mutationObserver = new MutationObserver((records) => this.#handleMutations(records));
  readonly #resizeObserver = new ResizeObserver(() => this.#handleResize());
  /** The scroll positions that are on screen. A script may have changed the real ones since. */
  #painted: ScrollPositions | undefined;
  #scrollListeners = new AbortController();
  #innerScrollTimer: ReturnType<typeof setTimeout> | undefined;
  /** Set while the root is being watched. */
  #settings: SceneSettings | undefined;
  #baseline: SceneBaseline | undefined;
  #run: ActiveRun | undefined;
  /** The children as they were last seen, in order, and whether each had the `hidden` attribute. */
  #knownChildren = new Map<Element, boolean>();
  #isSwapExpected = false;

  /**
   * @param beforePlay Called when a mutation is seen. It is the owner's last chance to call
   *   `watch()` with settings that were changed at the same time.
   */
  constructor(root: Element, beforePlay: () => void) {
    this.#root = root;
    this.#beforePlay = beforePlay;
  }

  /** The run that is playing, or `null`. */
  get run(): Run | null {
    return this.#run ?? null;
  }

  /** Starts watching, or changes the settings. They also apply to a change that has yet to play. */
  watch(settings: SceneSettings): void {
    this.#settings = settings;
    this.#mutationObserver.observe(this.#root, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['hidden', 'src'],
    });
    this.#resizeObserver.observe(this.#root);
    this.#painted ??= this.#watchScrolling();
    // Children that the parser is still adding must not be animated, so there is no baseline yet.
    if (document.readyState !== 'loading' && !this.#isSwapExpected) this.updateBaseline();
  }

  /** Stops watching, and cancels any run. */
  stop(): void {
    this.#run?.cancel();
    this.#mutationObserver.disconnect();
    this.#resizeObserver.disconnect();
    this.#scrollListeners.abort();
    this.#knownChildren.clear();
    this.#painted = undefined;
    this.#settings = undefined;
    this.#baseline = undefined;
    this.#run = undefined;
    this.#isSwapExpected = false;
  }

  /** Plays the next mutation of any kind as a swap, in which one screen replaces another. */
  expectSwap(): void {
    if (!this.#baseline || !this.#painted) return;
    this.#isSwapExpected = true;
    const records = this.#mutationObserver.takeRecords();
    // If the content has already changed, it is too late to copy it for its exit.
    if (records.length > 0) queueMicrotask(() => this.#handleMutations(records));
    else this.#baseline.copyChildren(this.#painted);
  }

  /**
   * Measures the root again, unless a run is playing. If the children have changed since the last
   * baseline, it plays that change instead, which would otherwise be lost.
   */
  updateBaseline(): void {
    if (!this.#settings || this.#run) return;
    const haveChildrenChanged = this.#syncChildren();
    if (haveChildrenChanged && this.#baseline) {
      this.#play();
    } else {
      const copiesFrom = this.#isSwapExpected ? this.#baseline : undefined;
      this.#baseline = new SceneBaseline(this.#root, this.#settings, copiesFrom);
    }
  }

  /** Plays now the mutations that would otherwise be played in a microtask. */
  flush(): void {
    this.#handleMutations(this.#mutationObserver.takeRecords());
  }

  #watchScrolling(): ScrollPositions {
    this.#scrollListeners = new AbortController();
    const { signal } = this.#scrollListeners;
    const painted = new ScrollPositions(this.#root);
    onScrollAround(this.#root, painted.update, signal);
    this.#root.addEventListener('scroll', this.#handleInnerScroll, { capture: true, signal });
    return painted;
  }

  /** A scroller inside the root moves its content within the root, which outdates the baseline. */
  #handleInnerScroll = ({ target }: Event): void => {
    if (target === this.#root) return;
    clearTimeout(this.#innerScrollTimer);
    this.#innerScrollTimer = setTimeout(() => this.updateBaseline(), SCROLL_PAUSE_MS);
  };

  #handleResize(): void {
    this.updateBaseline();
    // A scroller that is shown again gets its position back without an event.
    this.#painted?.update();
  }

  #handleMutations(records: MutationRecord[]): void {
    if (!this.#baseline || records.length === 0) return;
    this.#beforePlay();
    const haveChildrenChanged = this.#syncChildren();
    if (haveChildrenChanged || this.#isSwapExpected) this.#play();
  }

  /** Records the current children and observes their sizes. Returns whether they have changed. */
  #syncChildren(): boolean {
    const previous = this.#knownChildren;
    // A removed child that was put back for its exit still counts as removed, and a hidden child
    // that is shown for its exit still counts as hidden.
    const children = layoutChildrenOf(this.#root).filter(
      (child) => !temporaryElements.has(child) || previous.has(child),
    );
    const current = new Map(children.map((child) => [child, child.hasAttribute('hidden')]));
    this.#knownChildren = current;

    const previousOrder = [...previous.keys()];
    for (const child of previousOrder) {
      if (!current.has(child)) this.#resizeObserver.unobserve(child);
    }
    for (const child of children) {
      if (!previous.has(child)) this.#resizeObserver.observe(child);
    }
    return (
      current.size !== previous.size ||
      children.some(
        (child, index) =>
          child !== previousOrder[index] || current.get(child) !== previous.get(child),
      )
    );
  }

  #play(): void {
    if (!this.#baseline || !this.#settings || !this.#painted) return;
    // A change that was made through `transition()` is already being animated, by its own run.
    const outsideRun = activeRunsOn(this.#root).find((run) => run !== this.#run);
    const { run, nextBaseline } = outsideRun
      ? { run: outsideRun, nextBaseline: this.#baseline }
      : this.#baseline.play(this.#run, this.#settings, this.#isSwapExpected, this.#painted);
    this.#painted.update();
    this.#run = run;
    this.#baseline = nextBaseline;
    this.#isSwapExpected = false;
    this.#ignoreOwnMutations();

    run.finished.then(
      () => this.#handleRunEnd(run),
      (error) => {
        // The caller of `transition()` gets the error of its own run.
        if (!outsideRun) console.error(error);
        this.#handleRunEnd(run);
      },
    );
  }

  #handleRunEnd(run: ActiveRun): void {
    if (run !== this.#run) return;
    this.#run = undefined;
    this.#ignoreOwnMutations();
    this.updateBaseline();
  }

  /** A run inserts exiting elements when it starts, and removes them when it ends. */
  #ignoreOwnMutations(): void {
    this.#mutationObserver.takeRecords();
  }
}
