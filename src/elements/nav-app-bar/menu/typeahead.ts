/** After a pause this long, a typed character begins a new search. */
const TYPING_PAUSE_MS = 600;

/** Finds the menu item whose text begins with what the user is typing. */
export class Typeahead {
  #typed = '';
  #lastTypedAt = -Infinity;

  /** Whether a key pressed at `time` continues a search. A space is then text, not a click. */
  isTyping(time: number): boolean {
    return time - this.#lastTypedAt < TYPING_PAUSE_MS;
  }

  /** Ends the search, so that the next character begins a new one. */
  reset(): void {
    this.#lastTypedAt = -Infinity;
  }

  /** Adds a key to the search, and returns the first match from `currentIndex` on, wrapping round. */
  type(
    { key, timeStamp }: KeyboardEvent,
    items: readonly HTMLElement[],
    currentIndex: number,
  ): HTMLElement | undefined {
    this.#typed = this.isTyping(timeStamp) ? this.#typed + key : key;
    this.#lastTypedAt = timeStamp;

    // One letter, however often it is typed, steps through the items that begin with it.
    const isOneLetter = new Set(this.#typed).size === 1;
    const prefix = (isOneLetter ? key : this.#typed).toLowerCase();
    const startIndex = isOneLetter ? currentIndex + 1 : currentIndex;
    return [...items.slice(startIndex), ...items].find((item) =>
      item.textContent.trim().toLowerCase().startsWith(prefix),
    );
  }
}
