import { descendantsOf } from '../../support/composed-tree.js';
import { measureCells, temporaryElements } from '../dom/exiting-elements.js';
import { boxOf, measureElement, visibleRect } from '../dom/measure.js';
import { sharedElementsIn, targetsIn } from '../dom/targets.js';
import { layoutChildrenOf } from '../dom/tree.js';
import { throwNotCaptured } from '../effects/effect.js';
import { hasArea, translateRect, unionOf, type Rect } from '../geometry/rect.js';
import type {
  CaptureContext,
  EffectOptions,
  ElementChange,
  ElementState,
  TargetSelection,
} from '../types.js';
import { matchElements, type MatchBy } from './match.js';

/**
 * A root before an update. Effects select their targets from it, which measures them. After the
 * update, `compare()` measures the targets again and works out what has changed.
 */
export class SceneSnapshot implements CaptureContext {
  readonly root: Element;
  readonly before: Measurements;
  kept: CaptureContext['kept'];

  /** What each effect has selected, and the options that it selected with. */
  readonly #selections = new Map<TargetSelection, EffectOptions>();
  /** The elements that were in the page only for an earlier run, such as one playing its exit. */
  readonly #exiting = new Set(
    [...temporaryElements.keys()].flatMap((element) => [element, ...descendantsOf(element)]),
  );

  constructor(root: Element) {
    this.root = root;
    this.before = new Measurements(root);
  }

  select(options: EffectOptions): TargetSelection {
    const { kept } = this;
    const before = kept ? this.#selectLate(options, kept) : this.before.measureTargets(options);
    const selection = { before, changes: [] };
    this.#selections.set(selection, options);
    return selection;
  }

  /** Moves all the measured boxes, for when the root's content has scrolled since. */
  shift(x: number, y: number): void {
    for (const state of this.before.visibleStates) state.box = translateRect(state.box, x, y);
  }

  /**
   * Treats an element as if it had not been there before the update, so that it appears. If a copy
   * of its old content is given, the copy takes its place in the snapshot, and so disappears.
   */
  replaceWithCopy(element: Element, copy: Element | undefined): void {
    const { states } = this.before;
    const state = states.get(element);
    states.delete(element);
    if (!state || !copy) return;
    states.set(copy, { ...state, element: copy });
    for (const { before } of this.#selections.keys()) {
      if (before.includes(element)) before.push(copy);
    }
  }

  /**
   * Measures the root again, and fills in the `changes` of each selection.
   *
   * @returns All the changes, and a box that covers the root both before and after the update.
   */
  compare(matchOrder: readonly MatchBy[]): { changes: ElementChange[]; box: Rect } {
    const { root, before } = this;
    const after = new Measurements(root);
    const targetsBySelection = new Map<TargetSelection, Set<Element>>();
    for (const [selection, options] of this.#selections) {
      const targets = new Set([...selection.before, ...after.measureTargets(options)]);
      targetsBySelection.set(selection, targets);
    }
    // An element that has only stopped being a target must not seem to have disappeared.
    after.measure([...before.states.keys()].filter((element) => root.contains(element)));

    const rootBoxes = [before.rootBox, after.rootBox].filter(hasArea);
    const hasSize = rootBoxes.length > 0;
    const changes = hasSize
      ? matchElements(before.visibleStates, after.visibleStates, matchOrder, this.#exiting)
      : [];
    const changesInView = changes.filter(({ start, end }) => start?.inView || end?.inView);
    for (const [selection, targets] of targetsBySelection) {
      selection.changes = changesInView.filter(({ element }) => targets.has(element));
    }
    return { changes, box: hasSize ? rootBoxes.reduce(unionOf) : after.rootBox };
  }

  /** Selects targets when the update has already happened, so that nothing more can be measured. */
  #selectLate(options: EffectOptions, kept: Map<Element, unknown>): Element[] {
    const targets = targetsIn(this.root, options, () => [...kept.keys()]);
    if (options.targets) {
      // Only the default targets were measured. Any other would seem to have just appeared.
      const measurable = new Set(defaultTargetsIn(this.root));
      if (targets.some((element) => !measurable.has(element))) throwNotCaptured();
    }
    return targets;
  }
}

/** The states of elements inside one root at one moment. Each element is measured only once. */
class Measurements {
  /** An element that was measured, but was not visible, has the state `undefined`. */
  readonly states = new Map<Element, ElementState | undefined>();
  readonly rootBox: Rect;

  readonly #root: Element;
  readonly #view: Rect;
  #defaultTargets: Element[] | undefined;

  constructor(root: Element) {
    this.#root = root;
    this.rootBox = boxOf(root);
    this.#view = visibleRect(root);
  }

  get visibleStates(): ElementState[] {
    return [...this.states.values()].filter((state) => state !== undefined);
  }

  /** Measures and returns the elements that `options` pick, or without any, the default targets. */
  measureTargets(options: EffectOptions = {}): Element[] {
    const targets = targetsIn(this.#root, options, () => {
      this.#defaultTargets ??= defaultTargetsIn(this.#root);
      return this.#defaultTargets;
    });
    this.measure(targets);
    return targets;
  }

  measure(elements: Element[]): void {
    for (const element of elements) {
      if (this.states.has(element)) continue;
      const state = measureElement(element, this.#view);
      if (state?.display === 'table-row') state.cells = measureCells(element, state.box);
      this.states.set(element, state);
    }
  }
}

/** What an effect without `targets` animates: the root's children and its shared descendants. */
function defaultTargetsIn(root: Element): Element[] {
  return [...new Set([...layoutChildrenOf(root), ...sharedElementsIn(root)])];
}
