import type { Screen } from '../../screens/content/screen.js';
import type { LayoutSettings } from '../../screens/layout/layout.js';

/** Gives the screens' labels to the document's title and to dialogs. */
export class HostLabels {
  /** The title that the page had when its first screen was shown. */
  originalTitle: string | undefined;
  /** The URL that was on top then. */
  originalUrl: string | undefined;
  /** Late code sets this, and from then on writes the document's title itself. */
  showTitle: (() => void) | undefined;
  readonly #settings: LayoutSettings;

  constructor(settings: LayoutSettings) {
    this.#settings = settings;
  }

  /** Follows the label of `screen`, which is one of those that are `shown`. */
  update(screen: Screen, shown: readonly Screen[]): void {
    screen.frame.setLabel?.(screen.entry.label);
    if (!this.#settings.ownsPage) return;
    this.originalTitle ??= document.title;
    this.originalUrl ??= shown.at(-1)?.entry.url;
    if (this.showTitle) return this.showTitle();

    const title = this.titleOf(shown);
    // A server that knows the screen may have sent a fuller title, such as "Lisbon · Places".
    const isTitled = screen.source.initial
      ? document.title.includes(title)
      : document.title === title;
    if (!isTitled) document.title = title;
  }

  /** The document's title while these screens are shown. */
  titleOf(shown: readonly Screen[]): string {
    const titles = shown.map(({ entry }) => entry.documentTitle || entry.label);
    return titles.findLast(Boolean) ?? this.originalTitle ?? '';
  }
}
