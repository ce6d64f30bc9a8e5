import { proxyFixture } from '../dom/proxy.js';
import { trackScrolledPlace, withScrollListener } from '../endpoints/scrolled-place.js';
import { lerp } from '../geometry/lerp.js';
import { translateRect, type Rect } from '../geometry/rect.js';
import { resolveTiming } from '../run/timing.js';
import type { Timing, Track, TrackSetup } from '../types.js';
import { ContainerLayout } from './container-layout.js';
import { ContainerDrawing, type ContainerPlacement } from './drawing.js';
import type { ContainerEndpoint } from './endpoint.js';
import type { ContainerTransformOptions } from './options.js';

/** A container transform that is ready to play. */
export interface ContainerAnimation {
  tracks: Track[];
  timing: Timing;
  /** Keeps the layers in the page. */
  fixture: TrackSetup;
  /** An element of its own, which is in the page for as long as it plays. */
  proxy: Element;
  /** The outermost elements that it is drawn in. */
  layers: Element[];
  /** The eased progress that is on screen. */
  progress(): number;
}

/**
 * Draws a container transform from one endpoint to another, in properties that browsers can animate
 * off the main thread. At least one of the endpoints must have a copy.
 */
export function containerTracks(
  start: ContainerEndpoint,
  end: ContainerEndpoint,
  options: ContainerTransformOptions,
  placement: ContainerPlacement,
): ContainerAnimation {
  const { parent, span = [0, 1] } = placement;
  const layout = new ContainerLayout(start, end, options, placement);
  const { layers, scrim, movingTracks, holdingTracks } = new ContainerDrawing(
    layout,
    options,
    placement,
  );
  // An element with a shadow root draws only the children that it has a slot for.
  const mount = proxyFixture(parent.shadowRoot ?? parent, layers.beneath, layers.above);
  const fixture = followScrolling(mount, movingTracks, layout, options, placement);
  const defaultDuration = layout.geometry.entering ? 'long2' : 'medium4';
  const timing = resolveTiming(parent, options, defaultDuration, 'emphasized');
  return {
    timing,
    fixture,
    proxy: scrim,
    layers: Object.values(layers),
    tracks: [
      ...movingTracks.map((track) => ({ ...track, ...timing, fixture, waits: options.holdAtEnd })),
      ...holdingTracks.map((track) => ({ ...track, fixture })),
    ],
    progress() {
      const [animation] = scrim.getAnimations();
      return lerp(...span, animation?.effect?.getComputedTiming().progress ?? 1);
    },
  };
}

/**
 * Extends the container's fixture, so that it follows an endpoint that is scrolled. It is then drawn
 * again outside the page, and the tracks that are playing take the keyframes of that drawing.
 */
function followScrolling(
  fixture: TrackSetup,
  tracks: Track[],
  { endpoints: { start, end }, bounds }: ContainerLayout,
  options: ContainerTransformOptions,
  placement: ContainerPlacement,
): TrackSetup {
  const layerParent = placement.position === 'fixed' ? null : placement.parent;
  const getStart = trackEndpoint(start, layerParent);
  const getEnd = trackEndpoint(end, layerParent);
  return withScrollListener(fixture, [start.element, end.element], (replaceKeyframes) => {
    const [movedStart, movedEnd] = [getStart(), getEnd()];
    if (!movedStart && !movedEnd) return;
    const layout = new ContainerLayout(
      withBlankCopies(movedStart ?? start),
      withBlankCopies(movedEnd ?? end),
      options,
      { ...placement, bounds },
    );
    const { movingTracks } = new ContainerDrawing(layout, options, placement);
    for (const [index, { keyframes }] of movingTracks.entries()) {
      replaceKeyframes(tracks[index]!.keyframes as Keyframe[], keyframes as Keyframe[]);
    }
  });
}

/** Returns a function that gives an endpoint as it is now, if it has been scrolled. */
function trackEndpoint(
  endpoint: ContainerEndpoint,
  layerParent: Element | null,
): () => ContainerEndpoint | undefined {
  const { element, box, elementBox, scale } = endpoint;
  const getPlace = trackScrolledPlace(element, layerParent);
  return () => {
    const place = getPlace();
    if (!place) return undefined;
    const { shift, view } = place;
    const move = (rect: Rect) => translateRect(rect, shift.x * scale, shift.y * scale);
    return { ...endpoint, box: move(box), elementBox: move(elementBox), view };
  };
}

/** A drawing takes the copies that it is given, and these ones have to stay in the page. */
function withBlankCopies(endpoint: ContainerEndpoint): ContainerEndpoint {
  const blank = () => document.createElement('div');
  return {
    ...endpoint,
    copy: endpoint.copy && blank(),
    covers: endpoint.covers?.map((cover) => ({ ...cover, copy: blank() })),
  };
}
