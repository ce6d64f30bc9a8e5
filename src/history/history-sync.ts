import type { Action, Commit } from '../navigation/commands/commands.js';
import { createId } from '../navigation/entries/stack-entry.js';
import type { NavigatorCore } from '../navigation/navigator-core.js';
import { fragmentOf, withoutFragment } from '../navigation/routes/app-url.js';
import { allEntries, stackOf, topOf } from '../navigation/stack/state.js';
import type { Address } from './browser/address.js';
import type { HistoryPort, LocationChange } from './browser/port.js';
import { desiredAfterCommit, urlUpdates } from './model/follow-commit.js';
import type { WriteType } from './model/history-model.js';
import {
  applyUpdates,
  createItem,
  isKnown,
  type HistoryItem,
  type HistoryItems,
} from './model/item.js';
import {
  createRecord,
  readRecord,
  topOfRecord,
  withRecord,
  type HistoryRecord,
} from './model/record.js';
import { resume } from './model/resume.js';
import type { Session } from './model/session.js';
import { readTraversal } from './model/traversal.js';
import { Reconciler, type RecordContent } from './reconciler.js';

/** How long the URL may stay where Back put it while a guard is pending, before it is put back. */
const GUARD_GRACE_MS = 250;
/** Chromium keeps this many records, so from then on `history.length` does not grow with a push. */
const MAX_HISTORY_LENGTH = 50;

/** How `HistorySync` calls out to its host. */
interface HistoryHooks {
  /** Called when history has nothing left to wait for. */
  onIdle(): void;
  /** Called when the user goes to a fragment of the current screen or, with `''`, back from one. */
  onFragment(fragment: string, isTraversal: boolean): void;
}

/**
 * Keeps a navigator and the browser's history in agreement, whichever of the two moves.
 *
 * When the navigator commits, this class tells the `Reconciler` which records there should be. When
 * the browser moves, it dispatches an action. The desired records change only if that commits, so
 * after a veto the reconciler puts the URL back by itself.
 */
export class HistorySync {
  readonly #core: NavigatorCore;
  readonly #port: HistoryPort;
  readonly #address: Address;
  readonly #hooks: HistoryHooks;
  readonly #reconciler: Reconciler;
  /** For each action that came from the browser, the items that history should hold if it commits. */
  readonly #desiredByAction = new WeakMap<Action, HistoryItems>();

  constructor(core: NavigatorCore, port: HistoryPort, address: Address, hooks: HistoryHooks) {
    this.#core = core;
    this.#port = port;
    this.#address = address;
    this.#hooks = hooks;
    this.#reconciler = new Reconciler(port, {
      contentFor: (index) => this.#contentFor(index),
      onIdle: () => hooks.onIdle(),
    });
    core.commits.add((commit) => this.#handleCommit(commit));
    core.updates.add(() => this.#reconciler.sync());
  }

  /** Whether history is waiting, so that the address bar may not show the current entry yet. */
  get isBusy(): boolean {
    return this.#reconciler.isBusy;
  }

  /** The name under which to store the session. */
  get session(): string {
    return this.#reconciler.model.session;
  }

  /** What a stored session needs besides the navigator's state: the records, as they will be. */
  get position(): Pick<Session, 'records' | 'index'> {
    const { actual, desired } = this.#reconciler.model;
    return { records: [...desired, ...actual.slice(desired.length)], index: desired.length - 1 };
  }

  /** The app URL in the address bar, if it holds one. */
  get url(): string | undefined {
    return this.#address.read(new URL(this.#port.href));
  }

  /**
   * Picks up after a reload, if the current record is one of Segue's and the URL still fits it.
   *
   * @returns The action with which to start the navigator.
   */
  resume(readSession: (name: string) => Session | undefined): Action | undefined {
    const record = readRecord(this.#port.state);
    if (!record || !this.#isInAddressBar(topOfRecord(record).url)) return undefined;
    const { action, actual, desired } = resume(record, readSession(record.session));
    this.#reconciler.continueSession(record, actual);
    this.#desiredByAction.set(action, desired);
    return action;
  }

  /** Takes charge of history, and catches up with any move that it made while disconnected. */
  connect(): void {
    const reconciler = this.#reconciler;
    reconciler.unpause();
    const hasMoved =
      readRecord(this.#port.state)?.index !== reconciler.model.index ||
      this.#port.href !== reconciler.lastSynced.href;
    if (hasMoved) this.handleLocationChange({ navigationType: 'traverse' });
    else reconciler.sync();
  }

  disconnect(): void {
    this.#reconciler.pause();
  }

  /** Responds to the browser's arrival at another record of this document. */
  handleLocationChange({ navigationType, hasUAVisualTransition }: LocationChange): void {
    const reconciler = this.#reconciler;
    const { state } = this.#port;
    const record = readRecord(state);
    const isOwnSession = record?.session === reconciler.model.session;

    if (!reconciler.model.desired.length) {
      // There is no stack yet. A start that is waiting for a guard is written wherever the browser
      // is when it commits. If the start has failed, the new URL is another chance.
      if (isOwnSession) reconciler.handleArrival(record.index);
      const uri = this.url;
      if (uri && this.#core.hasFailedToStart) this.#dispatch({ type: 'open', uri }, []);
      return;
    }

    this.#updateTopUrl();
    if (isOwnSession && this.#isInAddressBar(topOfRecord(record).url)) {
      const isOwnTraversal = reconciler.handleArrival(record.index);
      if (isOwnTraversal) reconciler.sync();
      else this.#handleTraversal(record, hasUAVisualTransition);
    } else if (navigationType === 'traverse' || (state != null && !isOwnSession)) {
      this.#handleForeignRecord(hasUAVisualTransition);
    } else {
      this.#handleNewRecord(navigationType ?? this.#guessNavigationType());
    }
  }

  /** The item for the current entry. There is one from the navigator's first commit on. */
  get #top(): HistoryItem {
    return this.#reconciler.model.desired.at(-1) as HistoryItem;
  }

  /** Catches up with a `setArgs()` on the current entry that has not been written yet. */
  #updateTopUrl(): void {
    const url = topOf(this.#core.state)?.url;
    if (url) this.#reconciler.updateItems([{ ...this.#top, url }]);
  }

  /** Whether the address bar holds this app URL, in any spelling and with any fragment. */
  #isInAddressBar(url: string): boolean {
    const shown = this.url;
    if (!shown) return false;
    const canonical = this.#core.table.find(shown)?.url ?? shown;
    return withoutFragment(canonical) === withoutFragment(url);
  }

  #contentFor(index: number): RecordContent {
    const { session, desired } = this.#reconciler.model;
    const item = desired[index] as HistoryItem;
    const stack = stackOf(this.#core.state, item.tab);
    const depth = stack.findLastIndex(({ id }) => id === item.id) + 1;
    // The item's entry may have been popped before its record could be written.
    const entries = depth > 0 ? stack.slice(0, depth) : [item];
    const { url } = entries.at(-1) ?? item;
    const shownUrl = item.fragment ? withoutFragment(url) + item.fragment : url;
    return {
      item: { ...item, url },
      record: createRecord(session, desired, index, entries),
      href: new URL(this.#address.write(shownUrl), this.#port.href).href,
    };
  }

  #handleCommit(commit: Commit): void {
    const reconciler = this.#reconciler;
    const { state } = this.#core;
    const { id, url } = commit.to;
    const stored = this.#desiredByAction.get(commit.command.action);
    // Items may have been updated while the action was waiting for a guard.
    const requested = stored && applyUpdates(stored, reconciler.model.actual);

    if (requested?.at(-1)?.id === id) {
      // The navigator has gone where the browser asked it to.
      reconciler.setDesired(requested);
    } else if (commit.from) {
      const previous = requested ?? reconciler.model.desired;
      reconciler.setDesired(desiredAfterCommit(previous, commit, state));
      reconciler.updateItems(urlUpdates(previous, commit.removed));
    } else {
      // The first stack takes the record at which the page was opened.
      reconciler.rebase({ id, tab: state.tab, url });
    }
    reconciler.resume();
  }

  /** Handles the user's Back or Forward to a record of this session. */
  #handleTraversal(record: HistoryRecord, hasUAVisualTransition: boolean | undefined): void {
    const reconciler = this.#reconciler;
    const { state } = this.#core;
    const liveIds = new Set(allEntries(state).map(({ id }) => id));
    const item = reconciler.model.actual[record.index] as HistoryItem;
    if (!isKnown(item)) {
      const entry = topOfRecord(record);
      reconciler.updateItems([{ ...item, ...entry }]);
      // With no storage, a reload keeps only the current tab. The others' entries were not popped.
      if (!stackOf(state, entry.tab).length) liveIds.add(entry.id);
    }

    const traversal = readTraversal(reconciler.model, liveIds);
    if (!traversal) {
      // Only popped screens lie behind, so this Back is meant for the page before the app.
      reconciler.rebase();
      reconciler.sync();
      this.#port.go(-record.index - 1);
      return;
    }

    const { action, desired, updates } = traversal;
    reconciler.updateItems(updates);
    const previous = this.#top;
    if (action.targets.some(({ id }) => id !== previous.id)) {
      this.#dispatch(action, desired, hasUAVisualTransition);
      return;
    }
    // The same entry stays on top, so at most the fragment has changed.
    reconciler.setDesired(desired);
    reconciler.sync();
    const { fragment = '' } = this.#top;
    if (fragment !== (previous.fragment ?? '')) this.#hooks.onFragment(fragment, true);
  }

  /** Handles an arrival at a record that this session did not write, by opening it as a deep link. */
  #handleForeignRecord(hasUAVisualTransition: boolean | undefined): void {
    this.#reconciler.restartSession();
    const uri = this.url;
    if (uri === undefined || this.#isInAddressBar(this.#top.url)) this.#reconciler.sync();
    else this.#dispatch({ type: 'open', uri }, [], hasUAVisualTransition);
  }

  /** Works out how the browser made a new record, where there is no Navigation API to say. */
  #guessNavigationType(): WriteType {
    const { actual, index } = this.#reconciler.model;
    const { length, href } = this.#reconciler.lastSynced;
    // Browsers turn a navigation to the current URL into a replace.
    if (this.#port.href === href) return 'replace';
    const wouldPushGrow = index === actual.length - 1 && length < MAX_HISTORY_LENGTH;
    return wouldPushGrow && this.#port.length === length ? 'replace' : 'push';
  }

  /** Handles a record that the browser made itself, for a fragment link or for a typed URL. */
  #handleNewRecord(type: WriteType): void {
    const { actual, index } = this.#reconciler.model;
    // While a traversal is on its way, the address bar is still on an earlier screen than the top.
    const shown = actual[index] ?? this.#top;
    const { url } = this;
    if (url === undefined || [this.#top, shown].some((item) => this.#isInAddressBar(item.url))) {
      this.#handleFragmentLink(type, fragmentOf(url ?? this.#port.href), shown);
    } else {
      this.#handleTypedUrl(type, url);
    }
  }

  #handleFragmentLink(type: WriteType, fragment: string, shown: HistoryItem): void {
    const reconciler = this.#reconciler;
    const top = this.#top;
    reconciler.handleBrowserWrite(type, createItem({ ...shown, fragment, pushed: false }));
    reconciler.rebase({ ...top, fragment, pushed: false });
    // The browser scrolls, and sets `:target`, by the URL that it finds after this event. The record
    // is therefore rewritten in a later task.
    reconciler.suspendFor(0);
    this.#hooks.onFragment(fragment, false);
  }

  #handleTypedUrl(type: WriteType, url: string): void {
    const reconciler = this.#reconciler;
    const top = this.#top;
    const item = createItem({ id: createId(), tab: top.tab, url, pushed: true });
    reconciler.handleBrowserWrite(type, item);

    // If a guard refuses the URL, its record stays ahead, and Forward must be able to recognize it.
    const { session, actual, index } = reconciler.model;
    const record = createRecord(session, actual, index, [item]);
    try {
      this.#port.write('replace', withRecord(null, record), this.#port.href);
    } catch {
      // The record is written again when the navigation commits.
    }
    if (type === 'replace') reconciler.rebase(top);
    this.#dispatch({ type: 'open', uri: url, onTop: true }, actual.slice(0, index));
  }

  /** Asks the navigator to follow the browser. History is to hold `desired` if the action commits. */
  #dispatch(action: Action, desired: HistoryItems, hasUAVisualTransition?: boolean): void {
    const core = this.#core;
    this.#desiredByAction.set(action, desired);
    this.#reconciler.suspendFor(GUARD_GRACE_MS);
    const done = core.dispatch({ action, transition: hasUAVisualTransition ? 'none' : undefined });
    void core.reportRejection(done).then(() => this.#reconciler.resume());
  }
}
