import type { WriteType } from '../model/history-model.js';

/** The browser's arrival at another record of this document. */
export interface LocationChange {
  /** How it got there. Only browsers with the Navigation API say. */
  navigationType?: WriteType | 'traverse';
  /** Whether the browser has played an animation of its own, as Safari does for its back swipe. */
  hasUAVisualTransition?: boolean;
}

/** Everything that Segue uses of a browser's history, storage and clock. Tests supply a fake one. */
export interface HistoryPort {
  readonly href: string;
  readonly state: unknown;
  readonly length: number;
  /** Whether the page has ever had user activation, if the browser says. */
  readonly hasBeenActive?: boolean;
  /** Whether the page was reloaded or returned to, and no host has written a record since. */
  readonly isRevisit: boolean;
  /** Reading this property throws when storage is blocked. */
  readonly storage: Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;
  /** Writes a record. When the browser refuses, this either throws or silently does nothing. */
  write(type: WriteType, state: unknown, href: string): void;
  /** Starts a traversal, which may arrive late, elsewhere or never. */
  go(delta: number): void;
  /**
   * @param onHide - Called when the page is hidden or unloaded, which is the last chance to save.
   * @returns A function that removes both callbacks.
   */
  listen(onChange: (change: LocationChange) => void, onHide: () => void): () => void;
  /** Returns a function that cancels the timer. */
  setTimer(delayMs: number, callback: () => void): () => void;
}
