import { hashAddress, pathAddress } from '../../../src/history/browser/address.js';
import { HistorySync } from '../../../src/history/history-sync.js';
import { SessionStore } from '../../../src/history/browser/session-store.js';
import { createSession } from '../../../src/history/model/session.js';
import { OutsideWrites } from '../../../src/history/sharing/outside-writes.js';
import { PushGate } from '../../../src/history/sharing/push-gate.js';
import { createNav } from '../../../src/navigation/nav.js';
import { NavigatorCore } from '../../../src/navigation/navigator-core.js';

const ORIGIN = 'https://example.test';
export const OTHER_SITE = 'https://elsewhere.test/';

/**
 * One tab's history on a clock of its own, with the quirks of real browsers:
 * - `cap`: the oldest records are dropped, and a traversal past the kept ones fires nothing.
 * - `writeLimit`: writes beyond it in ten seconds throw or, with `silent`, are ignored.
 * - `addFrameRecord()`: an iframe's record absorbs part of a traversal, and fires nothing.
 * - `writesCancel`: a write while a traversal is on its way cancels it, or else lets it arrive.
 * - `hasNavigationApi`: the browser says whether it pushed, replaced or traversed.
 * - `isSkippable`: a push without user activation makes the browser's own buttons skip the app.
 */
export class FakeBrowser {
  records = [{ href: OTHER_SITE, state: null }];
  position = 0;
  now = 0;
  delay = 10;
  writesCancel = true;
  stored = new Map();
  storageFault = undefined;
  listener = undefined;
  onLeave = undefined;
  /** What the loaded app has for sharing history, once that code has arrived. */
  sharing = undefined;
  hasBeenActive = true;
  isSkippable = false;
  /** Whether the user has gone Back or Forward since the last activation. */
  #isActivationSpent = false;
  #timers = new Set();
  #writes = [];
  #cancelTraversal = undefined;

  constructor(path, quirks = {}) {
    Object.assign(this, { cap: Infinity, writeLimit: Infinity, ...quirks });
    this.#add({ href: ORIGIN + path, state: null });
  }

  get href() {
    return this.records[this.position].href;
  }

  get state() {
    // Like a browser, it clones the state when it is written, and then hands out that same copy.
    return this.records[this.position].state;
  }

  get length() {
    return this.records.length;
  }

  get storage() {
    if (this.storageFault === 'blocked') throw new DOMException('Denied', 'SecurityError');
    return {
      getItem: (key) => this.stored.get(key) ?? null,
      removeItem: (key) => this.stored.delete(key),
      setItem: (key, value) => {
        if (this.storageFault === 'full') throw new DOMException('Full', 'QuotaExceededError');
        this.stored.set(key, value);
      },
    };
  }

  write(type, state, href) {
    this.#writes = this.#writes.filter((time) => this.now - time < 10_000);
    if (this.#writes.length >= this.writeLimit) {
      if (this.silent) return;
      throw new DOMException('Too many writes', 'SecurityError');
    }
    this.#writes.push(this.now);
    if (this.writesCancel) this.#cancelTraversal?.();
    this.#put(type, { href, state: structuredClone(state) });
  }

  /** Clicks or taps in the page. */
  tap() {
    Object.assign(this, { hasBeenActive: true, isSkippable: false });
    this.#isActivationSpent = false;
    this.sharing?.pushes.handleActivation();
  }

  /** Presses the browser's own Back or Forward. */
  press(delta) {
    const skipsApp = this.isSkippable && delta < 0;
    this.go(skipsApp ? -this.position : delta, { isUserInitiated: true });
    return this.pass();
  }

  /** Calls `history.go()`, as a script in the page would. */
  scriptGo(delta) {
    this.sharing?.pushes.beforeScriptTraversal(delta);
    this.go(delta);
    return this.pass();
  }

  /** Calls `pushState()` or `replaceState()`, as another script would. */
  scriptWrite(type, state, url = this.href) {
    const { href } = this;
    this.write(type, state, new URL(url, href).href);
    this.sharing?.writes.handleScriptWrite(type, this.href !== href);
  }

  /** Starts a new document on the current record. */
  load() {
    this.#timers.clear();
    this.#isActivationSpent = false;
    this.sharing = undefined;
  }

  go(delta, change = {}) {
    this.#cancelTraversal?.();
    this.#cancelTraversal = this.setTimer(this.delay, () => {
      const before = this.records[this.position];
      if (!this.records[this.position + delta]) return;
      const wasAway = this.href === OTHER_SITE;
      if (this.records[this.position + delta].href === OTHER_SITE) this.onLeave?.();
      this.position += delta;
      if (change.isUserInitiated) this.#isActivationSpent = true;
      if (wasAway || this.href === OTHER_SITE || this.records[this.position] === before) return;
      this.listener?.({
        ...change,
        navigationType: this.hasNavigationApi ? 'traverse' : undefined,
      });
    });
  }

  setTimer(delay, callback) {
    const timer = { time: this.now + delay, callback };
    this.#timers.add(timer);
    return () => this.#timers.delete(timer);
  }

  addFrameRecord() {
    this.#add(this.records[this.position]);
  }

  /** Follows a link to a fragment, or a URL typed into the address bar. */
  enterHash(hash, type = 'push') {
    this.#put(type, { href: new URL(hash, this.href).href, state: null });
    this.listener?.({ navigationType: this.hasNavigationApi ? type : undefined });
  }

  leaveForOtherSite() {
    this.onLeave?.();
    this.#add({ href: OTHER_SITE, state: null });
  }

  /** Lets `duration` pass or, by default, time until nothing is left to happen. */
  async pass(duration = Infinity) {
    const end = this.now + duration;
    for (;;) {
      for (let turn = 0; turn < 20; turn++) await undefined;
      const [timer] = [...this.#timers].sort((a, b) => a.time - b.time);
      if (!timer || timer.time > end) break;
      this.#timers.delete(timer);
      this.now = timer.time;
      timer.callback();
    }
    if (end < Infinity) this.now = end;
  }

  #put(type, record) {
    if (type === 'push') this.isSkippable ||= !this.hasBeenActive || this.#isActivationSpent;
    if (type === 'push') this.#add(record);
    else Object.assign(this.records[this.position], record);
  }

  #add(record) {
    this.records = [...this.records.slice(0, this.position + 1), record].slice(-this.cap);
    this.position = this.records.length - 1;
  }
}

function shareWith(browser, context) {
  const pushes = new PushGate(context);
  browser.sharing = {
    pushes,
    writes: new OutsideWrites(context),
    hearLocationChange({ isUserInitiated }) {
      if (isUserInitiated) pushes.handleUserTraversal();
      return true;
    },
  };
  return browser.sharing;
}

/**
 * Loads an app into `browser`, as a host with no screens would. With `isLate`, the code for sharing
 * history arrives only when the test calls `share()`.
 */
export function loadApp(browser, destinations, options = {}) {
  const { mode = 'hash', guard, isLate, isRevisit } = options;
  browser.load();
  const errors = [];
  const fragments = [];
  const core = new NavigatorCore({ onError: (error) => errors.push(error) });
  const address = mode === 'hash' ? hashAddress : pathAddress('/app');
  const store = new SessionStore(browser, (error) => errors.push(error));
  const sync = new HistorySync(core, browser, address, {
    onIdle() {},
    onFragment: (fragment) => fragments.push(fragment),
  });
  const nav = createNav(core, address.write);
  if (guard) nav.guard(guard);
  core.configure({ destinations });
  const restore = sync.resume((name) => store.read(name), isRevisit ? store.names[0] : undefined);
  const uri = sync.url;
  browser.listener = (change) => sync.handleLocationChange(change);
  const save = () => store.write(sync.session, createSession(core.save(), sync.position));
  browser.onLeave = () => {
    save();
    sync.disconnect();
    browser.listener = browser.onLeave = browser.sharing = undefined;
  };
  sync.connect();
  core.begin(...[restore ?? [], uri ? { type: 'open', uri } : []].flat());
  const share = () => sync.share((context) => shareWith(browser, context));
  if (!isLate) share();

  return {
    nav,
    core,
    errors,
    fragments,
    share,
    get urls() {
      return nav.stack.map(({ url }) => url);
    },
    /** The app URL in the address bar. */
    get address() {
      return browser.href === OTHER_SITE ? OTHER_SITE : address.read(new URL(browser.href));
    },
    go(delta, change) {
      browser.go(delta, change);
      return browser.pass();
    },
    reload(changes) {
      browser.onLeave?.();
      return loadApp(browser, destinations, { mode, guard, isRevisit: true, ...changes });
    },
  };
}
