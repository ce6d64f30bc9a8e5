import { dataOption } from '../../support/attribute-values.js';
import { SegueError } from '../../support/segue-error.js';
import { effectOf } from '../effects/transition-effect.js';
import { timingOf } from '../run/timing.js';
import type { Effect, EffectOptions, ElementChange, Scene, Track } from '../types.js';
import type { End } from './endpoint.js';
import { readMode, type Flight } from './flight.js';

export function warnOfDuplicate(key: string): void {
  console.warn(
    new SegueError(
      'duplicate-shared',
      `More than one element has data-shared="${key}", so none of them flies. Give each its own key, or put the one that should fly in the item that is pressed.`,
    ),
  );
}

/** Plays an effect's entrance and exit on a flight's two copies. */
function swapping(effect: Effect, from: End, to: End, scene: Scene): Flight['swap'] {
  const tracksFor = (oldCopy: Element, newCopy: Element): Track[] => {
    const changes: ElementChange[] = [
      { element: oldCopy, role: 'old', start: from.state },
      { element: newCopy, role: 'new', end: to.state },
    ];
    const stage = { root: scene.root, select: () => ({ before: [], changes }) };
    return effect.prepare(stage)({ ...scene, box: to.state.box });
  };
  return tracksFor(from.copy, to.copy).length ? tracksFor : undefined;
}

/** Reads a pair's own mode and effect, from either end. A bad one is reported, and it still flies. */
export function planFlight(from: End, to: End, scene: Scene, usual: EffectOptions): Flight {
  const option = (name: string) =>
    dataOption(to.state.element, name) ?? dataOption(from.state.element, name);
  const timing = (options: EffectOptions) =>
    timingOf(scene.root, options, usual.duration, 'emphasized');
  const flight: Flight = { from, to, mode: 'element', timing: timing({}), path: usual.path };
  try {
    flight.mode = readMode(option('shared-mode'));
    const name = option('shared-transition');
    if (name) {
      const effect = effectOf(name, scene.direction);
      flight.timing = timing(effect.options);
      flight.path = effect.options.path ?? usual.path;
      flight.swap = swapping(effect, from, to, scene);
    }
  } catch (error) {
    scene.report(error);
  }
  return flight;
}
