import type { ReactiveController, ReactiveElement } from 'lit';
import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import type { ArgSpec } from '../../navigation/routes/arg-types.js';
import { normalizeValue } from '../../support/attribute-values.js';
import { SegueError, tryOrReport } from '../../support/segue-error.js';
import type { EntryConnection } from './entry-connection.js';

interface BoundTag extends ReactiveElement {
  arg?: string | null;
}

/** One argument of one entry. */
interface Target {
  readonly entry: StackEntry;
  readonly name: string;
  readonly spec: ArgSpec;
}

/** Is given the argument as text, or `undefined` if the URL leaves it out. */
type ArgListener = (text: string | undefined) => void;

/**
 * Binds a tag's value to the argument that its `arg` attribute names, in both directions. The tag's
 * side is always text, whatever the argument's type. If there is no such argument, the mistake is
 * logged and the binding does nothing.
 */
export class ArgBinding implements ReactiveController {
  readonly #tag: BoundTag;
  readonly #connection: EntryConnection;
  readonly #onChange: ArgListener;
  /** What `#target` was looked up for. */
  #source: readonly unknown[] = [];
  #target: Target | undefined;
  /** The argument's value as the tag knows it. Only a different one is passed on to the tag. */
  #knownText: string | undefined;
  #pendingWrite: { readonly text: string; readonly timer: number } | undefined;
  #lastMistake: string | undefined;

  /** @param onChange Is not called for what the tag itself has written. */
  constructor(tag: BoundTag, connection: EntryConnection, onChange: ArgListener) {
    this.#tag = tag;
    this.#connection = connection;
    this.#onChange = onChange;
    connection.watch(() => this.#read());
    tag.addController(this);
  }

  /** Sets the argument. A value that does not fit its type is logged, and the tag keeps it. */
  write(text: string): void {
    this.#cancelPendingWrite();
    const target = this.#target;
    if (!target) return;
    const value = toValue(target.spec, text);
    this.#knownText = toText(target.spec, value);
    tryOrReport(() => target.entry.setArgs({ [target.name]: value }));
    // The entry may have refused the value, or one of its subscribers may have bound the tag anew.
    if (this.#target === target) this.#knownText = readText(target);
  }

  /** Sets the argument after `delayMs`, unless either side changes again before then. */
  writeLater(text: string, delayMs: number): void {
    this.#cancelPendingWrite();
    if (!this.#target) return;
    this.#pendingWrite = { text, timer: window.setTimeout(() => this.flush(), delayMs) };
  }

  /** Carries out a `writeLater()` now. */
  flush(): void {
    if (this.#pendingWrite) this.write(this.#pendingWrite.text);
  }

  /** Gives the argument to the tag again, even though it has not changed. */
  read(): void {
    this.#read(true);
  }

  hostUpdate(): void {
    this.#read();
  }

  #read(isForced = false): void {
    const isNew = this.#updateTarget();
    if (!this.#target) return;
    const text = readText(this.#target);
    if (text === this.#knownText && !isNew && !isForced) return;
    this.#cancelPendingWrite();
    this.#knownText = text;
    this.#onChange(text);
  }

  /** Finds the argument, and returns whether it is another than before. */
  #updateTarget(): boolean {
    const { entry, isOutsideScreens } = this.#connection;
    const name = normalizeValue(this.#tag.arg ?? '');
    const source = [name, entry, entry?.destination, isOutsideScreens];
    if (source.every((part, index) => part === this.#source[index])) return false;
    this.#source = source;
    // What was typed belongs to the entry that it was typed into.
    this.flush();

    const previous = this.#target;
    this.#target = name && entry ? this.#findTarget(entry, name) : undefined;
    if (name && isOutsideScreens) {
      const message = `${this.#markup} is in no screen. Put it in a <nav-destination>, or remove "arg".`;
      this.#report(new SegueError('no-entry', message));
    }
    return this.#target?.entry !== previous?.entry || this.#target?.name !== previous?.name;
  }

  #findTarget(entry: StackEntry, given: string): Target | undefined {
    const { specs } = entry.destination.codec;
    const names = [...specs.keys()];
    const name = specs.has(given)
      ? given
      : (names.find((other) => other.toLowerCase() === given.toLowerCase()) ?? given);
    const spec = specs.get(name);
    if (spec && !spec.list) return { entry, name, spec };

    const others = names.length > 0 ? `, or name one of: ${names.join(', ')}` : '';
    const mistake = spec
      ? `names a list of "${entry.route}", but has only one value. Remove the [] from its type.`
      : `names no argument of "${entry.route}". Declare it, as in args="${name}: string?"${others}.`;
    this.#report(new SegueError('unknown-arg', `${this.#markup} ${mistake}`));
    return undefined;
  }

  get #markup(): string {
    return `<${this.#tag.localName} arg="${this.#tag.arg}">`;
  }

  /** Logs a mistake once, however many entries the tag passes through. */
  #report(error: SegueError): void {
    if (error.message !== this.#lastMistake) console.error(error);
    this.#lastMistake = error.message;
  }

  #cancelPendingWrite(): void {
    clearTimeout(this.#pendingWrite?.timer);
    this.#pendingWrite = undefined;
  }
}

const readText = ({ entry, name, spec }: Target) => toText(spec, entry.args[name]);

const toText = ({ type }: ArgSpec, value: unknown): string | undefined =>
  value === undefined ? undefined : type.write(value);

/** Text of the wrong type is returned as it is, for `setArgs()` to say what is wrong with it. */
function toValue({ type, optional, fallback }: ArgSpec, text: string): unknown {
  if (text) return type.read(text) ?? text;
  // Empty text takes the argument out of the URL, unless a string must be there to say "empty".
  const needsValue = !optional || fallback !== undefined;
  return needsValue && type.read('') === '' ? '' : undefined;
}
