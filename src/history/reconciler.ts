import { isSameJson } from '../navigation/json.js';
import type { HistoryPort } from './browser/port.js';
import {
  afterMove,
  afterWrite,
  createModel,
  rebase,
  skipUnwritten,
  withUpdates,
  type HistoryModel,
  type WriteType,
} from './model/history-model.js';
import type { HistoryItem, HistoryItems, StoredItem } from './model/item.js';
import { plan, type Operation } from './model/plan.js';
import { readRecord, topOfRecord, withRecord, type HistoryRecord } from './model/record.js';

/** Chromium keeps 50 records, and a traversal past the oldest does nothing. */
const MAX_TRAVERSAL_DISTANCE = 40;
/** How long a traversal may take. Without the Navigation API, an iframe's record can absorb it. */
const TRAVERSAL_TIMEOUT_MS = 1000;
/** How long after that timeout the traversal is still recognized, should it arrive after all. */
const LATE_ARRIVAL_MS = 500;
/** How long to wait before trying a refused write again. */
const WRITE_RETRY_MS = 500;
/** How long a push that has no user activation waits for the planner that can avoid it. */
const PLANNER_TIMEOUT_MS = 1000;

/** What to write for an item. */
export interface RecordContent {
  /** The item, with its entry's current URL. */
  item: HistoryItem;
  record: HistoryRecord;
  href: string;
}

/** The address that a record was given, and the item as it was then. */
interface WrittenRecord {
  item: HistoryItem;
  href: string;
}

interface ReconcilerHooks {
  /** Returns what to write for an item, which is either a desired or an actual one. */
  contentFor(item: HistoryItem): RecordContent;
  /** Called after each `sync()` that leaves nothing to wait for. */
  onIdle(): void;
}

/**
 * Owns the history model, and makes the browser's records match the desired ones.
 *
 * Traversals are asynchronous and can get lost, and writes can be refused. So the reconciler does
 * one operation at a time, checks its outcome, and plans the next from where the browser really is.
 */
export class Reconciler {
  /** Takes the place of `plan()`, once the code that avoids pushes without activation has arrived. */
  planner: ((model: HistoryModel) => Operation) | undefined;
  /** Whether the write that the browser is carrying out is this reconciler's. */
  isWriting = false;
  /** The records that have been written since the page loaded, by index. */
  readonly written: (WrittenRecord | undefined)[] = [];
  readonly #port: HistoryPort;
  readonly #hooks: ReconcilerHooks;
  #model = createModel();
  #lastSynced = { length: 0, href: '' };
  #isPaused = true;
  /** Cancels the current wait: for a traversal to arrive, for a retry, or for a `suspendFor()` to end. */
  #cancelWait: (() => void) | undefined;
  /** Where the traversal that is on its way should arrive. */
  #expectedIndex: number | undefined;
  /** Where the traversal that has timed out was going. */
  #lateIndex: number | undefined;

  constructor(port: HistoryPort, hooks: ReconcilerHooks) {
    this.#port = port;
    this.#hooks = hooks;
  }

  get model(): HistoryModel {
    return this.#model;
  }

  /** Whether it is waiting, so that the address bar may not show the current entry yet. */
  get isBusy(): boolean {
    return !!this.#cancelWait;
  }

  /** The browser's `history.length` and URL when it last had the desired records. */
  get lastSynced(): { length: number; href: string } {
    return this.#lastSynced;
  }

  /** Whether the host is out of the document, or another one has the history. */
  get isPaused(): boolean {
    return this.#isPaused;
  }

  /** Lets `sync()` use the browser's history. A new reconciler is paused. */
  unpause(): void {
    this.#isPaused = false;
  }

  pause(): void {
    this.#isPaused = true;
    this.#stopWaiting();
    this.sync();
  }

  /** Continues the session that `record`, the browser's current record, belongs to. */
  continueSession(record: HistoryRecord, actual: HistoryItems): void {
    const { session, index } = record;
    this.#model = { ...this.#model, session, index, actual };
    this.noteWrite('replace', { ...(actual[index] as HistoryItem), url: topOfRecord(record).url });
  }

  /** Starts a new session at the current record, whose distance from the known ones is unknown. */
  restartSession(): void {
    this.#model = { ...createModel(), desired: this.#model.desired };
    this.#stopWaiting();
    this.#lateIndex = undefined;
    this.rebase();
  }

  setDesired(desired: HistoryItems): void {
    this.#model = { ...this.#model, desired };
  }

  /** Replaces items with updated copies of them. */
  updateItems(updates: HistoryItems): void {
    this.#model = withUpdates(this.#model, updates);
  }

  /**
   * Stops trying to traverse, and makes the current record the one that should hold `top`. The
   * default is the last desired item.
   */
  rebase(top: StoredItem | undefined = this.#model.desired.at(-1)): void {
    if (top) this.#model = rebase(this.#model, top);
  }

  /**
   * Notes that the browser has arrived at the record at `index`.
   *
   * @returns Whether one of the reconciler's own traversals took it there, and not the user.
   */
  handleArrival(index: number): boolean {
    const expectedIndex = this.#expectedIndex;
    const isOwn = expectedIndex !== undefined || this.#lateIndex === index;
    this.#stopWaiting();
    this.#lateIndex = undefined;
    this.#model = afterMove(this.#model, index);
    // A traversal that arrives late or elsewhere is not tried again.
    if (isOwn && index !== expectedIndex) this.rebase();
    return isOwn;
  }

  /** Notes that the current record has just been written, by anyone, and that it stands for `item`. */
  noteWrite(type: WriteType, item: HistoryItem): void {
    this.#model = afterWrite(this.#model, type, item);
    this.written[this.#model.index] = { item, href: this.#port.href };
  }

  /** Leaves the browser's history alone for `delayMs`, or until `resume()`. */
  suspendFor(delayMs: number): void {
    this.#wait(delayMs, () => this.sync());
  }

  /** Ends any wait except that for a traversal, and syncs. */
  resume(): void {
    if (this.#expectedIndex === undefined) this.#stopWaiting();
    this.sync();
  }

  /** Performs operations until the browser has the desired records, or there is reason to wait. */
  sync(): void {
    while (!this.isBusy && !this.#isPaused && this.#model.desired.length) {
      const model = this.#model;
      const mayNeedPush = model.desired.length > model.index + 1;
      if (mayNeedPush && !this.planner && this.#port.hasBeenActive === false) {
        this.#wait(PLANNER_TIMEOUT_MS, () => {
          this.planner ??= plan;
          this.sync();
        });
        return;
      }
      const { type, index, item = model.desired[index] } = (this.planner ?? plan)(model);
      if (type === 'go') {
        this.#go(index);
      } else if (!this.#writeItem(type, index, item as HistoryItem)) {
        // The browser is limiting the rate of writes, so the retry asks for as few as it can.
        this.#model = skipUnwritten(this.#model);
        this.suspendFor(WRITE_RETRY_MS);
      } else if (item === model.desired.at(-1)) {
        break;
      }
    }
    if (this.isBusy) return;
    if (!this.#isPaused) this.#lastSynced = { length: this.#port.length, href: this.#port.href };
    this.#hooks.onIdle();
  }

  /** Writes a record, and returns whether the browser now has it. */
  write(type: WriteType, record: HistoryRecord, href: string): boolean {
    const port = this.#port;
    const state = withRecord(type === 'push' ? null : port.state, record);
    const hasRecord = () => isSameJson(readRecord(port.state), readRecord(state));
    if (type === 'replace' && port.href === href && hasRecord()) return true;
    // When a page writes too often, Safari and Firefox throw, and Chromium ignores the write.
    // See https://github.com/whatwg/html/issues/11108 and https://crbug.com/1038223.
    try {
      this.isWriting = true;
      port.write(type, state, href);
    } catch {
      return false;
    } finally {
      this.isWriting = false;
    }
    return hasRecord();
  }

  #go(index: number): void {
    const delta = index - this.#model.index;
    if (Math.abs(delta) > MAX_TRAVERSAL_DISTANCE) {
      this.rebase();
      return;
    }
    // The timeout is counted in two halves, so that a single long task cannot use it up before the
    // browser has had a chance to report the arrival.
    const waitHalf = (callback: () => void) => {
      this.#wait(TRAVERSAL_TIMEOUT_MS / 2, callback);
      this.#expectedIndex = index;
    };
    waitHalf(() => waitHalf(() => this.#handleTraversalTimeout(index)));
    this.#port.go(delta);
  }

  /** Corrects the URL where the browser is, and then waits a little in case the traversal arrives. */
  #handleTraversalTimeout(index: number): void {
    this.#lateIndex = index;
    this.#wait(LATE_ARRIVAL_MS, () => {
      this.#lateIndex = undefined;
      this.sync();
    });
    this.rebase();
    this.#writeItem('replace', this.#model.index, this.#model.desired.at(-1) as HistoryItem);
  }

  /** Writes a desired item into the record at `index`, and returns whether the browser now has it. */
  #writeItem(type: WriteType, index: number, desired: HistoryItem): boolean {
    const { item, record, href } = this.#hooks.contentFor(desired);
    this.updateItems([item]);
    const address = type === 'replace' && this.#wasWrittenFor(item) ? this.#port.href : href;
    if (!this.write(type, { ...record, index }, address)) return false;
    this.noteWrite(type, item);
    return true;
  }

  /**
   * Whether the current record already stands for the item, with the URL that its entry has now. If
   * so, any difference in the address is another script's doing, and is left alone.
   */
  #wasWrittenFor({ key, id, url }: HistoryItem): boolean {
    const written = this.written[this.#model.index]?.item;
    const record = readRecord(this.#port.state);
    return (
      written?.key === key && written.url === url && (!record || topOfRecord(record).id === id)
    );
  }

  #wait(delayMs: number, callback: () => void): void {
    this.#stopWaiting();
    this.#cancelWait = this.#port.setTimer(delayMs, () => {
      this.#stopWaiting();
      callback();
    });
  }

  #stopWaiting(): void {
    this.#cancelWait?.();
    this.#cancelWait = undefined;
    this.#expectedIndex = undefined;
  }
}
