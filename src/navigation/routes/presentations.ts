/**
 * How a destination is shown.
 *
 * - `screen`: it fills the host.
 * - `dialog`, `sheet`: it opens over the screen beneath, which stays visible.
 * - `detail`: it sits beside its parent when the host is wide, and is a screen otherwise.
 */
export type Presentation = 'screen' | 'dialog' | 'sheet' | 'detail';

/** What the navigator knows of each presentation. An overlay leaves the screen beneath it visible. */
export const PRESENTATIONS: Record<Presentation, { isOverlay: boolean }> = {
  screen: { isOverlay: false },
  dialog: { isOverlay: true },
  sheet: { isOverlay: true },
  detail: { isOverlay: false },
};
