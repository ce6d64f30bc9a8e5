/** Registers a tag unless there is no DOM, or another copy of the package got there first. */
export function defineTag(name: string, element: CustomElementConstructor): void {
  if (typeof customElements !== 'undefined' && !customElements.get(name)) {
    customElements.define(name, element);
  }
}
