import { extras } from './ghost.js';
import type { Fixture } from './types.js';

/** A fixture that puts an element of the engine's own into `parent`. */
export const extra =
  (parent: Element, element: Element): Fixture =>
  () => {
    extras.set(element, undefined);
    parent.append(element);
    return () => {
      extras.delete(element);
      element.remove();
    };
  };
