import { lerp } from '../../motion/geometry/mix.js';
import { playTracks, type Run } from '../../motion/run/run.js';
import { timingOf } from '../../motion/run/timing.js';
import { holding } from '../../motion/run/tracks.js';
import type { Fixture, Timing, Track } from '../../motion/types.js';
import { prefersReducedMotion } from '../../support/environment.js';
import type { Morph } from './create-morph.js';

const SVG = 'http://www.w3.org/2000/svg';
/** How many shapes stand for an easing where SMIL plays it. */
const SMIL_STEPS = 24;

function create(tag: string, attributes: Record<string, string>): SVGElement {
  const element = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

/** The eased progress at a share of the time, from the browser's own reading of the easing. */
function easedBy({ easing }: Timing): (time: number) => number {
  const effect = new KeyframeEffect(null, null, { duration: 1, easing, fill: 'both' });
  const clock = new Animation(effect, null);
  return (time) => {
    clock.currentTime = time;
    return effect.getComputedTiming().progress ?? time;
  };
}

/** One path that changes shape, drawn in place of both icons. */
function shapeTracks(parent: Element, frameAt: Morph, timing: Timing): Track[] {
  const ends = [frameAt(0), frameAt(1)] as const;
  const svg = create('svg', { class: 'icon morph', viewBox: '-12 -12 24 24' });
  const path = svg.appendChild(create('path', { d: ends[0].path }));
  const hasCssPaths = CSS.supports('d', 'path("M0 0")');
  if (!hasCssPaths) {
    const ease = easedBy(timing);
    const values = Array.from(
      { length: SMIL_STEPS + 1 },
      (_, i) => frameAt(ease(i / SMIL_STEPS)).path,
    );
    const dur = `${timing.duration}ms`;
    path.append(
      create('animate', { attributeName: 'd', values: values.join(';'), dur, fill: 'freeze' }),
    );
  }
  const fixture: Fixture = () => {
    parent.append(svg);
    return () => svg.remove();
  };
  const keyframes = ends.map(({ path, turn, fillOpacity, strokeWidth }) => ({
    ...(hasCssPaths && { d: `path("${path}")` }),
    transform: `rotate(${turn}deg)`,
    fillOpacity,
    strokeWidth: `${strokeWidth}px`,
  }));
  const icons = [...parent.children].map((icon) => holding(icon, { opacity: 0 }));
  return [{ ...timing, element: path, keyframes, fixture }, ...icons];
}

/** What has no path to morph, or may not move, fades. */
function fadeTracks(parent: Element, from: number, to: number, timing: Timing): Track[] {
  return [...parent.children].map((element, isSecond) => ({
    ...timing,
    element,
    keyframes: [from, to].map((progress) => ({ opacity: isSecond ? progress : 1 - progress })),
  }));
}

/** Takes two stacked icons from one to the other and back, always from where they are. */
export class MorphPlayer {
  #run: Run | undefined;
  #progress = () => 0;

  /** `goal` is 0 for the first child of `parent`, and 1 for the second. */
  play(parent: Element, goal: 0 | 1, morph: Morph | undefined): void {
    const from = this.#run ? this.#progress() : 1 - goal;
    this.stop();
    const isStill = prefersReducedMotion();
    const timing = timingOf(parent, {}, isStill || !morph ? 'short3' : 'medium4', 'standard');
    if (!timing.duration) return;
    const run = playTracks(
      morph && !isStill
        ? shapeTracks(parent, (progress) => morph(lerp(from, goal, progress)), timing)
        : fadeTracks(parent, from, goal, timing),
    );
    this.#run = run;
    this.#progress = () => lerp(from, goal, easedBy(timing)(run.progress));
    void run.finished.then(() => this.#run === run && this.stop());
  }

  stop(): void {
    this.#run?.finish();
    this.#run = undefined;
  }
}
