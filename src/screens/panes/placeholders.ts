import { entriesOf, isPageScreen, type PageScreen, type Screen } from '../content/screen.js';
import type { FrameStack } from '../layout/frame-stack.js';
import { without } from '../lists.js';
import { placeholderParentOf, type FillerMotion, type PaneFiller } from './pane-filler.js';
import { Placeholder } from './placeholder.js';

/** Keeps a placeholder beside each displayed list that has one. */
export class Placeholders implements PaneFiller {
  readonly #frames: FrameStack;
  readonly #widthProbe: Element;
  readonly #byParent = new WeakMap<Element, Placeholder>();
  readonly #attached = new Set<Placeholder>();

  /** @param widthProbe An element that is as wide as the host. */
  constructor(frames: FrameStack, widthProbe: Element) {
    this.#frames = frames;
    this.#widthProbe = widthProbe;
  }

  update(): void {
    const { screens, displayed } = this.#frames;
    const [list, detail] = screens.filter(isPageScreen);
    const current = list?.frame.pane === 'list' ? this.#placeholderOf(list) : undefined;

    for (const placeholder of without([...this.#attached], [current])) {
      const frame = placeholder.list;
      const isLeaving = frame && displayed.has(frame) && frame !== list?.frame;
      if (isLeaving) continue;
      placeholder.detach();
      this.#attached.delete(placeholder);
    }
    if (!list || !current) return;
    current.attach(list.frame, detail !== undefined, this.#widthProbe);
    this.#attached.add(current);
  }

  prepareMotion(next: readonly Screen[]): FillerMotion {
    const pages = next.filter(isPageScreen);
    const [list, detail] = pages;
    const isList = list && this.#frames.paneOf(list.entry, entriesOf(pages)) === 'list';
    const coming = isList ? this.#placeholderOf(list) : undefined;
    const wasShown = coming?.isShown;
    // Two lists of one destination have the same placeholder, which then stays where it is.
    const staysInPlace = coming && this.#frames.screens.some(({ frame }) => frame === coming.list);

    // One that is inside its list's frame moves with that.
    const leaving = without([...this.#attached], [coming]).filter(
      (placeholder) => placeholder.isShown && !isInside(placeholder.element, placeholder.list),
    );
    const enters = coming && !staysInPlace && !detail && list && !holdsPlaceholder(list);
    return {
      leaving: leaving.map(({ element }) => element),
      entering: enters ? [coming.element] : [],
      makeTracks: (duration) =>
        staysInPlace && coming.isShown !== wasShown ? coming.fadeTracks(duration) : [],
    };
  }

  #placeholderOf({ entry }: Screen): Placeholder | undefined {
    const parent = placeholderParentOf(entry);
    if (!parent) return undefined;
    const placeholder =
      this.#byParent.get(parent) ?? new Placeholder(parent, this.#frames.stage.element);
    this.#byParent.set(parent, placeholder);
    return placeholder;
  }
}

const isInside = (box: Element, frame: PageScreen['frame'] | undefined): boolean =>
  box.parentNode === frame?.element.shadowRoot;

const holdsPlaceholder = ({ entry, frame }: Screen): boolean =>
  placeholderParentOf(entry) === frame.element;
