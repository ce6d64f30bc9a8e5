import { insetClip } from '../container-transform/clip-paths.js';
import { sizeStyle } from '../dom/proxy.js';
import { toCssTranslate } from '../dom/transforms.js';
import { fadeThroughKeyframes } from '../effects/visibility/fade-through.js';
import type { Cover } from '../endpoints/covers.js';
import type { ReplaceKeyframes } from '../endpoints/scrolled-place.js';
import { samplePathDeviation } from '../geometry/path-deviation.js';
import { centerOf, unionOf, type Rect } from '../geometry/rect.js';
import { enterOrExitKeyframes } from '../run/tracks.js';
import type { Role, Track } from '../types.js';
import type { SharedEndpoint } from './endpoint.js';
import {
  attachedRect,
  rectInLayer,
  type FlightGeometry,
  type LayerCoordinates,
} from './flight-geometry.js';
import type { Flight } from './plan-flight.js';

/** The geometries between which a proxy moves. */
export interface FlightCourse {
  /** The old element at rest. */
  origin: FlightGeometry;
  /** The first frame. It is `origin` itself, unless an interrupted run had moved the element. */
  start: FlightGeometry;
  /** The new element at rest. */
  end: FlightGeometry;
  /** How near an interrupted flight had come to the old element, from 0 to 1. Without one, 1. */
  landed: number;
}

/** The old or the new element of a flight. */
interface Side {
  role: Role;
  endpoint: SharedEndpoint;
  resting: FlightGeometry;
}

/** The new copy is opaque before the old one starts to fade, so that nothing shows through. */
const OVERLAPPING_FADE: Record<Role, Keyframe[]> = {
  old: [{ opacity: 1 }, { offset: 0.6, opacity: 1 }, { opacity: 0 }],
  new: [{ opacity: 0 }, { offset: 0.6, opacity: 1 }, { opacity: 1 }],
};

/** The share of a flight in which the old covers fade out. The new ones fade in during the rest. */
const OLD_COVER_SHARE = 0.6;

/**
 * The elements that fly in place of a shared element, and their tracks. They move only by
 * `transform`, `opacity` and `clip-path`, which browsers can animate off the main thread.
 *
 *     element        clipped to what the scrollers leave visible
 *       follower     moves as far as the two elements have been scrolled since the start
 *         body       strays from the straight line, to follow a path
 *           shadows
 *           surface  clipped to the rounded box, and filled with the background colour
 *             copies the old and the new content, which scale and cross-fade
 *             covers what lies over the old element, fading out, and over the new one, fading in
 */
export class FlightProxy {
  readonly element: HTMLElement;
  readonly tracks: Track[] = [];
  /** The box around the whole flight. The nested layers fill it, and so share its coordinates. */
  readonly area: Rect;
  readonly #flight: Flight;
  readonly #course: FlightCourse;
  /** The ratio of the new font size to the old, if both elements are only text. */
  readonly #textScale: number | undefined;
  readonly #viewKeyframes: Keyframe[];
  readonly #followerKeyframes: Keyframe[] = [{ translate: '0 0' }, { translate: '0 0' }];

  constructor(flight: Flight, course: FlightCourse, layer: LayerCoordinates) {
    const { from, to } = flight;
    this.#flight = flight;
    this.#course = course;
    this.#textScale = from.fontSize && to.fontSize ? to.fontSize / from.fontSize : undefined;
    this.area = unionOf(course.start.box, course.end.box);

    this.element = addLayer(null, {
      ...cornerBoxStyle(this.area),
      translate: toCssTranslate({ x: this.area.left, y: this.area.top }),
      pointerEvents: 'none',
    });
    this.element.inert = true;
    this.#viewKeyframes = [this.#clipTo(course.start.view), this.#clipTo(course.end.view)];
    this.#animate(this.element, this.#viewKeyframes);

    const oldSide: Side = { role: 'old', endpoint: from, resting: course.origin };
    const newSide: Side = { role: 'new', endpoint: to, resting: course.end };
    const body = this.#addBody();
    this.#addShadow(body, oldSide);
    this.#addShadow(body, newSide);
    const surface = this.#addSurface(body);
    this.#addCopies(surface, oldSide, newSide);
    for (const side of [oldSide, newSide]) {
      for (const cover of side.endpoint.covers) this.#addCover(surface, cover, side, layer);
    }
  }

  /** Moves the first and the last frame of the flight, while it plays. Their sizes stay the same. */
  moveEnds(start: FlightGeometry, end: FlightGeometry, replaceKeyframes: ReplaceKeyframes): void {
    const shift = ({ box }: FlightGeometry, { box: planned }: FlightGeometry) => ({
      translate: toCssTranslate({ x: box.left - planned.left, y: box.top - planned.top }),
    });
    const shifts = [shift(start, this.#course.start), shift(end, this.#course.end)];
    replaceKeyframes(this.#followerKeyframes, shifts);
    replaceKeyframes(this.#viewKeyframes, [this.#clipTo(start.view), this.#clipTo(end.view)]);
  }

  #addBody(): HTMLElement {
    const follower = addLayer(this.element);
    this.#animate(follower, this.#followerKeyframes);
    const body = addLayer(follower);
    const { path } = this.#flight;
    if (path) {
      const points = samplePathDeviation(
        path,
        centerOf(this.#course.start.box),
        centerOf(this.#course.end.box),
      );
      const keyframes = points.map(({ offset, ...point }) => ({
        offset,
        translate: toCssTranslate(point),
      }));
      this.#animate(body, keyframes);
    }
    return body;
  }

  #addShadow(body: Element, { role, endpoint: { boxShadow }, resting }: Side): void {
    if (boxShadow === 'none') return;
    const borderRadius = resting.radii.map((radius) => `${radius}px`).join(' ');
    const shadow = addLayer(body, { ...cornerBoxStyle(resting.box), boxShadow, borderRadius });
    this.#animateCourse(shadow, ({ box }) => this.#transformTo(box, resting.box));
    this.#animate(shadow, enterOrExitKeyframes(role, { opacity: 0 }));
  }

  #addSurface(body: Element): HTMLElement {
    const surface = addLayer(body);
    // Text is not clipped, since its two copies may wrap differently.
    if (!this.#textScale) {
      this.#animateCourse(surface, ({ box, radii }) => this.#clipTo(box, radii));
    }
    const [oldColor, newColor] = [
      this.#flight.from.backgroundColor,
      this.#flight.to.backgroundColor,
    ];
    if (oldColor === newColor) {
      surface.style.backgroundColor = newColor;
    } else {
      this.#animate(addLayer(surface), [
        { backgroundColor: oldColor },
        { backgroundColor: newColor },
      ]);
    }
    return surface;
  }

  #addCopies(surface: Element, oldSide: Side, newSide: Side): void {
    const { from, to, mode, swapCopies } = this.#flight;
    const copies = addLayer(surface, { isolation: 'isolate' });
    const isOverlapping = mode === 'element' && !this.#textScale;
    // Adding the two copies keeps letters that coincide at full strength all through a cross-fade.
    const mixBlendMode = swapCopies || isOverlapping ? '' : 'plus-lighter';

    // Until the new image has loaded there is nothing to fade to, so the old one flies alone.
    if (from.picture && to.picture && !to.picture.image.complete) {
      this.#addCopy(copies, oldSide, mixBlendMode);
      return;
    }
    for (const side of [oldSide, newSide]) {
      const holder = this.#addCopy(copies, side, mixBlendMode);
      if (swapCopies) continue;
      if (isOverlapping) this.#animate(holder, OVERLAPPING_FADE[side.role]);
      else if (mode === 'container') this.#animate(holder, fadeThroughKeyframes(side.role));
      else this.#animate(holder, enterOrExitKeyframes(side.role, { opacity: 0 }));
    }
    if (swapCopies) this.tracks.push(...swapCopies());
  }

  /** Adds one side's copy, inside a holder that moves and scales it. Returns the holder. */
  #addCopy(copies: Element, side: Side, mixBlendMode: string): HTMLElement {
    const { copy, picture, state } = side.endpoint;
    const { content } = side.resting;
    const size = picture ? content : { ...content, width: state.width, height: state.height };
    const holder = addLayer(copies, { ...cornerBoxStyle(size), mixBlendMode });
    if (picture) Object.assign(copy.style, sizeStyle(size));
    holder.append(copy);

    const { from, to } = this.#flight;
    const { start, end } = this.#course;
    const rects = [this.#copyRect(side, from, start), this.#copyRect(side, to, end)];
    const keyframes = rects.map((rect) => this.#transformTo(rect, size));
    this.#animate(holder, keyframes);
    return holder;
  }

  /**
   * An attached cover flies along. Any other stays where it is, and so does its original: the copy
   * is only the part that the proxy would hide.
   */
  #addCover(surface: Element, cover: Cover, side: Side, layer: LayerCoordinates): void {
    // Text hides next to nothing, and its surface has no clip to cut that part out with.
    if (this.#textScale && !cover.isAttached) return;
    const resting = rectInLayer(cover.box, layer);
    surface.append(cover.copy);
    this.#animateCourse(cover.copy, ({ box }) => {
      const rect = cover.isAttached ? attachedRect(resting, side.resting.box, box) : resting;
      return this.#transformTo(rect, cover.box);
    });
    this.#animate(cover.copy, coverFade(side.role, this.#course.landed));
  }

  /** Where a side's copy is drawn when the proxy stands for `shown`. It is never distorted. */
  #copyRect({ endpoint, resting }: Side, shown: SharedEndpoint, geometry: FlightGeometry): Rect {
    if (geometry === resting) return resting.content;
    const { width, height } = resting.content;
    const place = (area: Rect, scale: number, anchorX: number, anchorY: number): Rect => ({
      left: area.left + (area.width - width * scale) * anchorX,
      top: area.top + (area.height - height * scale) * anchorY,
      width: width * scale,
      height: height * scale,
    });
    const { box, content } = geometry;

    // Text is scaled to the other font size, and keeps its alignment.
    if (endpoint.fontSize && shown.fontSize) {
      return place(box, shown.fontSize / endpoint.fontSize, endpoint.textAnchor, 0);
    }
    // A picture, or an element that is the same at both ends, covers the area and is centred.
    if (this.#flight.mode === 'element' || (endpoint.picture && shown.picture)) {
      return place(content, Math.max(content.width / width, content.height / height), 0.5, 0.5);
    }
    // Any other content fits the width, and hangs from the top.
    return place(box, box.width / width, 0.5, 0);
  }

  #animate(element: Element, keyframes: Keyframe[]): void {
    this.tracks.push({ ...this.#flight.timing, element, keyframes });
  }

  #animateCourse(element: Element, keyframeAt: (geometry: FlightGeometry) => Keyframe): void {
    this.#animate(element, [keyframeAt(this.#course.start), keyframeAt(this.#course.end)]);
  }

  /** Draws a box of `size`, which is laid out in the area's corner, over `rect`. */
  #transformTo(rect: Rect, size: Rect): Keyframe {
    const translate = `translate(${rect.left - this.area.left}px, ${rect.top - this.area.top}px)`;
    const scale = `scale(${rect.width / size.width}, ${rect.height / size.height})`;
    return { transform: `${translate} ${scale}` };
  }

  #clipTo(rect: Rect, radii: readonly number[] = [0]): Keyframe {
    const left = rect.left - this.area.left;
    const top = rect.top - this.area.top;
    const right = this.area.width - left - rect.width;
    const bottom = this.area.height - top - rect.height;
    return insetClip([top, right, bottom, left, ...radii]);
  }
}

/** The covers of a flight that takes over from another start as far faded in as that one had them. */
function coverFade(role: Role, landed: number): Keyframe[] {
  const hidden = { offset: OLD_COVER_SHARE, opacity: 0 };
  if (role === 'new') return [{ opacity: 0 }, hidden, { opacity: 1 }];
  const opacity = Math.max(0, (landed - OLD_COVER_SHARE) / (1 - OLD_COVER_SHARE));
  return [{ opacity }, hidden, { opacity: 0 }];
}

/** Adds a `div` that fills its parent. It is reset, since the app's own rules may reach it. */
function addLayer(parent: Element | null, style: Partial<CSSStyleDeclaration> = {}): HTMLElement {
  const layer = document.createElement('div');
  Object.assign(layer.style, { all: 'unset', position: 'absolute', inset: 0, ...style });
  parent?.append(layer);
  return layer;
}

/** Lays out a box of this size in its parent's top left corner, and transforms it from there. */
const cornerBoxStyle = (size: Rect) => ({
  inset: '0 auto auto 0',
  ...sizeStyle(size),
  transformOrigin: '0 0',
});
