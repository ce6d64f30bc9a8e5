import { SegueError, wrapError } from '../../support/segue-error.js';
import { parseSession, type Session } from '../model/session.js';
import type { HistoryPort } from './port.js';

/** The key of the list of stored sessions: their names, one to a line, latest first. */
const LIST_KEY = 'segue:sessions';
const MAX_SESSIONS = 10;

const keyOf = (name: string) => `segue:session:${name}`;

/** Keeps this browser tab's latest sessions. With storage blocked, it silently keeps none. */
export class SessionStore {
  readonly #port: HistoryPort;
  readonly #report: (error: SegueError) => void;
  /** Whether the last write failed, so that a full storage is reported once and not on every save. */
  #isFull = false;

  constructor(port: HistoryPort, report: (error: SegueError) => void) {
    this.#port = port;
    this.#report = report;
  }

  /** The names of the stored sessions, latest first. */
  get names(): string[] {
    return this.#openStorage()?.getItem(LIST_KEY)?.split('\n') ?? [];
  }

  /** Returns `undefined` if the session is missing. A damaged one is reported and counts as missing. */
  read(name: string): Session | undefined {
    const json = this.#openStorage()?.getItem(keyOf(name));
    try {
      return json ? parseSession(json) : undefined;
    } catch (cause) {
      const what = 'The screens in sessionStorage could not be read';
      const hint = 'The stack was rebuilt without its state. Leave the "segue:" keys to Segue.';
      this.#report(wrapError('bad-saved-state', what, cause, hint));
      return undefined;
    }
  }

  write(name: string, session: Session): void {
    const storage = this.#openStorage();
    if (!storage) return;
    const others = this.names.filter((other) => other && other !== name);
    const tryWrite = (othersToKeep: number) => {
      for (const dropped of others.splice(othersToKeep)) storage.removeItem(keyOf(dropped));
      try {
        storage.setItem(LIST_KEY, [name, ...others].join('\n'));
        storage.setItem(keyOf(name), JSON.stringify(session));
        return true;
      } catch {
        return false;
      }
    };

    // If the session does not fit, every other one is dropped to make room.
    const wasFull = this.#isFull;
    this.#isFull = !tryWrite(MAX_SESSIONS - 1) && !tryWrite(0);
    if (!this.#isFull) return;
    // The stored copy is now out of date. Without it, a reload uses the history record, which is not.
    storage.removeItem(keyOf(name));
    if (wasFull) return;
    this.#report(
      new SegueError(
        'storage-full',
        'sessionStorage is full, so a reload will restore the stack without its state. Store less there, or in setState().',
      ),
    );
  }

  /** Returns `undefined` if storage is blocked, which may not show until it is first used. */
  #openStorage(): HistoryPort['storage'] | undefined {
    try {
      const { storage } = this.#port;
      storage.getItem(LIST_KEY);
      return storage;
    } catch {
      return undefined;
    }
  }
}
