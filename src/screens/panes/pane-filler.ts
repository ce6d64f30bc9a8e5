// What the first download knows of placeholders: enough to leave them their pane from the start.
import type { Track } from '../../motion/screen-change/index.js';
import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import { sourceOf } from '../content/destination-source.js';
import type { Screen } from '../content/screen.js';

/** The placeholders' part in a change of screens. */
export interface FillerMotion {
  /** The placeholders that have to be moved as screens of their own, as their lists go or come. */
  readonly leaving: HTMLElement[];
  readonly entering: HTMLElement[];
  /** Makes the fade of one whose detail opens or closes. Call it once the screens have changed. */
  makeTracks(duration: number): Track[];
}

/** The late code that shows placeholders. */
export interface PaneFiller {
  /** Follows the frames, after some have been placed or hidden. */
  update(): void;
  /** Is called before the frames change to the `next` screens. */
  prepareMotion(next: readonly Screen[]): FillerMotion;
}

/** The element that has an entry's `slot="placeholder"` as a child: its frame or its destination. */
export const placeholderParentOf = (entry: StackEntry): HTMLElement | null | undefined =>
  [entry.element, sourceOf(entry)].find((parent) =>
    parent?.querySelector(':scope > [slot=placeholder]'),
  );
