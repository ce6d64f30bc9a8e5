import type { Action, Commit } from '../navigation/commands/commands.js';
import { placeId, placeIdsOf } from '../navigation/entries/steps.js';
import type { NavigatorCore } from '../navigation/navigator-core.js';
import { fragmentOf, pathOf, withoutFragment } from '../navigation/routes/app-url.js';
import { isFound } from '../navigation/routes/route-table.js';
import { allEntries, stackOf, topOf } from '../navigation/stack/state.js';
import type { Address } from './browser/address.js';
import type { HistoryPort, LocationChange } from './browser/port.js';
import { desiredAfterCommit, desiredAfterSteps, placeUpdates } from './model/follow-commit.js';
import { applyUpdates, isKnown, type HistoryItem, type HistoryItems } from './model/item.js';
import { createRecord, readRecord, topOfRecord, type HistoryRecord } from './model/record.js';
import { recordOfSession, resume } from './model/resume.js';
import type { Session, SessionPosition } from './model/session.js';
import { readTraversal } from './model/traversal.js';
import { Reconciler, type RecordContent } from './reconciler.js';
import type { Sharing, SharingContext } from './sharing/types.js';

/** How long the URL may stay where Back put it while a guard is pending, before it is put back. */
const GUARD_GRACE_MS = 250;

/** How `HistorySync` calls out to its host. */
interface HistoryHooks {
  /** Called when history has nothing left to wait for. */
  onIdle(): void;
  /** Called when the user goes to a fragment of the current screen or, with `''`, back from one. */
  onFragment(fragment: string, isTraversal: boolean): void;
  /** Returns the URL to open for one from the address bar, where `/` may stand for the start. */
  resolveLink?(url: string): string;
}

/**
 * Keeps a navigator and the browser's history in agreement, whichever of the two moves.
 *
 * When the navigator commits, this class tells the `Reconciler` which records there should be. When
 * the browser moves, it dispatches an action. The desired records change only if that commits, so
 * after a veto the reconciler puts the URL back by itself.
 *
 * What it takes to share history with the browser and with other scripts is loaded late, and given
 * to `share()`.
 */
export class HistorySync {
  readonly #core: NavigatorCore;
  readonly #port: HistoryPort;
  readonly #address: Address;
  readonly #hooks: HistoryHooks;
  readonly #reconciler: Reconciler;
  /** For each action that came from the browser, the items that history should hold if it commits. */
  readonly #desiredByAction = new WeakMap<Action, HistoryItems>();
  /** The address before any guard of the first screen could change it. */
  readonly #startHref: string;
  #sharing: Sharing | undefined;

  constructor(core: NavigatorCore, port: HistoryPort, address: Address, hooks: HistoryHooks) {
    this.#core = core;
    this.#port = port;
    this.#address = address;
    this.#hooks = hooks;
    this.#startHref = port.href;
    this.#reconciler = new Reconciler(port, {
      contentFor: (item) => this.contentFor(item),
      onIdle: () => hooks.onIdle(),
    });
    core.commits.add((commit) => this.#handleCommit(commit));
    core.stepChanges.add((action) => {
      const previous = (action && this.#requestedBy(action)) ?? this.#reconciler.model.desired;
      this.#reconciler.setDesired(desiredAfterSteps(previous, core.state));
    });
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
  get position(): SessionPosition {
    const { actual, desired, index: current } = this.#reconciler.model;
    const index = desired.length - 1;
    const records = [...desired, ...actual.slice(desired.length)];
    return { records, index, recordIndex: current < index ? current : undefined };
  }

  /** The app URL in the address bar, if it holds one. */
  get url(): string | undefined {
    return this.#address.read(new URL(this.#port.href));
  }

  /** The URL that the address bar would open as a deep link. */
  get link(): string | undefined {
    const { url } = this;
    return url && (this.#hooks.resolveLink?.(url) ?? url);
  }

  /**
   * Picks up after a reload, if the current record is one of Segue's and the URL still fits it.
   *
   * @param latestName - The session to try if another script has overwritten the record's state.
   * @returns The action with which to start the navigator.
   */
  resume(
    readSession: (name: string) => Session | undefined,
    latestName?: string,
  ): Action | undefined {
    const own = readRecord(this.#port.state);
    const name = own?.session ?? latestName;
    if (name === undefined) return undefined;
    const session = readSession(name);
    const record = own ?? (session && recordOfSession(name, session));
    if (!record) return undefined;

    const { url } = topOfRecord(record);
    // A session is only a guess at a record that has lost its name, so the URL must be the same.
    const fits = own
      ? !this.#leadsAwayFrom(url)
      : withoutFragment(this.url ?? '') === withoutFragment(url);
    if (!fits) return undefined;
    const { action, actual, desired } = resume(record, session);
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

  /** Starts sharing history, now that the code for that has arrived. Later calls do nothing. */
  share(createSharing: (context: SharingContext) => Sharing): void {
    this.#sharing ??= createSharing({
      core: this.#core,
      port: this.#port,
      address: this.#address,
      reconciler: this.#reconciler,
      sync: this,
      onFragment: (fragment) => this.#hooks.onFragment(fragment, false),
    });
  }

  /** Responds to the browser's arrival at another record of this document. */
  handleLocationChange(change: LocationChange): void {
    const { navigationType, hasUAVisualTransition } = change;
    const reconciler = this.#reconciler;
    const sharing = this.#sharing;
    if (sharing?.hearLocationChange(change) === false) return;
    const record = readRecord(this.#port.state);
    const isOwnSession = record?.session === reconciler.model.session;

    if (!reconciler.model.desired.length) {
      // There is no stack yet. A start that is waiting for a guard is written wherever the browser
      // is when it commits. If the start has failed, the new URL is another chance.
      if (isOwnSession) reconciler.handleArrival(record.index);
      const uri = this.link;
      if (uri && this.#core.hasFailedToStart) this.dispatch({ type: 'open', uri }, []);
      return;
    }

    this.#updateTop();
    const isOwnRecord = isOwnSession && !this.#leadsAwayFrom(topOfRecord(record).url);
    const index = isOwnRecord ? record.index : sharing?.writes.findOverwrittenRecord();
    if (index !== undefined) {
      const isOwnTraversal = reconciler.handleArrival(index);
      if (isOwnTraversal) reconciler.sync();
      else this.#handleTraversal(record, hasUAVisualTransition);
    } else if (!sharing?.writes.handleNewRecord(navigationType)) {
      this.#handleForeignRecord(hasUAVisualTransition);
    }
  }

  /** Asks the navigator to follow the browser. History is to hold `desired` if the action commits. */
  dispatch(action: Action, desired: HistoryItems, hasUAVisualTransition?: boolean): void {
    const core = this.#core;
    this.#desiredByAction.set(action, desired);
    this.#reconciler.suspendFor(GUARD_GRACE_MS);
    const done = core.dispatch({ action, transition: hasUAVisualTransition ? 'none' : undefined });
    void core.reportRejection(done).then(() => this.#reconciler.resume());
  }

  /** What to write for an item, which is either a desired or an actual one. */
  contentFor(item: HistoryItem): RecordContent {
    const { session, desired, actual } = this.#reconciler.model;
    const isItem = ({ key }: HistoryItem) => key === item.key;
    const items = desired.some(isItem) ? desired : actual;
    const stack = stackOf(this.#core.state, item.tab);
    const depth = stack.findLastIndex(({ id }) => id === item.id);
    // The item's entry may have been popped, or taken a step, before its record could be written.
    const [current = item] = placeUpdates([item], stack.slice(depth, depth + 1));
    const entries = [...stack.slice(0, Math.max(depth, 0)), current];
    const { url } = current;
    const shownUrl = item.fragment ? withoutFragment(url) + item.fragment : url;
    return {
      item: current,
      record: createRecord(session, items, items.findLastIndex(isItem), entries),
      href: new URL(this.#address.write(shownUrl), this.#port.href).href,
    };
  }

  /** The item for the current entry. There is one from the navigator's first commit on. */
  get #top(): HistoryItem {
    return this.#reconciler.model.desired.at(-1) as HistoryItem;
  }

  /** Catches up with a change to the current entry that has not been written yet. */
  #updateTop(): void {
    const top = topOf(this.#core.state);
    if (top) this.#reconciler.updateItems(placeUpdates([this.#top], [top]));
  }

  /** The items that history should hold after an action, if that came from the browser. */
  #requestedBy(action: Action): HistoryItems | undefined {
    const stored = this.#desiredByAction.get(action);
    // Items may have been updated while the action was waiting for a guard.
    return stored && applyUpdates(stored, this.#reconciler.model.actual);
  }

  /** Whether the address is that of another screen. One that matches no destination is not. */
  #leadsAwayFrom(url: string): boolean {
    const match = this.#core.table.find(this.url ?? '');
    return isFound(match) && pathOf(match.url) !== pathOf(url);
  }

  #handleCommit(commit: Commit): void {
    const reconciler = this.#reconciler;
    const { state } = this.#core;
    const requested = this.#requestedBy(commit.command.action);

    if (requested?.at(-1)?.id === commit.to.id) {
      // The navigator has gone where the browser asked it to, unless a step could not be redone.
      reconciler.setDesired(desiredAfterSteps(requested, state));
    } else if (commit.from) {
      const previous = requested ?? reconciler.model.desired;
      reconciler.setDesired(desiredAfterCommit(previous, commit, state));
      reconciler.updateItems(placeUpdates(previous, commit.removed));
    } else {
      // The first stack takes the record at which the page was opened.
      reconciler.rebase({ ...commit.to.place, tab: state.tab });
      if (this.#shouldKeepAddress(commit)) reconciler.noteWrite('replace', this.#top);
    }
    reconciler.resume();
  }

  /** Whether the first screen should leave the address as it is, since it holds news for the app. */
  #shouldKeepAddress({ to, command }: Commit): boolean {
    const { href } = this.#port;
    // With hash URLs, a fragment such as `#access_token=…` has no place in the start's own address.
    const hasOtherFragment = !this.url && !!fragmentOf(href);
    const isAsOpened = command.action.type === 'open' && !to.redirectedFrom;
    return isAsOpened && (href !== this.#startHref || hasOtherFragment);
  }

  /** Handles the user's Back or Forward to a record of this session. */
  #handleTraversal(
    record: HistoryRecord | undefined,
    hasUAVisualTransition: boolean | undefined,
  ): void {
    const reconciler = this.#reconciler;
    const { state } = this.#core;
    const liveIds = placeIdsOf(allEntries(state));
    const { actual, index } = reconciler.model;
    const item = actual[index] as HistoryItem;
    if (record && !isKnown(item)) {
      const entry = topOfRecord(record);
      reconciler.updateItems([{ ...item, ...entry }]);
      // With no storage, a reload keeps only the current tab. The others' entries were not popped.
      if (!stackOf(state, entry.tab).length) liveIds.add(entry.id);
    }

    const itemIndex = this.#sharing?.pushes.itemIndexOf(index) ?? index;
    const traversal = readTraversal({ ...reconciler.model, index: itemIndex }, liveIds);
    if (!traversal) {
      // Only popped screens lie behind, so this Back is meant for the page before the app.
      reconciler.rebase();
      reconciler.sync();
      this.#port.go(-index - 1);
      return;
    }

    const { action, desired, updates } = traversal;
    reconciler.updateItems(updates);
    const previous = this.#top;
    if (action.targets.some((target) => placeId(target) !== placeId(previous))) {
      this.dispatch(action, desired, hasUAVisualTransition);
      return;
    }
    // The same entry stays on top, at the same step, so at most its query or its fragment has changed.
    reconciler.setDesired(desired);
    const isScriptMove = this.#sharing?.writes.handleMoveWithinEntry(previous);
    reconciler.sync();
    const { fragment = '' } = this.#top;
    if (!isScriptMove && fragment !== (previous.fragment ?? ''))
      this.#hooks.onFragment(fragment, true);
  }

  /** Handles an arrival at a record that this session did not write, by opening it as a deep link. */
  #handleForeignRecord(hasUAVisualTransition: boolean | undefined): void {
    this.#reconciler.restartSession();
    // With hash URLs, an address with no fragment opens the start, as it does when the page loads.
    const uri = this.link ?? (fragmentOf(this.#port.href) ? undefined : this.#core.start?.url);
    const isShowing = !uri || withoutFragment(uri) === withoutFragment(this.#top.url);
    if (isShowing) this.#reconciler.sync();
    else this.dispatch({ type: 'open', uri }, [], hasUAVisualTransition);
  }
}
