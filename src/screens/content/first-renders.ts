import { descendantsOf } from '../../support/composed-tree.js';
import type { Screen } from './screen-pool.js';

type Reactive = Element & {
  hasUpdated?: boolean;
  isUpdatePending?: boolean;
  updateComplete?: Promise<unknown>;
};

/** A new Lit element renders in a microtask. Until then, nothing inside it has a box to measure. */
export function holdForFirstRenders(screen: Screen): void {
  const renders = (descendantsOf(screen.frame.element) as Reactive[])
    .filter(({ isUpdatePending, hasUpdated }) => isUpdatePending && !hasUpdated)
    .flatMap(({ updateComplete }) => updateComplete ?? []);
  // What they render may hold more of them.
  if (renders.length) {
    screen.visit.waitUntil(Promise.allSettled(renders).then(() => holdForFirstRenders(screen)));
  }
}
