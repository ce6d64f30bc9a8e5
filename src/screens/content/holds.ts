// A hold is a promise that was given to `entry.waitUntil()`. It delays the entry's transition.
import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import { descendantsOf } from '../../support/composed-tree.js';
import type { Screen } from './screen.js';

const HOLD_TIMEOUT_MS = 1000;

/** An element that may be one of Lit's. */
interface MaybeReactiveElement extends Element {
  readonly hasUpdated?: boolean;
  readonly isUpdatePending?: boolean;
  readonly updateComplete?: Promise<unknown>;
  performUpdate?(): void;
}

/**
 * Takes the entries' holds, and waits for them for a second at most.
 *
 * @returns `undefined` if there are none, so that the caller can carry on synchronously.
 */
export function takeHolds(entries: readonly StackEntry[]): Promise<void> | undefined {
  const take = () => entries.flatMap(({ waitUntilPromises }) => waitUntilPromises.splice(0));
  let holds = take();
  if (!holds.length) return undefined;

  async function waitForAll(): Promise<void> {
    // Content that renders during one hold may add another.
    while (holds.length) {
      await Promise.allSettled(holds);
      holds = take();
    }
  }

  return new Promise((resolve) => {
    const timer = setTimeout(resolve, HOLD_TIMEOUT_MS);
    void waitForAll().then(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}

/**
 * Holds a screen until the Lit elements in it have rendered. A new one renders in a microtask, and
 * until then nothing inside it has a box that a transition could measure.
 */
export function holdForFirstRenders(screen: Screen): void {
  const renders = unrenderedElementsOf(screen).flatMap(
    ({ updateComplete }) => updateComplete ?? [],
  );
  if (!renders.length) return;
  // What those elements render may contain more of them.
  screen.entry.waitUntil(Promise.allSettled(renders).then(() => holdForFirstRenders(screen)));
}

/** The Lit elements in a screen that have yet to render for the first time. */
export function unrenderedElementsOf({ frame }: Screen): MaybeReactiveElement[] {
  const elements: MaybeReactiveElement[] = descendantsOf(frame.element);
  return elements.filter(({ isUpdatePending, hasUpdated }) => isUpdatePending && !hasUpdated);
}
