/** The browser has moved to another record of this document. */
export interface Landing {
  /** How it got there, where the browser says. */
  how?: 'push' | 'replace' | 'traverse';
  /** Whether the browser has shown an animation of its own. */
  animated?: boolean;
}

/** All that Segue uses of a browser's history and storage. */
export interface HistoryPort {
  readonly href: string;
  readonly state: unknown;
  readonly length: number;
  /** Throws, or silently does nothing, when the browser refuses. */
  write(how: 'push' | 'replace', state: unknown, href: string): void;
  go(delta: number): void;
  /** `onHide` is the last chance to save. Returns the remover of both. */
  listen(onLanding: (landing: Landing) => void, onHide: () => void): () => void;
  /** A timer. Returns its canceller. */
  after(delay: number, callback: () => void): () => void;
  /** Reading it throws when storage is blocked. */
  readonly storage: Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;
}
