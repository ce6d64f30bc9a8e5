import { dataOption, parseKeyword } from '../../support/attribute-values.js';
import { SegueError } from '../../support/segue-error.js';
import { effectOf } from '../effects/transition-effect.js';
import type { Path } from '../geometry/path.js';
import { resolveTiming } from '../run/timing.js';
import type { Effect, EffectOptions, ElementChange, Scene, Timing, Track } from '../types.js';
import type { SharedEndpoint } from './endpoint.js';

/** The values of `data-shared-mode`. */
const MODES = ['element', 'bounds', 'container'] as const;

/** The movement of a shared element from one endpoint to the other. */
export interface Flight {
  from: SharedEndpoint;
  to: SharedEndpoint;
  mode: (typeof MODES)[number];
  timing: Timing;
  path?: Path;
  /** Makes tracks that take the place of the cross-fade between the two copies. */
  swapCopies?: () => Track[];
}

/**
 * Reads a pair's `data-shared-mode` and `data-shared-transition`, from either of its elements. A bad
 * value is reported, and the pair still flies.
 *
 * @param defaults The duration and the path of a pair that names no transition.
 */
export function planFlight(
  from: SharedEndpoint,
  to: SharedEndpoint,
  scene: Scene,
  defaults: EffectOptions,
): Flight {
  const readOption = (name: string) =>
    dataOption(to.state.element, name) ?? dataOption(from.state.element, name);
  const timingFor = (options: EffectOptions) =>
    resolveTiming(scene.root, options, defaults.duration, 'emphasized');

  const flight: Flight = { from, to, mode: 'element', timing: timingFor({}), path: defaults.path };
  try {
    flight.mode = parseKeyword('data-shared-mode', readOption('shared-mode'), MODES) ?? 'element';
    const name = readOption('shared-transition');
    if (name) {
      const effect = effectOf(name, scene.direction);
      flight.timing = timingFor(effect.options);
      flight.path = effect.options.path ?? defaults.path;
      // An effect with no entrance or exit lends the flight only its timing and its path.
      const swapCopies = () => swapTracks(effect, flight, scene);
      if (swapCopies().length) flight.swapCopies = swapCopies;
    }
  } catch (error) {
    scene.report(error);
  }
  return flight;
}

/** Plays an effect's exit on the old copy, and its entrance on the new one. */
function swapTracks(effect: Effect, { from, to }: Flight, scene: Scene): Track[] {
  const changes: ElementChange[] = [
    { element: from.copy, role: 'old', start: from.state },
    { element: to.copy, role: 'new', end: to.state },
  ];
  const makeTracks = effect.prepare({ root: scene.root, select: () => ({ before: [], changes }) });
  return makeTracks({ ...scene, box: to.state.box });
}

export function warnOfDuplicateKey(key: string): void {
  console.warn(
    new SegueError(
      'duplicate-shared',
      `More than one element has data-shared="${key}", so none of them flies. Give each its own key, or put the one that should fly in the item that is pressed.`,
    ),
  );
}
