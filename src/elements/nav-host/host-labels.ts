import type { Screen } from '../../screens/content/screen.js';
import type { LayoutSettings } from '../../screens/layout/layout.js';

/** Gives the screens' labels to the document's title and to dialogs. */
export class HostLabels {
  readonly #settings: LayoutSettings;
  /** The title that the page came with, for when no screen has a label. */
  #originalTitle: string | undefined;

  constructor(settings: LayoutSettings) {
    this.#settings = settings;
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
