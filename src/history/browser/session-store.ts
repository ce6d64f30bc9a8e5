import { isPlainObject } from '../../navigation/json.js';
import { readSavedState, type SavedState } from '../../navigation/stack/saved-state.js';
import { SegueError, wrapError } from '../../support/segue-error.js';
import type { Step, Trail } from '../model/follow-commit.js';
import type { HistoryPort } from './port.js';

/** What Segue keeps in `sessionStorage`. Every later release opens it. */
export interface Session {
  version: 1;
  saved: SavedState;
  /** Every record of the session, those ahead too. A host with no history has none. */
  records: Trail;
  /** The record at which `saved` was current. */
  index: number;
}

const LIST_KEY = 'segue:sessions';
const MAX_SESSIONS = 10;
const keyOf = (name: string) => `segue:session:${name}`;

const isStep = (step: unknown): step is Step =>
  isPlainObject(step) &&
  [step.id, step.tab, step.url, step.fragment ?? ''].every((text) => typeof text === 'string');

function parseSession(text: string): Session {
  const session = JSON.parse(text) as Session;
  const { version, records, index, saved } = session;
  const isWhole = version === 1 && records.every(isStep) && Number.isInteger(index);
  if (!isWhole || index < -1 || index >= records.length) throw new Error('it is damaged');
  return { ...session, saved: readSavedState(saved) };
}

/** Keeps the latest sessions of this tab. With storage blocked, it quietly keeps none. */
export class SessionStore {
  readonly #port: HistoryPort;
  readonly #report: (error: SegueError) => void;
  #isFull = false;

  constructor(port: HistoryPort, report: (error: SegueError) => void) {
    this.#port = port;
    this.#report = report;
  }

  get #storage(): HistoryPort['storage'] | undefined {
    try {
      const { storage } = this.#port;
      storage.getItem(LIST_KEY);
      return storage;
    } catch {
      return undefined;
    }
  }

  read(name: string): Session | undefined {
    const text = this.#storage?.getItem(keyOf(name));
    try {
      return text ? parseSession(text) : undefined;
    } catch (cause) {
      const what = 'The screens in sessionStorage could not be read';
      const mend = 'The stack was rebuilt without its state. Leave the "segue:" keys to Segue.';
      this.#report(wrapError('bad-saved-state', what, cause, mend));
      return undefined;
    }
  }

  write(name: string, session: Session): void {
    const storage = this.#storage;
    if (!storage) return;
    const older = (storage.getItem(LIST_KEY) ?? '').split('\n').filter((n) => n && n !== name);
    const attempt = (keep: number) => {
      for (const dropped of older.splice(keep)) storage.removeItem(keyOf(dropped));
      try {
        storage.setItem(LIST_KEY, [name, ...older].join('\n'));
        storage.setItem(keyOf(name), JSON.stringify(session));
        return true;
      } catch {
        return false;
      }
    };

    const wasFull = this.#isFull;
    this.#isFull = !attempt(MAX_SESSIONS - 1) && !attempt(0);
    if (!this.#isFull) return;
    // What is there is out of date, and the history record is not.
    storage.removeItem(keyOf(name));
    if (wasFull) return;
    this.#report(
      new SegueError(
        'storage-full',
        'sessionStorage is full, so a reload will restore the stack without its state. Store less there, or in setState().',
      ),
    );
  }
}
