// What the user would miss goes in localStorage, which outlasts the tab. The navigator's `state` is
// only for what belongs to one visit, such as a filter or a draft.

/** An object that is kept in localStorage. It fires `change`, also when another tab changes it. */
export class Stored extends EventTarget {
  /** Whether the latest change was saved. If storage is blocked or full, it is only in memory. */
  isSaved = true;
  #key;

  constructor(key) {
    super();
    this.#key = key;
    this.value = this.#read();
    addEventListener('storage', (event) => {
      // The key is null when all of storage has been cleared.
      if (event.key !== key && event.key !== null) return;
      this.value = this.#read();
      this.dispatchEvent(new Event('change'));
    });
  }

  /** Changes some of the value's properties. */
  update(partial) {
    this.value = { ...this.value, ...partial };
    try {
      localStorage.setItem(this.#key, JSON.stringify(this.value));
      this.isSaved = true;
    } catch {
      this.isSaved = false;
    }
    this.dispatchEvent(new Event('change'));
  }

  #read() {
    try {
      return { ...JSON.parse(localStorage.getItem(this.#key)) };
    } catch {
      return {};
    }
  }
}
