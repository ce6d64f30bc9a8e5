import type { ReactiveElement } from 'lit';
import { normalizeValue } from '../../support/attribute-values.js';
import { SegueError } from '../../support/segue-error.js';
import { whenParsed } from '../../support/when-parsed.js';
import { ArgBinding } from '../internal/arg-binding.js';
import type { EntryConnection } from '../internal/entry-connection.js';
import { findPage, readPages, type Page } from './read-pages.js';

/**
 * Which page a pager should show, according to its `value`, its argument and its user. A name is
 * kept even while no page has it, since a framework may add that page later.
 */
export class PageChoice {
  /** Until this is set, a `value` is the default. After it, a `value` goes to the argument. */
  hasStarted = false;

  readonly #pager: ReactiveElement;
  readonly #connection: EntryConnection;
  readonly #binding: ArgBinding;
  /** The name that was last asked for. */
  #name = '';
  /** The `value` that the pager started with. It applies whenever the URL names no page. */
  #defaultName = '';
  /** Whether the name has yet to be written to the argument. That waits until its page exists. */
  #isUnwritten = false;
  #reportedName: string | undefined;

  constructor(pager: ReactiveElement, connection: EntryConnection) {
    this.#pager = pager;
    this.#connection = connection;
    this.#binding = new ArgBinding(pager, connection, (text) => {
      this.#name = text ?? '';
      this.#isUnwritten = false;
      pager.requestUpdate();
    });
    // A missing page is not reported while `load` runs, so this checks again when it is done.
    connection.watch(() => this.#checkLater());
  }

  /** The name that was asked for, whether or not a page has it. */
  get name(): string {
    return this.#name || this.#defaultName;
  }

  /** Whether there are pages, and none of them has that name. */
  get isMissing(): boolean {
    const { pages } = readPages(this.#pager);
    return !!this.name && pages.length > 0 && !findPage(pages, this.name);
  }

  /** The page with that name, or else the first. */
  among(pages: readonly Page[]): Page | undefined {
    return findPage(pages, this.name) ?? pages[0];
  }

  setValue(value: string): void {
    if (this.hasStarted) this.choose(normalizeValue(value));
    else this.#defaultName = normalizeValue(value);
  }

  choose(name: string): void {
    this.replace(name);
    this.#write(readPages(this.#pager).pages);
  }

  /** Chooses a page during a render. The argument follows once that is over. */
  replace(name: string): void {
    this.#name = name;
    this.#isUnwritten = true;
  }

  /** Must be called after each render. */
  handleRender(pages: readonly Page[]): void {
    this.#write(pages);
    this.#checkLater();
  }

  #write(pages: readonly Page[]): void {
    const page = this.name ? findPage(pages, this.name) : pages[0];
    if (!page || !this.#isUnwritten) return;
    this.#isUnwritten = false;
    this.#binding.write(page.name);
  }

  /** The page may still be added by the parser, or by a framework in the current task. */
  #checkLater(): void {
    if (this.isMissing) whenParsed(() => setTimeout(() => this.#check()));
  }

  #check(): void {
    const { pages } = readPages(this.#pager);
    const isAwaitingData = this.#connection.entry?.loading !== undefined;
    if (!this.isMissing || isAwaitingData || this.name === this.#reportedName) return;
    this.#reportedName = this.name;
    const names = pages.map(({ name }) => name).join(', ');
    const message = `<nav-pager> has no page "${this.name}", so it shows its first. Use one of: ${names}.`;
    console.error(new SegueError('unknown-page', message));
  }
}
