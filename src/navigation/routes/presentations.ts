/**
 * How a destination is shown.
 *
 * - `screen`: it fills the host.
 * - `dialog`, `sheet`: it opens over the screen beneath, which stays visible.
 * - `fullscreen`: it covers the whole window, bars included. The screen beneath stays displayed.
 * - `detail`: it sits beside its parent when the host is wide, and is a screen otherwise.
 */
export type Presentation = 'screen' | 'dialog' | 'sheet' | 'fullscreen' | 'detail';

/** What the navigator knows of each presentation. An overlay leaves the screen beneath it visible. */
export const PRESENTATIONS: Record<Presentation, { isOverlay: boolean }> = {
  screen: { isOverlay: false },
  dialog: { isOverlay: true },
  sheet: { isOverlay: true },
  fullscreen: { isOverlay: true },
  detail: { isOverlay: false },
};
