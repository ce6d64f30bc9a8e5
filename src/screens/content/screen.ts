import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import type { Frame } from '../layout/frame.js';
import { isPageFrame, type PageFrame } from '../layout/page-frame.js';
import type { ScrollPosition } from '../scroll/scrolling.js';
import type { DestinationSource } from './destination-source.js';

/** A restored scroll position, at which a screen is to be kept while its content grows. */
export interface ScrollHold {
  readonly position: ScrollPosition;
  /** The `scrollTop` that the content allowed at first. */
  readonly reachedTop: number;
  /** It aborts when the hold is over. Aborting it ends the hold early. */
  readonly controller: AbortController;
}

/**
 * An entry that has DOM. Each screen has a frame of its own, except that all the screens of a
 * destination with plain children share one.
 */
export interface Screen {
  readonly entry: StackEntry;
  readonly frame: Frame;
  /** The `<nav-destination>` that the screen was built from. */
  readonly source: DestinationSource;
  /** Whether it has been displayed since its content was made. */
  wasShown?: boolean;
  /** The scroller that the entry's subscribers know of. */
  knownScroller?: Element;
  /** The latest hold on its scroll position. */
  scrollHold?: ScrollHold;
  /** When it last scrolled, on the clock of `performance.now()`. */
  scrolledAt?: number;
  /** Where it was scrolled to before a fragment link was followed. */
  scrollBeforeFragment?: ScrollPosition | undefined;
}

/** A screen that is laid out in the host, as opposed to an overlay. */
export interface PageScreen extends Screen {
  readonly frame: PageFrame;
}

export const isPageScreen = (screen: Screen): screen is PageScreen => isPageFrame(screen.frame);

export const entriesOf = (screens: readonly Screen[]): StackEntry[] =>
  screens.map(({ entry }) => entry);

export const framesOf = <S extends Screen>(screens: readonly S[]): S['frame'][] =>
  screens.map(({ frame }) => frame);
