import { boxOf } from '../dom/measure.js';
import { overrideStyle } from '../dom/override.js';
import type { Rect } from '../geometry/rect.js';

/** The start of every `view-transition-name` that Segue sets. */
const NAME_PREFIX = 'segue-';

/** An element that has a `view-transition-name`, so that the browser draws it on its own. */
export interface ViewTransitionSnapshot {
  element: Element;
  /** The element's bounds in the viewport when it was given its name. */
  box: Rect;
  /** Returns the selector of one of its pseudo-elements, such as `::view-transition-old(name)`. */
  pseudo: (part: 'group' | 'image-pair' | 'old' | 'new') => string;
  /** Removes the name. If that is done during the update, the element has only an old snapshot. */
  release(): void;
}

/** Starts a View Transition that is scoped to an element or, for `<html>`, covers the page. */
export function startViewTransitionOn(scope: Element, update: () => unknown): ViewTransition {
  if (scope === document.documentElement) return document.startViewTransition(update);
  // TypeScript's DOM types do not have element-scoped View Transitions yet.
  return (scope as Element & Pick<Document, 'startViewTransition'>).startViewTransition(update);
}

/**
 * Names the elements that take part in one View Transition, and styles its pseudo-elements.
 * `clear()` undoes all of it.
 */
export class ViewTransitionSnapshots {
  /** The element that the pseudo-elements belong to. */
  readonly scope: Element;
  readonly #cleanups = new Set<() => void>();
  #nextId = 0;

  constructor(scope: Element) {
    this.scope = scope;
    // The scope has a name by default. Without it, all that is not named stays live and takes input.
    this.addCleanup(overrideStyle(scope, { 'view-transition-name': 'none' }));
    // A scope must have layout containment. Chromium adds that itself, but often too late, and then
    // aborts the transition. For the requirement, see https://github.com/w3c/csswg-drafts/issues/14179
    if (scope !== document.documentElement && getComputedStyle(scope).contain === 'none') {
      this.addCleanup(overrideStyle(scope, { contain: 'layout' }));
    }
  }

  /** The browser ignores a name unless it is in the same document or shadow root as the scope. */
  canName(element: Element): boolean {
    return element.getRootNode() === this.scope.getRootNode();
  }

  /** Gives an element a unique `view-transition-name`. */
  name(element: Element): ViewTransitionSnapshot {
    const name = NAME_PREFIX + this.#nextId;
    this.#nextId++;
    const removeName = overrideStyle(element, { 'view-transition-name': name });
    this.addCleanup(removeName);
    return {
      element,
      box: boxOf(element),
      pseudo: (part) => `::view-transition-${part}(${name})`,
      release: () => {
        const wasNamed = this.#cleanups.delete(removeName);
        if (wasNamed) removeName();
      },
    };
  }

  /**
   * Applies styles until `clear()`. It uses an animation, so that no style sheet is needed.
   *
   * @param target An element, or the selector of one of the scope's pseudo-elements.
   */
  applyStyle(target: string | Element, values: Keyframe, duration = 0): Animation {
    const keyframes = [values, values];
    const animation =
      typeof target === 'string'
        ? this.scope.animate(keyframes, { duration, fill: 'both', pseudoElement: target })
        : target.animate(keyframes, { duration, fill: 'both' });
    this.addCleanup(() => animation.cancel());
    return animation;
  }

  /**
   * Cancels the browser's own animations of the snapshots, lets input through to the page, and keeps
   * the transition open until `clear()`.
   *
   * @param groupSelector The `::view-transition-group()` of any one of the snapshots.
   */
  replaceDefaultAnimations(groupSelector: string): void {
    this.applyStyle('::view-transition', { pointerEvents: 'none' });
    // The browser ends a View Transition as soon as none of its animations is running or paused.
    this.applyStyle(groupSelector, {}, Infinity).pause();
    for (const animation of this.scope.getAnimations({ subtree: true })) {
      const { pseudoElement } = animation.effect as KeyframeEffect;
      const isOnSnapshot = pseudoElement?.includes(`(${NAME_PREFIX}`);
      if (isOnSnapshot && animation instanceof CSSAnimation) animation.cancel();
    }
  }

  /** Registers a function for `clear()` to call. */
  addCleanup(cleanup: () => void): void {
    this.#cleanups.add(cleanup);
  }

  /** Removes every name and style, in the reverse of the order in which they were added. */
  clear(): void {
    for (const cleanup of [...this.#cleanups].reverse()) cleanup();
    this.#cleanups.clear();
  }
}
