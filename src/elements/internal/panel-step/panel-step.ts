import type { StackEntry } from '../../../navigation/entries/stack-entry.js';
import { PRESENTATIONS } from '../../../navigation/routes/presentations.js';
import { entryOf } from '../../../screens/content/context.js';
import { nearestHost, watchHosts, type HostView } from '../../../screens/hosts.js';
import { composedAncestors } from '../../../support/composed-tree.js';
import { ALIAS_MARK } from '../../../support/element-ref.js';
import { pageWide } from '../../../support/page-wide.js';
import { tryOrReport } from '../../../support/segue-error.js';

/** What opens and closes: a panel or a menu. */
export interface Openable {
  isOpen(): boolean;
  /** Opens or closes it. The tag may refuse to open. */
  setOpen(open: boolean): void;
  /** Whether opening is to be a step. */
  wantsStep(): boolean;
}

/**
 * A step sets a key of the entry's state that begins with this. The rest of the key tells one tag
 * from another, and its value is the tag's id. Saved state holds these, so they must not change.
 */
const KEY_PREFIX = 'segue:open:';

/** The keys of the tags that are in the document. Every copy of the package shares this set. */
const keysInUse = () => pageWide('panel-step-keys', () => new Set<string>());

/** Keeps a tag's being open and a step of an entry in agreement, whichever of the two changes. */
export class PanelStep {
  readonly #tag: Element;
  readonly #openable: Openable;
  #key = KEY_PREFIX + Math.random().toString(36).slice(2);
  #host: HostView | undefined;
  /** The entry that has the step, and the entry whose screen the tag was in at the time. */
  #held: { holder: StackEntry; screen: StackEntry | null; unsubscribe(): void } | undefined;
  #unwatchHost: (() => void) | undefined;
  #unwatchHosts: (() => void) | undefined;
  #isSyncing = false;

  constructor(tag: Element, openable: Openable) {
    this.#tag = tag;
    this.#openable = openable;
  }

  readonly sync = (): void => {
    // Each change that is made here is reported back here, by the tag or by the navigator.
    if (this.#isSyncing) return;
    this.#isSyncing = true;
    tryOrReport(() => {
      this.#connect();
      this.#followEntry();
      this.#followTag();
    });
    this.#isSyncing = false;
  };

  /** Undoes the latest step of the top entry, if the tag's is among them. Returns whether it is. */
  goBack(): boolean {
    const isOnTop = this.#held?.holder.lifecycle === 'active';
    if (isOnTop) void this.#host?.nav.back();
    return isOnTop;
  }

  /** The id as the app wrote it, without the alias that it has while another screen uses it. */
  get #id(): string {
    return this.#tag.id.split(ALIAS_MARK)[0] ?? '';
  }

  /** The entry whose screen the tag is in. */
  get #screen(): StackEntry | null {
    return entryOf(this.#tag) as StackEntry | null;
  }

  /** The top entry, unless the tag is covered or lies beneath an overlay. */
  get #entryForStep(): StackEntry | undefined {
    const { current, visible = [] } = this.#host?.nav ?? {};
    const top = current as StackEntry | null | undefined;
    // The entries of an older release have no steps.
    if (!top?.steps) return undefined;
    const screen = this.#screen;
    const isInDestination = composedAncestors(this.#tag).some(
      ({ nodeName }) => nodeName === 'NAV-DESTINATION',
    );
    if (screen === top || !isInDestination) return top;
    const isInListPane =
      screen && visible.includes(screen) && !PRESENTATIONS[top.destination.presentation]?.isOverlay;
    return isInListPane ? top : undefined;
  }

  /** Listens to the nearest host, for as long as the tag is in the document and wants a step. */
  #connect(): void {
    const isWanted = this.#tag.isConnected && this.#openable.wantsStep();
    if (isWanted) {
      keysInUse().add(this.#key);
      this.#unwatchHosts ??= watchHosts(this.sync);
    } else {
      keysInUse().delete(this.#key);
      this.#unwatchHosts?.();
      this.#unwatchHosts = undefined;
    }

    const host = isWanted ? nearestHost(this.#tag) : undefined;
    if (host === this.#host) return;
    this.#unwatchHost?.();
    this.#unwatchHost = host?.watch(this.sync);
    this.#host = host;
    this.#removeStep();
  }

  /** Closes the tag if its step has been undone, and opens it if that is redone or restored. */
  #followEntry(): void {
    const entry = this.#entryForStep;
    const isOpenInEntry = !!entry && this.#findKeyIn(entry);
    if (this.#held) {
      const { holder, screen } = this.#held;
      // A destination's plain children pass from one of its entries to another.
      const isSameScreen = screen === this.#screen;
      if (isSameScreen && this.#key in holder.state && holder.lifecycle !== 'disposed') return;
      this.#release();
      if (!isOpenInEntry) this.#openable.setOpen(false);
    }
    if (!isOpenInEntry) return;
    this.#hold(entry);
    this.#openable.setOpen(true);
  }

  /** Adds a step if the tag is open without one, and removes that of a tag that is closed. */
  #followTag(): void {
    if (!this.#openable.isOpen()) return this.#removeStep();
    const entry = this.#entryForStep;
    if (this.#held || !entry) return;
    entry.step({ state: { [this.#key]: this.#id } });
    this.#hold(entry);
  }

  /**
   * Whether the entry has a step for this tag. After a reload, or a Forward that builds the screen
   * again, a step's tag is gone. One with the same id then takes its place. If it had no id none can,
   * so the step is removed.
   */
  #findKeyIn(entry: StackEntry): boolean {
    for (const [key, id] of Object.entries(entry.state)) {
      if (!key.startsWith(KEY_PREFIX) || keysInUse().has(key)) continue;
      if (!id) {
        removeKey(entry, key);
      } else if (id === this.#id && !this.#held) {
        keysInUse().delete(this.#key);
        keysInUse().add(key);
        this.#key = key;
      }
    }
    return this.#key in entry.state;
  }

  #hold(holder: StackEntry): void {
    this.#held = { holder, screen: this.#screen, unsubscribe: holder.subscribe(this.sync) };
  }

  #release(): void {
    this.#held?.unsubscribe();
    this.#held = undefined;
  }

  #removeStep(): void {
    const holder = this.#held?.holder;
    this.#release();
    if (holder) removeKey(holder, this.#key);
  }
}

function removeKey(entry: StackEntry, key: string): void {
  entry.undoStepThatSet(key);
  // The step may be too old to undo.
  if (key in entry.state && !entry.isRemoved) entry.setState({ [key]: undefined });
}
