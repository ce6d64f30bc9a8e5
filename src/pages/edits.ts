/** Some fields, each with the number of the latest change that the user had made to it. */
export type EditSnapshot = readonly (readonly [field: Element, change: number])[];

/** The fields of one screen that the user has changed, and whose values the server does not have. */
export class Edits {
  readonly #latestChanges = new Map<Element, number>();
  #changeCount = 0;

  /** Those of the fields that are still in the document. */
  get fields(): Set<Element> {
    for (const field of this.#latestChanges.keys()) {
      if (!field.isConnected) this.#latestChanges.delete(field);
    }
    return new Set(this.#latestChanges.keys());
  }

  /** Notes the changes that are made inside `container` from now on. */
  watch(container: HTMLElement): void {
    container.addEventListener('input', ({ target }) => {
      // The text of a <nav-search> is kept in the URL.
      if (target instanceof Element && target.localName !== 'nav-search') this.#add(target);
    });
    container.addEventListener('reset', ({ target }) => this.forget(this.of(target)));
  }

  /** Notes the changes that were made to a page before Segue was there to see them. */
  findIn(page: Element): void {
    for (const field of page.querySelectorAll<HTMLInputElement>('input, textarea')) {
      const isToggle = field.type === 'checkbox' || field.type === 'radio';
      const isChanged = isToggle
        ? field.checked !== field.defaultChecked
        : field.value !== field.defaultValue;
      if (isChanged) this.#add(field);
    }
  }

  /** The changes to one form, as they are now. */
  of(form: EventTarget | null): EditSnapshot {
    const formOf = (field: Element) => (field as HTMLInputElement).form ?? field.closest('form');
    return [...this.#latestChanges].filter(([field]) => formOf(field) === form);
  }

  /** Forgets these changes. A field that has been changed again since then still counts. */
  forget(snapshot: EditSnapshot): void {
    for (const [field, change] of snapshot) {
      if (this.#latestChanges.get(field) === change) this.#latestChanges.delete(field);
    }
  }

  clear(): void {
    this.#latestChanges.clear();
  }

  #add(field: Element): void {
    this.#latestChanges.set(field, ++this.#changeCount);
  }
}
