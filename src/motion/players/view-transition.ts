import { dataOption } from '../../support/attribute-values.js';
import { composedContains } from '../../support/composed-tree.js';
import { temporaryElements } from '../dom/exiting-elements.js';
import { boxOf } from '../dom/measure.js';
import { mountProxy, sizeStyle } from '../dom/proxy.js';
import { stickyBarsAround } from '../dom/sticky-bars.js';
import { sharedElementsIn } from '../dom/targets.js';
import { boxMatrixOf, toCssTranslate } from '../dom/transforms.js';
import type { Rect } from '../geometry/rect.js';
import { Playback, type Placement } from '../run/playback.js';
import type { MotionRun } from '../run/run.js';
import { animatedPropertiesOf, endTimeOf, staticTrack } from '../run/tracks.js';
import type { ChangeSteps, ScreenChange } from '../screen-change/types.js';
import { firstEffectLevel, SNAPSHOT_LEVELS } from '../screen-change/z-levels.js';
import { visibleSharedElements } from '../shared-elements/between-screens.js';
import type { Track, TrackSetup } from '../types.js';
import {
  startViewTransitionOn,
  ViewTransitionSnapshots,
  type ViewTransitionSnapshot,
} from './view-transition-snapshots.js';

/** A shared element that finds no partner fades in this share of the run, as its screen sets off. */
const UNMATCHED_FADE_SHARE = 1 / 6;

/**
 * Plays a screen change's tracks on snapshots of its frames. The old snapshots are pictures. The new
 * ones are live, so whatever moves inside an entering screen, or in the overlay, plays as usual.
 *
 * @returns `false`, without having applied the update, if the browser cannot show this change.
 */
export function playViewTransition(
  root: Element,
  change: ScreenChange,
  run: MotionRun,
  steps: ChangeSteps,
): boolean {
  if (run.endSignal.aborted || document.hidden || isScaledOrRotated(root)) return false;
  const { leaving, entering } = change;
  const isInPlace = leaving.some((frame) => entering.includes(frame));
  const shared = sharedElementsThatMayFly(change, isInPlace);
  const snapshots = new ViewTransitionSnapshots(
    chooseScope(root, change, isInPlace && shared.length > 0),
  );

  const needed = [...leaving, ...entering, ...(isInPlace ? [] : shared)];
  const hasStarted =
    needed.every((element) => snapshots.canName(element)) &&
    new ScreenViewTransition(change, run, steps, snapshots).start(root, shared, needed);
  if (!hasStarted) snapshots.clear();
  return hasStarted;
}

/** Snapshots are laid out from boxes in the viewport, whose pixels are then not the frames' own. */
function isScaledOrRotated(root: Element): boolean {
  const { a, d } = boxMatrixOf(root);
  return a !== 1 || d !== 1;
}

/** Content that is replaced in place does not have its new keys yet, so any element may fly. */
function sharedElementsThatMayFly(change: ScreenChange, isInPlace: boolean): Element[] {
  const arriving = change.entering.flatMap(sharedElementsIn);
  const keys = new Set(arriving.map((element) => dataOption(element, 'shared')));
  return visibleSharedElements(change.leaving, change.trigger)
    .map(({ element }) => element)
    .filter((element) => isInPlace || keys.has(dataOption(element, 'shared')));
}

/** The element that the View Transition runs on: the host where that is safe, or else the page. */
function chooseScope(root: Element, change: ScreenChange, mayRemoveShared: boolean): Element {
  const page = document.documentElement;
  // The page goes on rendering during a scoped transition, and Chromium aborts the transition if it
  // renders after the update has removed an element that has a snapshot.
  const isInDocument = change.leaving.every((frame) => frame.getRootNode() === document);
  if (mayRemoveShared && isInDocument) return page;

  const host = (root.getRootNode() as Partial<ShadowRoot>).host ?? root;
  // A scoped transition contains the layout of its element, which would move frames that are fixed.
  const isFixed = getComputedStyle(change.overlay).position === 'fixed';
  return 'startViewTransition' in host && !isFixed ? host : page;
}

/** One screen change on one View Transition. Its methods are in the order in which they run. */
class ScreenViewTransition {
  readonly #change: ScreenChange;
  readonly #run: MotionRun;
  readonly #steps: ChangeSteps;
  readonly #snapshots: ViewTransitionSnapshots;
  readonly #isScoped: boolean;
  /** The element that holds the stand-ins. */
  readonly #standInParent: Element;

  /**
   * Each leaving frame, with the element that its exit is measured on. That is the frame itself,
   * unless it is overwritten in place. It then enters too, so an empty box stands in for its exit.
   */
  readonly #exitElements = new Map<HTMLElement, HTMLElement>();
  /** Holds a stand-in for an overlay that is in a shadow root, where it can have no snapshot. */
  readonly #overlayHolder: HTMLElement | undefined;
  /** The overlay, or its stand-in. */
  readonly #overlay: HTMLElement;

  /** The snapshot of each frame, by the element that its tracks name. */
  readonly #frames = new Map<Element, ViewTransitionSnapshot>();
  /** The old shared elements, which are cut out of the pictures of their screens. */
  #shared: ViewTransitionSnapshot[] = [];
  /** The snapshots of shared elements with no partner, by the placeholder that their track names. */
  readonly #unmatched = new Map<Element, ViewTransitionSnapshot>();
  /** The sticky and fixed bars around the host, which the other snapshots would otherwise cover. */
  #bars: ViewTransitionSnapshot[] = [];
  /** The overlay, and the layers that effects have added beside it. */
  readonly #layers: ViewTransitionSnapshot[] = [];

  #transition: ViewTransition | undefined;
  #playback: Playback | undefined;
  #isPlaying = false;

  constructor(
    change: ScreenChange,
    run: MotionRun,
    steps: ChangeSteps,
    snapshots: ViewTransitionSnapshots,
  ) {
    this.#change = change;
    this.#run = run;
    this.#steps = steps;
    this.#snapshots = snapshots;
    this.#isScoped = snapshots.scope !== document.documentElement;
    this.#standInParent = this.#isScoped ? snapshots.scope : document.body;

    for (const frame of change.leaving) {
      const isOverwritten = change.entering.includes(frame);
      const exitElement = isOverwritten ? layOver(this.#addStandIn(), boxOf(frame)) : frame;
      this.#exitElements.set(frame, exitElement);
    }
    // Effects add their layers beside the overlay, so its stand-in needs a parent of its own.
    this.#overlayHolder = snapshots.canName(change.overlay) ? undefined : this.#addStandIn();
    this.#overlay = this.#overlayHolder?.appendChild(createEmptyBox()) ?? change.overlay;
  }

  /** Returns `false` if the browser refuses to start a View Transition. */
  start(root: Element, shared: Element[], needed: Element[]): boolean {
    const makeTracks = this.#steps.prepare({
      ...this.#change,
      leaving: [...this.#exitElements.values()],
      overlay: this.#overlay,
    });
    this.#captureOldState(root, shared, needed);
    try {
      this.#transition = startViewTransitionOn(this.#snapshots.scope, () =>
        this.#update(makeTracks),
      );
    } catch {
      return false;
    }

    const transition = this.#transition;
    this.#run.endSignal.addEventListener('abort', () => {
      transition.skipTransition();
      // Once the run has been given the playback, the run stops it.
      if (!this.#isPlaying) this.#playback?.stop();
      this.#snapshots.clear();
    });
    transition.ready.then(
      () => this.#playOnSnapshots(transition),
      () => transition.updateCallbackDone.then(() => this.#playOnElements()),
    );
    return true;
  }

  #addStandIn(): HTMLElement {
    const standIn = createEmptyBox(this.#isScoped ? 'absolute' : 'fixed');
    this.#snapshots.addCleanup(mountProxy(this.#standInParent, standIn));
    return standIn;
  }

  #captureOldState(root: Element, shared: Element[], needed: Element[]): void {
    const snapshots = this.#snapshots;
    const capture = (elements: Element[]) =>
      elements
        .filter((element) => snapshots.canName(element))
        .map((element) => snapshots.name(element));

    for (const [frame, exitElement] of this.#exitElements) {
      this.#frames.set(exitElement, snapshots.name(frame));
    }
    this.#shared = capture(shared);
    if (!this.#isScoped) {
      const bars = stickyBarsAround(root).filter(
        (bar) => !temporaryElements.has(bar) && !needed.includes(bar),
      );
      this.#bars = capture(bars);
    }
  }

  /** The browser calls this once it has pictures of the old state. */
  #update(makeTracks: () => Track[]): void {
    if (this.#run.endSignal.aborted) return;
    for (const snapshot of [...this.#frames.values(), ...this.#shared]) snapshot.release();
    this.#steps.update();
    if (this.#run.endSignal.aborted) return;
    this.#alignStandIns();

    const tracks = this.#steps.attempt(makeTracks) ?? [];
    // A picture cannot move in parts, so such an effect has to play on the elements themselves.
    const needsLiveElements = tracks.some((track) => this.#movesPartOfOldScreen(track));
    tracks.push(...this.#overlayHolderTracks(tracks));
    tracks.push(...this.#unmatchedFades(tracks));
    this.#playback = this.#steps.attempt(() => this.#createPausedPlayback(tracks));
    if (needsLiveElements || !this.#playback?.duration) this.#transition?.skipTransition();
    else this.#captureNewState(tracks);
  }

  /** The update may have moved the elements that the stand-ins stand for. */
  #alignStandIns(): void {
    for (const [frame, exitElement] of this.#exitElements) {
      if (exitElement !== frame) layOver(exitElement, boxOf(frame));
    }
    if (this.#overlayHolder) {
      layOver(this.#overlay, boxOf(this.#change.overlay));
      this.#overlay.style.overflow = 'clip';
    }
  }

  #movesPartOfOldScreen({ element, duration }: Track): boolean {
    if (!duration) return false;
    const screens = [...this.#exitElements.values()];
    return screens.some((screen) => screen !== element && composedContains(screen, element));
  }

  /** Lets a run that interrupts this one carry the proxies on, in the host's own overlay. */
  #overlayHolderTracks(tracks: Track[]): Track[] {
    const holder = this.#overlayHolder;
    if (!holder || !tracks.length) return [];
    const { leaving, entering, overlay } = this.#change;
    const fixture: TrackSetup = () => {
      const movesToOverlay = this.#run.endSignal.aborted && !this.#isScoped;
      return mountProxy(movesToOverlay ? overlay : this.#standInParent, holder);
    };
    return [
      { element: holder, keyframes: [], duration: endTimeOf(tracks), fixture },
      staticTrack(overlay, { zIndex: firstEffectLevel(leaving, entering) }, { fixture }),
    ];
  }

  #unmatchedFades(tracks: Track[]): Track[] {
    const duration = endTimeOf(tracks) * UNMATCHED_FADE_SHARE;
    const fades: Track[] = [];
    for (const snapshot of this.#shared) {
      if (hasFlight(snapshot.element, tracks)) continue;
      const placeholder = createEmptyBox();
      this.#unmatched.set(placeholder, snapshot);
      fades.push({ element: placeholder, duration, keyframes: [{ opacity: 0 }] });
    }
    return fades;
  }

  /** Until the pseudo-elements exist, the frames' tracks play on an element that is not shown. */
  #createPausedPlayback(tracks: Track[]): Playback {
    const frames = new Set([...this.#frames.keys(), ...this.#change.entering]);
    const offScreen = { element: createEmptyBox() };
    const playback = new Playback(tracks, (track) =>
      frames.has(track.element) ? offScreen : track,
    );
    playback.set(0, 0);
    return playback;
  }

  #captureNewState(tracks: Track[]): void {
    for (const frame of this.#change.entering) this.#frames.set(frame, this.#snapshots.name(frame));
    const animated = new Set(tracks.map(({ element }) => element));
    for (const layer of this.#overlay.parentNode?.children ?? []) {
      const isEffectLayer =
        temporaryElements.has(layer) && animated.has(layer) && !this.#frames.has(layer);
      if (layer === this.#overlay || isEffectLayer) this.#layers.push(this.#snapshots.name(layer));
    }
  }

  #playOnSnapshots(transition: ViewTransition): void {
    const [firstFrame] = this.#frames.values();
    if (this.#run.endSignal.aborted || !firstFrame) return;
    this.#snapshots.replaceDefaultAnimations(firstFrame.pseudo('group'));
    this.#layOutFrameSnapshots();
    this.#stackOtherSnapshots();
    this.#play((track) => {
      const snapshot = this.#frames.get(track.element) ?? this.#unmatched.get(track.element);
      if (!snapshot || track.pseudoElement) return track;
      const part = animatedPropertiesOf(track).includes('zIndex') ? 'group' : 'image-pair';
      return { element: this.#snapshots.scope, pseudoElement: snapshot.pseudo(part) };
    });
    // The browser ends a View Transition when the viewport is resized, or another one starts.
    void transition.finished.then(() => this.#run.finish());
  }

  /** Lays out the frames' pseudo-elements as the frames themselves are laid out. */
  #layOutFrameSnapshots(): void {
    const snapshots = this.#snapshots;
    for (const [element, { box: capturedBox, pseudo }] of this.#frames) {
      // A frame as tall as the page has been pinned to the viewport since its picture was taken.
      const box = boxOf(element);
      const shift = { x: box.left - capturedBox.left, y: box.top - capturedBox.top };
      const shiftBack = { left: `${-shift.x}px`, top: `${-shift.y}px` };
      snapshots.applyStyle(pseudo('group'), {
        ...sizeStyle(box),
        translate: toCssTranslate(shift),
        overflow: 'clip',
      });
      snapshots.applyStyle(pseudo('image-pair'), { overflow: 'clip' });
      snapshots.applyStyle(pseudo('old'), { ...sizeStyle(capturedBox), ...shiftBack });
    }
    // A leaving frame is still displayed, and would show behind its own picture.
    for (const [frame, exitElement] of this.#exitElements) {
      if (exitElement === frame) snapshots.applyStyle(frame, { opacity: 0 });
    }
  }

  #stackOtherSnapshots(): void {
    const snapshots = this.#snapshots;
    for (const { element, pseudo } of this.#layers) {
      const zIndex = parseInt(getComputedStyle(element).zIndex) || SNAPSHOT_LEVELS.overlay;
      snapshots.applyStyle(pseudo('group'), { zIndex });
    }
    for (const { pseudo } of this.#bars) {
      snapshots.applyStyle(pseudo('group'), { zIndex: SNAPSHOT_LEVELS.bars });
      snapshots.applyStyle(pseudo('old'), { opacity: 0 });
    }
    const unmatched = new Set(this.#unmatched.values());
    for (const snapshot of this.#shared) {
      // An element that has a partner is drawn by its proxy instead.
      const style = unmatched.has(snapshot)
        ? { zIndex: SNAPSHOT_LEVELS.unmatched }
        : { opacity: 0 };
      snapshots.applyStyle(snapshot.pseudo('group'), style);
    }
  }

  /** The View Transition was skipped or refused, so the same tracks play on the live elements. */
  #playOnElements(): void {
    this.#run.player = 'live';
    this.#play((track) => track);
  }

  #play(placement: Placement): void {
    if (this.#run.endSignal.aborted) return;
    this.#isPlaying = true;
    this.#playback?.moveTo(placement);
    this.#run.start(this.#playback);
  }
}

/** A flight hides its shared elements, with tracks that belong to its proxy's fixture. */
const hasFlight = (shared: Element, tracks: Track[]): boolean =>
  tracks.some(({ element, fixture }) => element === shared && fixture);

function createEmptyBox(position = 'absolute'): HTMLElement {
  const element = document.createElement('div');
  Object.assign(element.style, { all: 'unset', position, inset: 0, pointerEvents: 'none' });
  return element;
}

/** Lays an element over part of the viewport. Its containing block is unknown, so it is measured. */
function layOver(element: HTMLElement, box: Rect): HTMLElement {
  Object.assign(element.style, sizeStyle(box), { left: 0, top: 0 });
  const { left, top } = boxOf(element);
  Object.assign(element.style, { left: `${box.left - left}px`, top: `${box.top - top}px` });
  return element;
}
