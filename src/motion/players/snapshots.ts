import { boxOf } from '../dom/measure.js';
import { overrideStyle } from '../dom/override.js';
import type { Rect } from '../geometry/rect.js';

type Part = 'group' | 'image-pair' | 'old' | 'new';

/** One element, as a View Transition draws it. */
export interface Snapshot {
  element: Element;
  /** Where it was when it got its name. */
  box: Rect;
  pseudo: (part: Part) => string;
  /** Takes the name away, so that the element is in the old picture only. */
  release(): void;
}

/** Starts a View Transition of one element, or of the page for its root. */
export function startOn(scope: Element, update: () => unknown): ViewTransition {
  const starter = scope === document.documentElement ? document : (scope as unknown as Document);
  return starter.startViewTransition(update);
}

/** The names that one View Transition gives to elements, and the styles of its pseudo-elements. */
export class Snapshots {
  /** What the pseudo-elements hang from. */
  readonly scope: Element;
  readonly #undo = new Set<() => void>();
  #count = 0;

  constructor(scope: Element) {
    this.scope = scope;
    // Whatever has no name of its own stays live, and takes input.
    this.#undo.add(overrideStyle(scope, { 'view-transition-name': 'none' }));
    // Chromium contains a scope's layout by itself, but often too late, and then aborts.
    if (scope !== document.documentElement && getComputedStyle(scope).contain === 'none') {
      this.#undo.add(overrideStyle(scope, { contain: 'layout' }));
    }
  }

  /** A name counts only in the tree of the scope. */
  canName(element: Element): boolean {
    return element.getRootNode() === this.scope.getRootNode();
  }

  name(element: Element): Snapshot {
    const name = `segue-${this.#count++}`;
    const undo = overrideStyle(element, { 'view-transition-name': name });
    this.#undo.add(undo);
    return {
      element,
      box: boxOf(element),
      pseudo: (part) => `::view-transition-${part}(${name})`,
      release: () => this.#undo.delete(undo) && undo(),
    };
  }

  /** Holds values on one of the scope's pseudo-elements, or on an element. */
  hold(target: string | Element, values: Keyframe, duration = 0): Animation {
    const [element, pseudoElement] = typeof target === 'string' ? [this.scope, target] : [target];
    const animation = element.animate([values, values], { pseudoElement, duration, fill: 'both' });
    this.later(() => animation.cancel());
    return animation;
  }

  /** Stops the browser's own cross-fades, lets input through, and keeps the transition going. */
  takeCharge(group: string): void {
    this.hold('::view-transition', { pointerEvents: 'none' });
    // The browser ends a View Transition when nothing in it is animating, even for a moment.
    this.hold(group, {}, Infinity).pause();
    for (const animation of this.scope.getAnimations({ subtree: true })) {
      const { pseudoElement } = animation.effect as KeyframeEffect;
      if (animation instanceof CSSAnimation && pseudoElement?.includes('(segue-'))
        animation.cancel();
    }
  }

  later(undo: () => void): void {
    this.#undo.add(undo);
  }

  clear(): void {
    for (const undo of [...this.#undo].reverse()) undo();
    this.#undo.clear();
  }
}
