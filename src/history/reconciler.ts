import { newId } from '../navigation/entries/stack-entry.js';
import { sameJson } from '../navigation/json.js';
import type { HistoryPort } from './browser/port.js';
import { unknownStep, type Step, type Trail } from './model/follow-commit.js';
import { plan } from './model/plan.js';
import { readRecord, withRecord, type HistoryRecord } from './model/record.js';

/** Chromium keeps 50 records, and a traversal past them does nothing. */
const MAX_DISTANCE = 40;
/** Counted in two halves, so that one long task cannot run it out before the landing is heard. */
const TRAVERSAL_TIMEOUT = 1000;
/** A traversal that was given up may still land for this long. */
const LATE_LANDING = 500;
const RETRY_DELAY = 500;

interface Owner {
  /** What to write for the trail's step at `index`. */
  describe(index: number): { record: HistoryRecord; href: string };
  /** Nothing is in flight any more. */
  onIdle(): void;
}

/** Brings the browser's records into line with `trail`, with one operation in flight. */
export class Reconciler {
  session = newId();
  /** What the browser holds for this session, as far as is known. */
  records: Step[] = [unknownStep()];
  index = 0;
  trail: Trail = [];
  isPaused = true;

  readonly #port: HistoryPort;
  readonly #owner: Owner;
  /** Cancels the wait for a landing, a retry or a guard. */
  #cancelWait: (() => void) | undefined;
  #expected: number | undefined;
  #late: number | undefined;

  constructor(port: HistoryPort, owner: Owner) {
    this.#port = port;
    this.#owner = owner;
  }

  get isBusy(): boolean {
    return this.#cancelWait !== undefined;
  }

  /** Notes where the browser now stands, and returns whether a traversal of its own took it there. */
  land(index: number): boolean {
    const expected = this.#expected ?? (this.#late === index ? index : undefined);
    const wasLate = this.#expected === undefined;
    this.#stopWaiting();
    this.#late = undefined;
    this.index = index;
    while (this.records.length <= index) this.records.push(unknownStep());
    if (expected === undefined) return false;
    if (wasLate || expected !== index) this.rebase();
    return true;
  }

  /** Makes the current record the trail's last, so that a replace is all that is left to do. */
  rebase(top = this.trail.at(-1)): void {
    if (top) this.trail = [...this.records.slice(0, this.index), { ...top, replaces: true }];
  }

  /** Forgets the records around this one, which cannot be counted any more. */
  restart(): void {
    this.session = newId();
    this.records = [unknownStep()];
    this.#stopWaiting();
    this.land(0);
    this.rebase();
  }

  /** Leaves history as it is for `delay`, or until `release()`. */
  hold(delay: number): void {
    this.#wait(delay, () => this.sync());
  }

  release(): void {
    if (this.#expected === undefined) this.#stopWaiting();
    this.sync();
  }

  sync(): void {
    while (!this.isBusy && !this.isPaused && this.trail.length) {
      const operation = plan(this.records, this.index, this.trail);
      if (operation.type === 'go') {
        this.#go(operation.to);
      } else if (!this.#write(operation.type, operation.index)) {
        this.#coalesce();
        this.hold(RETRY_DELAY);
      } else if (this.index === this.trail.length - 1) {
        break;
      }
    }
    if (!this.isBusy) this.#owner.onIdle();
  }

  pause(): void {
    this.isPaused = true;
    this.#stopWaiting();
    this.sync();
  }

  #go(to: number): void {
    if (Math.abs(to - this.index) > MAX_DISTANCE) return this.rebase();
    this.#wait(TRAVERSAL_TIMEOUT / 2, () => {
      this.#wait(TRAVERSAL_TIMEOUT / 2, () => this.#giveUp(to));
      this.#expected = to;
    });
    this.#expected = to;
    this.#port.go(to - this.index);
  }

  #giveUp(to: number): void {
    this.#late = to;
    this.#wait(LATE_LANDING, () => {
      this.#late = undefined;
      this.sync();
    });
    this.rebase();
    this.#write('replace', this.index);
  }

  /** Returns whether the browser now holds it. Chromium refuses a write without saying so. */
  #write(how: 'push' | 'replace', index: number): boolean {
    const port = this.#port;
    const { record, href } = this.#owner.describe(index);
    const isHeld = () => port.href === href && sameJson(readRecord(port.state), record);
    try {
      if (how === 'push') port.write(how, withRecord(null, record), href);
      else if (!isHeld()) port.write(how, withRecord(port.state, record), href);
    } catch {
      return false;
    }
    if (!sameJson(readRecord(port.state), record)) return false;
    if (how === 'push') this.records.length = index;
    this.records[index] = this.trail[index] as Step;
    this.index = index;
    return true;
  }

  /** Of the steps that are not written yet, keeps only the last. */
  #coalesce(): void {
    const last = this.trail.length - 1;
    this.trail = this.trail.filter((step, at) => at === last || this.records[at] === step);
  }

  #wait(delay: number, then: () => void): void {
    this.#stopWaiting();
    this.#cancelWait = this.#port.after(delay, () => {
      this.#stopWaiting();
      then();
    });
  }

  #stopWaiting(): void {
    this.#cancelWait?.();
    this.#cancelWait = this.#expected = undefined;
  }
}
