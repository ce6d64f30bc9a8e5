import { Typeahead } from './typeahead.js';

// Indexes for `Array.prototype.at()`.
export const FIRST_ITEM = 0;
const LAST_ITEM = -1;

/** The item at which an arrow key on a menu's button opens the menu. Other keys give `undefined`. */
export function itemOpenedBy({ key }: KeyboardEvent): number | undefined {
  if (key === 'ArrowDown') return FIRST_ITEM;
  return key === 'ArrowUp' ? LAST_ITEM : undefined;
}

/** The keys of the ARIA menu pattern, for a menu that is open. */
export class MenuKeys {
  readonly #typeahead = new Typeahead();
  readonly #close: () => void;

  /** @param close Closes the menu, and focuses its button before it returns. */
  constructor(close: () => void) {
    this.#close = close;
  }

  /** Forgets what has been typed, as when the menu closes. */
  reset(): void {
    this.#typeahead.reset();
  }

  handleKeyDown(event: KeyboardEvent, items: readonly HTMLElement[]): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { key } = event;
    const index = items.indexOf(event.target as HTMLElement);

    const isText = key === ' ' ? this.#typeahead.isTyping(event.timeStamp) : key.length === 1;
    if (isText) {
      this.#typeahead.type(event, items, index)?.focus();
      event.preventDefault();
      return;
    }

    switch (key) {
      case 'ArrowDown':
        items.at((index + 1) % items.length)?.focus();
        break;
      case 'ArrowUp':
        items.at(index > 0 ? index - 1 : LAST_ITEM)?.focus();
        break;
      case 'Home':
        items.at(FIRST_ITEM)?.focus();
        break;
      case 'End':
        items.at(LAST_ITEM)?.focus();
        break;
      case 'Enter':
      case ' ':
        items[index]?.click();
        break;
      case 'Escape':
        this.#close();
        break;
      case 'Tab':
        // Closing focuses the button, and the browser's default action then moves on from there.
        this.#close();
        return;
      default:
        return;
    }
    this.reset();
    event.preventDefault();
  }
}
