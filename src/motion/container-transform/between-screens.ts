import { composedContains } from '../../support/composed-tree.js';
import { boxOf, parentOf, visibleRect } from '../dom/measure.js';
import { hasArea, intersect, unite, type Rect } from '../geometry/rect.js';
import { holding } from '../run/tracks.js';
import type { CaptureContext } from '../types.js';
import { copyFace, readFace, surfaceOf, type Face } from './face.js';
import { turnedOptions } from './options.js';
import { find, hidden, isInView, missing, type Options, type Prepared } from './targets.js';
import { containerTracks } from './tracks.js';

const SCRIM = `rgb(0 0 0 / ${82 / 255})`;

/** On a page that scrolls, a frame is a window the size of the viewport. Its screen is in the host. */
function inHost(box: Rect, root: Element): Rect {
  const { left, top, width } = boxOf(root);
  const inside = intersect(box, { left, top, width, height: Infinity });
  return hasArea(inside) ? inside : box;
}

function screenFace(frame: Element, root: Element): Face | undefined {
  const face = readFace(frame);
  const isWindow = face && !face.color && getComputedStyle(frame).position === 'fixed';
  if (!isWindow) return face;
  // A leaving screen stays where it was, though the host has scrolled away from under it.
  const slot = frame.shadowRoot?.querySelector('slot');
  const content = slot && readFace(slot);
  const inside = content && intersect(face.box, content.box);
  const box = inside && hasArea(inside) ? inside : inHost(face.box, root);
  return { ...face, box, color: content?.color };
}

/** The pressed element grows into the entering screen; on return the leaving one shrinks into it. */
export function betweenScreens(stage: CaptureContext, given: Options): Prepared {
  const { root, trigger } = stage;
  const { entering } = stage.screens!;
  const leaving = stage.screens!.leaving.filter((frame) => !entering.includes(frame));
  const pressed = (target: Options['from'], frames: Element[]) => {
    const element = target ? find(target, frames.length ? frames : [root], trigger) : trigger;
    return element && copyFace(target ? element : surfaceOf(element));
  };
  // Which way the screens go is not known until they have changed.
  const opener = pressed(given.from, leaving);
  const opened = given.to ? pressed(given.to, leaving) : undefined;

  return (scene) => {
    const isBack = scene.direction === 'backward';
    const [near, far] = isBack ? [entering, leaving] : [leaving, entering];
    const frame = far.at(-1);
    const small = isBack ? pressed(given.from, near) : opener;
    const part = isBack ? opened : given.to ? pressed(given.to, far) : undefined;
    const large = given.to ? part : frame && screenFace(frame, root);
    if (given.from && !small) return missing(scene, given.from);
    if (given.to && !large) return missing(scene, given.to);
    if (!isInView(small) || !isInView(large)) return undefined;

    const parent = parentOf(scene.overlay ?? frame ?? root) ?? root;
    const layer = scene.overlay ?? root;
    const zIndex = leaving.length + entering.length + 1;
    const isPage = near.length > 0;
    const options = { ...given, scrimColor: given.scrimColor ?? (isPage && !part ? SCRIM : '') };
    const [start, end] = isBack ? [large, small] : [small, large];
    const isFixed = getComputedStyle(layer).position === 'fixed';
    const flight = containerTracks(start, end, isBack ? turnedOptions(options) : options, {
      parent,
      position: isFixed ? 'fixed' : 'absolute',
      zIndex,
      limit: intersect(boxOf(layer), visibleRect(null)),
      scrim: isPage
        ? near.map((one) => (screenFace(one, root) ?? large).box).reduce(unite)
        : boxOf(layer),
    });
    const isCovered = near.some((other) => composedContains(other, small.element));
    // A change with a frame that leaves has put the overlay above the container already.
    const overlay = leaving.length ? undefined : scene.overlay;
    return [
      ...flight.tracks,
      hidden(small, flight, isCovered ? undefined : isBack ? 0 : 1),
      ...(part ? [hidden(part, flight)] : []),
      ...(overlay ? [holding(overlay, { zIndex: zIndex + 3 })] : []),
    ];
  };
}
