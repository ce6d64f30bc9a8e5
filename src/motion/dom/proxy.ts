import type { Fixture } from '../types.js';
import { extras } from './ghost.js';

/** A fixture that puts an element of the engine's own into `parent`. */
export function extra(parent: Element, element: Element): Fixture {
  return () => {
    extras.set(element, undefined);
    parent.append(element);
    return () => {
      extras.delete(element);
      element.remove();
    };
  };
}
