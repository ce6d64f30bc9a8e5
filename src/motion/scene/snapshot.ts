import { descendantsOf } from '../../support/composed-tree.js';
import { SegueError } from '../../support/segue-error.js';
import { measureCells, extras } from '../dom/ghost.js';
import { boxOf, stateOf, visibleRect } from '../dom/measure.js';
import { childrenOf, sharedIn, targetsIn } from '../dom/targets.js';
import { hasArea, unite, type Point, type Rect } from '../geometry/rect.js';
import type {
  CaptureContext,
  EffectOptions,
  ElementChange,
  ElementState,
  Selection,
} from '../types.js';
import { match, type MatchBy } from './match.js';

/** The elements of one root at one moment. It only reads, and reads each element once. */
class Reading {
  readonly states = new Map<Element, ElementState | undefined>();
  readonly box: Rect;
  readonly #root: Element;
  readonly #view: Rect;
  #usual: Element[] | undefined;

  constructor(root: Element) {
    this.#root = root;
    this.box = boxOf(root);
    this.#view = visibleRect(root);
  }

  read(options: EffectOptions): Element[] {
    const root = this.#root;
    const usual = () => (this.#usual ??= [...new Set([...childrenOf(root), ...sharedIn(root)])]);
    return this.add(targetsIn(root, options, usual));
  }

  add(elements: Element[]): Element[] {
    for (const element of elements) {
      if (this.states.has(element)) continue;
      const state = stateOf(element, this.#view);
      if (state?.display === 'table-row') state.cells = measureCells(element, state.box);
      this.states.set(element, state);
    }
    return elements;
  }

  get shown(): ElementState[] {
    return [...this.states.values()].filter((state) => !!state);
  }
}

export function notCaptured(): never {
  throw new SegueError(
    'not-captured',
    'This effect needs values that were not captured. Pass it to capture(root, effect) too.',
  );
}

/** A root before an update, as its effects ask for it. */
export class SceneSnapshot implements CaptureContext {
  readonly root: Element;
  readonly before: Reading;
  /** The elements that were there only to play their exit. */
  readonly leaving = new Set(
    [...extras.keys()].flatMap((element) => [element, ...descendantsOf(element)]),
  );
  kept: CaptureContext['kept'];
  readonly selections = new Map<Selection, EffectOptions>();

  constructor(root: Element) {
    this.root = root;
    this.before = new Reading(root);
  }

  select(options: EffectOptions): Selection {
    const { kept, root } = this;
    const usual = () => [...kept!.keys()];
    const before = kept ? targetsIn(root, options, usual) : this.before.read(options);
    // A target that was not captured would seem to have just appeared.
    const children = kept && options.targets && new Set([...childrenOf(root), ...sharedIn(root)]);
    if (children && before.some((element) => !children.has(element))) notCaptured();
    const selection = { before, changes: [] };
    this.selections.set(selection, options);
    return selection;
  }

  /** Where the root's content starts, in the viewport. */
  get origin(): Point {
    const { left, top } = boxOf(this.root);
    return { x: left - this.root.scrollLeft, y: top - this.root.scrollTop };
  }

  /** Moves what was captured, when the root's content has moved since for some other reason. */
  shift(x: number, y: number): void {
    for (const state of this.before.shown) {
      const { left, top, width, height } = state.box;
      state.box = { left: left + x, top: top + y, width, height };
    }
  }

  /** Reads the root again, and tells each selection what became of its targets. */
  compare(order: readonly MatchBy[]): { changes: ElementChange[]; box: Rect } {
    const { before } = this;
    const after = new Reading(this.root);
    const picks = [...this.selections].map(
      ([selection, options]) =>
        [selection, new Set([...selection.before, ...after.read(options)])] as const,
    );
    // An element that merely stopped being a target has not gone.
    after.add([...before.states.keys()].filter((element) => this.root.contains(element)));

    const boxes = [before.box, after.box].filter(hasArea);
    const changes = boxes.length ? match(before.shown, after.shown, order, this.leaving) : [];
    const seen = changes.filter(({ start, end }) => start?.inView || end?.inView);
    for (const [selection, picked] of picks) {
      selection.changes = seen.filter(({ element }) => picked.has(element));
    }
    return { changes, box: boxes.reduce(unite, boxes[0] ?? after.box) };
  }
}
