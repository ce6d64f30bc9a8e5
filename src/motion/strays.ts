import { between, boxOf } from './measure.js';
import type { Interrupted } from './screen-take-over.js';
import { briefTiming } from './timing.js';
import type { Track } from './types.js';

/** Proxies that are still in the air have nowhere to land, unless a flight in `own` has taken over. */
export function fadeStrays(
  root: Element,
  own: Track[],
  { leftovers, drawn }: Interrupted,
): Track[] {
  const strays = leftovers.filter(
    ({ element, fixture }) =>
      fixture && !element.parentNode && own.every(({ replaces }) => replaces !== fixture),
  );
  const fixtures = new Map(strays.map(({ element, fixture }) => [element, fixture]));
  return [...fixtures].map(([element, fixture]) => ({
    ...briefTiming(root),
    element,
    fixture,
    keyframes() {
      // The update may have moved the layer that it is in.
      const { x, y } = between(boxOf(element), drawn.get(element)!);
      const style = getComputedStyle(element);
      const transform = new DOMMatrix(style.transform).translate(x, y).toString();
      return [style.filter, 'opacity(0)'].map((filter) => ({ transform, filter }));
    },
  }));
}
