// An id belongs to the whole document, and so does the name of a group of radios or `<details>`.
// Screens are written as if each had the document to itself, and a template may be stamped many
// times. Where two of them use one name, the screen that shows keeps it, and the other takes an alias.
//
// Moving the frames into a better order would need no aliases, but it cannot separate groups. It
// also reconnects custom elements, even with `moveBefore()`, and without that it reloads iframes.
import type { NavigatorCore } from '../../navigation/navigator-core.js';
import { contentKindOf } from '../content/content.js';
import type { DeclaredDestination } from '../content/destination-source.js';
import { framesOf, type Screen } from '../content/screen.js';
import type { Frame } from '../layout/frame.js';
import { FrameAliases } from './frame-aliases.js';
import { findClashes, NAMED_ELEMENTS, type Rivals } from './find-clashes.js';

/** Gives the ids and groups that a host's screens have in common to the screen that shows. */
export class ScreenNames {
  readonly #host: HTMLElement;
  readonly #core: NavigatorCore;
  readonly #aliases = new WeakMap<Element, FrameAliases>();
  readonly #observer = new MutationObserver((records) => {
    if (records.some(bringsNames)) this.#update();
  });
  /** The frames that the app has been told are on screen, topmost first. */
  #shown: readonly Frame[] = [];
  /** The frames that are about to be shown, newest first. Their content may not be there yet. */
  #arriving: readonly Element[] = [];

  constructor(host: HTMLElement, core: NavigatorCore) {
    this.#host = host;
    this.#core = core;
    core.commits.add(() => this.#prepareForReturn());
  }

  /** Must be called while a new frame is empty: inserting a checked radio unchecks its group. */
  makeRoomFor(frame: Element): void {
    this.#arriving = [frame, ...this.#arriving];
    this.#update();
  }

  /** Gives the names to `screens`, which are listed bottom first. */
  giveTo(screens: readonly Screen[]): void {
    this.#shown = framesOf(screens).reverse();
    this.#arriving = [];
    this.#update();
  }

  /** Gives a frame that is about to be removed its ids back, for the app's clean-up to find. */
  release(frame: Element): void {
    if (frame.hasAttribute('data-screen')) this.#aliases.get(frame)?.release();
  }

  /**
   * Must be called before a frame's content is removed.
   *
   * @returns A function to call afterwards.
   */
  prepareRemoval(frame: Element): () => void {
    this.release(frame);
    return keepRadiosChecked(this.#allFrames.filter((other) => other !== frame));
  }

  /** A covered screen needs its ids back before its entry's subscribers hear that it returns. */
  #prepareForReturn(): void {
    const isCovered = (frame: Element) => this.#shown.every(({ element }) => element !== frame);
    const frames = this.#core.snapshot.visible.flatMap(({ element }) => element ?? []);
    const returning = frames.filter(isCovered).reverse();
    if (!returning.length) return;
    this.#arriving = [...returning, ...this.#arriving];
    this.#update();
  }

  #update(): void {
    const shown: Element[] = this.#shown.map(({ element }) => element);
    const frames = [...new Set([...this.#arriving, ...shown, ...this.#allFrames])];
    const ranked = frames.map((frame) => this.#aliasesOf(frame));
    for (const aliases of ranked) aliases.readNames();
    const isUnderOverlay = this.#shown[0]?.isOverlay;
    const restoreRadios = keepRadiosChecked(frames);

    // The lowest frames go first, so that a name is free by the time that its owner takes it back.
    for (const [rank, aliases] of [...ranked.entries()].reverse()) {
      const above = ranked.slice(0, rank);
      const rivals: Rivals = {
        above,
        shown: above.filter(({ frame }) => shown.includes(frame)),
        isAnyArriving: above.some(({ frame }) => this.#arriving.includes(frame)),
        takesInput: shown.includes(aliases.frame) && !isUnderOverlay,
      };
      aliases.apply(above.length ? findClashes(aliases, rivals) : []);
    }
    restoreRadios();

    // Content may come late. Starting afresh also drops the records of the changes above.
    this.#observer.disconnect();
    for (const frame of frames) {
      this.#observer.observe(frame, { subtree: true, childList: true, attributeFilter: ['id'] });
    }
  }

  /** The elements that hold content, including plain children that have never been shown. */
  get #allFrames(): Element[] {
    return [...this.#core.table.destinations.values()].flatMap(({ options }): Element[] => {
      const { source } = options as DeclaredDestination;
      if (contentKindOf(source) === 'children') return [source];
      return [...source.querySelectorAll(':scope > [data-screen]')];
    });
  }

  #aliasesOf(frame: Element): FrameAliases {
    const aliases = this.#aliases.get(frame) ?? new FrameAliases(frame, this.#host);
    this.#aliases.set(frame, aliases);
    return aliases;
  }
}

/**
 * In Firefox and WebKit, a radio that changes or loses its form has none for a moment, and may uncheck
 * another that has none. Returns a function that undoes this.
 */
function keepRadiosChecked(frames: readonly Element[]): () => void {
  const checked = frames.flatMap((frame) => [
    ...frame.querySelectorAll<HTMLInputElement>('input[type=radio]:checked'),
  ]);
  return () => {
    for (const radio of checked) radio.checked ||= true;
  };
}

function bringsNames({ type, addedNodes }: MutationRecord): boolean {
  const hasNames = (node: Node) =>
    node instanceof Element && (node.matches(NAMED_ELEMENTS) || node.querySelector(NAMED_ELEMENTS));
  return type === 'attributes' || [...addedNodes].some(hasNames);
}
