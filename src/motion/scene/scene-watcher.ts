import { extras } from '../dom/ghost.js';
import { childrenOf } from '../dom/targets.js';
import type { MotionRun, Run } from '../run/run.js';
import type { Direction } from '../types.js';
import { Resting, type SceneEffects } from './baseline.js';
import { sceneRuns } from './pending-transition.js';

export interface WatchOptions extends SceneEffects {
  direction: Direction;
}

/** Animates the changes to a root's children after they have happened, whoever made them. */
export class SceneWatcher {
  readonly #root: Element;
  readonly #beforeChange: () => void;
  readonly #mutations = new MutationObserver((records) => this.#changed(records));
  readonly #sizes = new ResizeObserver(() => this.remember());
  #options: WatchOptions | undefined;
  #resting: Resting | undefined;
  #run: MotionRun | undefined;
  /** The children as they were last seen, and whether each was hidden. */
  #children = new Map<Element, boolean>();
  #swapsNext = false;

  /** `beforeChange` is the last chance to pass options that were set along with a change. */
  constructor(root: Element, beforeChange: () => void) {
    this.#root = root;
    this.#beforeChange = beforeChange;
  }

  get run(): Run | null {
    return this.#run ?? null;
  }

  /** Starts to watch, or goes on with other options. They apply to a change that is still unplayed. */
  watch(options: WatchOptions): void {
    this.#options = options;
    this.#mutations.observe(this.#root, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['hidden', 'src'],
    });
    this.#sizes.observe(this.#root);
    // Children that the parser is still adding are not a change.
    if (document.readyState !== 'loading' && !this.#swapsNext) this.remember();
  }

  stop(): void {
    this.#run?.cancel();
    this.#mutations.disconnect();
    this.#sizes.disconnect();
    this.#children.clear();
    this.#options = this.#resting = this.#run = undefined;
    this.#swapsNext = false;
  }

  /** Takes the next change, of any kind, as one screen replacing another. */
  swapNext(): void {
    if (!this.#resting) return;
    this.#swapsNext = true;
    const records = this.#mutations.takeRecords();
    // If the content has changed already, it is too late for a picture of it.
    if (records.length) queueMicrotask(() => this.#changed(records));
    else this.#resting.copyChildren();
  }

  /** Notes where everything is, unless something is moving or has yet to be played. */
  remember(): void {
    if (!this.#options || this.#run) return;
    if (this.#haveChildrenChanged() && this.#resting) return this.#play();
    this.#resting = new Resting(
      this.#root,
      this.#options,
      this.#swapsNext ? this.#resting : undefined,
    );
  }

  /** Plays now what would otherwise be played in a microtask. */
  flush(): void {
    this.#changed(this.#mutations.takeRecords());
  }

  #changed(records: MutationRecord[]): void {
    if (!this.#resting || !records.length) return;
    this.#beforeChange();
    if (this.#haveChildrenChanged() || this.#swapsNext) this.#play();
  }

  /** Compares the children with how they were last seen, and notes how they are. */
  #haveChildrenChanged(): boolean {
    const before = this.#children;
    // One that is fading out where it is still counts as hidden, and one that was removed as gone.
    const children = childrenOf(this.#root).filter(
      (child) => !extras.has(child) || before.has(child),
    );
    const now = new Map(children.map((child) => [child, child.hasAttribute('hidden')]));
    const order = [...before.keys()];
    for (const child of order) if (!now.has(child)) this.#sizes.unobserve(child);
    for (const child of children) if (!before.has(child)) this.#sizes.observe(child);
    this.#children = now;
    return (
      now.size !== before.size ||
      children.some(
        (child, index) => child !== order[index] || now.get(child) !== before.get(child),
      )
    );
  }

  #play(): void {
    const options = this.#options!;
    // A change made through `transition()` is being animated already.
    const [other] =
      [...sceneRuns()].find(([run, root]) => root === this.#root && run !== this.#run) ?? [];
    const [run, resting] = other
      ? [other, this.#resting]
      : this.#resting!.play(this.#run, options, this.#swapsNext, options.direction);
    this.#swapsNext = false;
    this.#resting = resting;
    this.#run = run;
    this.#mutations.takeRecords();
    const settle = () => {
      if (this.#run !== run) return;
      this.#run = undefined;
      // Taking away what has left is no change of the app's.
      this.#mutations.takeRecords();
      this.remember();
    };
    run.finished.then(settle, (error) => {
      if (!other) console.error(error);
      settle();
    });
  }
}
