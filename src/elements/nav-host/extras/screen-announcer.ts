import type { Screen } from '../../../screens/content/screen.js';

const FOR_SCREEN_READERS_ONLY = {
  position: 'absolute',
  top: '0',
  width: '1px',
  height: '1px',
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
};

/** Tells screen readers of each screen that comes to the top. */
export class ScreenAnnouncer {
  /** The live region, for the host's shadow root. */
  readonly element = document.createElement('div');

  constructor() {
    this.element.ariaLive = 'polite';
    Object.assign(this.element.style, FOR_SCREEN_READERS_ONLY);
  }

  /**
   * Announces a screen by its label, or else by its first heading.
   *
   * @param signal Aborts when other screens are shown, which may be before this code has arrived.
   */
  announce({ entry, frame }: Screen, signal: AbortSignal): void {
    // A screen reader announces a dialog by itself.
    if (frame.isOverlay || signal.aborted) return;
    // A new element is announced even when its text is the same as the last one's.
    const message = document.createElement('div');
    message.textContent = entry.label || (frame.element.querySelector('h1, h2')?.textContent ?? '');
    this.element.replaceChildren(message);
  }
}
