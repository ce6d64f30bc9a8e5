import { copyOfShared } from '../dom/paint-copy.js';
import { mountProxy } from '../dom/proxy.js';
import type { Rect } from '../geometry/rect.js';
import type { InterruptedTrack } from '../run/playback.js';
import { staticTrack } from '../run/tracks.js';
import type { Track, TrackSetup } from '../types.js';
import {
  mixGeometry,
  restingGeometry,
  type FlightGeometry,
  type LayerCoordinates,
} from './flight-geometry.js';
import { FlightProxy, type FlightCourse } from './flight-proxy.js';
import type { Flight } from './plan-flight.js';

/** The layer in which proxies fly. */
export interface FlightLayer extends LayerCoordinates {
  parent: Element;
  /** The tracks of the interrupted run, which may have flights of its own. */
  leftovers: InterruptedTrack[];
  /** Moves a geometry to where the interrupted run was showing `element`, whose own box is `box`. */
  moveToDrawn?(geometry: FlightGeometry, element: Element, box: Rect): FlightGeometry;
}

/** What a later flight needs in order to continue one that it interrupts. */
interface FlightRecord {
  /** The elements that the flight keeps hidden, from the first that it left to its target. */
  visited: Element[];
  course: FlightCourse;
  area: Rect;
}

const flightRecords = /* @__PURE__ */ new WeakMap<TrackSetup, FlightRecord>();

/**
 * Flies a proxy from one endpoint to the other, while both elements are hidden. If an interrupted
 * flight was heading for the first endpoint, this one replaces it, and starts where it had got to.
 */
export function flightTracks(flight: Flight, layer: FlightLayer): Track[] {
  const { from, to } = flight;
  const origin = restingGeometry(from, layer);
  const end = restingGeometry(to, layer, from.picture?.image);
  const interrupted = findFlightTo(from.state.element, layer.leftovers);

  let start: FlightGeometry;
  if (interrupted) {
    const { course, area, track } = interrupted;
    start = mixGeometry(course.start, course.end, track.progress);
    start = layer.moveToDrawn?.(start, track.element, area) ?? start;
  } else {
    start = layer.moveToDrawn?.(origin, from.state.element, origin.box) ?? origin;
  }
  const course = { origin, start, end };
  const proxy = new FlightProxy(flight, course);

  const fixture: TrackSetup = () => {
    const unmount = mountProxy(layer.parent, proxy.element);
    return () => {
      unmount();
      showOldPictureUntilLoaded(flight);
    };
  };
  const visited = [...(interrupted?.visited ?? [from.state.element]), to.state.element];
  flightRecords.set(fixture, { visited, course, area: proxy.area });

  const replaces = interrupted?.track.fixture;
  const tracks = [...proxy.tracks, ...visited.flatMap(hideElement)];
  return tracks.map((track) => ({ ...track, fixture, replaces }));
}

/** Finds an interrupted flight by its target. A flight's first track is that of its whole proxy. */
function findFlightTo(target: Element, leftovers: InterruptedTrack[]) {
  for (const track of leftovers) {
    const record = track.fixture && flightRecords.get(track.fixture);
    if (!record || !track.duration) continue;
    const heading = track.reversed ? record.visited[0] : record.visited.at(-1);
    if (heading === target) return { ...record, track };
  }
  return undefined;
}

/** A shared element may also be drawn inside the copy of its card, and is hidden there too. */
function hideElement(element: Element): Track[] {
  const copy = copyOfShared(element);
  const drawn = copy ? [element, copy] : [element];
  return drawn.map((target) => staticTrack(target, { opacity: 0 }));
}

/** An image that has not loaded when its proxy lands would be blank, so it gets a background. */
function showOldPictureUntilLoaded({ from, to }: Flight): void {
  const oldImage = from.picture?.image;
  if (!to.picture || to.picture.image.complete || !oldImage?.naturalWidth) return;
  const { image, fit, position } = to.picture;
  const sizeByFit: Record<string, string> = { fill: '100% 100%', cover: 'cover' };
  const background = {
    backgroundImage: `url(${JSON.stringify(oldImage.currentSrc)})`,
    backgroundSize: sizeByFit[fit] ?? 'contain',
    backgroundPosition: position,
    backgroundRepeat: 'no-repeat',
  };
  const animation = image.animate([background, background], { fill: 'both' });
  const listeners = new AbortController();
  const handleSettled = () => {
    animation.cancel();
    listeners.abort();
  };
  image.addEventListener('load', handleSettled, { signal: listeners.signal });
  image.addEventListener('error', handleSettled, { signal: listeners.signal });
}
