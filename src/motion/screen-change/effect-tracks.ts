import { dataOption } from '../../support/attribute-values.js';
import { descendantsOf } from '../../support/composed-tree.js';
import { isRtl, prefersReducedMotion } from '../../support/environment.js';
import { tryOrReport } from '../../support/segue-error.js';
import { boxOf } from '../dom/measure.js';
import { effectOf } from '../effects/transition-effect.js';
import { hasArea, unite } from '../geometry/rect.js';
import { withoutMovement } from '../run/reduced-motion.js';
import { timingOf } from '../run/timing.js';
import { away, endOf, groupBy } from '../run/tracks.js';
import { screenSharedElements } from '../shared-elements/lazy.js';
import type { Scene, Track } from '../types.js';
import { ScreenCapture } from './screen-capture.js';
import type { Interruption, ScreenChange } from './types.js';

/** Plays the effects that `data-exit` or `data-enter` name inside some frames. */
function ownEffects(root: Element, change: ScreenChange, isExit: boolean, report: Scene['report']) {
  const nameOf = (element: Element) => dataOption(element, isExit ? 'exit' : 'enter');
  const marked = (isExit ? change.leaving : change.entering)
    .filter((frame) => !isExit || !change.entering.includes(frame))
    .flatMap((frame) => descendantsOf(frame))
    .filter(nameOf);
  // Those that share a name play as one effect, so that it can stagger them.
  return [...groupBy(marked, (element) => nameOf(element)!)].flatMap(([name, elements]) => {
    const prepare = () => {
      const screens = { leaving: isExit ? elements : [], entering: isExit ? [] : elements };
      const stage = new ScreenCapture(root, screens, change.trigger);
      const tracksFor = effectOf(name, change.direction).prepare(stage);
      stage.compare();
      return tracksFor;
    };
    return tryOrReport(prepare, report) ?? [];
  });
}

/**
 * Measures the screens before a change. What it returns makes the tracks, after the update. `change`
 * may have stand-ins for leaving frames; the content is in `earlier.fresh`.
 */
export function prepareScreens(
  root: Element,
  change: ScreenChange,
  earlier: Interruption,
): () => Track[] {
  const { entering, direction, trigger, overlay, onError: report } = change;
  const leaving = change.leaving.filter((frame) => !earlier.leavingAbove.includes(frame));
  const stage = new ScreenCapture(root, { leaving, entering }, trigger, direction);
  const effect = effectOf(change.transition, direction);
  const main = effect.prepare(stage);
  const flights = screenSharedElements.loaded?.prepareFlights(change, earlier);
  const exits = ownEffects(root, change, true, report);

  return () => {
    stage.compare();
    const frames = stage.frames.changes;
    const boxes = frames.map(({ start, end }) => (end ?? start)!.box).filter(hasArea);
    const box = boxes.reduce(unite, boxes[0] ?? boxOf(root));
    const scene: Scene = { root, box, direction, rtl: isRtl(root), overlay, report };
    const tracks = main(scene);
    if (!endOf(tracks)) return [];
    if (prefersReducedMotion()) return withoutMovement(root, tracks, frames);

    for (const { element, role, layer } of frames) {
      // An effect that moves only what is in the screens still needs the upper one to come or go.
      const isStill = layer === 'top' && !tracks.some((track) => track.element === element);
      // No other screen can cover a dialog, which is in the top layer.
      if (!isStill && !(frames[1] && change.topLayer?.includes(element as HTMLElement))) continue;
      const timing = timingOf(root, { duration: endOf(tracks) }, 0, 'legacy');
      tracks.push({ ...timing, element, role, keyframes: away(role, { opacity: 0 }) });
    }
    for (const { element, role, layer } of frames) {
      for (const track of tracks)
        if (track.element === element) Object.assign(track, { role, layer });
    }
    const own = [...exits, ...ownEffects(root, change, false, report)];
    const duration = Math.max(endOf(tracks), timingOf(root, {}, 'medium2').duration);
    return [
      ...tracks,
      ...own.flatMap((tracksFor) => tracksFor(scene)),
      ...(flights?.(scene, { duration, path: effect.options.path }) ?? []),
    ];
  };
}
