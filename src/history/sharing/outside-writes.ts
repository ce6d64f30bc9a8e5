import { createId } from '../../navigation/entries/stack-entry.js';
import { fragmentOf, pathOf, withoutFragment } from '../../navigation/routes/app-url.js';
import { isFound, type Match } from '../../navigation/routes/route-table.js';
import { stackOf } from '../../navigation/stack/state.js';
import type { LocationChange } from '../browser/port.js';
import type { WriteType } from '../model/history-model.js';
import { createItem, type HistoryItem } from '../model/item.js';
import { readRecord } from '../model/record.js';
import type { OutsideWriteHandler, SharingContext } from './types.js';

/** Chromium keeps this many records, so from then on `history.length` does not grow with a push. */
const MAX_HISTORY_LENGTH = 50;

/**
 * Takes over the records that Segue did not write: the browser's, for a fragment link or a typed URL,
 * and those of other scripts. If a record's address is another screen's, that screen opens. Any other
 * record stands for the screen that was showing.
 */
export class OutsideWrites implements OutsideWriteHandler {
  readonly #context: SharingContext;

  constructor(context: SharingContext) {
    this.#context = context;
    // A first commit has yet to reach the navigator's other listeners, so this waits for them.
    const catchUpSoon = () => queueMicrotask(() => this.#catchUp());
    if (context.reconciler.model.desired.length) catchUpSoon();
    context.core.commits.add(({ from }) => {
      if (!from) catchUpSoon();
    });
  }

  /** Handles another script's `pushState()` or `replaceState()`, and keeps the address that it gave. */
  handleScriptWrite(type: WriteType, hasNewUrl: boolean): void {
    const { reconciler } = this.#context;
    // What happens before there is a stack is left to `#catchUp()`.
    if (!reconciler.model.desired.length) return;
    const shown = this.#shown;
    if (hasNewUrl && this.#isOtherScreen(type, shown.url)) {
      this.#openAddress(type);
      return;
    }

    if (type === 'push') {
      reconciler.noteWrite(type, createItem({ ...shown, fragment: '', pushed: false }));
      // While a guard or a traversal is pending, history is about to leave this screen's records.
      if (shown.key === this.#top.key) reconciler.setDesired(reconciler.model.actual);
    } else if (hasNewUrl) {
      reconciler.noteWrite(type, shown);
    }
    if (hasNewUrl) this.#followAddress();
    this.#markCurrentRecord();
    reconciler.sync();
  }

  handleNewRecord(navigationType: LocationChange['navigationType']): boolean {
    const { core, port, sync } = this.#context;
    // A record that the browser has just made has a fragment, and no state.
    const mayBeNew = port.state == null && !!fragmentOf(port.href);
    if (navigationType === 'traverse' || !mayBeNew) return false;
    const type = navigationType ?? this.#guessWriteType();
    const { url } = sync;
    const canonical = url && withoutFragment(core.table.find(url)?.url ?? url);
    const isInAddress = (item: HistoryItem) => withoutFragment(item.url) === canonical;
    if (url === undefined || [this.#top, this.#shown].some(isInAddress)) {
      this.#handleFragmentLink(type, fragmentOf(url ?? port.href));
    } else {
      this.#openAddress(type);
    }
    return true;
  }

  findOverwrittenRecord(): number | undefined {
    const { port, reconciler } = this.#context;
    if (port.state == null || readRecord(port.state)) return undefined;
    const { actual, index } = reconciler.model;
    const candidates = [...actual.keys()].filter((at) => {
      const written = reconciler.written[at];
      return written?.href === port.href && written.item.key === actual[at]?.key;
    });
    // The browser has most likely moved. It has not if a router fired the `popstate` itself.
    return candidates.findLast((at) => at !== index) ?? candidates[0];
  }

  handleMoveWithinEntry(previous: HistoryItem): boolean {
    const isScriptMove = previous.fragment === '' || this.#top.fragment === '';
    if (isScriptMove && this.#shown.key === this.#top.key) this.#followAddress();
    return isScriptMove;
  }

  /** The item for the current entry. */
  get #top(): HistoryItem {
    return this.#context.reconciler.model.desired.at(-1) as HistoryItem;
  }

  /** The item for the current record. It is not the top while a guard or a traversal is pending. */
  get #shown(): HistoryItem {
    const { actual, index } = this.#context.reconciler.model;
    return actual[index] as HistoryItem;
  }

  /** Matches the address. A `/` may stand for the start, unless the entry is at `/` itself. */
  #matchAddress(entryUrl: string): Match | undefined {
    const { core, sync } = this.#context;
    const { url = '', link = '' } = sync;
    return core.table.find(pathOf(url) === pathOf(entryUrl) ? url : link);
  }

  /** Whether a write has led to another screen. A replace may give an entry any new arguments. */
  #isOtherScreen(type: WriteType, entryUrl: string): boolean {
    const match = this.#matchAddress(entryUrl);
    if (!isFound(match)) return false;
    if (match.destination !== this.#context.core.table.find(entryUrl)?.destination) return true;
    return type === 'push' && pathOf(match.url) !== pathOf(entryUrl);
  }

  /** Gives the current record's entry the arguments and the fragment that the address has. */
  #followAddress(): void {
    const { core, port, address, reconciler, sync } = this.#context;
    const shown = this.#shown;
    // A record that was written for another URL is written again, which puts a hash route back.
    const lacksHashRoute = address.write('/').startsWith('#') && !port.href.includes('#');
    if (lacksHashRoute) reconciler.noteWrite('replace', { ...shown, url: '' });

    const entry = stackOf(core.state, shown.tab).find(({ id }) => id === shown.id);
    const found = entry && this.#matchAddress(entry.url);
    if (!entry || found?.destination !== entry.destination) return;

    // In an entry's further records, the fragment belongs to the record and not to the entry.
    const toEntryUrl = (url: string) =>
      shown.fragment === undefined ? url : withoutFragment(url) + fragmentOf(entry.url);
    const url = toEntryUrl(sync.url ?? '');
    const item = { ...shown, url, fragment: shown.fragment && fragmentOf(found.url) };
    reconciler.updateItems([item]);
    reconciler.noteWrite('replace', item);
    const match = { ...found, url: toEntryUrl(found.url) };
    if (match.url !== entry.url) entry.setMatch(match);
  }

  /** Adds Segue's data to the current record, so that it is recognized on return. */
  #markCurrentRecord(): void {
    const { port, reconciler, sync } = this.#context;
    const { record } = sync.contentFor(this.#shown);
    // If the browser refuses, the next sync tries again.
    reconciler.write('replace', { ...record, index: reconciler.model.index }, port.href);
  }

  /** Takes over what other scripts did before there was a stack, or before this code had arrived. */
  #catchUp(): void {
    const { port, reconciler } = this.#context;
    if (reconciler.isPaused || reconciler.isBusy) return;
    const { href, length } = reconciler.lastSynced;
    // An iframe's record makes the history longer too, but leaves the page's record as it was.
    const isRewritten = port.href !== href || !readRecord(port.state);
    this.handleScriptWrite(isRewritten && port.length > length ? 'push' : 'replace', true);
  }

  /** Works out how the browser made a new record, where there is no Navigation API to say. */
  #guessWriteType(): WriteType {
    const { port, reconciler } = this.#context;
    const { actual, index } = reconciler.model;
    const { length, href } = reconciler.lastSynced;
    // Browsers turn a navigation to the current URL into a replace.
    if (port.href === href) return 'replace';
    const wouldPushGrow = index === actual.length - 1 && length < MAX_HISTORY_LENGTH;
    return wouldPushGrow && port.length === length ? 'replace' : 'push';
  }

  #handleFragmentLink(type: WriteType, fragment: string): void {
    const { reconciler } = this.#context;
    const top = this.#top;
    reconciler.noteWrite(type, createItem({ ...this.#shown, fragment, pushed: false }));
    reconciler.handleArrival(reconciler.model.index);
    reconciler.rebase({ ...top, fragment, pushed: false });
    // The browser scrolls, and sets `:target`, by the URL that it finds after this event. The record
    // is therefore rewritten in a later task.
    reconciler.suspendFor(0);
    this.#context.onFragment(fragment);
  }

  /** Opens the screen whose URL the user has typed, or another script has written. */
  #openAddress(type: WriteType): void {
    const { reconciler, sync } = this.#context;
    const top = this.#top;
    const url = sync.link as string;
    reconciler.noteWrite(type, createItem({ id: createId(), tab: top.tab, url, pushed: true }));
    const { actual, index } = reconciler.model;
    reconciler.handleArrival(index);
    // If a guard refuses the URL, its record stays ahead, and Forward must be able to recognize it.
    this.#markCurrentRecord();
    if (type === 'replace') reconciler.rebase(top);
    sync.dispatch({ type: 'open', uri: url, onTop: true }, actual.slice(0, index));
  }
}
