import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import { tryOrReport } from '../../support/segue-error.js';
import { takeFocusRequest, watchFocusRequests } from '../focus/focus-requests.js';
import { frameTypeOf, type FrameType } from '../frame-types.js';
import type { ScreenNames } from '../names/screen-names.js';
import { contentKindOf, createContent, type CleanUp, type ContentKind } from './content.js';
import { entryProvider } from './context.js';
import { addFrame, sharedFrameOf } from './destination-frames.js';
import { sourceOf } from './destination-source.js';
import type { Screen } from './screen.js';

/** A screen, with what the pool must remember in order to rebuild or unmount it. */
interface PooledScreen extends Screen {
  readonly kind: ContentKind;
  readonly frameType: FrameType;
  cleanUp?: CleanUp | undefined;
}

/** Mounts and unmounts a host's screens. */
export class ScreenPool {
  /** Keeps the screens' ids and groups apart, once its code has loaded. */
  names: ScreenNames | undefined;
  /** Least recently shown first. */
  readonly #screens = new Map<StackEntry, PooledScreen>();
  readonly #report: (error: unknown) => void;
  readonly #onCreate: (screen: Screen) => void;

  /** @param onCreate Is given each new screen, before it has any content. */
  constructor(report: (error: unknown) => void, onCreate: (screen: Screen) => void) {
    this.#report = report;
    this.#onCreate = onCreate;
  }

  /** The entry's screen, if it is mounted. */
  get(entry: StackEntry): Screen | undefined {
    return this.#screens.get(entry);
  }

  /** The entry's screen. One that has to be built starts hidden. */
  mount(entry: StackEntry): Screen {
    const existing = this.#screens.get(entry);
    if (existing && !isStale(existing)) return existing;
    this.unmount(entry);

    const source = sourceOf(entry);
    const kind = contentKindOf(source);
    const frameType = frameTypeOf(entry.destination);
    const isShared = kind === 'children';
    const frame = isShared ? sharedFrameOf(source, frameType) : addFrame(source, frameType);
    const screen: PooledScreen = { entry, frame, source, kind, frameType };
    this.#screens.set(entry, screen);
    this.#onCreate(screen);
    if (!isShared) {
      setOwner(frame.element, entry);
      this.names?.makeRoomFor(frame.element);
      watchFocusRequests(frame.element);
      screen.cleanUp = createContent(source, entry, frame.element, this.#report);
    }
    return screen;
  }

  /** Makes the screen the most recently shown, and gives a shared frame to its entry. */
  markShown({ entry, frame }: Screen): void {
    setOwner(frame.element, entry);
    const screen = this.#screens.get(entry);
    if (!screen) return;
    this.#screens.delete(entry);
    this.#screens.set(entry, screen);
  }

  /**
   * Removes the entry's DOM, if it has any.
   *
   * @param nextOwner The entry that takes over plain children, which are never removed.
   */
  unmount(entry: StackEntry, nextOwner?: StackEntry): void {
    const screen = this.#screens.get(entry);
    if (!screen) return;
    this.#screens.delete(entry);

    const { frame, kind, source } = screen;
    if (kind !== 'children') {
      const finishRemoval = this.names?.prepareRemoval(frame.element);
      takeFocusRequest(frame.element);
      tryOrReport(() => screen.cleanUp?.(), this.#report);
      frame.hide();
      frame.element.remove();
      finishRemoval?.();
      setOwner(frame.element, null);
    } else if (entry.element === frame.element) {
      setOwner(frame.element, nextOwner && sourceOf(nextOwner) === source ? nextOwner : null);
    }
  }

  /** The screens besides `shown` that have DOM of their own, least recently shown first. */
  covered(shown: readonly Screen[]): Screen[] {
    return [...this.#screens.values()].filter(
      (screen) => screen.kind !== 'children' && shown.every(({ entry }) => entry !== screen.entry),
    );
  }
}

/** Whether a screen's destination has changed so much that the screen must be built again. */
function isStale({ entry, frame, source, kind, frameType }: PooledScreen): boolean {
  // A framework that re-renders the destination may have removed the frame.
  const isDetached = kind !== 'children' && frame.element.parentNode !== source;
  return (
    isDetached ||
    source !== sourceOf(entry) ||
    kind !== contentKindOf(source) ||
    frameType !== frameTypeOf(entry.destination)
  );
}

/** Says which entry's content is in `element`, through `entry.element` and the entry context. */
function setOwner(element: HTMLElement, entry: StackEntry | null): void {
  const provider = entryProvider(element);
  const previous = provider.value as StackEntry | null;
  if (previous === entry) return;
  if (previous?.element === element) previous.element = null;
  if (entry) entry.element = element;
  provider.value = entry;
  previous?.notifySubscribers();
  entry?.notifySubscribers();
}
