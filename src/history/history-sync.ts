import type { Action } from '../navigation/commands/commands.js';
import { newId } from '../navigation/entries/stack-entry.js';
import type { Commit, NavigatorCore } from '../navigation/navigator-core.js';
import { fragmentOf, withoutFragment } from '../navigation/routes/app-url.js';
import { allEntries, stackOf, topOf } from '../navigation/stack/state.js';
import type { Address } from './browser/address.js';
import type { HistoryPort, Landing } from './browser/port.js';
import type { Session } from './browser/session-store.js';
import { advanceTrail, type Step, type Trail } from './model/follow-commit.js';
import { createRecord, readRecord, withRecord, type HistoryRecord } from './model/record.js';
import { resume, stepOf } from './model/resume.js';
import { readTraversal } from './model/traversal.js';
import { Reconciler } from './reconciler.js';

/** How long the URL may stay where Back put it while a guard thinks, before it is put back. */
const GUARD_GRACE = 250;
/** From this length on, Chromium's `history.length` stands still. */
const FULL_LENGTH = 50;

interface Owner {
  onIdle(): void;
  /** The user went to a fragment of the current screen or, with `''`, back from one. */
  onFragment(fragment: string, isTraversal: boolean): void;
}

/** Keeps a navigator and the browser's history in agreement, whichever of them moves. */
export class HistorySync {
  readonly #core: NavigatorCore;
  readonly #port: HistoryPort;
  readonly #address: Address;
  readonly #owner: Owner;
  readonly #history: Reconciler;
  /** For each action that history asked for, the trail once it commits. */
  readonly #granted = new WeakMap<Action, Trail>();
  /** The browser's `history.length` and URL when they were last in agreement. */
  #seen = { length: 0, href: '' };

  constructor(core: NavigatorCore, port: HistoryPort, address: Address, owner: Owner) {
    this.#core = core;
    this.#port = port;
    this.#address = address;
    this.#owner = owner;
    this.#history = new Reconciler(port, {
      describe: (index) => this.#describe(index),
      onIdle: () => {
        if (!this.#history.isPaused) this.#seen = { length: port.length, href: port.href };
        owner.onIdle();
      },
    });
    core.commits.add((change) => this.#follow(change));
    core.touches.add(() => this.#history.sync());
  }

  get isBusy(): boolean {
    return this.#history.isBusy;
  }

  get session(): string {
    return this.#history.session;
  }

  /** What storage needs, beside the navigator's own state. */
  get position(): Pick<Session, 'records' | 'index'> {
    const { trail, records } = this.#history;
    return { records: [...trail, ...records.slice(trail.length)], index: trail.length - 1 };
  }

  /** The app URL in the address bar. */
  get url(): string | undefined {
    return this.#address.read(new URL(this.#port.href));
  }

  /** The action that restores what the current record stands for, if it is one of Segue's. */
  resume(readSession: (name: string) => Session | undefined): Action | undefined {
    const record = readRecord(this.#port.state);
    if (!record || !this.#shows(stepOf(record).url)) return undefined;
    const { action, records, trail } = resume(record, readSession(record.session));
    Object.assign(this.#history, { session: record.session, index: record.index, records });
    this.#granted.set(action, trail);
    return action;
  }

  /** Takes charge of history, and catches up with what happened to it meanwhile. */
  connect(): void {
    this.#history.isPaused = false;
    const hasMoved = readRecord(this.#port.state)?.index !== this.#history.index;
    if (hasMoved || this.#port.href !== this.#seen.href) this.land({ how: 'traverse' });
    else this.#history.sync();
  }

  disconnect(): void {
    this.#history.pause();
  }

  land({ how, animated }: Landing): void {
    const history = this.#history;
    const record = readRecord(this.#port.state);
    const isOwn = record?.session === history.session;
    if (!history.trail.length) {
      // A start that is still waiting on a guard will be written wherever the browser then is.
      if (isOwn) history.land(record.index);
      if (this.#core.isStranded && this.url) this.#ask({ type: 'open', uri: this.url }, []);
    } else if (isOwn && this.#shows(stepOf(record).url)) {
      if (history.land(record.index)) history.sync();
      else this.#traverse(record, animated);
    } else if (how === 'traverse' || (this.#port.state != null && !isOwn)) {
      history.restart();
      const url = this.url;
      if (url === undefined || this.#shows(this.#top.url)) history.sync();
      else this.#ask({ type: 'open', uri: url }, [], animated);
    } else {
      this.#adopt(how);
    }
  }

  get #top(): Step {
    const top = this.#history.trail.at(-1) as Step;
    top.url = topOf(this.#core.state)?.url ?? top.url;
    return top;
  }

  /** Whether the address bar holds this app URL, whatever its fragment. */
  #shows(url: string): boolean {
    const shown = this.url;
    const spelled = shown && (this.#core.table.find(shown)?.url ?? shown);
    return !!spelled && withoutFragment(spelled) === withoutFragment(url);
  }

  #describe(index: number): { record: HistoryRecord; href: string } {
    const { session, trail } = this.#history;
    const step = trail[index] as Step;
    const stack = stackOf(this.#core.state, step.tab);
    const depth = stack.findLastIndex(({ id }) => id === step.id) + 1;
    step.url = stack[depth - 1]?.url ?? step.url;
    const url = step.fragment ? withoutFragment(step.url) + step.fragment : step.url;
    return {
      record: createRecord(session, trail, index, depth ? stack.slice(0, depth) : [step]),
      href: new URL(this.#address.write(url), this.#port.href).href,
    };
  }

  #follow(change: Commit): void {
    const history = this.#history;
    const { state } = this.#core;
    const { id, url } = change.to;
    const granted = this.#granted.get(change.command.action);
    if (granted?.at(-1)?.id === id) history.trail = granted;
    else if (!change.from) history.rebase({ id, tab: state.tab, url });
    else history.trail = advanceTrail(granted ?? history.trail, change, state);
    history.release();
  }

  /** The user went Back or Forward to a record of this session. */
  #traverse(record: HistoryRecord, animated?: boolean): void {
    const history = this.#history;
    const { trail, records, index } = history;
    const { state } = this.#core;
    const live = new Set(allEntries(state).map(({ id }) => id));
    const step = records[index] as Step;
    if (!step.id) {
      Object.assign(step, stepOf(record));
      // With no storage, a reload kept only the current tab. The others were not popped.
      if (!stackOf(state, step.tab).length) live.add(step.id);
    }

    const traversal = readTraversal(trail, records, index, live);
    if (!traversal) {
      // Only dead records lie behind, so this Back is meant for the page before the app.
      history.rebase();
      history.sync();
      return this.#port.go(-index - 1);
    }
    const top = this.#top;
    const stays = traversal.action.stops.every(({ id }) => id === top.id);
    if (!stays) return this.#ask(traversal.action, traversal.trail, animated);
    history.trail = traversal.trail;
    history.sync();
    const { fragment = '' } = this.#top;
    if (fragment !== (top.fragment ?? '')) this.#owner.onFragment(fragment, true);
  }

  /** The browser made a record of its own, for a fragment link or a URL that was typed. */
  #adopt(how: Landing['how']): void {
    const history = this.#history;
    const port = this.#port;
    const top = this.#top;
    const { length, href } = this.#seen;
    const couldGrow = history.index === history.records.length - 1 && length < FULL_LENGTH;
    const isReplace = how
      ? how === 'replace'
      : port.href === href || (couldGrow && port.length === length);
    // With a traversal on its way, the address bar was still on the screen before.
    const here = history.records[history.index] ?? top;
    const isFragment = this.#shows(top.url) || this.#shows(here.url);
    const index = history.index + (isReplace ? 0 : 1);
    if (!isReplace) history.records.length = index;
    history.land(index);

    const url = this.url;
    const before = history.records.slice(0, index);
    if (url === undefined || isFragment) {
      const fragment = fragmentOf(url ?? port.href);
      history.records[index] = { ...here, fragment, pushed: false };
      history.trail = [...before, { ...top, fragment, pushed: false, replaces: true }];
      // The browser scrolls, and sets :target, by the URL that it finds after this event.
      history.hold(0);
      return this.#owner.onFragment(fragment, false);
    }

    // Should a guard refuse it, the record stays ahead, and Forward must be able to tell it.
    const typed = (history.records[index] = { id: newId(), tab: top.tab, url, pushed: true });
    const record = createRecord(history.session, history.records, index, [typed]);
    try {
      port.write('replace', withRecord(null, record), port.href);
    } catch {
      // It is written again when the navigation commits.
    }
    if (isReplace) history.rebase(top);
    this.#ask({ type: 'open', uri: url, onTop: true }, before);
  }

  #ask(action: Action, trail: Trail, animated?: boolean): void {
    const core = this.#core;
    this.#granted.set(action, trail);
    this.#history.hold(GUARD_GRACE);
    const done = core.dispatch({ action, transition: animated ? 'none' : undefined });
    void core.reporting(done).then(() => this.#history.release());
  }
}
