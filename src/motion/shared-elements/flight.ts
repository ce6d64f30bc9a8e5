import { mountProxy } from '../dom/proxy.js';
import { ScrollPositions } from '../dom/scrolling.js';
import { trackScrolledPlace, withScrollListener } from '../endpoints/scrolled-place.js';
import type { Rect } from '../geometry/rect.js';
import type { InterruptedTrack } from '../run/playback.js';
import { proxiedMoves } from '../screen-change/proxied-moves.js';
import type { Track, TrackSetup } from '../types.js';
import type { SharedEndpoint } from './endpoint.js';
import {
  mixGeometry,
  rectInLayer,
  restingGeometry,
  translateGeometry,
  type FlightGeometry,
  type LayerCoordinates,
} from './flight-geometry.js';
import { FlightProxy } from './flight-proxy.js';
import { fadeOriginal, hideCopies, hideOriginal, type Original } from './hide-originals.js';
import type { Flight } from './plan-flight.js';

/** The layer in which proxies fly. */
export interface FlightLayer extends LayerCoordinates {
  parent: Element;
  /** The tracks of the interrupted run, which may have flights of its own. */
  leftovers: InterruptedTrack[];
  /** Moves a geometry to where the interrupted run was showing `element`, whose own box is `box`. */
  moveToDrawn?(geometry: FlightGeometry, element: Element, box: Rect): FlightGeometry;
  /** Whether an element is on a screen that is displayed both before and after the change. */
  isStaying?(element: Element): boolean;
}

/** What a later flight needs in order to continue one that it interrupts. */
interface FlightRecord {
  /** The endpoints that the flight keeps hidden, from the first that it left to its target. */
  visited: SharedEndpoint[];
  /** Its first and last frames, which change with scrolling. */
  start: FlightGeometry;
  end: FlightGeometry;
  area: Rect;
  /** The scroll positions around its layer, as they are on screen. */
  painted: ScrollPositions;
}

type InterruptedFlight = FlightRecord & { track: InterruptedTrack };

const flightRecords = /* @__PURE__ */ new WeakMap<TrackSetup, FlightRecord>();

/** The tracks of the flights of one run. */
export function flightTracks(flights: Flight[], layer: FlightLayer): Track[] {
  // A title that lies over a photo may have a flight of its own.
  const flying = new Set(flights.flatMap(({ from, to }) => [from.state.element, to.state.element]));
  const withoutFlyingCovers = (endpoint: SharedEndpoint) => ({
    ...endpoint,
    covers: endpoint.covers.filter((cover) => cover.pseudoElement ?? !flying.has(cover.element)),
  });
  return flights.flatMap(({ from, to, ...flight }) =>
    tracksOfFlight(
      { ...flight, from: withoutFlyingCovers(from), to: withoutFlyingCovers(to) },
      layer,
    ),
  );
}

/**
 * Flies a proxy from one endpoint to the other, while both elements are hidden. If an interrupted
 * flight was heading for the first endpoint, this one replaces it, and starts where it had got to.
 */
function tracksOfFlight(flight: Flight, layer: FlightLayer): Track[] {
  const { from, to } = flight;
  const origin = restingGeometry(from, layer);
  const end = restingGeometry(to, layer, from.picture?.image);
  const interrupted = findFlightTo(from.state.element, layer.leftovers);
  const start = interrupted
    ? drawnGeometry(interrupted, layer)
    : (layer.moveToDrawn?.(origin, from.state.element, origin.box) ?? origin);
  const landed = interrupted ? shareFlown(interrupted.track) : 1;
  const proxy = new FlightProxy(flight, { origin, start, end, landed }, layer);

  const visited = [...(interrupted?.visited ?? [from]), to];
  const painted = new ScrollPositions(layer.parent);
  const record = { visited, start, end, area: proxy.area, painted };
  const getStart = start === origin ? trackGeometry(from, start, layer) : () => start;
  const getEnd = trackGeometry(to, end, layer);
  const mount: TrackSetup = () => {
    const unmount = mountProxy(layer.parent, proxy.element);
    return () => {
      unmount();
      showOldPictureUntilLoaded(flight);
    };
  };
  const fixture = withScrollListener(mount, [from.state.element, to.state.element], (replace) => {
    painted.update();
    const moved = { start: getStart(), end: getEnd() };
    if (moved.start === record.start && moved.end === record.end) return;
    Object.assign(record, moved);
    proxy.moveEnds(moved.start, moved.end, replace);
  });
  flightRecords.set(fixture, record);
  proxiedMoves.set(fixture, {
    kind: 'flight',
    from: from.state.element,
    to: to.state.element,
    layers: [proxy.element],
  });

  const replaces = interrupted?.track.fixture;
  const tracks = [...proxy.tracks, ...hidingTracks(flight, visited, layer)];
  return tracks.map((track) => ({ ...track, fixture, replaces }));
}

/** Finds an interrupted flight by its target. A flight's first track is that of its whole proxy. */
function findFlightTo(
  target: Element,
  leftovers: InterruptedTrack[],
): InterruptedFlight | undefined {
  for (const track of leftovers) {
    const record = track.fixture && flightRecords.get(track.fixture);
    if (!record || !track.duration) continue;
    const heading = track.reversed ? record.visited[0] : record.visited.at(-1);
    if (heading?.state.element === target) return { ...record, track };
  }
  return undefined;
}

const shareFlown = ({ progress, reversed }: InterruptedTrack): number =>
  reversed ? 1 - progress : progress;

/** Where an interrupted flight was on screen. The update may have moved or scrolled its layer. */
function drawnGeometry(
  { start, end, area, painted, track }: InterruptedFlight,
  layer: FlightLayer,
): FlightGeometry {
  const geometry = mixGeometry(start, end, track.progress);
  return (
    layer.moveToDrawn?.(geometry, track.element, area) ??
    translateGeometry(geometry, layer.space(painted.distanceSince()))
  );
}

/** Returns a function that gives an endpoint's geometry after any scrolling. */
function trackGeometry(
  { state }: SharedEndpoint,
  resting: FlightGeometry,
  layer: FlightLayer,
): () => FlightGeometry {
  const getPlace = trackScrolledPlace(state.element, layer.parent);
  return () => {
    const place = getPlace();
    if (!place) return resting;
    return { ...translateGeometry(resting, place.shift), view: rectInLayer(place.view, layer) };
  };
}

/** Hides what the proxy draws at each endpoint: the element, and the covers that fly with it. */
function hidingTracks(
  { to, timing }: Flight,
  visited: SharedEndpoint[],
  layer: FlightLayer,
): Track[] {
  // A flight may come back to an endpoint, which is then its target.
  const byElement = new Map(visited.map((endpoint) => [endpoint.state.element, endpoint]));
  return [...byElement].flatMap(([element, endpoint]) => {
    const attached = endpoint.covers.filter(({ isAttached }) => isAttached);
    const originals: Original[] = [{ element }, ...attached];
    if (!layer.isStaying?.(element)) return originals.flatMap(hideOriginal);
    return originals.flatMap((one) => [
      fadeOriginal(one, endpoint === to, timing, layer.leftovers),
      ...hideCopies(one),
    ]);
  });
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
