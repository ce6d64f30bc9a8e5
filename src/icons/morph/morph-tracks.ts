import { staticTrack } from '../../motion/run/tracks.js';
import type { Timing, Track } from '../../motion/types.js';
import type { Morph, MorphFrame } from './create-morph.js';

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
/** SMIL does not take a CSS easing, so the easing is sampled into this many steps of shape. */
const SMIL_STEPS = 24;

/**
 * Tracks that hide the icons in `parent`, and draw one path that changes shape in their place.
 *
 * @param ease The easing of `timing`, as a function from time to progress.
 */
export function morphTracks(
  parent: Element,
  morph: Morph,
  timing: Timing,
  ease: (time: number) => number,
): Track[] {
  const start = morph(0);
  const svg = createSvgElement('svg', { class: 'icon morph', viewBox: '-12 -12 24 24' });
  const path = createSvgElement('path', { d: start.path });
  svg.append(path);

  // WebKit has no `d` property in CSS, so SMIL changes the shape there: https://webkit.org/b/234227
  const hasCssPaths = CSS.supports('d', 'path("M0 0")');
  if (!hasCssPaths) path.append(createSmilAnimation((time) => morph(ease(time)), timing.duration));

  const shapeTrack: Track = {
    ...timing,
    element: path,
    keyframes: [toKeyframe(start, hasCssPaths), toKeyframe(morph(1), hasCssPaths)],
    fixture: () => {
      parent.append(svg);
      return () => svg.remove();
    },
  };
  const hidingTracks = [...parent.children].map((icon) => staticTrack(icon, { opacity: 0 }));
  return [shapeTrack, ...hidingTracks];
}

function toKeyframe(frame: MorphFrame, includesPath: boolean): Keyframe {
  const keyframe: Keyframe = {
    transform: `rotate(${frame.rotation}deg)`,
    fillOpacity: frame.fillOpacity,
    strokeWidth: `${frame.strokeWidth}px`,
  };
  if (includesPath) keyframe.d = `path("${frame.path}")`;
  return keyframe;
}

function createSmilAnimation(
  frameAt: (time: number) => MorphFrame,
  durationMs: number,
): SVGElement {
  const paths = Array.from(
    { length: SMIL_STEPS + 1 },
    (_, step) => frameAt(step / SMIL_STEPS).path,
  );
  return createSvgElement('animate', {
    attributeName: 'd',
    values: paths.join(';'),
    dur: `${durationMs}ms`,
    fill: 'freeze',
  });
}

function createSvgElement(tagName: string, attributes: Record<string, string>): SVGElement {
  const element = document.createElementNS(SVG_NAMESPACE, tagName);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}
