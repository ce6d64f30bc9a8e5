import { parentOf, stateOf, visibleRect } from '../dom/measure.js';
import { targetsIn } from '../dom/targets.js';
import type {
  CaptureContext,
  Direction,
  EffectOptions,
  ElementChange,
  ElementState,
  Role,
  Selection,
} from '../types.js';

interface Search {
  find: (frame: Element) => Element[];
  mode: EffectOptions['mode'];
}

interface Pick extends Search {
  selection: Selection;
  starts: ElementChange[];
}

/** The frames of a screen change, as effects see them: all that is in one goes, or comes. */
export class ScreenCapture implements CaptureContext {
  readonly root: Element;
  readonly screens: { leaving: Element[]; entering: Element[] };
  readonly trigger: Element | undefined;
  /** What happens to the frames themselves. */
  readonly frames: Selection;
  readonly #picks: Pick[] = [];
  readonly #direction: Direction | undefined;

  /** Without a direction the elements are not opaque frames, and none lies beneath another. */
  constructor(
    root: Element,
    screens: ScreenCapture['screens'],
    trigger?: Element,
    direction?: Direction,
  ) {
    this.root = root;
    this.screens = screens;
    this.trigger = trigger;
    this.#direction = direction;
    this.frames = this.select({});
  }

  select(options: EffectOptions, partsOf = (frame: Element) => [frame]): Selection {
    const { leaving, entering } = this.screens;
    const find = (frame: Element) => targetsIn(frame, options, () => partsOf(frame));
    // A frame that is shown again with new content has nothing left to take away.
    const gone = leaving.filter((frame) => !entering.includes(frame));
    const { mode } = options;
    const starts = this.#read(gone, { find, mode }, 'old');
    const selection = { before: starts.map(({ element }) => element), changes: [] };
    this.#picks.push({ selection, find, mode, starts });
    return selection;
  }

  /** Reads the entering frames, once they are displayed. */
  compare(): void {
    for (const pick of this.#picks) {
      // The host may have pinned a leaving frame to the viewport since it was read.
      for (const change of pick.starts) {
        if (change.layer) change.start = stateOf(change.element) ?? change.start;
      }
      const changes = [...pick.starts, ...this.#read(this.screens.entering, pick, 'new')];
      const byElement = new Map(changes.map((change) => [change.element, change]));
      for (const change of changes) {
        for (let up = parentOf(change.element); up && !change.parent; up = parentOf(up)) {
          change.parent = byElement.get(up);
        }
      }
      pick.selection.changes = changes;
    }
  }

  #read(frames: Element[], { find, mode = 'both' }: Search, role: Role): ElementChange[] {
    const { leaving, entering } = this.screens;
    const others = (role === 'old' ? entering : leaving).filter((frame) => !frames.includes(frame));
    // An effect that is meant for one of the screens moves it, even if it is the lower one.
    const isUnder =
      mode === 'both' &&
      others.length &&
      this.#direction === (role === 'old' ? 'forward' : 'backward');
    return frames.flatMap((frame) => {
      const view = visibleRect(frame);
      return find(frame).flatMap((element): ElementChange[] => {
        const state: ElementState | undefined = stateOf(element, view);
        const isFrame = element === frame && this.#direction;
        if (!state || !(isFrame || state.inView)) return [];
        const layer = isFrame ? (isUnder ? 'beneath' : 'top') : undefined;
        return [{ element, role, layer, [role === 'old' ? 'start' : 'end']: state }];
      });
    });
  }
}
