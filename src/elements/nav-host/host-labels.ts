import type { Screen } from '../../screens/content/screen.js';
import type { LayoutSettings } from '../../screens/layout/layout.js';

/** Gives the screens' labels to the document's title, to dialogs and to screen readers. */
export class HostLabels {
  /** The live region in which each new screen is announced. */
  readonly announcer = document.createElement('div');
  readonly #settings: LayoutSettings;
  /** The title that the page came with, for when no screen has a label. */
  #originalTitle: string | undefined;

  constructor(settings: LayoutSettings) {
    this.#settings = settings;
    this.announcer.ariaLive = 'polite';
  }

  /** Announces a screen that has come to the top, by its label or else by its first heading. */
  announce({ entry, frame }: Screen): void {
    // A screen reader announces a dialog by itself.
    if (frame.isOverlay) return;
    // A new element is announced even when its text is the same as the last one's.
    const message = document.createElement('div');
    message.textContent = entry.label || (frame.element.querySelector('h1, h2')?.textContent ?? '');
    this.announcer.replaceChildren(message);
  }

  /** Follows the label of `screen`, which is one of those that are `shown`. */
  update(screen: Screen, shown: readonly Screen[]): void {
    const { label } = screen.entry;
    screen.frame.setLabel?.(label);
    if (!this.#settings.ownsPage) return;
    this.#originalTitle ??= document.title;
    const titles = shown.map(({ entry }) => entry.documentTitle || entry.label);
    const title = titles.findLast(Boolean) ?? this.#originalTitle;
    if (document.title !== title) document.title = title;
  }
}
