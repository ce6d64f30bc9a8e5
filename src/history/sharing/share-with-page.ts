// Tells the host that owns the history what the user and other scripts do on the real page.
import { isSameJson } from '../../navigation/json.js';
import { parseUrl } from '../../support/parse-url.js';
import { getNavigation } from '../browser/browser-port.js';
import type { WriteType } from '../model/history-model.js';
import { readRecord } from '../model/record.js';
import { tellNextRouter } from './next-router.js';
import { OutsideWrites } from './outside-writes.js';
import { PushGate } from './push-gate.js';
import type { Sharing, SharingContext } from './types.js';

type Method = (...args: unknown[]) => void;

interface Host extends Sharing {
  context: SharingContext;
  writes: OutsideWrites;
  pushes: PushGate;
}

/** Keys that are sure to give user activation, as Escape, Shift and the browser's own keys do not. */
const ACTIVATING_KEY = /^(.|Enter|Tab|Arrow.+)$/u;

/** The hosts that have had a history. They are held weakly, as the page is watched for good. */
let hosts: WeakRef<Host>[] | undefined;
/** Whether a script started the traversal that the next `popstate` reports. */
let isScriptTraversal = false;
let lastPopState: PopStateEvent | undefined;

/** Creates what a `HistorySync` needs to share the real page's history. */
export function shareWithPage(context: SharingContext): Sharing {
  const pushes = new PushGate(context);
  const host: Host = {
    context,
    pushes,
    writes: new OutsideWrites(context),
    hearLocationChange({ navigationType }) {
      const event = currentPopState();
      if (!event) {
        pushes.handleReturn();
        return true;
      }
      if (event === lastPopState) return false;
      lastPopState = event;
      // Without the Navigation API, a record that the browser has just made is known by its state.
      const isTraversal = navigationType ? navigationType === 'traverse' : event.state !== null;
      if (isTraversal && event.isTrusted && !isScriptTraversal) pushes.handleUserTraversal();
      isScriptTraversal = false;
      return true;
    },
  };
  if (!hosts) watchPage();
  hosts = [...(hosts ?? []).filter((other) => other.deref()), new WeakRef(host)];
  return host;
}

const findOwner = () =>
  hosts?.map((host) => host.deref()).find((host) => host && !host.context.reconciler.isPaused);

const currentPopState = () => (window.event instanceof PopStateEvent ? window.event : undefined);

function watchPage(): void {
  watchWrites();
  watchTraversals();
  // A screen reader clicks with neither a pointer nor a key.
  for (const type of ['pointerup', 'keydown', 'click'] as const) {
    window.addEventListener(type, handlePress, { capture: true });
  }
}

/**
 * Without the Navigation API, no event reports a script's write. With it, the event comes in the
 * middle of the write, where a write of Segue's own would abort the script's navigation.
 */
function watchWrites(): void {
  for (const type of ['push', 'replace'] as const) {
    wrapHistoryMethod(`${type}State`, (write, [state, , url]) => {
      const owner = findOwner();
      if (!owner) return write();
      if (owner.context.reconciler.isWriting) return writeOwn(type, write);
      // The script may be answering a `popstate` that has yet to reach Segue's own listener.
      const event = currentPopState();
      if (event) {
        // Next.js makes such a write while React forbids updates, so the event is left to that listener.
        if (type === 'replace' && keepsRecord(state, url)) return write();
        const { hasUAVisualTransition } = event;
        owner.context.sync.handleLocationChange({ hasUAVisualTransition });
      }
      const { href } = location;
      write();
      owner.writes.handleScriptWrite(type, location.href !== href);
    });
  }
}

function writeOwn(type: WriteType, write: () => void): void {
  const { href } = location;
  write();
  if (type === 'replace' && location.href !== href) tellNextRouter();
}

/** Whether a `replaceState()` would leave both the address and Segue's record as they are. */
function keepsRecord(state: unknown, url: unknown): boolean {
  const record = readRecord(state);
  const isSameUrl =
    typeof url === 'string' && parseUrl(url, document.baseURI)?.href === location.href;
  return isSameUrl && !!record && isSameJson(record, readRecord(history.state));
}

/** No event comes early enough before a script's `back()` that would leave the site. */
function watchTraversals(): void {
  for (const name of ['back', 'forward', 'go'] as const) {
    wrapHistoryMethod(name, (traverse, [delta]) => {
      findOwner()?.pushes.beforeScriptTraversal(name === 'back' ? -1 : Number(delta));
      isScriptTraversal = true;
      traverse();
    });
  }
  // This also corrects the guess above after a call that led nowhere.
  getNavigation()?.addEventListener('navigate', ({ navigationType, userInitiated }) => {
    if (navigationType === 'traverse') isScriptTraversal = !userInitiated;
  });
}

/** Wraps a method of `history` for good, since other scripts may wrap it in turn. */
function wrapHistoryMethod(
  name: string,
  wrapper: (call: () => void, args: unknown[]) => void,
): void {
  const methods = history as unknown as Record<string, Method>;
  // Other scripts may have wrapped the method already, or may yet wrap it on the prototype.
  const wrapped = Object.hasOwn(history, name) ? methods[name] : undefined;
  methods[name] = (...args) => {
    const method = wrapped ?? (Reflect.get(History.prototype, name) as Method);
    wrapper(() => method.apply(history, args), args);
  };
}

function handlePress(event: MouseEvent | KeyboardEvent): void {
  // A shortcut, or a mouse's side button, may be the user's way of going Back.
  const isForPage =
    event instanceof KeyboardEvent
      ? ACTIVATING_KEY.test(event.key) && !(event.altKey || event.ctrlKey || event.metaKey)
      : event.button <= 0;
  const isActive = (navigator as Partial<Navigator>).userActivation?.isActive ?? true;
  if (event.isTrusted && isForPage && isActive) findOwner()?.pushes.handleActivation();
}
