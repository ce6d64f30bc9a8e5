/** Registers a tag. Does nothing on a server, or if another copy of the package has registered it. */
export function defineTag(name: string, element: CustomElementConstructor): void {
  if (typeof customElements !== 'undefined' && !customElements.get(name)) {
    customElements.define(name, element);
  }
}
