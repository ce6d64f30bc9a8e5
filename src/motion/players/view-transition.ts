import { dataOption } from '../../support/attribute-values.js';
import { composedContains } from '../../support/composed-tree.js';
import { extras } from '../dom/ghost.js';
import { boxOf, px } from '../dom/measure.js';
import { pinnedAround } from '../dom/pinned.js';
import { extra } from '../dom/proxy.js';
import { sharedIn } from '../dom/targets.js';
import type { Rect } from '../geometry/rect.js';
import type { MotionRun } from '../run/run.js';
import { endOf, holding, propertiesOf } from '../run/tracks.js';
import type { ChangeSteps, ScreenChange } from '../screen-change/types.js';
import { sharedByKey } from '../shared-elements/between-screens.js';
import { isInView } from '../shared-elements/endpoint.js';
import type { Fixture, Track } from '../types.js';
import { Playback, type Placement } from './live.js';
import { Snapshots, startOn, type Snapshot } from './snapshots.js';

/** Above every frame and proxy. */
const BARS_LEVEL = 1000;

const sizeOf = ({ width, height }: Rect) => ({ width: `${width}px`, height: `${height}px` });

const flies = (shared: Element, tracks: Track[]): boolean =>
  tracks.some(({ element, fixture }) => element === shared && fixture);

/** An empty box that is laid over some part of the viewport. */
function pane(position = 'absolute'): HTMLElement {
  const element = document.createElement('div');
  element.style.cssText = `all: unset; position: ${position}; inset: 0; pointer-events: none`;
  return element;
}

/** Measures where it has landed, since its containing block may be anywhere. */
function layOver(element: HTMLElement, box: Rect): HTMLElement {
  Object.assign(element.style, sizeOf(box), { left: 0, top: 0 });
  const { left, top } = boxOf(element);
  Object.assign(element.style, { left: `${box.left - left}px`, top: `${box.top - top}px` });
  return element;
}

/** A transition on an element contains its layout, which would move frames that are fixed. */
function scopeOf(root: Element, overlay: Element): Element {
  const scope = (root.getRootNode() as Partial<ShadowRoot>).host ?? root;
  const isFixed = getComputedStyle(overlay).position === 'fixed';
  return 'startViewTransition' in scope && !isFixed ? scope : document.documentElement;
}

/** The shared elements of the old screens that may fly, and so have to be cut out of their picture. */
function flyersOf({ leaving, entering, trigger }: ScreenChange): Element[] {
  const isInPlace = leaving.some((frame) => entering.includes(frame));
  const keys = new Set(entering.flatMap(sharedIn).map((element) => dataOption(element, 'shared')));
  return [...sharedByKey(leaving, trigger).values()].flatMap((state) =>
    state && isInView(state) && (isInPlace || keys.has(state.keys.shared!)) ? state.element : [],
  );
}

/**
 * Plays a screen change's tracks on snapshots of its frames. The old snapshots are pictures; the new
 * ones are live, so whatever moves inside an entering screen, or in the overlay, plays as it always
 * does. Returns false, having done nothing, if the browser cannot show this change.
 */
export function playViewTransition(
  root: Element,
  change: ScreenChange,
  run: MotionRun,
  steps: ChangeSteps,
): boolean {
  if (run.over.aborted || document.hidden) return false;
  const { leaving, entering } = change;
  const flyers = flyersOf(change);
  const isAlive = (frame: HTMLElement) => !entering.includes(frame);
  // The page goes on rendering during a scoped transition, and Chromium aborts it if a frame comes
  // after the update has removed a named element.
  const mayLoseFlyers = flyers.length > 0 && !leaving.every(isAlive);
  const prefersPage = mayLoseFlyers && leaving.every((frame) => frame.getRootNode() === document);
  const scope = prefersPage ? document.documentElement : scopeOf(root, change.overlay);
  const isScoped = scope !== document.documentElement;
  const snapshots = new Snapshots(scope);
  const needed = [...leaving, ...entering, ...(leaving.every(isAlive) ? flyers : [])];
  if (!needed.every((element) => snapshots.canName(element))) {
    snapshots.clear();
    return false;
  }

  const home = isScoped ? scope : document.body;
  const addPane = (): HTMLElement => {
    const element = pane(isScoped ? 'absolute' : 'fixed');
    snapshots.later(extra(home, element)(() => {}));
    return element;
  };
  // A frame that is overwritten plays two parts, so an empty box stands in for what it was.
  const olds = leaving.map((frame) => (isAlive(frame) ? frame : layOver(addPane(), boxOf(frame))));
  // A host keeps its overlay in a shadow root, where no name counts. Effects may add layers beside it.
  const needsOverlay = !snapshots.canName(change.overlay);
  const overlay = needsOverlay ? addPane().appendChild(pane()) : change.overlay;
  const makeTracks = steps.prepare({ ...change, leaving: olds, overlay });

  const before = leaving.map((frame) => snapshots.name(frame));
  const cutOut = flyers.filter((one) => snapshots.canName(one)).map((one) => snapshots.name(one));
  const bars = (isScoped ? [] : pinnedAround(root))
    .filter((bar) => snapshots.canName(bar) && !extras.has(bar) && !needed.includes(bar))
    .map((bar) => snapshots.name(bar));
  const frames = new Map<Element, Snapshot>(olds.map((old, index) => [old, before[index]!]));
  const strays = new Map<Element, Snapshot>();
  const layers: Snapshot[] = [];
  let playback: Playback | undefined;
  let isStarted = false;

  const onSnapshots: Placement = (track) => {
    const frame = track.pseudoElement
      ? undefined
      : (frames.get(track.element) ?? strays.get(track.element));
    const part = propertiesOf(track).includes('zIndex') ? 'group' : 'image-pair';
    return frame ? { element: scope, pseudoElement: frame.pseudo(part) } : track;
  };

  function update(): void {
    if (run.over.aborted) return;
    for (const snapshot of [...before, ...cutOut]) snapshot.release();
    steps.update();
    if (run.over.aborted) return;
    olds.forEach((old, index) => old !== leaving[index] && layOver(old, boxOf(leaving[index]!)));
    if (needsOverlay) layOver(overlay, boxOf(change.overlay)).style.overflow = 'clip';

    const tracks = steps.attempt(makeTracks) ?? [];
    // A picture cannot move in parts.
    const isLive = tracks.some(
      ({ element, duration }) =>
        duration && olds.some((old) => old !== element && composedContains(old, element)),
    );
    if (needsOverlay && tracks.length) {
      // A run that takes over from this one flies these proxies on, in the host's own overlay.
      const element = overlay.parentElement!;
      const own = change.overlay;
      const fixture: Fixture = (drop) =>
        extra(run.over.aborted && !isScoped ? own : home, element)(drop);
      tracks.push(
        { element, keyframes: [], duration: endOf(tracks), fixture },
        holding(own, { zIndex: olds.length + entering.length + 1 }, { fixture }),
      );
    }
    // An element that was cut out, and then found no partner, fades as soon as its screen moves.
    const duration = endOf(tracks) / 6;
    for (const snapshot of cutOut.filter(({ element }) => !flies(element, tracks))) {
      const element = pane();
      strays.set(element, snapshot);
      tracks.push({ element, duration, keyframes: [{ opacity: 0 }] });
    }
    // Until the pseudo-elements exist, the tracks of the frames play on nothing.
    const waiting = { element: pane() };
    playback = steps.attempt(
      () =>
        new Playback(tracks, (track) =>
          frames.has(track.element) || entering.includes(track.element as HTMLElement)
            ? waiting
            : track,
        ),
    );
    playback?.set(0, 0);
    if (isLive || !playback?.duration) return transition.skipTransition();

    for (const frame of entering) frames.set(frame, snapshots.name(frame));
    const added = new Set(tracks.map(({ element }) => element));
    for (const layer of overlay?.parentNode?.children ?? []) {
      if (layer === overlay || (extras.has(layer) && added.has(layer) && !frames.has(layer))) {
        layers.push(snapshots.name(layer));
      }
    }
  }

  /** Lays out the pseudo-elements as the live player's elements are laid out. */
  function arrange(tracks: Track[]): void {
    snapshots.takeCharge(before[0]!.pseudo('group'));
    for (const [element, { box, pseudo }] of frames) {
      // A frame as tall as the page has been pinned to the viewport since its picture was taken.
      const now = boxOf(element);
      const shift = { x: now.left - box.left, y: now.top - box.top };
      snapshots.hold(pseudo('group'), { ...sizeOf(now), translate: px(shift), overflow: 'clip' });
      snapshots.hold(pseudo('image-pair'), { overflow: 'clip' });
      snapshots.hold(pseudo('old'), {
        ...sizeOf(box),
        left: `${-shift.x}px`,
        top: `${-shift.y}px`,
      });
    }
    for (const frame of leaving.filter(isAlive)) snapshots.hold(frame, { opacity: 0 });
    for (const { element, pseudo } of layers) {
      snapshots.hold(pseudo('group'), {
        zIndex: parseInt(getComputedStyle(element).zIndex) || BARS_LEVEL - 1,
      });
    }
    for (const { pseudo } of bars) {
      snapshots.hold(pseudo('group'), { zIndex: BARS_LEVEL });
      snapshots.hold(pseudo('old'), { opacity: 0 });
    }
    for (const { element, pseudo } of cutOut) {
      const level = flies(element, tracks) ? { opacity: 0 } : { zIndex: BARS_LEVEL - 2 };
      snapshots.hold(pseudo('group'), level);
    }
  }

  function start(onWhat: Placement): void {
    if (run.over.aborted) return;
    isStarted = true;
    playback?.moveTo(onWhat);
    run.start(playback);
  }

  let transition: ViewTransition;
  try {
    transition = startOn(scope, update);
  } catch {
    snapshots.clear();
    return false;
  }
  run.over.addEventListener('abort', () => {
    transition.skipTransition();
    if (!isStarted) playback?.stop();
    snapshots.clear();
  });
  transition.ready.then(
    () => {
      if (run.over.aborted) return;
      arrange(playback!.tracks);
      start(onSnapshots);
      // The browser gives up when the viewport is resized, or another View Transition starts.
      void transition.finished.then(() => run.finish());
    },
    // It was skipped or refused. The same tracks play on the elements themselves.
    () =>
      transition.updateCallbackDone.then(() => {
        run.player = 'live';
        start((track) => track);
      }),
  );
  return true;
}
