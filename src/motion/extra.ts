import { extras } from './ghost.js';
import { onDemand } from './on-demand.js';
import { fadeStrays } from './strays.js';
import type { Fixture } from './types.js';

/** A fixture that puts an element of the engine's own into `parent`. */
export const extra =
  (parent: Element, element: Element): Fixture =>
  () => {
    onDemand.fadeStrays = fadeStrays;
    extras.set(element, undefined);
    parent.append(element);
    return () => {
      extras.delete(element);
      element.remove();
    };
  };
