import { sheetGestures } from '../gestures/lazy.js';
import type { Presentation } from '../navigation/types/index.js';
import type { Frame } from './layout/frame.js';
import { PageFrame } from './layout/page-frame.js';
import { FullscreenFrame } from './overlays/fullscreen-frame.js';
import { OverlayFrame } from './overlays/overlay-frame.js';
import { SheetFrame } from './overlays/sheet-frame.js';

/** How the screens of one presentation are framed. */
export interface FrameType {
  /** Makes `element` a frame, by giving it the frame's shadow tree. */
  createFrame(element: HTMLElement): Frame;
  /** The transition that is used, ahead of the host's, when only overlays come or go. */
  readonly defaultTransition?: string;
  /** Fetches, at idle time, the lazy code that such a frame uses. */
  prefetch?(): void;
}

const PAGE: FrameType = {
  createFrame: (element) => new PageFrame(element),
};

/** Presentations that share a type also share frames: a change between them rebuilds nothing. */
const FRAME_TYPES: Record<Presentation, FrameType> = {
  screen: PAGE,
  detail: PAGE,
  dialog: {
    createFrame: (element) => new OverlayFrame(element),
    defaultTransition: 'scale',
  },
  sheet: {
    createFrame: (element) => new SheetFrame(element),
    defaultTransition: 'slide-bottom',
    prefetch: () => sheetGestures.prefetch(),
  },
  fullscreen: {
    createFrame: (element) => new FullscreenFrame(element),
    defaultTransition: 'fade',
  },
};

export function frameTypeOf(destination: { readonly presentation: Presentation }): FrameType {
  return FRAME_TYPES[destination.presentation];
}
