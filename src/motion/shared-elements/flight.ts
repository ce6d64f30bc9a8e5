import { parseKeyword } from '../../support/attribute-values.js';
import { insetClip } from '../container-transform/container-keyframes.js';
import { px } from '../dom/measure.js';
import { copyOfShared } from '../dom/paint-copy.js';
import { extra } from '../dom/proxy.js';
import { through } from '../effects/visibility/through.js';
import { detour } from '../geometry/detour.js';
import type { Path } from '../geometry/path.js';
import { centerOf, unite, type Rect } from '../geometry/rect.js';
import type { Leftover } from '../players/live.js';
import { away, holding } from '../run/tracks.js';
import type { Fixture, Role, Timing, Track } from '../types.js';
import { mixPoses, poseOf, type End, type Frame, type Pose } from './endpoint.js';

const MODES = ['element', 'bounds', 'container'] as const;
export type Mode = (typeof MODES)[number];

export const readMode = (value: string | undefined): Mode =>
  parseKeyword('data-shared-mode', value, MODES) ?? 'element';

export interface Flight {
  from: End;
  to: End;
  mode: Mode;
  timing: Timing;
  path?: Path;
  /** Takes the place of the cross-fade between the two copies. */
  swap?: (oldCopy: Element, newCopy: Element) => Track[];
}

/** Where the proxies fly. */
export interface Sky extends Frame {
  parent: Element;
  leftovers: Leftover[];
  /** Moves a pose to where an interrupted run was showing `element`, whose own box is `box`. */
  asDrawn?(pose: Pose, element: Element, box: Rect): Pose;
}

/** The new copy is all there before the old one starts to go, so that nothing shows through. */
const OVERLAPPING: Record<Role, Keyframe[]> = {
  old: [{ opacity: 1 }, { offset: 0.6, opacity: 1 }, { opacity: 0 }],
  new: [{ opacity: 0 }, { offset: 0.6, opacity: 1 }, { opacity: 1 }],
};

interface Airborne {
  /** The elements that the flight has hidden, from its first source to its target. */
  stops: Element[];
  poses: [Pose, Pose];
  area: Rect;
}

const inTheAir = /* @__PURE__ */ new WeakMap<Fixture, Airborne>();

/** Where a copy of `own` is drawn when the element is in the pose of `other`. Never distorted. */
function placed(own: End, pose: Pose, other: End, { content, box }: Pose, mode: Mode): Rect {
  const { width, height } = pose.content;
  const isText = own.fontSize && other.fontSize;
  const fills = !isText && (mode === 'element' || (own.picture && other.picture));
  const area = fills ? content : box;
  let scale = area.width / width;
  if (isText) scale = other.fontSize! / own.fontSize!;
  else if (fills) scale = Math.max(scale, area.height / height);
  const across = isText ? own.anchor : 0.5;
  return {
    left: area.left + (area.width - width * scale) * across,
    top: area.top + (fills ? (area.height - height * scale) / 2 : 0),
    width: width * scale,
    height: height * scale,
  };
}

/** Shows the old picture in an image that has not loaded by the time that its proxy lands. */
function standIn({ picture }: End, source?: HTMLImageElement): void {
  if (!picture || picture.image.complete || !source?.naturalWidth) return;
  const { image, fit, position } = picture;
  const values = {
    backgroundImage: `url(${JSON.stringify(source.currentSrc)})`,
    backgroundSize: fit === 'fill' ? '100% 100%' : fit === 'cover' ? fit : 'contain',
    backgroundPosition: position,
    backgroundRepeat: 'no-repeat',
  };
  const animation = image.animate([values, values], { fill: 'both' });
  const loading = new AbortController();
  loading.signal.onabort = () => animation.cancel();
  for (const type of ['load', 'error'])
    image.addEventListener(type, () => loading.abort(), loading);
}

/**
 * Flies copies of two elements from the one to the other, while both originals are hidden. It moves
 * only `transform`, `opacity` and `clip-path`, which browsers animate off the main thread.
 */
export function flightTracks({ from, to, mode, timing, path, swap }: Flight, sky: Sky): Track[] {
  const rest = poseOf(from, sky);
  const landing = poseOf(to, sky, from.picture?.image);
  const earlier = sky.leftovers.find(
    ({ fixture, duration, reversed }) =>
      duration && inTheAir.get(fixture!)?.stops.at(reversed ? 0 : -1) === from.state.element,
  );
  const before = earlier && inTheAir.get(earlier.fixture!);
  const start = before ? mixPoses(...before.poses, earlier.progress) : rest;
  const poses: [Pose, Pose] = [
    sky.asDrawn?.(start, (earlier ?? from.state).element, before?.area ?? rest.box) ?? start,
    landing,
  ];

  // Every layer is as large as the flight, so that all share one set of coordinates.
  const area = unite(poses[0].box, landing.box);
  const layer = (parent: Element | null, style: Partial<CSSStyleDeclaration> = {}) => {
    const element = document.createElement('div');
    Object.assign(element.style, { all: 'unset', position: 'absolute', inset: 0, ...style });
    parent?.append(element);
    return element;
  };
  const sized = ({ width, height }: Rect) => ({
    inset: '0 auto auto 0',
    width: `${width}px`,
    height: `${height}px`,
    transformOrigin: '0 0',
  });
  const onTo = (rect: Rect, size: Rect): Keyframe => ({
    transform: `translate(${rect.left - area.left}px, ${rect.top - area.top}px) scale(${rect.width / size.width}, ${rect.height / size.height})`,
  });
  const clip = ({ left, top, width, height }: Rect, radii = [0]): Keyframe => {
    const [x, y] = [left - area.left, top - area.top];
    return insetClip([y, area.width - x - width, area.height - y - height, x, ...radii]);
  };

  const tracks: Track[] = [];
  const move = (element: Element, keyframes: Keyframe[]) =>
    tracks.push({ ...timing, element, keyframes });
  const proxy = layer(null, {
    ...sized(area),
    translate: px({ x: area.left, y: area.top }),
    pointerEvents: 'none',
  });
  proxy.inert = true;
  move(
    proxy,
    poses.map(({ view }) => clip(view)),
  );
  const body = layer(proxy);
  if (path) {
    const points = detour(path, centerOf(poses[0].box), centerOf(landing.box));
    move(
      body,
      points.map(({ offset, ...point }) => ({ offset, translate: px(point) })),
    );
  }

  const ends: [End, Pose, Role][] = [
    [from, rest, 'old'],
    [to, landing, 'new'],
  ];
  for (const [{ shadow }, { box, radii }, role] of ends) {
    if (shadow === 'none') continue;
    const cast = layer(body, {
      ...sized(box),
      boxShadow: shadow,
      borderRadius: `${radii.join('px ')}px`,
    });
    move(
      cast,
      poses.map((pose) => onTo(pose.box, box)),
    );
    move(cast, away(role, { opacity: 0 }));
  }

  const surface = layer(body);
  if (!(from.fontSize && to.fontSize))
    move(
      surface,
      poses.map(({ box, radii }) => clip(box, radii)),
    );
  if (from.color === to.color) surface.style.backgroundColor = to.color;
  else move(layer(surface), [{ backgroundColor: from.color }, { backgroundColor: to.color }]);

  const copies = layer(surface, { isolation: 'isolate' });
  const isLoading = to.picture && !to.picture.image.complete && from.picture;
  const overlaps = mode === 'element' && !(from.fontSize && to.fontSize);
  const holders = ends.slice(0, isLoading ? 1 : 2).map(([end, pose, role]) => {
    const { copy, picture, state } = end;
    const own = picture
      ? pose.content
      : { ...pose.content, width: state.width, height: state.height };
    // Adding the two keeps letters that coincide at full strength all through a cross-fade.
    const holder = layer(copies, {
      ...sized(own),
      mixBlendMode: swap || overlaps ? '' : 'plus-lighter',
    });
    Object.assign(copy.style, { backgroundColor: 'transparent', boxShadow: 'none' });
    if (picture)
      Object.assign(copy.style, sized(own), {
        objectFit: 'fill',
        borderRadius: 0,
        border: 0,
        padding: 0,
      });
    holder.append(copy);
    const [first, last] = poses;
    const rects =
      role === 'old'
        ? [
            first === rest ? pose.content : placed(end, pose, end, first, mode),
            placed(end, pose, to, last, mode),
          ]
        : [placed(end, pose, from, first, mode), pose.content];
    move(
      holder,
      rects.map((rect) => onTo(rect, own)),
    );
    if (!isLoading && !swap)
      move(
        holder,
        overlaps
          ? OVERLAPPING[role]
          : mode === 'container'
            ? through(role)
            : away(role, { opacity: 0 }),
      );
    return holder;
  });
  if (swap && !isLoading)
    tracks.push(...swap(holders[0]!.firstElementChild!, holders[1]!.firstElementChild!));

  const mount = extra(sky.parent, proxy);
  const fixture: Fixture = (drop) => {
    const unmount = mount(drop);
    return () => {
      unmount();
      standIn(to, from.picture?.image);
    };
  };
  const stops = [...(before?.stops ?? [from.state.element]), to.state.element];
  inTheAir.set(fixture, { stops, poses, area });
  const hidden = stops
    .flatMap((element) => [element, copyOfShared(element) ?? []].flat())
    .map((element) => holding(element, { opacity: 0 }));
  return [...tracks, ...hidden].map((track) => ({ ...track, fixture, replaces: earlier?.fixture }));
}
